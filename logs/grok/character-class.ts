/** Rewrites a bracketed class from Oniguruma's syntax to Java's. Every literal comes out escaped, so Java guesses at nothing. */
import { checkLimit } from '../../engine/internal.js';
import { javaLiteral, readCharacterEscape, readClassEscape } from './escapes.js';
import { LETTERS, type Lexer } from './lexer.js';
import { posixMembers } from './named-classes.js';
import { seesReference } from './reference.js';

const NOTHING = '\\P{all}';

/** The opening bracket is already taken. `ascii` says that `(?a)` is on. */
export function readClass(lexer: Lexer, ascii: boolean, depth: number): string {
  checkLimit('nestingDepth', depth);
  const start = lexer.at - 1;
  const negation = lexer.take('^') ? '^' : '';

  /** What is left of a quotation. Its first and last characters can be the ends of ranges. */
  let quoted: number[] = [];

  /** A code point, or a class in Java's syntax. */
  const readMember = (): number | string => {
    if (quoted.length > 0) return quoted.pop() as number;
    const quotation = readQuotation(lexer);
    if (quotation !== null) {
      quoted = Array.from(quotation, (char) => char.codePointAt(0) as number).reverse();
      return quoted.pop() ?? NOTHING;
    }
    if (lexer.atEnd) throw lexer.error('Unclosed character class', start);
    if (seesReference(lexer)) {
      throw lexer.error('A pattern name cannot stand in a character class (write \\[ to match a bracket)', start);
    }
    if (lexer.take('[')) return readPosix(lexer, ascii) ?? readClass(lexer, ascii, depth + 1);
    if (lexer.take('\\')) return readClassEscape(lexer) ?? readCharacterEscape(lexer);
    return lexer.next().codePointAt(0) as number;
  };
  const inJava = (member: number | string): string => (typeof member === 'number' ? javaLiteral(member) : member);

  const operands = [''];
  do {
    if (quoted.length === 0 && lexer.take('&&')) {
      operands.push('');
      continue;
    }
    const memberStart = lexer.at;
    const first = readMember();
    let regex = inJava(first);
    const mayBeginRange = typeof first === 'number' && quoted.length === 0;
    if (mayBeginRange && !lexer.sees('-]') && !lexer.sees('-&&') && lexer.take('-')) {
      const last = readMember();
      if (typeof last === 'number' && last < first) throw lexer.error('The range runs backwards', memberStart);
      regex += `${typeof last === 'number' ? '-' : '\\-'}${inJava(last)}`;
    }
    operands[operands.length - 1] += regex;
  } while (quoted.length > 0 || !lexer.take(']'));
  if (operands.length === 1) return `[${negation}${operands[0]}]`;
  return `[${negation}${operands.map((members) => `[${members || NOTHING}]`).join('&&')}]`;
}

/** The characters of Java's `\Q…\E`; or null, with nothing taken. With no `\E` it is the letter, as in Oniguruma. */
function readQuotation(lexer: Lexer): string | null {
  const start = lexer.at;
  const text = lexer.take('\\Q') ? lexer.takeThrough('\\E') : null;
  if (text === null) lexer.at = start;
  return text;
}

function readPosix(lexer: Lexer, ascii: boolean): string | null {
  const start = lexer.at;
  const opened = lexer.take(':');
  const negation = lexer.take('^') ? '^' : '';
  const name = lexer.takeWhile(LETTERS);
  if (!opened || name === '' || !lexer.take(':]')) {
    lexer.at = start;
    return null;
  }
  const members = posixMembers(name);
  if (members === null) throw lexer.error(`Unknown POSIX class [:${name}:]`, start - 1);
  return ascii ? `[${negation}[${members}]&&\\p{ASCII}]` : `[${negation}${members}]`;
}
