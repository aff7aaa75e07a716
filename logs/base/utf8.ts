/** Finds the characters in a block of UTF-8, and mends one that is not valid by reading each stray byte as windows-1252. */

import { type Buffer, isAscii, isUtf8 } from 'node:buffer';
import { asciiPrefixLength, decodeAll, wellFormedLength } from '../../scanner/internal.js';
import { ByteBuffer } from './byte-buffer.js';
import { type ByteKind, findBytes } from './find-bytes.js';

export const LONGEST_CHARACTER = 4;

/** What the bytes from 0x80 on are in windows-1252. */
let upperHalf: string | undefined;

const LEAD_BYTES: ByteKind = { values: [0xc0, 0xc0], mask: 0xc0 };

/** Where each character outside ASCII starts, in valid UTF-8. */
export function findLeadBytes(bytes: Uint8Array): Int32Array {
  return isAscii(bytes) ? new Int32Array(0) : findBytes(bytes, LEAD_BYTES);
}

/** The length of the valid sequence that this byte leads. */
export function sequenceLength(lead: number): number {
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The character outside ASCII that starts at `bytes[at]`, in valid UTF-8. */
export function codePointAt(bytes: Uint8Array, at: number): number {
  const length = sequenceLength(bytes[at]);
  let codePoint = bytes[at] & (0x7f >> length);
  for (let next = 1; next < length; next++) codePoint = (codePoint << 6) | (bytes[at + next] & 0x3f);
  return codePoint;
}

/** Where the character that holds `bytes[at]` starts. */
export function characterStart(bytes: Uint8Array, at: number): number {
  for (let start = at; start >= 0 && at - start < LONGEST_CHARACTER; start--) {
    if (!isContinuation(bytes[start])) return bytes[start] < 0x80 ? at : start;
  }
  return at;
}

/** The bytes themselves if they are valid, and otherwise a mended copy. */
export function validUtf8(bytes: Buffer): Buffer {
  return isUtf8(bytes) ? bytes : mendUtf8(bytes).mended.content();
}

/**
 * @returns The mended text, and the offset of the first byte that needed it, which is the same in both.
 * @internal
 */
export function mendUtf8(bytes: Uint8Array): { mended: ByteBuffer; firstOffset: number } {
  upperHalf ??= decodeAll(
    Uint8Array.from({ length: 0x80 }, (_, index) => 0x80 + index),
    'windows-1252',
  );
  const mended = new ByteBuffer();
  mended.reserve(bytes.length + (bytes.length >> 3));
  let firstOffset = -1;
  let at = 0;
  while (at < bytes.length) {
    const validEnd = endOfValid(bytes, at);
    mended.appendBytes(bytes.subarray(at, validEnd));
    if (validEnd === bytes.length) break;
    if (firstOffset < 0) firstOffset = validEnd;
    mended.appendText(upperHalf[bytes[validEnd] - 0x80]);
    at = validEnd + 1;
  }
  return { mended, firstOffset };
}

function endOfValid(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length) {
    const length = bytes[at] < 0x80 ? asciiPrefixLength(bytes.subarray(at)) : wellFormedLength(bytes, at);
    if (length === 0) break;
    at += length;
  }
  return at;
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
