/** How `Search` and a compiled routine talk. All positions that cross are Java indices. */
import { Layout } from '../text/heap.js';

/** Returns how many matches it wrote at `Report.Matches`, or a `Status`. */
export type Entry = (
  address: number,
  length: number,
  from: number,
  to: number,
  bounds: number,
  start: number,
  previousEnd: number,
  wanted: number,
) => number;

export enum Bounds {
  Transparent = 1,
  Anchoring = 2,
  /** Goes on with the search that has just paused. */
  Resumed = 4,
}

export enum Status {
  Paused = -1,
  OutOfSteps = -2,
  /** The interpreter has to do this one, as it needs more stack than the heap has. */
  Declined = -3,
}

/** Indices into the heap's words. */
export enum Report {
  Steps = Layout.Report / 4,
  StepsHigh,
  Furthest,
  /** Where the search for the next match can begin. */
  ResumeAt,
  /** These two are about the last match written, or the failure. The earlier matches do not depend on the end. */
  Undecided,
  SawTextEnd,
  Matches = Layout.Results / 4,
}
