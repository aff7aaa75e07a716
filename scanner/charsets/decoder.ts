/** What all decoders share: the text that comes out never depends on where the bytes were cut. */
import { CHUNK_LENGTH } from '../base/constants.js';
import { MalformedInputException } from '../base/errors.js';
import { isAsciiByHost } from '../base/host.js';
import { asciiPrefixLength } from '../text/units.js';
import type { TextWindow } from '../text/window.js';

/** What to do with bytes that the charset does not allow: throw, or read them as U+FFFD. */
export type OnMalformed = 'error' | 'replace';

/**
 * Turns one stream of bytes into text. Under `'error'` both methods append the text before the malformed bytes
 * and then throw `MalformedInputException`, after which the decoder is spent.
 * @internal
 */
export interface Decoder {
  /** Whether shift sequences change what later bytes mean, so that a stream cannot be entered midway. */
  readonly hasModes?: boolean;
  /** Keeps no reference to `bytes`. */
  write(bytes: Uint8Array, into: TextWindow): void;
  end(into: TextWindow): void;
}

/** @internal */
export type OpenDecoder = (onMalformed: OnMalformed) => Decoder;

export const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

const REPLACEMENT_CHARACTER = 0xfffd;
const LONGEST_SEQUENCE = 4;

/** Scratch for all decoders. It is filled and emptied within one `writeChunk`, which calls nothing of a user's. */
let sharedOutput: Uint16Array | undefined;

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/**
 * A decoder of short byte sequences, each of which gives at most as many units as it has bytes.
 * @internal
 */
export abstract class SequenceDecoder implements Decoder {
  /** The start of a sequence that the last chunk cut short. */
  private pending: Uint8Array = NO_BYTES;
  /** The stream offset of the first byte that is not decoded yet. */
  private offset: number;
  private failedAt = -1;
  /** How many units the last `decode` wrote. */
  protected written = 0;

  constructor(
    private readonly charset: string,
    private readonly onMalformed: OnMalformed,
    private readonly extendsAscii: boolean,
    offset = 0,
  ) {
    this.offset = offset;
  }

  /** Decodes the whole sequences in `bytes`, sets `written`, and returns how many bytes that took. */
  protected abstract decode(bytes: Uint8Array, output: Uint16Array): number;

  write(bytes: Uint8Array, into: TextWindow): void {
    if (bytes.length <= CHUNK_LENGTH) {
      this.writeChunk(bytes, into);
      return;
    }
    for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
      this.writeChunk(bytes.subarray(at, at + CHUNK_LENGTH), into);
    }
  }

  end(into: TextWindow): void {
    into.flush();
    if (this.pending.length === 0) return;
    this.pending = NO_BYTES;
    if (this.onMalformed === 'error') throw new MalformedInputException(this.charset, this.offset);
    // As in the JDK, whatever is left over makes one replacement: UTF-16BE D8 00 00.
    into.appendUnits(Uint16Array.of(REPLACEMENT_CHARACTER));
  }

  /** Reports malformed bytes at `bytes[at]` that would be `output[written]`, and returns the unit for them. */
  protected malformed(at: number, written: number): number {
    if (this.onMalformed === 'error' && this.failedAt < 0) {
      this.failedAt = written;
      this.offset += at;
    }
    return REPLACEMENT_CHARACTER;
  }

  private writeChunk(chunk: Uint8Array, into: TextWindow): void {
    let bytes = this.pending.length === 0 ? chunk : concatBytes(this.pending, chunk);
    if (this.extendsAscii) {
      const ascii = isAsciiByHost(bytes) ? bytes.length : asciiPrefixLength(bytes);
      this.offset += ascii;
      into.appendAscii(ascii === bytes.length ? bytes : bytes.subarray(0, ascii));
      if (ascii === bytes.length) return;
      bytes = bytes.subarray(ascii);
    }
    sharedOutput ??= new Uint16Array(CHUNK_LENGTH + LONGEST_SEQUENCE);
    const used = this.decode(bytes, sharedOutput);
    if (this.failedAt >= 0) {
      into.appendUnits(sharedOutput.subarray(0, this.failedAt));
      into.flush();
      throw new MalformedInputException(this.charset, this.offset);
    }
    into.appendUnits(sharedOutput.subarray(0, this.written));
    this.offset += used;
    // A copy: the caller may reuse its array, and a Node Buffer's `slice` would share it.
    this.pending = used === bytes.length ? NO_BYTES : new Uint8Array(bytes.subarray(used));
  }
}

/** Writes a code point as one or two units, and returns the index after them. */
export function writeCodePoint(codePoint: number, output: Uint16Array, at: number): number {
  if (codePoint <= 0xffff) {
    output[at] = codePoint;
    return at + 1;
  }
  output[at] = 0xd7c0 + (codePoint >> 10);
  output[at + 1] = 0xdc00 | (codePoint & 0x3ff);
  return at + 2;
}
