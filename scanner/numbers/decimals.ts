/**
 * Converts a float, a double or a BigDecimal that the grammar has passed, or refuses it in the JDK's words. The text
 * comes with no group separator, a full stop for its point, and ASCII for each digit of the Basic Multilingual Plane.
 */
import { BigDecimal } from './big-decimal.js';
import { signLength } from './integers.js';
import { type BinaryFormat, FLOAT, roundBinary, roundDecimalToFloat } from './rounding.js';
import { forInputString, Mismatch } from './token-types.js';

interface Positional {
  /** Those before the point and those after it. */
  readonly digits: string;
  readonly fractionLength: number;
  /** With its sign, if it has one. */
  readonly exponent: string;
}

function split(unsigned: string, exponentMark: 'e' | 'p'): Positional {
  const [significand, exponent = '0'] = unsigned.toLowerCase().split(exponentMark);
  const [whole, fraction = ''] = significand.split('.');
  return { digits: whole + fraction, fractionLength: fraction.length, exponent };
}

/** Where the text has something other than an ASCII digit or one of `allowed`, or -1. */
function indexOfStray(text: string, allowed: string): number {
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if ((char < '0' || char > '9') && !allowed.includes(char)) return at;
  }
  return -1;
}

function magnitudeOf(unsigned: string, format: BinaryFormat): number | null {
  if (unsigned === 'NaN' || unsigned === 'Infinity') return Number(unsigned);
  if (unsigned.startsWith('0x') || unsigned.startsWith('0X')) {
    // The grammar lets "0x1.8" through, with no exponent, and the conversion does not.
    if (!unsigned.includes('p') && !unsigned.includes('P')) return null;
    const { digits, fractionLength, exponent } = split(unsigned, 'p');
    return roundBinary(BigInt(digits), Number(exponent) - 4 * fractionLength, format);
  }
  // A locale's own minus, NaN and infinity end here too: the JDK refuses "∞" in English and U+2212 "5" in Swedish.
  if (indexOfStray(unsigned, '.eE+-') >= 0) return null;
  const nearest = Number(unsigned);
  if (format !== FLOAT) return nearest;
  const { digits, fractionLength, exponent } = split(unsigned, 'e');
  return roundDecimalToFloat(digits, Number(exponent) - fractionLength, nearest);
}

export function toBinaryFloat(text: string, format: BinaryFormat): number | Mismatch {
  const magnitude = magnitudeOf(text.slice(signLength(text)), format);
  // Only here does the JDK shorten what it quotes.
  if (magnitude === null)
    return forInputString(text.length > 1000 ? `${text.slice(0, 497)} ... ${text.slice(-498)}` : text);
  return text[0] === '-' ? -magnitude : magnitude;
}

/** The JDK words its refusal in one way up to this many characters after the sign, and in another beyond. */
const SHORT_DECIMAL = 18;
const MAX_EXPONENT_DIGITS = 10;

export function toBigDecimal(text: string): BigDecimal | Mismatch {
  const unsigned = text.slice(signLength(text));
  const { digits, fractionLength, exponent } = split(unsigned, 'e');
  const stray = indexOfStray(digits, '');
  if (stray >= 0) {
    return new Mismatch(
      unsigned.length > SHORT_DECIMAL
        ? 'Character array is missing "e" notation exponential mark.'
        : `Character ${digits[stray]} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  let exponentStart = signLength(exponent);
  while (exponent[exponentStart] === '0') exponentStart++;
  if (exponent.length - exponentStart > MAX_EXPONENT_DIGITS) return new Mismatch('Too many nonzero exponent digits.');
  if (indexOfStray(exponent, '+-') >= 0) return new Mismatch('Not a digit.');
  const scale = fractionLength - Number(exponent);
  if ((scale | 0) !== scale) return new Mismatch('Exponent overflow.');
  return new BigDecimal(text[0] === '-' ? -BigInt(digits) : BigInt(digits), scale);
}
