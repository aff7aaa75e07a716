/**
 * The filter reads a text as bytes, one for each unit, so that one loop and narrow tables serve every text. ASCII stands
 * for itself. The other units share the symbols above it, which can make a member a candidate in vain, but never hide it.
 */

export const SYMBOL_COUNT = 256;
export const FIRST_SHARED = 0x80;
export const SHARED_COUNT = 126;
/** Read before the first unit and after the last, so that anchors can be part of a factor. */
export const TEXT_START = 254;
export const TEXT_END = 255;

export function symbolOf(unit: number): number {
  return unit < FIRST_SHARED ? unit : FIRST_SHARED + (unit % SHARED_COUNT);
}
