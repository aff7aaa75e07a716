/** The escapes that stand for one character, which read alike inside and outside a class. */
import { MAX_CODE_POINT } from '../unicode/code-point-set.js';
import { codePointOfName } from '../unicode/names.js';
import { BACKSLASH, CLOSE_BRACE, END, hexValue, letterOf, OPEN_BRACE, ZERO } from './characters.js';
import type { PatternCursor } from './pattern-cursor.js';

export const NOT_A_CHARACTER = -1;
export const UNSUPPORTED_ESCAPE = 'Illegal/unsupported escape sequence';

/** At a backslash: reads an escape that stands for one character, or stays put and returns `NOT_A_CHARACTER`. */
export function readCharacterEscape(cursor: PatternCursor): number {
  const code = cursor.ahead(1);
  cursor.at += 2;
  const character = characterAfter(cursor, code);
  if (character === NOT_A_CHARACTER) cursor.at -= 2;
  return character;
}

function characterAfter(cursor: PatternCursor, code: number): number {
  switch (letterOf(code)) {
    case '':
      if (code === ZERO) return readOctal(cursor);
      // A trailing backslash is reported by whichever rule finds itself past the end.
      if (code === END) return 0;
      return hexValue(code) < 0 ? code : NOT_A_CHARACTER;
    case 't':
      return 0x09;
    case 'n':
      return 0x0a;
    case 'r':
      return 0x0d;
    case 'f':
      return 0x0c;
    case 'a':
      return 0x07;
    case 'e':
      return 0x1b;
    case 'x':
      return readHexadecimal(cursor);
    case 'u':
      return readUtf16(cursor);
    case 'c':
      if (cursor.ahead(0) === END) throw cursor.error('Illegal control escape sequence');
      return Math.max(cursor.take(), 0) ^ 0x40;
    case 'N':
      return readNamed(cursor);
    default:
      return NOT_A_CHARACTER;
  }
}

function isOctal(code: number): boolean {
  return code >= ZERO && code < ZERO + 8;
}

function readOctal(cursor: PatternCursor): number {
  const first = cursor.take();
  if (!isOctal(first)) throw cursor.error('Illegal octal escape sequence');
  let value = first - ZERO;
  for (let more = value < 4 ? 2 : 1; more > 0 && isOctal(cursor.peek()); more--) {
    value = value * 8 + cursor.take() - ZERO;
  }
  return value;
}

function readHexDigits(cursor: PatternCursor, count: number, complaint: string): number {
  let value = 0;
  for (let i = 0; i < count; i++) {
    const digit = hexValue(cursor.take());
    if (digit < 0) throw cursor.error(complaint);
    value = value * 16 + digit;
  }
  return value;
}

function readHexadecimal(cursor: PatternCursor): number {
  const illegal = 'Illegal hexadecimal escape sequence';
  if (!cursor.takeIf(OPEN_BRACE)) return readHexDigits(cursor, 2, illegal);
  if (hexValue(cursor.peek()) < 0) throw cursor.error(illegal);
  let value = 0;
  while (!cursor.takeIf(CLOSE_BRACE)) {
    value = value * 16 + readHexDigits(cursor, 1, 'Unclosed hexadecimal escape sequence');
    if (value > MAX_CODE_POINT) throw cursor.error('Hexadecimal codepoint is too big');
  }
  return value;
}

/** Two escapes that preprocess a surrogate pair are one character. */
function readUtf16(cursor: PatternCursor): number {
  const illegal = 'Illegal Unicode escape sequence';
  const high = readHexDigits(cursor, 4, illegal);
  const afterHigh = cursor.at;
  if (high >> 10 === 0x36 && cursor.takeIf(BACKSLASH) && letterOf(cursor.take()) === 'u') {
    const low = readHexDigits(cursor, 4, illegal);
    if (low >> 10 === 0x37) return 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff);
  }
  cursor.at = afterHigh;
  return high;
}

function readNamed(cursor: PatternCursor): number {
  if (cursor.take() !== OPEN_BRACE) throw cursor.error('Illegal character name escape sequence');
  const from = cursor.at;
  while (cursor.take() !== CLOSE_BRACE) {
    if (cursor.ahead(0) === END) throw cursor.error('Unclosed character name escape sequence');
  }
  const name = cursor.text(from, cursor.at - 1);
  const codePoint = codePointOfName(name);
  if (codePoint < 0) throw cursor.error(`Unknown character name [${name}]`);
  return codePoint;
}
