/**
 * The backtrack stack, in frames of three integers: a tag, a position and one more value. A tag of zero or more is the
 * instruction to resume; the others are below.
 */
import { LimitExceededError } from '../../base/errors.js';
import { checkLimit, limitValue } from '../../base/limits.js';

export const FRAME = 3;

export enum Tag {
  /** The position is a register and the value is what to put back in it. */
  Undo = -1,
  /** The position is a register that an inner scope wrote for good. Only the memo table cares. */
  Wrote = -2,
}

const USUAL_SIZE = FRAME * 1024;
const LAST_STEP = 256 * USUAL_SIZE;

function allocate(size: number, bytesSoFar: number): Int32Array {
  try {
    return new Int32Array(size);
  } catch {
    throw new LimitExceededError(
      'backtrackMemory',
      bytesSoFar,
      'The host has no more memory for the search to remember its choices.',
    );
  }
}

export class Stack {
  frames: Int32Array = new Int32Array(USUAL_SIZE);
  height = 0;

  push(tag: number, position: number, value: number): void {
    const { height } = this;
    if (height + FRAME > this.frames.length) this.grow();
    const { frames } = this;
    frames[height] = tag;
    frames[height + 1] = position;
    frames[height + 2] = value;
    this.height = height + FRAME;
  }

  private grow(): void {
    checkLimit('backtrackMemory', 4 * (this.height + FRAME));
    // Pages that are never written cost nothing, and few steps leave little to copy and to collect.
    const larger = allocate(
      this.frames.length > LAST_STEP ? limitValue('backtrackMemory') / 4 : 16 * this.frames.length,
      this.frames.byteLength,
    );
    larger.set(this.frames);
    this.frames = larger;
  }
}
