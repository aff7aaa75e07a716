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
import { TextWindow } from '../text/window.js';

/** How many units a search may go over again, chunk after chunk, before its retries are spaced out. */
const RETRY_ALLOWANCE = 1 << 24;
const LONGEST_KEPT_STRETCH = 1 << 20;

/** @internal */
export class Input {
  readonly window = new TextWindow();
  readonly maxBuffer: number;
  /** A search that has passed more units than this without a match may forget them, and any capture leaked there. */
  readonly keptStretch: number;
  /** The window holds the last of the text. */
  ended = false;
  /** The last error of the source. */
  error: Error | null = null;

  private readonly decoder: ChunkDecoder;
  /** Stands between the window and the rest of the input, and is thrown at whatever needs that rest. */
  private obstacle: Error | null = null;
  private chunk: Chunk = '';
  private chunkUsed = 0;
  /** The stream offset where the waiting search resumes, and how many units its tries from there have covered. */
  private retryFrom = -1;
  private retryCost = 0;
  /** The stream offset that the window should reach before the next try. */
  private retryAt = 0;

  constructor({ charset, onMalformed, maxBuffer = DEFAULT_MAX_BUFFER }: ScannerOptions) {
    this.decoder = new ChunkDecoder(this.window, charset, onMalformed);
    this.maxBuffer = Math.min(maxBuffer, LARGEST_MAX_BUFFER);
    this.keptStretch = Math.min(LONGEST_KEPT_STRETCH, this.maxBuffer >> 1);
  }

  /** Whether `feed` has nothing left, and the source must be read. */
  get needsChunk(): boolean {
    return this.chunkUsed === this.chunk.length;
  }

  /** Throws if the window cannot grow. */
  checkCanGrow(position: number): void {
    if (this.room(position) <= 0) {
      const advice =
        this.maxBuffer < LARGEST_MAX_BUFFER ? 'Raise it with the maxBuffer option.' : 'No string can be longer.';
      throw new LimitExceededError(
        'maxBuffer',
        this.maxBuffer,
        `The answer needs more characters than that. ${advice}`,
      );
    }
    if (this.obstacle !== null) throw this.obstacle;
  }

  /** Takes the source's next chunk, or null for its end. */
  offer(chunk: Chunk | null): void {
    this.chunk = chunk ?? '';
    this.chunkUsed = 0;
    if (chunk !== null) return;
    this.decode(null);
    this.ended = this.obstacle === null;
  }

  /** As in Java, an error from the source ends the input. */
  fail(error: unknown): void {
    if (error instanceof BrokenSourceError) {
      this.obstacle = error;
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
    if (from === chunk.length || this.obstacle !== null) return;
    const to = Math.min(chunk.length, from + Math.min(CHUNK_LENGTH, this.room(position)));
    this.chunkUsed = to;
    this.decode(typeof chunk === 'string' ? chunk.slice(from, to) : chunk.subarray(from, to));
  }

  /**
   * Notes that a search must be tried again from `from` when there is more text. A try after every chunk answers
   * soonest but is quadratic in a long match, so past an allowance the text must first grow by half.
   */
  retryLater(from: number): void {
    const { dropped, length } = this.window;
    const span = length - from;
    this.retryCost = this.retryFrom === dropped + from ? this.retryCost + span : span;
    this.retryFrom = dropped + from;
    if (this.retryCost > RETRY_ALLOWANCE + 4 * span) this.retryAt = dropped + length + (span >> 1);
  }

  /** Whether to read on before the waiting operation is tried again. */
  prefersMore(position: number): boolean {
    const { dropped, length } = this.window;
    return dropped + length < this.retryAt && !this.ended && this.obstacle === null && this.room(position) > 0;
  }

  /** Notes that the waiting operation is about to be tried again. */
  retryNow(): void {
    this.retryAt = 0;
  }

  private room(position: number): number {
    return this.maxBuffer + 1 - (this.window.length - position);
  }

  private decode(piece: Chunk | null): void {
    try {
      if (piece === null) this.decoder.end();
      else this.decoder.write(piece);
    } catch (error) {
      if (!(error instanceof MalformedInputException)) throw error;
      this.obstacle = this.error = error;
    }
  }
}
