/** Bulk conversions between strings and code units. They are exact: a lone surrogate or a U+FEFF survives. */

import { charCodeOf, isLittleEndian, lengthOf, type Units } from '../../engine/internal.js';
import { hostUtf8Decoder, hostUtf8Encoder, nativeBuffer } from '../base/host.js';

/** Below this many units a loop beats a call into the host. */
const BULK = 32;
/** `String.fromCharCode` takes its units on the stack. */
const MAX_ARGUMENTS = 8192;

/** The string of some units. A `Uint8Array` must hold ASCII. */
export function stringOf(units: Units, from: number, to: number): string {
  const byHost = to - from >= BULK ? hostStringOf(units, from, to) : undefined;
  if (byHost !== undefined) return byHost;
  let result = '';
  for (let at = from; at < to; at += MAX_ARGUMENTS) {
    result += Reflect.apply(String.fromCharCode, null, units.subarray(at, Math.min(to, at + MAX_ARGUMENTS)));
  }
  return result;
}

function hostStringOf(units: Units, from: number, to: number): string | undefined {
  const narrow = units instanceof Uint8Array;
  const Buffer = nativeBuffer();
  if (Buffer !== null && (narrow || isLittleEndian())) {
    const size = units.BYTES_PER_ELEMENT;
    const bytes = Buffer.from(units.buffer, units.byteOffset + size * from, size * (to - from));
    return bytes.toString(narrow ? 'latin1' : 'utf16le');
  }
  // For wide units a `TextDecoder` will not do: it replaces lone surrogates.
  return narrow ? hostUtf8Decoder()?.decode(units.subarray(from, to)) : undefined;
}

/** The first `length` units as UTF-8, which for ASCII is the array itself. Needs a `Buffer` or a `TextEncoder`. */
export function utf8Of(units: Units, length: number): Uint8Array {
  if (units instanceof Uint8Array) return units.subarray(0, length);
  const text = stringOf(units, 0, length);
  return nativeBuffer()?.from(text) ?? new TextEncoder().encode(text);
}

/** Writes `text` at `into[at]` if it is all ASCII. If it is not, what lies from `at` on is unspecified. */
export function writeIfAscii(text: string, into: Uint8Array, at: number): boolean {
  const length = lengthOf(text);
  const encoder = length >= BULK ? hostUtf8Encoder() : null;
  if (encoder !== null) {
    const { read, written } = encoder.encodeInto(text, at === 0 ? into : into.subarray(at));
    return read === length && written === read;
  }
  let seen = 0;
  for (let i = 0; i < length; i++) {
    const unit = charCodeOf(text, i);
    into[at + i] = unit;
    seen |= unit;
  }
  return seen < 0x80;
}

/** How many leading bytes are ASCII. */
export function asciiPrefixLength(bytes: Uint8Array): number {
  let at = 0;
  if (bytes.length >= 4 * BULK) {
    const misaligned = -bytes.byteOffset & 3;
    while (at < misaligned && bytes[at] < 0x80) at++;
    if (at < misaligned) return at;
    at += 4 * asciiWordCount(new Int32Array(bytes.buffer, bytes.byteOffset + at, (bytes.length - at) >>> 2));
  }
  const { length } = bytes;
  while (at < length && bytes[at] < 0x80) at++;
  return at;
}

/** Counts in steps of eight words, so it may stop short. */
function asciiWordCount(words: Int32Array): number {
  const last = words.length - 8;
  let i = 0;
  for (; i <= last; i += 8) {
    const low = words[i] | words[i + 1] | words[i + 2] | words[i + 3];
    const high = words[i + 4] | words[i + 5] | words[i + 6] | words[i + 7];
    if (((low | high) & 0x80808080) !== 0) break;
  }
  return i;
}
