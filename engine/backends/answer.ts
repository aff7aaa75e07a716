/** What a back end found. A search owns one, and has each back end that it asks write to it. */
import { NO_OFFSETS, OffsetPool } from './offset-pool.js';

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

/** Above this many offsets, a bulk copy repays its fixed cost. */
const MOST_COPIED_SINGLY = 96;

const pool: OffsetPool = /* @__PURE__ */ new OffsetPool();

export class Answer {
  /** The current match has `stride` offsets from `at` on. Matches found ahead follow it, the last one at `lastAt`. */
  offsets: Int32Array = NO_OFFSETS;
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
  private firstAt = 0;
  private capacity = 0;

  constructor(readonly stride: number) {}

  /** Copies `count` matches, as the back end's own memory is overwritten by the next search of any text. */
  deliver(source: Int32Array, from: number, count: number): void {
    const size = count * this.stride;
    const at = this.reserve(size);
    const { offsets } = this;
    if (size > MOST_COPIED_SINGLY) offsets.set(source.subarray(from, from + size), at);
    else for (let i = 0; i < size; i++) offsets[at + i] = source[from + i];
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
      this.firstAt = pool.allocate(size);
      this.offsets = pool.slab;
      this.capacity = size;
    }
    this.at = this.firstAt;
    this.lastAt = this.firstAt + size - this.stride;
    return this.firstAt;
  }
}
