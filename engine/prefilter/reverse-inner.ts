/**
 * The most telling part of a match need not be its first. For `\w+@\w+` a search looks for `@`, and from there goes back
 * over word characters to the earliest place where a match with that `@` could start.
 */
import { maxUnits, minUnits } from '../analysis/measure.js';
import type { Node } from '../syntax/tree.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { unionOf } from '../unicode/growing-set.js';
import { type Estimate, LEAST_COST, type Target } from './cost-model.js';
import { cheapestPrefilter, type Prefilter } from './prefilter.js';
import type { PrefixExtractor } from './prefixes.js';
import { setsTaken } from './required-parts.js';

/** What a match has before the inner part: from `min` to `max` units, all in one set. */
export interface LeadIn {
  readonly units: CodePointSet;
  readonly min: number;
  readonly max: number;
}

export interface InnerEstimate extends Estimate<Prefilter> {
  readonly leadIn: LeadIn;
}

/** In nanoseconds. */
const CANDIDATE = 30;
const ATTEMPT = 2;
/** Estimates are rough, and the earlier part is the safer choice. */
const LEAST_GAIN = 0.8;
const MOST_PARTS_WEIGHED = 24;
/** A longer lead-in counts as unbounded, so that no back end's offsets overflow. */
const LONGEST_LEAD_IN = 1 << 20;

/** Returns null if no inner part is clearly cheaper to look for than `costToBeat`. */
export function cheapestInnerPart(
  parts: readonly Node[],
  extractor: PrefixExtractor,
  target: Target,
  costToBeat: number,
): InnerEstimate | null {
  const { width, frequencies, tests } = target;
  let best: InnerEstimate | null = null;
  let units = CodePointSet.EMPTY;
  let min = 0;
  let max = 0;
  let unmerged = 0;
  for (let i = 1, weighed = 0; i < parts.length && weighed < MOST_PARTS_WEIGHED; i++) {
    const [least, most] = [minUnits(parts[i - 1]), maxUnits(parts[i - 1])];
    min += least;
    max += most;
    const worthwhile: number = LEAST_GAIN * (best?.cost ?? costToBeat);
    if (min > LONGEST_LEAD_IN || worthwhile <= LEAST_COST) break;
    // After a part of fixed length, the prefixes from before it have covered this one already.
    if (least === most) continue;
    weighed++;
    units = units.union(unionOf(parts.slice(unmerged, i).flatMap((part) => setsTaken(part, width))));
    unmerged = i;
    // The further back a start can lie, the more attempts a candidate costs.
    const attempts = Math.min(max - min, 1 / (1.01 - frequencies.of(units)));
    const estimate = cheapestPrefilter(extractor.ofSequence(parts, i), null, target, CANDIDATE + ATTEMPT * attempts);
    if (estimate.cost >= worthwhile) continue;
    best = { ...estimate, leadIn: { units: tests.widen(units), min, max: max < LONGEST_LEAD_IN ? max : Infinity } };
  }
  return best;
}
