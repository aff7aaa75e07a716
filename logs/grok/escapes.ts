/** The escapes that mean the same inside and outside a class, read as Oniguruma reads them. The backslash is already taken. */
import { propertyMembers } from './named-classes.js';
import type { Reader } from './reader.js';

const OCTAL_DIGITS = '01234567';
const HEX_DIGITS = '0123456789abcdefABCDEF';
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** Spelled so that Java takes it literally, in a class or out of one. */
export function spellCharacter(codePoint: number): string {
  const char = String.fromCodePoint(codePoint);
  if (codePoint < 0x20 || (codePoint >= 0xd800 && codePoint <= 0xdfff)) return `\\x{${codePoint.toString(16)}}`;
  return '\\^$.|?*+()[]{}-&'.includes(char) ? `\\${char}` : char;
}

/** `\d`, `\h`, `\p{…}` and the like as a Java class; or null, with nothing taken. */
export function readClassEscape(reader: Reader): string | null {
  const start = reader.at - 1;
  const letter = reader.takeWhile('dDsSwWhHpP', 1);
  if (letter === '') return null;
  if (letter === 'h') return '[0-9A-Fa-f]';
  if (letter === 'H') return '[^0-9A-Fa-f]';
  if (letter !== 'p' && letter !== 'P') return `\\${letter}`;
  const braced = reader.take('{');
  const negated = (braced && reader.take('^')) !== (letter === 'P');
  const name = braced ? reader.takeThrough('}') : reader.takeWhile('CLMNPSZ', 1);
  if (name === null) throw reader.error('Unclosed property name', start);
  if (name === '' && !braced) return letter;
  const members = propertyMembers(name);
  if (members === null) throw reader.error(`Unknown character property {${name}}`, start);
  return `[${negated ? '^' : ''}${members}]`;
}

/** The code point that the escape stands for. An escaped letter with no meaning is that letter, where Java objects. */
export function readCharacterEscape(reader: Reader): number {
  const start = reader.at - 1;
  if (reader.atEnd) throw reader.error('Nothing follows the backslash', start);
  if (reader.take('x{') || reader.take('u{')) {
    const codePoint = Number.parseInt(reader.takeWhile(HEX_DIGITS), 16);
    if (!reader.take('}') || !(codePoint <= 0x10ffff)) throw reader.error('Not a code point', start);
    return codePoint;
  }
  if (reader.take('u')) return readUtf16(reader, start);
  const byte = readByte(reader);
  if (byte >= 0) return byte < 0x80 ? byte : readUtf8(reader, byte);
  if (reader.take('c') || reader.take('C-')) {
    if (reader.atEnd) throw reader.error('Nothing follows the control escape', start);
    return reader.take('?') ? 0x7f : reader.next().charCodeAt(0) & 0x1f;
  }
  const char = reader.next();
  return CONTROLS[char] ?? (char.codePointAt(0) as number);
}

function readUtf16(reader: Reader, start: number): number {
  const digits = reader.takeWhile(HEX_DIGITS, 4);
  if (digits.length < 4) throw reader.error('\\u needs four hexadecimal digits', start);
  const unit = Number.parseInt(digits, 16);
  const after = reader.at;
  const second = reader.take('\\u') ? Number.parseInt(reader.takeWhile(HEX_DIGITS, 4), 16) : 0;
  const codePoint = String.fromCharCode(unit, second).codePointAt(0) as number;
  if (codePoint === unit) reader.at = after;
  return codePoint;
}

/** `xHH` or up to three octal digits; or -1, with nothing taken. */
function readByte(reader: Reader): number {
  const start = reader.at;
  const hex = reader.take('x');
  const digits = hex ? reader.takeWhile(HEX_DIGITS, 2) : reader.takeWhile(OCTAL_DIGITS, 3);
  if (digits !== '') return Number.parseInt(digits, hex ? 16 : 8);
  reader.at = start;
  return -1;
}

/** To Oniguruma `\xC3\xA9` is the UTF-8 of é. A byte that begins no such sequence is a Latin-1 character, as in Java. */
function readUtf8(reader: Reader, lead: number): number {
  const after = reader.at;
  const length = lead > 0xf4 ? 0 : Math.clz32(~(lead << 24));
  let codePoint = lead & (0x7f >> length);
  let count = 1;
  for (; count < length; count++) {
    const byte = reader.take('\\') ? readByte(reader) : -1;
    if (byte >> 6 !== 2) break;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  if (length > 1 && count === length && codePoint <= 0x10ffff) return codePoint;
  reader.at = after;
  return lead;
}
