/**
 * Runs the core's operations against a source that is awaited: one at a time, in the order of the calls, with at most
 * one read outstanding. Closing or aborting wakes whatever waits.
 */

import { wrongType } from '../../engine/internal.js';
import { MORE, type More } from '../base/constants.js';
import { type AsyncChunkReader, openAsyncChunks } from '../sources/async-chunks.js';
import type { AsyncScannerSource } from '../sources/source.js';
import type { ScanCore } from './core.js';

/** How long a source may be silent before a search that would rather have more text is tried anyway. */
const PATIENCE_MS = 2;

/** @internal */
export class AsyncDriver {
  private readonly reader: AsyncChunkReader;
  /** Settles when the last call made so far has been answered. Null when none is waiting. */
  private queue: Promise<unknown> | null = null;
  private reading = false;
  /** Hands the core what the outstanding read gave. It runs inside an operation, so the window moves only there. */
  private deliver: (() => void) | null = null;
  private wake: () => void = () => {};
  private released: Promise<void> | null = null;
  private readonly onAbort = (): void => void this.release();

  constructor(
    private readonly core: ScanCore,
    source: AsyncScannerSource,
    private readonly signal: AbortSignal | undefined,
  ) {
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      throw wrongType(signal, 'signal', 'an AbortSignal');
    }
    this.reader = openAsyncChunks(source);
    if (signal?.aborted) this.onAbort();
    else signal?.addEventListener('abort', this.onAbort);
  }

  run<Result>(operation: () => Result | More): Promise<Result> {
    if (this.queue !== null) return this.enqueue(this.queue.then(() => this.decide(operation, false)));
    try {
      const result = this.attempt(operation);
      return result === MORE ? this.enqueue(this.decide(operation, true)) : Promise.resolve(result);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  release(): Promise<void> {
    this.signal?.removeEventListener('abort', this.onAbort);
    this.released ??= this.reader.close().catch((error) => this.core.input.record(error));
    this.wake();
    return this.released;
  }

  private enqueue<Result>(answer: Promise<Result>): Promise<Result> {
    const leave = () => {
      if (this.queue === queue) this.queue = null;
    };
    const queue = answer.then(leave, leave);
    this.queue = queue;
    // Not `answer` itself: that now counts as handled, and a rejection that the caller ignores must still be reported.
    return answer.then();
  }

  private attempt<Result>(operation: () => Result | More): Result | More {
    if (this.signal?.aborted) throw this.signal.reason;
    return operation();
  }

  private async decide<Result>(operation: () => Result | More, attempted: boolean): Promise<Result> {
    let result = attempted ? MORE : this.attempt(operation);
    while (result === MORE) {
      await this.refill();
      result = this.attempt(operation);
    }
    return result;
  }

  private async refill(): Promise<void> {
    const { core } = this;
    const { input } = core;
    core.compact();
    let mustWait = true;
    do {
      if (input.needsChunk && !(await this.readChunk(mustWait))) break;
      input.feed(core.position);
      mustWait = false;
    } while (input.prefersMore(core.position));
    input.backoff.noteRetry();
    if (input.ended) this.signal?.removeEventListener('abort', this.onAbort);
  }

  /** False if the source was released, or was silent and need not be waited for. */
  private async readChunk(mustWait: boolean): Promise<boolean> {
    if (this.released !== null) return false;
    if (this.deliver === null) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        if (!mustWait) timer = setTimeout(resolve, PATIENCE_MS);
        if (!this.reading) this.startRead();
      });
      clearTimeout(timer);
    }
    const { deliver } = this;
    if (deliver === null || this.released !== null) return false;
    this.deliver = null;
    deliver();
    return true;
  }

  private startRead(): void {
    const { input } = this.core;
    const arrive = (deliver: () => void) => {
      this.reading = false;
      this.deliver = deliver;
      this.wake();
    };
    this.reading = true;
    this.reader.read().then(
      (chunk) => arrive(() => input.offer(chunk)),
      (error) => arrive(() => input.fail(error)),
    );
  }
}
