/** Rounds an exact value to a float or a double once, to nearest, ties to even. */

export interface BinaryFormat {
  readonly precision: number;
  /** The power of two that is the smallest positive value. */
  readonly minPower: number;
  /** The power of two that is the first to overflow. */
  readonly maxPower: number;
}

export const FLOAT: BinaryFormat = { precision: 24, minPower: -149, maxPower: 128 };
export const DOUBLE: BinaryFormat = { precision: 53, minPower: -1074, maxPower: 1024 };

/** Exact where the result is representable, which `**` does not promise. */
export function timesPowerOfTwo(value: number, power: number): number {
  const factor = power < 0 ? 0.5 : 2;
  let result = value;
  for (let steps = Math.abs(power); steps > 0; steps--) result *= factor;
  return result;
}

function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** `significand × 2 ** power`, for a significand that is not negative. */
export function roundBinary(significand: bigint, power: number, format: BinaryFormat): number {
  const top = bitLength(significand) + power;
  if (significand === 0n || top < format.minPower) return 0;
  if (top > format.maxPower) return Number.POSITIVE_INFINITY;
  const lastPlace = Math.max(top - format.precision, format.minPower);
  if (lastPlace <= power) return timesPowerOfTwo(Number(significand), power);
  const dropped = BigInt(lastPlace - power);
  const halfOrJustUnder = (1n << (dropped - 1n)) - 1n + ((significand >> dropped) & 1n);
  const value = timesPowerOfTwo(Number((significand + halfOrJustUnder) >> dropped), lastPlace);
  return format === FLOAT ? Math.fround(value) : value;
}

/**
 * The float nearest to any number whose nearest double this is; or NaN if that cannot be told, because the double is
 * a tie between two floats, as it is for 1.00000017881393432617187499.
 */
export function floatUnlessTie(nearest: number): number {
  const below = Math.fround(nearest * (1 - Number.EPSILON));
  return below === Math.fround(nearest * (1 + Number.EPSILON)) ? below : Number.NaN;
}

/** No float, nor any midpoint of two, has this many significant decimal digits. */
const FLOAT_DIGITS = 120;

/** The float nearest to the ASCII `digits` times ten to `power`, where `nearest` is the double nearest to it. */
export function roundDecimalToFloat(digits: string, power: number, nearest: number): number {
  const float = floatUnlessTie(nearest);
  if (!Number.isNaN(float)) return float;
  let start = 0;
  while (digits[start] === '0') start++;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const kept = end - start > FLOAT_DIGITS ? `${digits.slice(start, start + FLOAT_DIGITS)}1` : digits.slice(start, end);
  const keptPower = power + digits.length - start - kept.length;
  const scale = 10n ** BigInt(Math.abs(keptPower));
  if (keptPower >= 0) return roundBinary(BigInt(kept) * scale, 0, FLOAT);
  const guardBits = 2 - FLOAT.minPower;
  const numerator = BigInt(kept) << BigInt(guardBits);
  return roundBinary((numerator / scale) | (numerator % scale === 0n ? 0n : 1n), -guardBits, FLOAT);
}
