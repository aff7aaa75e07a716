/**
 * Reads JSON by RFC 8259. `JSON.parse` would round large integers, reorder keys that are numbers and drop repeated
 * ones, so values are only checked here, and then kept as the text that they were.
 */
import { CR, LF } from '../../engine/internal.js';
import { BACKSLASH, isDigit, QUOTE, SPACE, TAB } from './ascii.js';
import { type Entry, Json, type Value } from './value.js';

/** How deep arrays and objects may nest. Common readers of JSON refuse more than 128 or 256 levels, the record's own included. */
export const MAX_NESTING = 100;

/** JSON as programs get it. An integer that a `number` cannot hold is a `bigint`. */
export type JsonValue = string | number | bigint | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** The text less its white space, or undefined if it is not JSON. */
export function readJson(text: string): Json | undefined {
  const reader = new JsonReader(text);
  const json = reader.compactValue(0);
  return json !== undefined && reader.atEnd() ? new Json(json) : undefined;
}

/**
 * The members of an object in their order, or undefined if the text is not one. Python writes NaN and Infinity into
 * JSON, which lacks them; lest a record be lost for that, they become strings.
 */
export function readMembers(text: string): Entry[] | undefined {
  const reader = new JsonReader(text, true);
  const members: Entry[] = [];
  const isObject = reader.list('{', '}', () => {
    const name = reader.name();
    const json = name === undefined ? undefined : reader.compactValue(1);
    return json !== undefined && members.push([stringOf(name as string), valueOfJson(json)]) > 0;
  });
  return isObject && reader.atEnd() ? members : undefined;
}

export function isJsonNumber(text: string): boolean {
  const reader = new JsonReader(text);
  return reader.number() && reader.at === text.length;
}

/** Every key is an own property, `__proto__` too. */
export function toJsonValue(value: Value): JsonValue {
  if (!(value instanceof Json)) return value;
  const { text } = value;
  const members = readMembers(text);
  if (members !== undefined) return Object.fromEntries(members.map(([name, each]) => [name, toJsonValue(each)]));
  const reader = new JsonReader(text);
  const items: JsonValue[] = [];
  if (reader.list('[', ']', () => items.push(toJsonValue(valueOfJson(reader.compactValue(1) as string))) > 0))
    return items;
  const scalar = JSON.parse(text);
  const isInteger = typeof scalar === 'number' && ![...'.eE'].some((mark) => text.includes(mark));
  return isInteger && !Number.isSafeInteger(scalar) ? BigInt(text) : scalar;
}

function valueOfJson(json: string): Value {
  return json[0] === '"' ? stringOf(json) : json === 'null' ? null : new Json(json);
}

function stringOf(json: string): string {
  return json.includes('\\') ? JSON.parse(json) : json.slice(1, -1);
}

class JsonReader {
  at = 0;
  /** The value at hand up to its latest white space, and where the rest of it starts. */
  private compacted = '';
  private uncopied = 0;

  constructor(
    private readonly text: string,
    private readonly takesNonNumbers = false,
  ) {}

  atEnd(): boolean {
    this.skipSpace();
    return this.at === this.text.length;
  }

  compactValue(depth: number): string | undefined {
    this.compacted = '';
    this.uncopied = this.at;
    return this.value(depth) ? this.compacted + this.text.slice(this.uncopied, this.at) : undefined;
  }

  /** A member's name in its quotes. The colon is taken too. */
  name(): string | undefined {
    this.skipSpace();
    const start = this.at;
    if (!this.string()) return undefined;
    const name = this.text.slice(start, this.at);
    return this.takeToken(':') ? name : undefined;
  }

  list(open: string, close: string, readItem: () => boolean): boolean {
    if (!this.takeToken(open)) return false;
    if (this.takeToken(close)) return true;
    do if (!readItem()) return false;
    while (this.takeToken(','));
    return this.takeToken(close);
  }

  number(): boolean {
    this.take('-');
    if (!this.take('0') && !this.digits()) return false;
    if (this.take('.') && !this.digits()) return false;
    if (!this.take('e') && !this.take('E')) return true;
    if (!this.take('+')) this.take('-');
    return this.digits();
  }

  private value(depth: number): boolean {
    this.skipSpace();
    switch (this.text[this.at]) {
      case '"':
        return this.string();
      case '{':
        return depth < MAX_NESTING && this.list('{', '}', () => this.name() !== undefined && this.value(depth + 1));
      case '[':
        return depth < MAX_NESTING && this.list('[', ']', () => this.value(depth + 1));
      default:
        return this.take('true') || this.take('false') || this.take('null') || this.nonNumber() || this.number();
    }
  }

  private nonNumber(): boolean {
    const start = this.at;
    if (!this.takesNonNumbers || !(this.take('NaN') || this.take('Infinity') || this.take('-Infinity'))) return false;
    this.compacted += `${this.text.slice(this.uncopied, start)}"${this.text.slice(start, this.at)}"`;
    this.uncopied = this.at;
    return true;
  }

  private string(): boolean {
    const { text } = this;
    if (text[this.at] !== '"') return false;
    for (let at = this.at + 1; text.charCodeAt(at) >= SPACE; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        this.at = at + 1;
        return true;
      }
      if (code !== BACKSLASH) continue;
      const escaped = text[++at];
      if (!(escaped === 'u' ? isHex(text.slice(at + 1, at + 5)) : '"\\/bfnrt'.includes(escaped))) break;
    }
    return false;
  }

  private digits(): boolean {
    const start = this.at;
    while (isDigit(this.text.charCodeAt(this.at))) this.at++;
    return this.at > start;
  }

  private takeToken(token: string): boolean {
    this.skipSpace();
    return this.take(token);
  }

  private take(expected: string): boolean {
    const isThere =
      this.text[this.at] === expected[0] && (expected.length === 1 || this.text.startsWith(expected, this.at));
    if (isThere) this.at += expected.length;
    return isThere;
  }

  private skipSpace(): void {
    const { text, at: start } = this;
    while (this.at < text.length && isSpace(text.charCodeAt(this.at))) this.at++;
    if (this.at === start) return;
    this.compacted += text.slice(this.uncopied, start);
    this.uncopied = this.at;
  }
}

function isSpace(code: number): boolean {
  return code === SPACE || code === TAB || code === LF || code === CR;
}

function isHex(digits: string): boolean {
  return digits.length === 4 && [...digits].every((digit) => '0123456789abcdefABCDEF'.includes(digit));
}
