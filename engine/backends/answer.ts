/** What a back end found. A search owns one, and has each back end that it asks write to it. */
import { copyOffsets, NO_OFFSETS, NO_SLAB, offsetPool, type Slab } from './offset-pool.js';

export enum Certainty {
  No,
  Perhaps,
  Yes,
}

/** The JDK's two flags, which only the interpreter knows. */
export interface Traces {
  readonly hitEnd: boolean;
  readonly requireEnd: boolean;
}

export class Answer {
  /** The matches, of `stride` offsets each, from `firstAt` to `lastAt`. The reader moves `at` on from one to the next. */
  offsets: Int32Array = NO_OFFSETS;
  /** The same array, as a matcher holds it. */
  slab: Slab = NO_SLAB;
  firstAt = 0;
  at = 0;
  lastAt = 0;
  /** If false, only the first two offsets of the match are set. */
  hasGroups = true;
  /** No match starts between the last one delivered and this. */
  resumeAt = 0;
  /** Whether the last match delivered, or the failure, depends on the text ending where it does. */
  sawTextEnd: Certainty = Certainty.No;
  /** No attempt that began before this depends on that. */
  undecided = 0;
  /** Except, if this is set, among the attempts that the automaton followed to the end. It does not know their starts. */
  undecidedMayBeEarlier = false;
  /** Null unless the interpreter has run the whole search. */
  traces: Traces | null = null;
  /** The estimated nanoseconds of the latest call, and how far it got. */
  cost = 0;
  reached = 0;
  /** After `Verdict.OutOfSteps`: how many were taken. */
  steps = 0;
  private capacity = 0;

  constructor(readonly stride: number) {}

  /** Where the find that follows the match at `at` starts. */
  sequelOf(at: number): number {
    const end = this.offsets[at + 1];
    return end === this.offsets[at] ? end + 1 : end;
  }

  /** Copies `count` matches, as the back end's own memory is overwritten by the next search of any text. */
  deliver(source: Int32Array, from: number, count: number): void {
    const size = count * this.stride;
    const at = this.reserve(size);
    copyOffsets(source, from, this.offsets, at, size);
    this.hasGroups = true;
  }

  deliverBounds(start: number, end: number): void {
    const at = this.reserve(this.stride);
    this.offsets[at] = start;
    this.offsets[at + 1] = end;
    this.hasGroups = this.stride === 2;
    this.resumeAt = end === start ? end + 1 : end;
  }

  private reserve(size: number): number {
    if (size > this.capacity) {
      this.firstAt = offsetPool.allocate(size);
      this.slab = offsetPool.slab;
      this.offsets = this.slab.offsets;
      this.capacity = size;
    }
    this.at = this.firstAt;
    this.lastAt = this.firstAt + size - this.stride;
    return this.firstAt;
  }
}

/** In place of a number of matches, if they have to be found one by one. */
export const NOT_ALL_FOUND = -1;

/** What a back end found on the short path. */
export interface ShortAnswer {
  start: number;
  end: number;
  /** How many groups lie in `slab` from `at` on: all, group 0 included, or none. */
  groups: number;
  slab: Slab;
  at: number;
  cost: number;
}
