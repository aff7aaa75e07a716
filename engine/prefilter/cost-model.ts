/** What prefilters are weighed by: nanoseconds for each unit of text, in scanning and in candidates that fail. */
import type { CodePointSet } from '../unicode/code-point-set.js';
import type { Frequencies } from './frequencies.js';
import type { Width } from './width.js';

/** How the back end that will do the scanning tests a block of units against a set. */
export interface BlockTests {
  /** Roughly in instructions. Infinity for a set that it cannot test for. */
  cost(units: CodePointSet): number;
  /** The set, or else a superset that it can test for. */
  widen(units: CodePointSet): CodePointSet;
}

/** The text and the back end that a search is planned for. */
export interface Target {
  readonly width: Width;
  readonly frequencies: Frequencies;
  readonly tests: BlockTests;
}

export interface Estimate<T> {
  readonly prefilter: T;
  readonly cost: number;
}

export const PER_INSTRUCTION = 0.008;
const MOST_OFFSETS = 4;

/** The share of positions that pass a test at each offset. Units of one word are far from independent. */
export function passRate(offsets: readonly number[], shareAt: (offset: number) => number): number {
  let rate = shareAt(offsets[0]);
  for (let i = 1; i < offsets.length; i++) {
    let hasNeighbour = false;
    for (let j = 0; j < i; j++) hasNeighbour ||= Math.abs(offsets[j] - offsets[i]) === 1;
    rate *= shareAt(offsets[i]) ** (hasNeighbour ? 0.6 : 0.8);
  }
  return rate;
}

/** Adds the offset that lowers the cost most, for as long as one does. */
export function chooseOffsets(
  candidates: readonly number[],
  costOf: (offsets: readonly number[]) => number,
): { offsets: readonly number[]; cost: number } {
  let best = { offsets: [] as readonly number[], cost: Infinity };
  for (let round = 0; round < MOST_OFFSETS && best.offsets.length === round; round++) {
    const chosen = best.offsets;
    for (const offset of candidates) {
      if (chosen.includes(offset)) continue;
      const offsets = chosen.concat(offset);
      const cost = costOf(offsets);
      if (cost < best.cost) best = { offsets, cost };
    }
  }
  return best;
}
