/**
 * Reads a short decimal integer out of ASCII four digits at a time. Token lengths vary, so a loop over the digits
 * spends most of its time on one mispredicted exit; this has no branch that depends on the length.
 */

/** The token must end at least this far into the text, and has at most this many digits. */
export const SHORT_INTEGER_DIGITS = 12;
/** Not NaN, so that all of the arithmetic stays in 32-bit integers. */
export const NOT_SHORT = 0x7fffffff;

/** The value of an optional minus and 1 to 12 digits if it is below 2,100,000,000, else `NOT_SHORT`. */
export function shortInteger(text: DataView, start: number, end: number): number {
  // 1 for a minus sign, else 0.
  const negative = ((text.getUint8(start) ^ 0x2d) - 1) >>> 31;
  const digits = end - start - negative;
  if (digits < 1 || digits > SHORT_INTEGER_DIGITS) return NOT_SHORT;
  const high = digitsIn(text.getInt32(end - 12, true), digits - 8);
  const middle = digitsIn(text.getInt32(end - 8, true), digits - 4);
  const low = digitsIn(text.getInt32(end - 4, true), digits);
  // Adding 0x76 carries into a byte's top bit if the byte is above 9.
  if ((((high + 0x76767676) | (middle + 0x76767676) | (low + 0x76767676)) & 0x80808080) !== 0) return NOT_SHORT;
  const hundredMillions = numberIn(high);
  if (hundredMillions > 20) return NOT_SHORT;
  const value = Math.imul(hundredMillions, 1e8) + Math.imul(numberIn(middle), 10000) + numberIn(low);
  return ((value ^ (0 - negative)) + negative) | 0;
}

/** The last `count` characters of a word as digit values, the others as 0. `count` may lie outside 0 to 4. */
function digitsIn(word: number, count: number): number {
  const missing = 4 - count;
  const shift = (missing & ~(missing >> 31)) << 3;
  return (word ^ 0x30303030) & (-1 << shift) & ((0 - count) >> 31);
}

function numberIn(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >>> 16)) & 0xffff;
}
