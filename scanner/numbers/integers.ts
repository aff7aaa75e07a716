/** Converts an integer that the grammar has passed, its group separators gone, or refuses it in the JDK's words. */
import { charCodeOf, digitValue } from '../../engine/internal.js';
import { forInputString, Mismatch } from './token-types.js';

const INT_MAX = 0x7fffffff;

export function signLength(text: string): number {
  return text[0] === '-' || text[0] === '+' ? 1 : 0;
}

/**
 * Exact below 2 ** 53, and NaN if a unit is not a digit. Units are read singly, as the JDK does: it passes the
 * supplementary digit U+1D7CE in the grammar and then fails to convert it.
 */
function magnitudeOf(text: string, start: number, end: number, radix: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = digitValue(charCodeOf(text, at), radix);
    if (digit < 0) return Number.NaN;
    value = value * radix + digit;
  }
  return value;
}

/** By halves, so that a token of a million digits does not take quadratic time. */
function bigMagnitudeOf(text: string, start: number, end: number, radix: number): bigint {
  if (end - start <= 10) return BigInt(magnitudeOf(text, start, end, radix));
  const middle = (start + end) >>> 1;
  const high = bigMagnitudeOf(text, start, middle, radix);
  return high * BigInt(radix) ** BigInt(end - middle) + bigMagnitudeOf(text, middle, end, radix);
}

function firstSignificant(text: string, radix: number): number {
  let at = signLength(text);
  while (at < text.length && digitValue(text.charCodeAt(at), radix) === 0) at++;
  return at;
}

/** A byte, a short or an int. */
export function toSmallInteger(text: string, radix: number, bits: 8 | 16 | 32): number | Mismatch {
  const magnitude = magnitudeOf(text, signLength(text), text.length, radix);
  const value = text[0] === '-' ? 0 - magnitude : magnitude;
  if ((value | 0) !== value) return forInputString(text, radix);
  const spare = 32 - bits;
  if ((value << spare) >> spare !== value) return new Mismatch(`Value out of range. Value:"${text}" Radix:${radix}`);
  return value | 0;
}

export function toLong(text: string, radix: number): bigint | Mismatch {
  const start = firstSignificant(text, radix);
  if (!(magnitudeOf(text, start, text.length, radix) < 2 ** 64)) return forInputString(text, radix);
  const magnitude = bigMagnitudeOf(text, start, text.length, radix);
  const value = text[0] === '-' ? -magnitude : magnitude;
  return BigInt.asIntN(64, value) === value ? value : forInputString(text, radix);
}

export function toBigInteger(text: string, radix: number): bigint | Mismatch {
  // A negative prefix can hold a sign after a direction mark, as Hebrew's does.
  if (text.includes('-', 1)) return new Mismatch('Illegal embedded sign character');
  const start = firstSignificant(text, radix);
  // The JDK names only the int-sized piece that holds a bad digit: "92345" for 9234567012345670123456701 in radix 8.
  let pieceLength = 0;
  for (let capacity = radix; capacity <= INT_MAX; capacity *= radix) pieceLength++;
  for (let end = start + ((text.length - start) % pieceLength); end <= text.length; end += pieceLength) {
    const from = Math.max(start, end - pieceLength);
    if (Number.isNaN(magnitudeOf(text, from, end, radix))) return forInputString(text.slice(from, end), radix);
  }
  const magnitude = bigMagnitudeOf(text, start, text.length, radix);
  return text[0] === '-' ? -magnitude : magnitude;
}
