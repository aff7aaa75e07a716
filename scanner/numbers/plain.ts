/**
 * Reads the numbers that most input is made of straight from the text's units, making no string or object.
 * Each function gives the JDK's exact answer or NaN, which means only "ask the full grammar".
 */
import type { Units } from '../../engine/internal.js';
import { MINUS, PLUS, ZERO } from '../base/constants.js';
import { timesPowerOfTwo } from './rounding.js';
import type { TokenType } from './token-types.js';

const LOWER_E = 0x65;
const LOWER_CASE_BIT = 0x20;

/** Any this many decimal digits are a 32-bit integer. */
const INT_DIGITS = 9;
/** Any this many are an exact double. */
const EXACT_DIGITS = 15;
/** Fewer billions than this are a 64-bit integer. */
const LONG_BILLIONS = 9_223_372_036;
/** A double also holds ten to any power up to this exactly. */
const EXACT_POWER = 22;
/** Keeps every partial product of `scaleClosely` clear of overflow and of the subnormals. */
const MAX_POWER = 260;

/** A sign and up to 15 ASCII digits in radix 10, which every locale reads alike. The caller checks the range. */
export function plainInteger(units: Units, start: number, end: number): number {
  const first = units[start];
  let at = first === MINUS || first === PLUS ? start + 1 : start;
  if (at >= end || end - at > EXACT_DIGITS) return Number.NaN;
  // Integer steps are several times as quick as floating-point ones, so the digits are gathered in two halves.
  let high = 0;
  for (const lowStart = end - INT_DIGITS; at < lowStart; at++) {
    const digit = units[at] - ZERO;
    if (digit < 0 || digit > 9) return Number.NaN;
    high = (high * 10 + digit) | 0;
  }
  let low = 0;
  for (; at < end; at++) {
    const digit = units[at] - ZERO;
    if (digit < 0 || digit > 9) return Number.NaN;
    low = (low * 10 + digit) | 0;
  }
  const value = high * 1e9 + low;
  return first === MINUS ? 0 - value : value;
}

/** As `plainInteger`, for more digits than a double holds. Null means "ask the full grammar". */
export function plainLong(units: Units, start: number, end: number): bigint | null {
  const lowStart = end - INT_DIGITS;
  if (lowStart <= start || units[lowStart] < ZERO) return null;
  const high = plainInteger(units, start, lowStart);
  const low = plainInteger(units, lowStart, end);
  if (!(Math.abs(high) < LONG_BILLIONS) || Number.isNaN(low)) return null;
  return bigIntOf(high) * 1_000_000_000n + bigIntOf(units[start] === MINUS ? -low : low);
}

/** Whether the type is one of integers and holds `value`, which is an exact integer or NaN. */
export function integerFits(type: TokenType, value: number): boolean {
  if (type === 'int') return (value | 0) === value;
  if (type === 'long' || type === 'bigInteger') return !Number.isNaN(value);
  return type === 'short' ? (value << 16) >> 16 === value : type === 'byte' && (value << 24) >> 24 === value;
}

const int64 = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `BigInt(value)` for an exact integer, without that function's call into the runtime. */
export function bigIntOf(value: number): bigint {
  int64.setInt32(0, Math.floor(value / 2 ** 32));
  int64.setInt32(4, value | 0);
  return int64.getBigInt64(0);
}

/** ASCII digits with an optional sign, `point` and exponent, correctly rounded. */
export function plainDouble(units: Units, start: number, end: number, point: number): number {
  const first = units[start];
  const digitsStart = first === MINUS || first === PLUS ? start + 1 : start;
  // Significant digits go into three integers: 9, then 6, which make an exact `head`, then 9. The rest are dropped.
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  let tail = 0;
  let tailDigits = 0;
  let power = 0;
  let pointAt = -1;
  let at = digitsStart;
  for (; at < end; at++) {
    const digit = units[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (digit !== point - ZERO || pointAt >= 0) break;
      pointAt = at;
    } else if (high < 1e8) {
      high = (high * 10 + digit) | 0;
    } else if (lowDigits < EXACT_DIGITS - INT_DIGITS) {
      low = (low * 10 + digit) | 0;
      lowDigits++;
    } else if (tailDigits < INT_DIGITS) {
      tail = (tail * 10 + digit) | 0;
      tailDigits++;
    } else {
      power++;
    }
  }
  if (at - digitsStart <= (pointAt < 0 ? 0 : 1)) return Number.NaN;
  if (pointAt >= 0) power -= at - pointAt - 1;
  if (at < end) {
    const exponent = (units[at] | LOWER_CASE_BIT) === LOWER_E ? plainInteger(units, at + 1, end) : Number.NaN;
    if (!(Math.abs(exponent) <= 2 * MAX_POWER)) return Number.NaN;
    power += exponent | 0;
  }
  const head = high * POWERS_OF_TEN[lowDigits] + low;
  let value: number;
  if (tailDigits > 0 || power > EXACT_POWER || power < -EXACT_POWER) {
    value = scaleClosely(head, tail, tailDigits, power);
  } else {
    // Both operands are exact, so the one rounding is the right one (Clinger, 1990).
    value = power < 0 ? head / POWERS_OF_TEN[-power] : head * POWERS_OF_TEN[power];
  }
  return first === MINUS ? -value : value;
}

const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Each power of ten as the sum of two doubles, good to 106 bits. Zero until first needed. */
const closePowers = /* @__PURE__ */ new Float64Array(2 * (2 * MAX_POWER + 1));

/** Relative bounds with room to spare: the arithmetic is good to 2 ** -100, and 24 digits to 2 ** -76. */
const ARITHMETIC_ERROR = 2 ** -90;
const TRUNCATION_ERROR = 2 ** -72;

/**
 * The digits of `head` then `tail`, times ten to `power`, worked in pairs of doubles. Sound because the answer is
 * given only when both ends of its error interval round to it.
 */
function scaleClosely(head: number, tail: number, tailDigits: number, power: number): number {
  if (power > MAX_POWER || power < -MAX_POWER) return Number.NaN;
  const slot = 2 * (power + MAX_POWER);
  if (closePowers[slot] === 0) computeClosePower(power, slot);
  const shift = POWERS_OF_TEN[tailDigits];
  const shifted = head * shift;
  const digits = shifted + tail;
  const digitsRest = tail - (digits - shifted) + productError(head, shift, shifted);
  const scale = closePowers[slot];
  const product = digits * scale;
  const rest = productError(digits, scale, product) + (digits * closePowers[slot + 1] + digitsRest * scale);
  const error = product * (tailDigits < INT_DIGITS ? ARITHMETIC_ERROR : TRUNCATION_ERROR);
  const value = product + (rest + error);
  return value === product + (rest - error) ? value : Number.NaN;
}

const SPLITTER = 2 ** 27 + 1;

/** Exactly `a × b - product`, where `product` is the rounded `a * b` (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function computeClosePower(power: number, slot: number): void {
  // Ten to a power is five to it, shifted; `extraBits` keeps 128 bits of a quotient.
  const fives = 5n ** BigInt(Math.abs(power));
  const extraBits = power < 0 ? fives.toString(2).length + 128 : 0;
  const exact = power < 0 ? (1n << BigInt(extraBits)) / fives : fives;
  const high = Number(exact);
  closePowers[slot] = timesPowerOfTwo(high, power - extraBits);
  closePowers[slot + 1] = timesPowerOfTwo(Number(exact - BigInt(high)), power - extraBits);
}
