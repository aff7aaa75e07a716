/** A prefilter passes over text that begins with none of some prefixes. It may stop where none begins, too. */
import { showSet } from '../bytecode/listing.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { type ClassRun, estimateClassRun, SHORTEST_CLASS_RUN } from './class-run.js';
import type { Estimate, Target } from './cost-model.js';
import { mergePrefixes, type Prefix } from './prefixes.js';
import { estimateRareUnits, type RareUnits } from './rare-units.js';
import { estimateTeddy, type Teddy } from './teddy.js';

export type Prefilter = RareUnits | Teddy | ClassRun;

/**
 * `before` is what the unit before the prefixes must be, if that is known. `candidateCost` is that of leaving the scan
 * for a position that comes to nothing. Where nothing is known of any unit, the cost is Infinity.
 */
export function cheapestPrefilter(
  prefixes: readonly Prefix[],
  before: CodePointSet | null,
  target: Target,
  candidateCost: number,
): Estimate<Prefilter> {
  const merged = mergePrefixes(prefixes);
  const { length } = merged.units;
  const estimates: Estimate<Prefilter>[] = [estimateRareUnits(merged, before, target, candidateCost)];
  if (prefixes.length > 1 && length > 0) estimates.push(estimateTeddy(prefixes, length, target, candidateCost));
  if (length >= SHORTEST_CLASS_RUN) estimates.push(estimateClassRun(merged, target, candidateCost));
  return estimates.reduce((best, estimate) => (estimate.cost < best.cost ? estimate : best));
}

export function describePrefilter(prefilter: Prefilter): string {
  switch (prefilter.kind) {
    case 'rareUnits':
      return prefilter.tests.map(({ units, offset }) => `${showSet(units)} at offset ${offset}`).join(' and ');
    case 'teddy':
      return `any of ${prefilter.buckets.length} groups of prefixes`;
    case 'classRun':
      return `${prefilter.length} of ${showSet(prefilter.units)} in a row`;
  }
}
