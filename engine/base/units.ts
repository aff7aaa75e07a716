/** Reading code points from units. A surrogate without its partner is a code point by itself. */

export type Units = Uint8Array | Uint16Array;

export const LF = 0x0a;
export const CR = 0x0d;

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** Whether `index` lies between the halves of a pair. */
export function splitsPair(units: Units, index: number, length: number): boolean {
  return index > 0 && index < length && isHighSurrogate(units[index - 1]) && isLowSurrogate(units[index]);
}

export function codePointAt(units: Units, index: number, length: number): number {
  const unit = units[index];
  if (unit < 0xd800 || !splitsPair(units, index + 1, length)) return unit;
  return 0x10000 + ((unit - 0xd800) << 10) + (units[index + 1] - 0xdc00);
}

export function codePointBefore(units: Units, index: number): number {
  return splitsPair(units, index - 1, index) ? codePointAt(units, index - 2, index) : units[index - 1];
}

export function unitCount(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

export function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}

/** The second half of a supplementary code point's pair. */
export function lowSurrogateOf(codePoint: number): number {
  return 0xdc00 | (codePoint & 0x3ff);
}

export function isLineTerminator(unit: number): boolean {
  return unit === LF || unit === CR || unit === 0x85 || (unit | 1) === 0x2029;
}
