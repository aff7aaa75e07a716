/** How `Search` and a compiled routine talk. All positions that cross are Java indices. */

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
  /** The interpreter has to do this one: it needs more stack than the heap has, or its region is a rare case. */
  Declined = -3,
}

/** Indices into the heap's words. */
export enum Report {
  /** The routine's own books: the steps granted so far (a double), those left, and where its latest long scan got to. */
  Granted = 16,
  Fuel = Granted + 2,
  LatestScan,
  /** After `OutOfSteps`. */
  Steps,
  Furthest,
  /** Where the search for the next match can begin. */
  ResumeAt,
  /** These two are about the last match written, or the failure. The earlier matches do not depend on the end. */
  Undecided,
  SawTextEnd,
}
