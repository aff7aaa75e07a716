/**
 * The filter reads a text as bytes, one for each unit, so that one loop and narrow tables serve every text. ASCII stands
 * for itself. The other units share the symbols above it, which can make a member a candidate in vain, but never hide it.
 */
import type { Units } from '../base/units.js';
import { HostCopier } from '../text/copier.js';

export const SYMBOL_COUNT = 256;
export const FIRST_SHARED = 0x80;
export const SHARED_COUNT = 126;
/** Read before the first unit and after the last, so that anchors can be part of a factor. */
export const TEXT_START = 254;
export const TEXT_END = 255;

/** The most units that are turned into symbols at a time. */
export const CHUNK_LENGTH = 4096;
/** What a copier may write past the end. */
const SLACK = 64;

export function symbolOf(unit: number): number {
  return unit < FIRST_SHARED ? unit : FIRST_SHARED + (unit % SHARED_COUNT);
}

let scratch: { readonly symbols: Uint8Array; readonly copier: HostCopier } | undefined;

/** The symbols of a chunk, from index 0. They are valid until the next call. */
export function symbolsOf(text: string | Units, from: number, to: number): Uint8Array {
  if (scratch === undefined) {
    const buffer = new ArrayBuffer(CHUNK_LENGTH + SLACK);
    scratch = { symbols: new Uint8Array(buffer), copier: new HostCopier(buffer) };
  }
  const { symbols, copier } = scratch;
  const length = to - from;
  if (typeof text === 'string') {
    const copied = copier.copyAscii(length === text.length ? text : text.slice(from, to), symbols);
    for (let i = copied; i < length; i++) symbols[i] = symbolOf(text.charCodeAt(from + i));
  } else if (text.BYTES_PER_ELEMENT === 1) symbols.set(text.subarray(from, to));
  else for (let i = 0; i < length; i++) symbols[i] = symbolOf(text[from + i]);
  return symbols;
}
