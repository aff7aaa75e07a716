/** Text as the engine holds it: Latin-1 or UTF-16 units, in which a lone surrogate is a code point of its own. */

export type Units = Uint8Array | Uint16Array;

/** A pair that `limit` cuts in two counts as a lone high surrogate. */
export function codePointAt(units: Units, index: number, limit: number): number {
  const high = units[index];
  if ((high & 0xfc00) !== 0xd800 || index + 1 >= limit) return high;
  const low = units[index + 1];
  return (low & 0xfc00) === 0xdc00 ? 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00) : high;
}

export function unitCount(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}
