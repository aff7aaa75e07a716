/** The ways of passing over text that fits no shape, each with an estimate of its cost in nanoseconds a unit. */

import { laneCost, widenForLanes } from '../backends/wasm/set-tests.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import type { Frequencies } from './frequencies.js';
import { mergeShapes, type Shape } from './prefixes.js';
import type { Width } from './width.js';

export interface Probe {
  readonly offset: number;
  readonly units: CodePointSet;
}

export type Filter =
  /** The units at a few offsets must each be in a set. */
  | { readonly kind: 'probes'; readonly probes: readonly Probe[] }
  /** The same for up to eight buckets of shapes at once, by nibble lookups, in the manner of Teddy. */
  | { readonly kind: 'buckets'; readonly offsets: readonly number[]; readonly buckets: readonly Shape[] }
  /** So many units in a row must all be in one set. */
  | { readonly kind: 'streak'; readonly length: number; readonly units: CodePointSet };

export interface Estimate {
  readonly filter: Filter;
  readonly cost: number;
}

export interface Costs {
  readonly width: Width;
  readonly frequencies: Frequencies;
  /** Leaving the loop for a candidate that comes to nothing. */
  readonly candidate: number;
}

const PER_INSTRUCTION = 0.008;
const MOST_PROBES = 4;
const BUCKET_COUNT = 8;
const SHORTEST_STREAK = 5;
const LONGEST_STREAK = 16;

/** Units of one word are far from independent, and neighbours least of all. */
function shareGiven(share: number, offset: number, chosen: readonly number[]): number {
  if (chosen.length === 0) return share;
  return share ** (chosen.some((other) => Math.abs(other - offset) === 1) ? 0.6 : 0.8);
}

/** Adds the offset that lowers the cost most, for as long as one does. */
function chooseOffsets(candidates: readonly number[], costOf: (offsets: number[]) => number): [number[], number] {
  let chosen: number[] = [];
  let cost = Infinity;
  for (let round = 0; round < MOST_PROBES && chosen.length === round; round++) {
    const before = chosen;
    for (const offset of candidates) {
      const trial = before.includes(offset) ? Infinity : costOf([...before, offset]);
      if (trial < cost) [chosen, cost] = [[...before, offset], trial];
    }
  }
  return [chosen, cost];
}

function passRate(offsets: readonly number[], shareAt: (offset: number) => number): number {
  return offsets.reduce((rate, offset, i) => rate * shareGiven(shareAt(offset), offset, offsets.slice(0, i)), 1);
}

function byProbes(shape: Shape, before: CodePointSet | null, { width, frequencies, candidate }: Costs): Estimate {
  const exact = new Map(shape.units.entries());
  if (before !== null) exact.set(-1, before);
  const probes = new Map<number, Probe & { cost: number; share: number }>();
  for (const [offset, members] of exact) {
    const units = widenForLanes(members, width);
    probes.set(offset, {
      offset,
      units,
      cost: PER_INSTRUCTION * (1 + laneCost(units, width)),
      share: frequencies.of(units),
    });
  }
  const probeAt = (offset: number): Probe & { cost: number; share: number } => probes.get(offset) as never;
  const [offsets, cost] = chooseOffsets(
    [...probes.keys()],
    (trial) =>
      trial.reduce((sum, offset) => sum + probeAt(offset).cost, 0) +
      candidate * passRate(trial, (at) => probeAt(at).share),
  );
  return { filter: { kind: 'probes', probes: offsets.map(probeAt) }, cost };
}

function byBuckets(shapes: readonly Shape[], length: number, { width, frequencies, candidate }: Costs): Estimate {
  // Neighbours often share a prefix, so they blur a bucket least.
  const perBucket = Math.ceil(shapes.length / BUCKET_COUNT);
  const buckets = Array.from({ length: Math.ceil(shapes.length / perBucket) }, (_, i) =>
    mergeShapes(shapes.slice(i * perBucket, (i + 1) * perBucket)),
  );
  const [offsets, cost] = chooseOffsets(
    Array.from({ length }, (_, offset) => offset),
    (trial) =>
      trial.length * PER_INSTRUCTION * (width.wide ? 14 : 10) +
      candidate * buckets.reduce((sum, { units }) => sum + passRate(trial, (at) => frequencies.of(units[at])), 0),
  );
  return { filter: { kind: 'buckets', offsets, buckets }, cost };
}

function byStreak(shape: Shape, { width, frequencies, candidate }: Costs): Estimate {
  const sets = shape.units.slice(0, LONGEST_STREAK);
  const all = sets.reduce((union, units) => union.union(units), CodePointSet.EMPTY);
  const units = widenForLanes(all, width);
  const share = frequencies.of(units);
  const cost =
    2 * PER_INSTRUCTION * (6 + laneCost(units, width)) + candidate * share ** sets.length * (share > 0.9 ? 1 : 0.2);
  return { filter: { kind: 'streak', length: sets.length, units }, cost };
}

/** `before` is what the unit before the shapes must be, if that is known. */
export function cheapestFilter(shapes: readonly Shape[], before: CodePointSet | null, costs: Costs): Estimate {
  const merged = mergeShapes(shapes);
  const { length } = merged.units;
  const estimates = [byProbes(merged, before, costs)];
  if (shapes.length > 1 && length > 0) estimates.push(byBuckets(shapes, length, costs));
  if (length >= SHORTEST_STREAK) estimates.push(byStreak(merged, costs));
  return estimates.reduce((best, estimate) => (estimate.cost < best.cost ? estimate : best));
}
