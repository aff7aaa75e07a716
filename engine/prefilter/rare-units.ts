/** The rare-unit prefilter: tests only the few offsets of a prefix that rule out most, as `q` and `z` of `quiz`. */
import type { CodePointSet } from '../unicode/code-point-set.js';
import { chooseOffsets, type Estimate, PER_INSTRUCTION, passRate, type Target } from './cost-model.js';
import type { Prefix } from './prefixes.js';

export interface RareUnits {
  readonly kind: 'rareUnits';
  /** Offset -1 is the unit before the candidate. */
  readonly tests: readonly { readonly offset: number; readonly units: CodePointSet }[];
}

/** `before` is what the unit before the prefix must be, if that is known. */
export function estimateRareUnits(
  prefix: Prefix,
  before: CodePointSet | null,
  { frequencies, tests }: Target,
  candidateCost: number,
): Estimate<RareUnits> {
  const sets = (before === null ? prefix.units : [...prefix.units, before]).map((units) => tests.widen(units));
  const costs = sets.map((units) => PER_INSTRUCTION * (1 + tests.cost(units)));
  const shares = sets.map((units) => frequencies.of(units));
  // With `before` last in each array, `at` finds it at -1.
  const shareAt = (offset: number): number => shares.at(offset) as number;
  const { offsets, cost } = chooseOffsets(
    sets.map((_, i) => (i < prefix.units.length ? i : -1)),
    (trial) =>
      trial.reduce((sum, offset) => sum + (costs.at(offset) as number), candidateCost * passRate(trial, shareAt)),
  );
  const chosen = offsets.map((offset) => ({ offset, units: sets.at(offset) as CodePointSet }));
  return { prefilter: { kind: 'rareUnits', tests: chosen }, cost };
}
