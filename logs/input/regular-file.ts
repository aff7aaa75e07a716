/**
 * Reads a regular file, or a part of one.
 *
 * A blocking read is the cheapest, and leaves its bytes in this core's cache. But on a slow disk, or where most records
 * are passed over, a run spends much of its time in it. The reader notices that, and from then on reads on another
 * thread, so that the next block can arrive while one is worked on.
 */

import { closeSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';
import type { OpenInput } from './reader.js';

/** Reading moves to another thread once it has taken this share of the time, over this many reads. */
const HEAVY_SHARE = 1 / 5;
const READS_PER_REVIEW = 32;

const readOnOtherThread = promisify(read);

/** @internal */
export class RegularFile implements OpenInput {
  private isInBackground = false;
  private reading: Promise<unknown> | undefined;
  private reads = 0;
  private readingMs = 0;
  private reviewedAt = performance.now();

  /** Takes over the descriptor. */
  constructor(
    private readonly descriptor: number,
    private position = 0,
    private readonly end = Number.POSITIVE_INFINITY,
  ) {}

  read(space: Uint8Array): number | Promise<number> {
    const into = space.subarray(0, this.end - this.position);
    if (this.isInBackground) {
      const reading = readOnOtherThread(this.descriptor, into, 0, into.length, this.position);
      this.reading = reading.catch(ignore);
      return reading.then(({ bytesRead }) => this.advance(bytesRead));
    }
    const started = performance.now();
    const count = this.readAt(into, this.position);
    this.review(started, performance.now());
    return this.advance(count);
  }

  readAt(into: Uint8Array, offset: number): number {
    return readSync(this.descriptor, into, 0, into.length, offset);
  }

  readsInBackground(): boolean {
    return this.isInBackground;
  }

  close(): void {
    const close = () => closeSync(this.descriptor);
    if (this.reading === undefined) close();
    else this.reading.then(close).catch(ignore);
  }

  private advance(count: number): number {
    this.reading = undefined;
    this.position += count;
    return count;
  }

  private review(started: number, now: number): void {
    this.readingMs += now - started;
    if (++this.reads % READS_PER_REVIEW > 0) return;
    this.isInBackground = this.readingMs > HEAVY_SHARE * (now - this.reviewedAt);
    this.readingMs = 0;
    this.reviewedAt = now;
  }
}

function ignore(): void {}
