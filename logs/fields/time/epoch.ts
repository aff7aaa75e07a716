/** Timestamps that count from 1970: numbers, whose size tells their unit, and daemontools' TAI64N labels. */
import { afterDigits, LOWER_CASE_BIT, PLUS, POINT, valueOfDigits } from '../ascii.js';
import { MOST_FRACTION_DIGITS, type Timestamp } from './timestamp.js';

/** Seconds have nine or ten digits from 1973 to 2286, and each finer unit has three more. */
const LEAST_SECOND_DIGITS = 9;
const LOWER_E = 0x65;
const TAI64N_LENGTH = 25;
/** daemontools adds 2^62 and the ten seconds by which TAI led UTC in 1972. */
const TAI64_EPOCH = 2n ** 62n + 10n;

/** Seconds, milliseconds, microseconds or nanoseconds, perhaps with a fraction or an exponent. */
export function readEpoch(bytes: Uint8Array, start: number, end: number, into: Timestamp): boolean {
  const point = afterDigits(bytes, start, end);
  const digitsEnd = point < end && bytes[point] === POINT ? afterDigits(bytes, point + 1, end) : point;
  let wholeDigits = point - start;
  if (digitsEnd < end) {
    const exponent = digitsEnd + (bytes[digitsEnd + 1] === PLUS ? 2 : 1);
    if ((bytes[digitsEnd] | LOWER_CASE_BIT) !== LOWER_E || afterDigits(bytes, exponent, end) !== end) return false;
    wholeDigits += valueOfDigits(bytes, exponent, end);
  }
  const secondDigits = LEAST_SECOND_DIGITS + (wholeDigits % 3);
  if (wholeDigits < LEAST_SECOND_DIGITS || wholeDigits > 19 || secondDigits > 10) return false;

  const written = digitsEnd - start - (digitsEnd > point ? 1 : 0);
  const digitsBetween = (from: number, to: number): number => {
    let value = 0;
    for (let index = from; index < to; index++) {
      const at = start + index < point ? start + index : start + index + 1;
      value = 10 * value + (index < written ? bytes[at] & 0xf : 0);
    }
    return value;
  };
  into.clear();
  into.setEpochSecond(digitsBetween(0, secondDigits));
  into.fractionDigits = Math.min(MOST_FRACTION_DIGITS, Math.max(written, wholeDigits) - secondDigits);
  into.fraction = digitsBetween(secondDigits, secondDigits + into.fractionDigits);
  return true;
}

/** `@` and 24 hexadecimal digits. */
export function readTai64n(bytes: Uint8Array, start: number, end: number, into: Timestamp): boolean {
  if (end - start !== TAI64N_LENGTH) return false;
  const digits = String.fromCharCode(...bytes.subarray(start + 1, end));
  if (![...digits].every((digit) => '0123456789abcdef'.includes(digit))) return false;
  into.clear();
  into.setEpochSecond(Number(BigInt(`0x${digits.slice(0, 16)}`) - TAI64_EPOCH));
  into.fraction = Number.parseInt(digits.slice(16), 16);
  into.fractionDigits = MOST_FRACTION_DIGITS;
  return into.year >= 0 && into.fraction < 1e9 && into.isValid();
}
