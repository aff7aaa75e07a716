/**
 * Recovers the output that Node throws away with a failed step of zlib, which may be all of a small file.
 *
 * A second inflater goes through the same input, in large steps up to where the failed one began, and from there a
 * byte at a time. A regular file is read again for that, so it costs nothing until there is a failure. Of any other
 * input the latest chunks are kept, and the second inflater takes the older ones as they are let go.
 */

import { Buffer } from 'node:buffer';
import { Inflater } from './inflater.js';
import type { OpenInput } from './reader.js';

const MOST_KEPT_BYTES = 1 << 23;
const LARGE_STEP = 1 << 16;
/** Where the input can be gone through twice, a pass in steps of this size spares most of the single bytes. */
const NARROWING_STEP = 1 << 8;

/** @internal */
export class GzipReplay {
  /** The input from `keptFrom` up to `length`. */
  private readonly kept: Buffer[] = [];
  private keptFrom = 0;
  private length = 0;
  private onOutput: ((bytes: Buffer, offset: number) => void) | undefined;
  private follower: Inflater | undefined;

  constructor(private readonly readAt: OpenInput['readAt']) {}

  /** Call it with each chunk of input, once all before it has proved sound. */
  async record(chunk: Uint8Array): Promise<void> {
    if (this.readAt === undefined) {
      while (this.length - this.keptFrom > MOST_KEPT_BYTES) {
        const [oldest] = this.kept.splice(0, 1);
        this.keptFrom += oldest.length;
        await this.startFollower().step(oldest);
      }
      this.kept.push(Buffer.from(chunk));
    }
    this.length += chunk.length;
  }

  /** The output between the last that `failed` gave and the damage. */
  async recover(failed: Inflater): Promise<Buffer[]> {
    let sound = failed.consumed;
    if (this.keptFrom === 0) sound = await this.runToFailure(new Inflater(), sound, NARROWING_STEP);
    const lost: Buffer[] = [];
    this.onOutput = (bytes, offset) => {
      if (offset + bytes.length > failed.produced) lost.push(bytes.subarray(Math.max(0, failed.produced - offset)));
    };
    await this.runToFailure(this.startFollower(), sound, 1);
    return lost;
  }

  close(): void {
    this.follower?.close();
  }

  private startFollower(): Inflater {
    this.follower ??= new Inflater((bytes, offset) => this.onOutput?.(bytes, offset));
    return this.follower;
  }

  /** @returns How much of the input is now known to be sound. */
  private async runToFailure(inflater: Inflater, sound: number, smallStep: number): Promise<number> {
    for (const chunk of this.chunks()) {
      for (let at = 0; at < chunk.length && inflater.failure === undefined; ) {
        const step = chunk.subarray(at, at + Math.max(smallStep, sound - inflater.offered));
        await inflater.step(step);
        at += step.length;
      }
    }
    inflater.close();
    return inflater.consumed;
  }

  private *chunks(): Generator<Uint8Array> {
    if (this.readAt === undefined) return yield* this.kept;
    const buffer = Buffer.allocUnsafe(LARGE_STEP);
    for (let offset = 0, count = 1; offset < this.length && count > 0; offset += count) {
      count = this.readAt(buffer, offset);
      yield buffer.subarray(0, count);
    }
  }
}
