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
/** No scan is cheaper than a load and a compare. */
export const LEAST_COST: number = 3 * PER_INSTRUCTION;
const MOST_OFFSETS = 4;
const MOST_COMBINED = 8;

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

/** Adds the offset that lowers the cost most, for as long as one does. Only those that do best alone are combined. */
export function chooseOffsets(
  candidates: readonly number[],
  costOf: (offsets: readonly number[]) => number,
): { offsets: readonly number[]; cost: number } {
  const ranked = candidates.map((offset) => ({ offsets: [offset], cost: costOf([offset]) }));
  ranked.sort((a, b) => a.cost - b.cost);
  const shortlist = ranked.slice(1, MOST_COMBINED).map(({ offsets }) => offsets[0]);
  let best = ranked[0] ?? { offsets: [], cost: Infinity };
  for (let count = 1; count < MOST_OFFSETS && best.offsets.length === count; count++) {
    const chosen = best.offsets;
    for (const offset of shortlist) {
      if (chosen.includes(offset)) continue;
      const offsets = [...chosen, offset];
      const cost = costOf(offsets);
      if (cost < best.cost) best = { offsets, cost };
    }
  }
  return best;
}
