/** The class-run prefilter: where no unit is rare but a long stretch of them is, as in `[a-z]{12}`, it looks for that. */
import type { CodePointSet } from '../unicode/code-point-set.js';
import { unionOf } from '../unicode/growing-set.js';
import { type Estimate, PER_INSTRUCTION, type Target } from './cost-model.js';
import type { Prefix } from './prefixes.js';

export interface ClassRun {
  readonly kind: 'classRun';
  readonly length: number;
  readonly units: CodePointSet;
}

export const SHORTEST_CLASS_RUN = 5;
const LONGEST_CLASS_RUN = 16;

export function estimateClassRun(
  prefix: Prefix,
  { frequencies, tests }: Target,
  candidateCost: number,
): Estimate<ClassRun> {
  const sets = prefix.units.slice(0, LONGEST_CLASS_RUN);
  const units = tests.widen(unionOf(sets));
  const share = frequencies.of(units);
  // One long stretch passes at many positions, but the first attempt in it usually deals with them all.
  const candidates = share ** sets.length * (share > 0.9 ? 1 : 0.2);
  const cost = 2 * PER_INSTRUCTION * (6 + tests.cost(units)) + candidateCost * candidates;
  return { prefilter: { kind: 'classRun', length: sets.length, units }, cost };
}
