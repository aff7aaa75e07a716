/**
 * Copying a string's units into a typed array, with whatever the host has. Nothing is assumed: Jest's jsdom has no
 * `TextEncoder`, a bundler's `Buffer` and Deno's are slower than a loop, and UTF-16LE is not every host's order.
 */
import { charCodeOf, knownString, lengthOf } from '../base/strings.js';

/** Any of these may write junk past the string's end, up to the next multiple of 64 bytes. */
export interface Copier {
  /** For a short string and two arrays that lie apart. Returns true with it in `narrow`, or else false with it in `wide`. */
  copyShort(string: string, narrow: Uint8Array, wide: Uint16Array): boolean;
  /** Returns how many leading units it has copied: all of them if and only if the string is ASCII. */
  copyAscii(string: string, into: Uint8Array): number;
  copyWide(string: string, into: Uint16Array): void;
}

/** What `Buffer.write` ends in for UTF-16LE, without the checks that double the cost for a line. */
interface NativeBuffer {
  ucs2Write(string: string, byteOffset: number, byteLength: number): number;
}

/** Below this length a loop beats the fixed cost of a call into the host. */
const BULK_FROM = 16;
/** ASCII is tried in pieces that grow from this size, so that little is wasted on a text that is not. */
const FIRST_PIECE = 4096;
/** Chromium makes a copy of its own first, and a larger one would miss the cache. */
const LARGEST_PIECE = 1 << 17;

export function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

export class HostCopier implements Copier {
  private readonly encoder: TextEncoder | null;
  private readonly nativeBuffer: NativeBuffer | null;

  /** Every array that this copies into must be a view of `buffer`. */
  constructor(buffer: ArrayBuffer) {
    this.encoder = typeof globalThis.TextEncoder?.prototype.encodeInto === 'function' ? new TextEncoder() : null;
    this.nativeBuffer = hasNativeBuffer() ? (Buffer.from(buffer) as unknown as NativeBuffer) : null;
  }

  copyShort(string: string, narrow: Uint8Array, wide: Uint16Array): boolean {
    if (this.copyAsciiAtOnce(string, narrow) === lengthOf(string)) return true;
    this.copyWide(string, wide);
    return false;
  }

  copyAscii(string: string, into: Uint8Array): number {
    const inPieces = string.length > FIRST_PIECE && this.canEncode;
    return inPieces ? this.encodePieces(string, into, () => true) : this.copyAsciiAtOnce(string, into);
  }

  copyWide(string: string, into: Uint16Array): void {
    const length = lengthOf(string);
    if (length >= BULK_FROM && this.nativeBuffer !== null) {
      this.nativeBuffer.ucs2Write(string, into.byteOffset, 2 * length);
    } else for (let i = 0; i < length; i++) into[i] = charCodeOf(string, i);
  }

  protected get canEncode(): boolean {
    return this.encoder !== null;
  }

  /** Stops at a piece that is not ASCII, or after one to whose length `goesOn` says no. Returns the units copied. */
  protected encodePieces(string: string, into: Uint8Array, goesOn: (units: number) => boolean): number {
    let start = 0;
    for (let size = FIRST_PIECE; start < string.length; size = Math.min(4 * size, LARGEST_PIECE)) {
      const piece = string.slice(start, start + size);
      // A piece fits into as many bytes of UTF-8 as it has units only if it is ASCII.
      if (this.encoder?.encodeInto(piece, into.subarray(start, start + piece.length)).read !== piece.length) break;
      start += piece.length;
      if (!goesOn(piece.length)) break;
    }
    return start;
  }

  private copyAsciiAtOnce(string: string, into: Uint8Array): number {
    const length = lengthOf(string);
    const { encoder } = this;
    if (length < BULK_FROM || encoder === null) return copyAsciiByUnit(string, length, into);
    const { read, written } = encoder.encodeInto(string, into);
    return read === length && written === length ? length : 0;
  }
}

/** Whether `HostCopier.copyWide` runs at the speed of memory. */
export function hasNativeBuffer(): boolean {
  const { Buffer, process } = globalThis;
  const write: unknown = Buffer?.prototype?.ucs2Write;
  if (typeof write !== 'function' || !isLittleEndian()) return false;
  // Node 26 wraps its native function in one of JavaScript. Hosts that only imitate Node name no V8, but for Deno.
  const isNode = !!process?.versions?.v8 && !('Deno' in globalThis);
  return String(write).includes('[native code]') || (isNode && process.getBuiltinModule?.('buffer').Buffer === Buffer);
}

let isSlowHost: boolean | undefined;

/** Whether a long string takes ten times as long to copy as memory would allow. Only Node, Bun and Deno do better. */
export function copiesSlowly(): boolean {
  isSlowHost ??= !hasNativeBuffer() && !('Deno' in globalThis);
  return isSlowHost;
}

function copyAsciiByUnit(text: string, length: number, into: Uint8Array): number {
  const string = knownString(text);
  for (let i = 0; i < length; i++) {
    const unit = charCodeOf(string, i);
    if (unit >= 0x80) return i;
    into[i] = unit;
  }
  return length;
}
