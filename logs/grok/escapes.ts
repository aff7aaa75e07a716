/** The escapes that mean the same inside and outside a class, read as Oniguruma reads them. The backslash is already taken. */

import type { Lexer } from './lexer.js';
import { propertyMembers } from './named-classes.js';

const OCTAL_DIGITS = '01234567';
const HEX_DIGITS = '0123456789abcdefABCDEF';
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** Escaped so that Java takes it literally, in a class or out of one. */
export function javaLiteral(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  if (codePoint < 0x20 || (codePoint >= 0xd800 && codePoint <= 0xdfff)) return `\\x{${codePoint.toString(16)}}`;
  return '\\^$.|?*+()[]{}-&'.includes(char) ? `\\${char}` : char;
}

/** `\d`, `\h`, `\p{…}` and the like as a Java class; or null, with nothing taken. */
export function readClassEscape(lexer: Lexer): string | null {
  const start = lexer.at - 1;
  const letter = lexer.takeWhile('dDsSwWhHpP', 1);
  if (letter === '') return null;
  if (letter === 'h') return '[0-9A-Fa-f]';
  if (letter === 'H') return '[^0-9A-Fa-f]';
  if (letter !== 'p' && letter !== 'P') return `\\${letter}`;
  const braced = lexer.take('{');
  const negated = (braced && lexer.take('^')) !== (letter === 'P');
  const name = braced ? lexer.takeThrough('}') : lexer.takeWhile('CLMNPSZ', 1);
  if (name === null) throw lexer.error('Unclosed property name', start);
  if (name === '' && !braced) return letter;
  const members = propertyMembers(name);
  if (members === null) throw lexer.error(`Unknown character property {${name}}`, start);
  return `[${negated ? '^' : ''}${members}]`;
}

/** The code point that the escape stands for. An escaped letter with no meaning is that letter, where Java objects. */
export function readCharacterEscape(lexer: Lexer): number {
  const start = lexer.at - 1;
  if (lexer.atEnd) throw lexer.error('Nothing follows the backslash', start);
  if (lexer.take('x{') || lexer.take('u{')) {
    const codePoint = Number.parseInt(lexer.takeWhile(HEX_DIGITS), 16);
    if (!lexer.take('}') || !(codePoint <= 0x10ffff)) throw lexer.error('Not a code point', start);
    return codePoint;
  }
  if (lexer.take('u')) return readUtf16(lexer, start);
  const byte = readByte(lexer);
  if (byte >= 0) return byte < 0x80 ? byte : readUtf8(lexer, byte);
  if (lexer.take('c') || lexer.take('C-')) {
    if (lexer.atEnd) throw lexer.error('Nothing follows the control escape', start);
    return lexer.take('?') ? 0x7f : lexer.next().charCodeAt(0) & 0x1f;
  }
  const char = lexer.next();
  return CONTROLS[char] ?? (char.codePointAt(0) as number);
}

function readUtf16(lexer: Lexer, start: number): number {
  const digits = lexer.takeWhile(HEX_DIGITS, 4);
  if (digits.length < 4) throw lexer.error('\\u needs four hexadecimal digits', start);
  const unit = Number.parseInt(digits, 16);
  const after = lexer.at;
  const second = lexer.take('\\u') ? Number.parseInt(lexer.takeWhile(HEX_DIGITS, 4), 16) : 0;
  const codePoint = String.fromCharCode(unit, second).codePointAt(0) as number;
  if (codePoint === unit) lexer.at = after;
  return codePoint;
}

/** `xHH` or up to three octal digits; or -1, with nothing taken. */
function readByte(lexer: Lexer): number {
  const start = lexer.at;
  const hex = lexer.take('x');
  const digits = hex ? lexer.takeWhile(HEX_DIGITS, 2) : lexer.takeWhile(OCTAL_DIGITS, 3);
  if (digits !== '') return Number.parseInt(digits, hex ? 16 : 8);
  lexer.at = start;
  return -1;
}

/** To Oniguruma `\xC3\xA9` is the UTF-8 of é. A byte that begins no such sequence is a Latin-1 character, as in Java. */
function readUtf8(lexer: Lexer, lead: number): number {
  const after = lexer.at;
  const length = lead > 0xf4 ? 0 : Math.clz32(~(lead << 24));
  let codePoint = lead & (0x7f >> length);
  let count = 1;
  for (; count < length; count++) {
    const byte = lexer.take('\\') ? readByte(lexer) : -1;
    if (byte >> 6 !== 2) break;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  if (length > 1 && count === length && codePoint <= 0x10ffff) return codePoint;
  lexer.at = after;
  return lead;
}
