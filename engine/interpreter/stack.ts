/**
 * The backtrack stack, in frames of three integers: a tag, a position and one more value. A tag of zero or more is the
 * instruction to resume; the others are below. Searches never nest, so one stack serves them all.
 */
import { checkLimit, limitValue } from '../limits.js';

export const FRAME = 3;

export enum Tag {
  /** The position is a register and the value is what to put back in it. */
  Undo = -1,
  /** The position is a register that an inner scope wrote for good. Only the memo table cares. */
  Wrote = -2,
}

const USUAL_SIZE = FRAME * 1024;
const KEPT_SIZE = FRAME * 64 * 1024;

let idle: Int32Array | null = null;

export class Stack {
  frames: Int32Array;
  height = 0;

  constructor() {
    this.frames = idle ?? new Int32Array(USUAL_SIZE);
    idle = null;
  }

  push(tag: number, position: number, value: number): void {
    const { height } = this;
    if (height + FRAME > this.frames.length) this.grow();
    const { frames } = this;
    frames[height] = tag;
    frames[height + 1] = position;
    frames[height + 2] = value;
    this.height = height + FRAME;
  }

  release(): void {
    if (this.frames.length <= KEPT_SIZE) idle = this.frames;
  }

  private grow(): void {
    checkLimit('backtrackMemory', 4 * (this.height + FRAME));
    const larger = new Int32Array(Math.min(2 * this.frames.length, limitValue('backtrackMemory') / 4));
    larger.set(this.frames);
    this.frames = larger;
  }
}
