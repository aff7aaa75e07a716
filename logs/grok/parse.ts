/**
 * Parses one grok expression or definition. What Logstash's engine, Oniguruma in Ruby syntax, accepts is read as it
 * reads it. Java's spellings are taken where that gives them no meaning: `(?s)`, `\Q…\E`, `\pL`, `[\w-.]`.
 */
import { checkLimit } from '../../engine/internal.js';
import { readClass } from './character-class.js';
import { readCharacterEscape, readClassEscape, spellCharacter } from './escapes.js';
import type { Source } from './grok-error.js';
import { DIGITS, Reader } from './reader.js';
import { parseField, readReference, seesReference } from './reference.js';
import type { Construct, FieldName, GrokNode, GrokTree, GroupUse, Verbatim } from './tree.js';

/** The options that are dealt with here, and that Java never sees. */
interface Mode {
  readonly extended: boolean;
  readonly ascii: boolean;
}

const GROUP_OPENINGS = ['?:', '?=', '?!', '?>', '?<=', '?<!'];
const UNSUPPORTED_GROUPS = [
  ['?(', 'Conditional groups are not supported'],
  ['?~', 'The absence operator is not supported'],
];
/** Oniguruma's `m` is Java's `s`, and its `u` is Java's `U`. */
const JAVA_OPTIONS: Readonly<Record<string, string>> = { i: 'i', m: 's', s: 's', u: 'U', U: 'U' };
const MAX_COUNT = 100_000;

const verbatim = (regex: string): Verbatim => ({ kind: 'verbatim', regex });
const literal = (char: string): Verbatim => verbatim(spellCharacter(char.codePointAt(0) as number));

export function parseGrok(source: Source, extended: boolean): GrokTree {
  checkLimit('patternLength', source.text.length);
  return new Parser(source).parse({ extended, ascii: false });
}

class Parser {
  private readonly reader: Reader;
  private readonly referencedGroups = new Set<number>();
  private groupCount = 0;

  constructor(source: Source) {
    this.reader = new Reader(source);
  }

  parse(mode: Mode): GrokTree {
    const items = this.readItems(mode, 0);
    if (!this.reader.atEnd) throw this.reader.error("Unmatched ')'", this.reader.at);
    return { items, referencedGroups: this.referencedGroups };
  }

  /** Stops before a closing parenthesis, or at the end. */
  private readItems(mode: Mode, depth: number): GrokNode[] {
    checkLimit('nestingDepth', depth);
    const { reader } = this;
    const items: GrokNode[] = [];
    let stacked = 0;
    for (this.skipComments(mode); !reader.atEnd && !reader.sees(')'); this.skipComments(mode)) {
      const start = reader.at;
      const quantifier = this.readQuantifier();
      stacked = quantifier === null ? 0 : stacked + 1;
      if (quantifier !== null) {
        checkLimit('nestingDepth', depth + stacked);
        const body = items.pop();
        if (body === undefined || (body.kind === 'verbatim' && body.regex === '|')) {
          throw reader.error('Nothing to repeat', start);
        }
        items.push({ kind: 'repeat', body, quantifier, start: body.start, end: reader.at });
      } else if (reader.take('\\Q')) {
        while (!reader.atEnd && !reader.take('\\E')) {
          items.push({ start: reader.at, ...literal(reader.next()), end: reader.at });
        }
      } else {
        items.push(Object.assign(this.readAtom(mode, depth), { start, end: reader.at }));
      }
    }
    return items;
  }

  private skipComments({ extended }: Mode): void {
    const { reader } = this;
    for (let start = -1; start !== reader.at; ) {
      start = reader.at;
      if (reader.take('(?#')) {
        while (!reader.take(')')) {
          reader.take('\\');
          if (reader.atEnd) throw reader.error('Unclosed comment', start);
          reader.next();
        }
      } else if (extended && reader.take('#')) {
        if (reader.takeThrough('\n') === null) reader.at = reader.source.text.length;
      } else if (extended) {
        reader.takeWhile(' \t\n\r\f');
      }
    }
  }

  /** Null, with nothing taken, where there is none: a brace that opens no count is a literal. */
  private readQuantifier(): string | null {
    const { reader } = this;
    const start = reader.at;
    const symbol = reader.takeWhile('*+?', 1);
    if (symbol !== '') return symbol + reader.takeWhile('?+', 1);
    if (!reader.take('{')) return null;
    const min = reader.takeWhile(DIGITS);
    const isRange = reader.take(',');
    const max = reader.takeWhile(DIGITS);
    if (min + max === '' || !reader.take('}')) {
      reader.at = start;
      return null;
    }
    if (Math.max(Number(min), Number(max)) > MAX_COUNT) throw reader.error(`A count is over ${MAX_COUNT}`, start);
    if (max !== '' && Number(max) < Number(min)) throw reader.error('The counts run backwards', start);
    // What is left over is a quantifier of its own: a{2}? is an optional a{2}, and a{1,2}+ is not possessive.
    return isRange ? `{${Number(min)},${max}}${reader.takeWhile('?', 1)}` : `{${min}}`;
  }

  private readAtom(mode: Mode, depth: number): Construct {
    const { reader } = this;
    if (seesReference(reader)) return readReference(reader, mode.extended);
    const char = reader.next();
    if (char === '(') return this.readGroup(mode, depth + 1);
    if (char === '[') return verbatim(readClass(reader, mode.ascii, depth + 1));
    if (char === '\\') return this.readEscape(mode);
    return '.^$|'.includes(char) ? verbatim(char) : literal(char);
  }

  private readGroup(outer: Mode, depth: number): Construct {
    const { reader } = this;
    const start = reader.at - 1;
    for (const [opening, problem] of UNSUPPORTED_GROUPS) {
      if (reader.sees(opening)) throw reader.error(problem, start);
    }
    const plainOpening = GROUP_OPENINGS.find((opening) => reader.take(opening));
    let opening = `(${plainOpening ?? '?:'}`;
    let mode = outer;
    let field: FieldName | null = null;
    let number: number | null = null;
    let closes = true;
    if (plainOpening === undefined) {
      const extension = reader.take('?P') || reader.take('?');
      const name = extension ? this.readName() : null;
      if (name !== null) field = parseField(reader, name, start);
      if (name !== null || !extension) {
        number = ++this.groupCount;
      } else {
        ({ opening, mode } = this.readOptions(outer));
        // Options with no body take the rest of their group for one, so a(?i)b|c is a(?i:b|c).
        closes = reader.take(':');
        if (!closes && !reader.take(')')) throw reader.error('Unknown group option', reader.at);
      }
    }
    const items = this.readItems(mode, depth);
    if (closes && !reader.take(')')) throw reader.error('Unclosed group', start);
    return { kind: 'group', opening, number, field, items };
  }

  private readOptions(outer: Mode): { opening: string; mode: Mode } {
    const on = this.reader.takeWhile('imsxaduU');
    const off = this.reader.take('-') ? this.reader.takeWhile('imsx') : '';
    const inJava = (letters: string): string => Array.from(letters, (letter) => JAVA_OPTIONS[letter] ?? '').join('');
    const charset = [...on].findLast((letter) => 'aduU'.includes(letter));
    // Java's -U also turns off Unicode case folding, which is always on here.
    const [javaOn, javaOff] = [inJava(on), inJava(off)];
    const leavesUnicode = charset === 'a' || charset === 'd';
    return {
      opening: `(?${javaOn}${javaOff === '' && !leavesUnicode ? '' : '-'}${javaOff}${leavesUnicode ? 'U:(?u)' : ':'}`,
      mode: {
        extended: (outer.extended || on.includes('x')) && !off.includes('x'),
        ascii: charset === undefined ? outer.ascii : charset === 'a',
      },
    };
  }

  /** `<name>` or `'name'`; null, with nothing taken, where neither opens. */
  private readName(): string | null {
    const { reader } = this;
    const start = reader.at;
    const opening = reader.takeWhile("<'", 1);
    if (opening === '') return null;
    const name = reader.takeThrough(opening === '<' ? '>' : "'");
    if (name === null) throw reader.error('Unclosed group name', start);
    return name;
  }

  private readEscape({ ascii }: Mode): Construct {
    const { reader } = this;
    const letter = reader.takeWhile('AzZGRXbBKkg', 1);
    // Oniguruma's word boundary knows every script, though its \w knows only ASCII.
    if (letter === 'b' || letter === 'B') return verbatim(ascii ? `\\${letter}` : `(?U:\\${letter})`);
    // \K moves only the start of the whole match, which is no field.
    if (letter === 'K') return verbatim('(?:)');
    if (letter === 'k' || letter === 'g') {
      const name = this.readName();
      return name === null ? literal(letter) : this.groupUse(letter === 'k' ? 'backReference' : 'call', name);
    }
    if (letter !== '') return verbatim(`\\${letter}`);
    const digitsStart = reader.at;
    const digits = reader.sees('0') ? '' : reader.takeWhile(DIGITS);
    if (digits !== '' && Number(digits) <= Math.max(9, this.groupCount)) return this.groupUse('backReference', digits);
    reader.at = digitsStart;
    return verbatim(readClassEscape(reader) ?? spellCharacter(readCharacterEscape(reader)));
  }

  private groupUse(kind: GroupUse['kind'], name: string): GroupUse {
    const written = Number(name);
    if (String(written) !== name || !Number.isInteger(written)) return { kind, target: name };
    const target = written < 0 ? this.groupCount + 1 + written : written;
    if (kind === 'backReference') this.referencedGroups.add(target);
    return { kind, target };
  }
}
