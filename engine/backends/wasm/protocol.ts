/** How a compiled routine and its caller talk. All positions that cross are Java indices. */
import { MemoryMap } from './memory-map.js';

/** Returns how many matches it wrote from the address `matches` on, or a `Status`. */
export type Entry = (
  address: number,
  length: number,
  from: number,
  to: number,
  bounds: number,
  start: number,
  previousEnd: number,
  wanted: number,
  matches: number,
) => number;

export enum CallFlag {
  Transparent = 1,
  Anchoring = 2,
  /** Goes on with the search that has just paused. */
  Resumed = 4,
  /** The search gives up after `trialSteps`. */
  Trial = 8,
}

export enum Status {
  Paused = -1,
  OutOfSteps = -2,
  /** The interpreter has to do this one: it needs more stack than the heap has, or its region is a rare case. */
  Declined = -3,
}

/** Indices into the heap's words. */
export enum Report {
  /** The routine's own books. Two doubles: the steps that its budget allows so far, and those handed out as fuel. */
  Allowed = 14,
  Granted = Allowed + 2,
  /** The fuel that is left, the start at the latest refuelling, and where the latest long scan got to. */
  Fuel = Granted + 2,
  LatestStart,
  LatestScan,
  /** After every call: the steps that it took, and a few more for each attempt that failed. */
  Work,
  /** After `OutOfSteps`: the steps of the whole search, pauses and all, and how far it looked. */
  Steps,
  Furthest,
  /** Where the search for the next match can begin. */
  ResumeAt,
  /** These two are about the last match written, or the failure. The earlier matches do not depend on the end. */
  Undecided,
  SawTextEnd,
}

/** The index of the word at which the matches of a `Search` begin, one match after the other. */
export const MATCHES: number = MemoryMap.Matches / 4;
