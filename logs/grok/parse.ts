/**
 * Parses one grok expression or definition. What Logstash's engine, Oniguruma in Ruby syntax, accepts is read as it
 * reads it. Java's syntax is taken where that gives it no meaning: `(?s)`, `\Q…\E`, `\pL`, `[\w-.]`.
 */
import { checkLimit } from '../../engine/internal.js';
import { readClass } from './character-class.js';
import { javaLiteral, readCharacterEscape, readClassEscape } from './escapes.js';
import { parseFieldName } from './field-name.js';
import type { Source } from './grok-error.js';
import { DIGITS, Lexer } from './lexer.js';
import { readQuantifier } from './quantifier.js';
import { readReference, seesMalformedReference, seesReference } from './reference.js';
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

const verbatim = (regex: string, role: Verbatim['role'] = 'character'): Verbatim => ({ kind: 'verbatim', regex, role });
const literal = (char: string): Verbatim => verbatim(javaLiteral(char.codePointAt(0) as number));

export function parseGrok(source: Source, extended: boolean, isDefined: (name: string) => boolean): GrokTree {
  checkLimit('patternLength', source.text.length);
  return new Parser(source, isDefined).parse({ extended, ascii: false });
}

class Parser {
  private readonly lexer: Lexer;
  private readonly referencedGroups = new Set<number>();
  private groupCount = 0;
  private nodeCount = 0;
  private hasCall = false;

  constructor(
    source: Source,
    private readonly isDefined: (name: string) => boolean,
  ) {
    this.lexer = new Lexer(source);
  }

  parse(mode: Mode): GrokTree {
    const items = this.readItems(mode, 0);
    if (!this.lexer.atEnd) throw this.lexer.error("Unmatched ')'", this.lexer.at);
    return { items, referencedGroups: this.referencedGroups, hasCall: this.hasCall };
  }

  /** Stops before a closing parenthesis, or at the end. */
  private readItems(mode: Mode, depth: number): GrokNode[] {
    checkLimit('nestingDepth', depth);
    const { lexer } = this;
    const items: GrokNode[] = [];
    let stacked = 0;
    for (this.skipComments(mode); !lexer.atEnd && !lexer.sees(')'); this.skipComments(mode)) {
      const start = lexer.at;
      const quantifier = readQuantifier(lexer);
      stacked = quantifier === null ? 0 : stacked + 1;
      if (quantifier !== null) {
        checkLimit('nestingDepth', depth + stacked);
        const body = items.pop();
        if (body === undefined || body.kind === 'bar') throw lexer.error('Nothing to repeat', start);
        this.add(items, { kind: 'repeat', body, quantifier, start: body.start, end: lexer.at });
      } else if (lexer.take('\\Q')) {
        while (!lexer.atEnd && !lexer.take('\\E')) {
          this.add(items, { start: lexer.at, ...literal(lexer.next()), end: lexer.at });
        }
      } else {
        this.add(items, Object.assign(this.readAtom(mode, depth), { start, end: lexer.at }));
      }
    }
    return items;
  }

  private add(items: GrokNode[], node: GrokNode): void {
    checkLimit('patternParts', ++this.nodeCount);
    items.push(node);
  }

  private skipComments({ extended }: Mode): void {
    const { lexer } = this;
    for (let start = -1; start !== lexer.at; ) {
      start = lexer.at;
      if (lexer.take('(?#')) {
        while (!lexer.take(')')) {
          lexer.take('\\');
          if (lexer.atEnd) throw lexer.error('Unclosed comment', start);
          lexer.next();
        }
      } else if (extended && lexer.take('#')) {
        if (lexer.takeThrough('\n') === null) lexer.at = lexer.source.text.length;
      } else if (extended) {
        lexer.takeWhile(' \t\n\r\f');
      }
    }
  }

  private readAtom(mode: Mode, depth: number): Construct {
    const { lexer } = this;
    if (seesReference(lexer) || seesMalformedReference(lexer, this.isDefined))
      return readReference(lexer, mode.extended);
    const char = lexer.next();
    if (char === '(') return this.readGroup(mode, depth + 1);
    if (char === '[') return verbatim(readClass(lexer, mode.ascii, depth + 1));
    if (char === '\\') return this.readEscape(mode);
    if (char === '|') return { kind: 'bar' };
    if (char === '^' || char === '$') return verbatim(char, 'anchor');
    return char === '.' ? verbatim(char) : literal(char);
  }

  private readGroup(outer: Mode, depth: number): Construct {
    const { lexer } = this;
    const start = lexer.at - 1;
    for (const [opening, problem] of UNSUPPORTED_GROUPS) {
      if (lexer.sees(opening)) throw lexer.error(problem, start);
    }
    const plainOpening = GROUP_OPENINGS.find((opening) => lexer.take(opening));
    let opening = `(${plainOpening ?? '?:'}`;
    let mode = outer;
    let field: FieldName | null = null;
    let number: number | null = null;
    let closes = true;
    if (plainOpening === undefined) {
      const extension = lexer.take('?P') || lexer.take('?');
      const name = extension ? this.readName() : null;
      if (name !== null) field = parseFieldName(lexer, name, lexer.at - 1 - name.length);
      if (name !== null || !extension) {
        number = ++this.groupCount;
      } else {
        ({ opening, mode } = this.readOptions(outer));
        // Options with no body take the rest of their group for one, so a(?i)b|c is a(?i:b|c).
        closes = lexer.take(':');
        if (!closes && !lexer.take(')')) throw lexer.error('Unknown group option', lexer.at);
      }
    }
    const items = this.readItems(mode, depth);
    if (closes && !lexer.take(')')) throw lexer.error('Unclosed group', start);
    return { kind: 'group', opening, number, field, items };
  }

  private readOptions(outer: Mode): { opening: string; mode: Mode } {
    const on = this.lexer.takeWhile('imsxaduU');
    const off = this.lexer.take('-') ? this.lexer.takeWhile('imsx') : '';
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
    const { lexer } = this;
    const start = lexer.at;
    const opening = lexer.takeWhile("<'", 1);
    if (opening === '') return null;
    const name = lexer.takeThrough(opening === '<' ? '>' : "'");
    if (name === null) throw lexer.error('Unclosed group name', start);
    return name;
  }

  private readEscape({ ascii }: Mode): Construct {
    const { lexer } = this;
    const letter = lexer.takeWhile('AzZGRXbBKkg', 1);
    // Oniguruma's word boundary knows every script, though its \w knows only ASCII.
    if (letter === 'b' || letter === 'B') return verbatim(ascii ? `\\${letter}` : `(?U:\\${letter})`, 'assertion');
    // \K moves only the start of the whole match, which is no field.
    if (letter === 'K') return verbatim('(?:)', 'assertion');
    if (letter === 'k' || letter === 'g') {
      const name = this.readName();
      return name === null ? literal(letter) : this.groupUse(letter === 'k' ? 'backReference' : 'call', name);
    }
    if (letter !== '') return verbatim(`\\${letter}`, 'RX'.includes(letter) ? 'character' : 'anchor');
    const digitsStart = lexer.at;
    const digits = lexer.sees('0') ? '' : lexer.takeWhile(DIGITS);
    if (digits !== '' && Number(digits) <= Math.max(9, this.groupCount)) return this.groupUse('backReference', digits);
    lexer.at = digitsStart;
    return verbatim(readClassEscape(lexer) ?? javaLiteral(readCharacterEscape(lexer)));
  }

  private groupUse(kind: GroupUse['kind'], name: string): GroupUse {
    this.hasCall ||= kind === 'call';
    const written = Number(name);
    if (String(written) !== name || !Number.isInteger(written)) return { kind, target: name };
    const target = written < 0 ? this.groupCount + 1 + written : written;
    if (kind === 'backReference') this.referencedGroups.add(target);
    return { kind, target };
  }
}
