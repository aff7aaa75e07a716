/**
 * Moves a source's chunks into the window, a piece at a time. It never holds more than `maxBuffer` + 1 units past the
 * position, so whether the limit is met does not depend on how the input was cut.
 */
import { LimitExceededError } from '../../engine/internal.js';
import { CHUNK_LENGTH } from '../base/constants.js';
import { IOException, MalformedInputException } from '../base/errors.js';
import { DEFAULT_MAX_BUFFER, LARGEST_MAX_BUFFER, type ScannerOptions } from '../base/options.js';
import { ChunkDecoder } from '../charsets/chunk-decoder.js';
import { BrokenSourceError, type Chunk } from '../sources/chunks.js';
import { PAGE_LENGTH, TextWindow } from '../text/window.js';
import { Backoff } from './backoff.js';

/** Lookbehind sees at least this many units before the position. */
const LEAST_LOOKBEHIND = 8192;
const MOST_RETAINED = 1 << 20;

/** @internal */
export class Input {
  readonly window = new TextWindow();
  readonly backoff = new Backoff(this.window);
  private readonly maxBuffer: number;
  /** A search that has passed more units than this without a match may forget them, and any capture leaked there. */
  readonly maxRetained: number;
  /** The window holds the last of the text. */
  ended = false;
  /** The last error of the source. */
  error: Error | null = null;

  private readonly decoder: ChunkDecoder;
  /** Stands between the window and the rest of the input, and is thrown at whatever needs that rest. */
  private pendingError: Error | null = null;
  private chunk: Chunk = '';
  private chunkUsed = 0;
  private lookbehindLength = LEAST_LOOKBEHIND;

  constructor({ charset, onMalformed, maxBuffer = DEFAULT_MAX_BUFFER }: ScannerOptions) {
    this.decoder = new ChunkDecoder(this.window, charset, onMalformed);
    this.maxBuffer = Math.min(maxBuffer, LARGEST_MAX_BUFFER);
    this.maxRetained = Math.min(MOST_RETAINED, this.maxBuffer >> 1);
  }

  /** Whether `feed` has nothing left, and the source must be read. */
  get needsChunk(): boolean {
    return this.chunkUsed === this.chunk.length;
  }

  /** Throws if the window cannot grow. */
  checkCanGrow(position: number): void {
    if (this.freeSpace(position) <= 0) {
      const advice =
        this.maxBuffer < LARGEST_MAX_BUFFER ? 'Raise it with the maxBuffer option.' : 'No string can be longer.';
      throw new LimitExceededError(
        'maxBuffer',
        this.maxBuffer,
        `The answer needs more characters than that. ${advice}`,
      );
    }
    if (this.pendingError !== null) throw this.pendingError;
  }

  /** Takes a short string as the whole input, so that nothing is ever undecided. False if it is too long for that. */
  offerWhole(text: string): boolean {
    if (text.length > PAGE_LENGTH || text.length > this.maxBuffer) return false;
    this.window.setWhole(text);
    this.ended = true;
    return true;
  }

  /** Takes the source's next chunk, or null for its end. */
  offer(chunk: Chunk | null): void {
    this.chunk = chunk ?? '';
    this.chunkUsed = 0;
    if (chunk !== null) return;
    this.decode(null);
    this.ended = this.pendingError === null;
  }

  /** As in Java, an error from the source ends the input. */
  fail(error: unknown): void {
    if (error instanceof BrokenSourceError) {
      this.pendingError = error;
      return;
    }
    this.record(error);
    // The error, not the input, cut the last character short.
    this.decoder.abandon();
    this.offer(null);
  }

  record(error: unknown): void {
    const isError = typeof error === 'object' && error !== null && 'message' in error;
    this.error = isError ? (error as Error) : new IOException(String(error), { cause: error });
  }

  /** Appends a piece of the chunk to the window. */
  feed(position: number): void {
    const { chunk, chunkUsed: from } = this;
    if (from === chunk.length || this.pendingError !== null) return;
    const to = Math.min(chunk.length, from + Math.min(CHUNK_LENGTH, this.freeSpace(position)));
    this.chunkUsed = to;
    this.decode(typeof chunk === 'string' ? chunk.slice(from, to) : chunk.subarray(from, to));
  }

  /** Whether to read on before the waiting operation is tried again. */
  prefersMore(position: number): boolean {
    return this.backoff.wantsMoreText && !this.ended && this.pendingError === null && this.freeSpace(position) > 0;
  }

  /** From now on keeps this many units before the position, unless that is unbounded or beyond `maxBuffer`. */
  retainForLookbehind(length: number): void {
    if (length > this.lookbehindLength && length < this.maxBuffer) this.lookbehindLength = length;
  }

  /** Drops text that is no longer needed, and returns by how much that lowered every index. */
  dropConsumed(position: number): number {
    const count = position - this.lookbehindLength;
    // A drop copies what stays, so it waits until at least as much goes.
    if (count < CHUNK_LENGTH / 2 || count < this.window.length - count) return 0;
    this.window.drop(count);
    return count;
  }

  private freeSpace(position: number): number {
    return this.maxBuffer + 1 - (this.window.length - position);
  }

  private decode(piece: Chunk | null): void {
    try {
      if (piece === null) this.decoder.end();
      else this.decoder.write(piece);
    } catch (error) {
      if (!(error instanceof MalformedInputException)) throw error;
      this.pendingError = this.error = error;
    }
  }
}
