/**
 * Teddy, the prefilter for several prefixes at once. They are dealt into eight buckets, a bit for each. At each of a few
 * offsets, the two nibbles of the unit's low byte select from two tables the buckets that allow them. A position is a
 * candidate if some bucket's bit survives the and of all these.
 */
import type { CodePointSet } from '../unicode/code-point-set.js';
import { chooseOffsets, type Estimate, PER_INSTRUCTION, passRate, type Target } from './cost-model.js';
import { mergePrefixes, type Prefix } from './prefixes.js';

export interface Teddy {
  readonly kind: 'teddy';
  readonly offsets: readonly number[];
  readonly buckets: readonly Prefix[];
}

const BUCKET_COUNT = 8;

/** No prefix is shorter than `length`. */
export function estimateTeddy(
  prefixes: readonly Prefix[],
  length: number,
  { width, frequencies }: Target,
  candidateCost: number,
): Estimate<Teddy> {
  // Neighbours often begin alike, so they blur a bucket least.
  const perBucket = Math.ceil(prefixes.length / BUCKET_COUNT);
  const buckets = Array.from({ length: Math.ceil(prefixes.length / perBucket) }, (_, i) =>
    mergePrefixes(prefixes.slice(i * perBucket, (i + 1) * perBucket)),
  );
  const shares = buckets.map(({ units }) => units.slice(0, length).map((set) => frequencies.of(set)));
  const { offsets, cost } = chooseOffsets(
    Array.from({ length }, (_, offset) => offset),
    (trial) =>
      trial.length * PER_INSTRUCTION * (width.wide ? 14 : 10) +
      candidateCost * shares.reduce((sum, share) => sum + passRate(trial, (offset) => share[offset]), 0),
  );
  return { prefilter: { kind: 'teddy', offsets, buckets }, cost };
}

/** Bit `i` of an entry says that the nibble occurs in the low byte of some unit that bucket `i` allows there. */
export function nibbleTables({ buckets }: Teddy, offset: number): { low: number[]; high: number[] } {
  const low = Array<number>(16).fill(0);
  const high = Array<number>(16).fill(0);
  const add = (units: CodePointSet, bit: number): void => {
    for (const [first, last] of units.ranges()) {
      for (let unit = first; unit <= Math.min(last, first + 0xff); unit++) {
        low[unit & 15] |= bit;
        high[(unit >> 4) & 15] |= bit;
      }
    }
  };
  for (const [i, { units }] of buckets.entries()) add(units[offset], 1 << i);
  return { low, high };
}
