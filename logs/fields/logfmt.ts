/** Reads logfmt: `key=value` pairs between spaces, where a value with a space in it is quoted as Go quotes a string. */
import { BACKSLASH, EQUALS, QUOTE, SPACE } from './ascii.js';
import { isJsonNumber } from './json.js';
import { type Entry, Json, type Value } from './value.js';

const TRUE = new Json('true');
const ESCAPES: Readonly<Record<string, string>> = {
  ...{ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' },
  ...{ '"': '"', '\\': '\\', '/': '/' },
};
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

/**
 * The pairs in their order, or undefined if the text is not logfmt. A key with no value is `true`, but most keys must
 * have one, or any sentence would do. Bare numbers and booleans are given as such, and quoted ones as strings.
 */
export function readLogfmt(text: string): Entry[] | undefined {
  const entries: Entry[] = [];
  let bareKeys = 0;
  for (let at = 0; at < text.length; ) {
    if (text.charCodeAt(at) <= SPACE) {
      at++;
      continue;
    }
    const keyStart = at;
    while (isKeyCharacter(text.charCodeAt(at))) at++;
    if (at === keyStart || text.charCodeAt(at) === QUOTE) return undefined;
    const key = text.slice(keyStart, at);
    if (text.charCodeAt(at) !== EQUALS) {
      bareKeys++;
      entries.push([key, TRUE]);
      continue;
    }
    const start = ++at;
    if (text.charCodeAt(at) === QUOTE) {
      for (at++; text.charCodeAt(at) !== QUOTE; at += text.charCodeAt(at) === BACKSLASH ? 2 : 1) {
        if (at >= text.length) return undefined;
      }
      entries.push([key, unescaped(text.slice(start + 1, at++))]);
    } else {
      while (text.charCodeAt(at) > SPACE) at++;
      entries.push([key, bareValue(text.slice(start, at))]);
    }
  }
  return entries.length > 0 && 2 * bareKeys <= entries.length ? entries : undefined;
}

function isKeyCharacter(code: number): boolean {
  return code > SPACE && code !== EQUALS && code !== QUOTE;
}

/** With an exponent and no point, as in 12e4567, it is more likely a hexadecimal id. */
function bareValue(text: string): Value {
  const isNumber = isJsonNumber(text) && (text.includes('.') || !text.toLowerCase().includes('e'));
  return isNumber || text === 'true' || text === 'false' ? new Json(text) : text;
}

/** A backslash that begins no escape stays, as in a Windows path. */
function unescaped(text: string): string {
  let result = '';
  let copied = 0;
  for (let at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', Math.max(copied, at + 1))) {
    const letter = text[at + 1];
    const end = at + 2 + (HEX_DIGITS[letter] ?? 0);
    const codePoint = end <= text.length ? Number(`0x${text.slice(at + 2, end)}`) : Number.NaN;
    const character = ESCAPES[letter] ?? (codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined);
    if (character === undefined) continue;
    result += text.slice(copied, at) + character;
    copied = end;
  }
  return result + text.slice(copied);
}
