/** Chooses how a find gets from one start worth trying to the next. */

import { minUnits } from '../analysis/measure.js';
import { END_OF_TEXT, firstUnits } from '../bytecode/first-units.js';
import type { Program } from '../bytecode/instructions.js';
import { showSet } from '../bytecode/listing.js';
import type { SyntaxTree } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import type { Target } from './cost-model.js';
import { cheapestPrefilter, describePrefilter, type Prefilter } from './prefilter.js';
import { mergePrefixes, PrefixExtractor } from './prefixes.js';
import { isLineStart, requiredParts, unitBefore, withFinalLookAhead } from './required-parts.js';
import { cheapestInnerPart, type LeadIn } from './reverse-inner.js';

export interface StartPlan {
  /** Null where trying every start is cheapest. */
  readonly prefilter: Prefilter | null;
  /** Null if the prefilter finds the start of a match itself. */
  readonly leadIn: LeadIn | null;
  /** Matches begin with a line's first character, so after one the next line is tried before any scan. */
  readonly linesFirst: boolean;
  /**
   * The prefilter reads no further than this from a start, and no match can start closer than this to the end of what
   * lookahead sees. It is more than the shortest match where the prefilter looks into a lookahead.
   */
  readonly reach: number;
}

const EVERY_START: StartPlan = { prefilter: null, leadIn: null, linesFirst: false, reach: 0 };

/** In nanoseconds. */
const PLAIN_ATTEMPT = 2;
const MISPREDICTION = 8;
const CANDIDATE = 12;

/** For a rewritten tree whose failed attempts leave no trace. */
export function planStarts({ root, minLength }: SyntaxTree, target: Target): StartPlan {
  const { width, frequencies } = target;
  const parts = withFinalLookAhead(requiredParts(root));
  const reach = parts.reduce((sum, part) => sum + minUnits(part), 0);
  const extractor = new PrefixExtractor(width);
  const prefixes = extractor.ofSequence(parts);
  const first: CodePointSet | undefined = mergePrefixes(prefixes).units[0];
  const before = unitBefore(parts[0], first, width);
  const atStart = cheapestPrefilter(prefixes, before, target, CANDIDATE);
  const passing = (first ? frequencies.of(first) : 1) * (before ? frequencies.of(before) : 1);
  const everyStartCost = PLAIN_ATTEMPT + MISPREDICTION * passing;
  const linesFirst = isLineStart(parts[0]);
  // Line starts are as good as it gets when most lines match, and cost little when few do.
  const cost = Math.min(atStart.cost, everyStartCost) / (linesFirst ? 4 : 1);
  // The scan for an inner part ends where the last start's shortest lead-in does, which takes the true minimum length.
  const inner = minLength > minUnits(root) ? null : cheapestInnerPart(parts, extractor, target, cost);
  if (inner !== null) return { prefilter: inner.prefilter, leadIn: inner.leadIn, linesFirst: false, reach };
  return atStart.cost < everyStartCost
    ? { prefilter: atStart.prefilter, leadIn: null, linesFirst, reach }
    : EVERY_START;
}

/** For a program whose failed attempts can leak captures: skips only starts that fail on their first unit. */
export function planFirstUnit(program: Program, target: Target): StartPlan {
  const first = firstUnits(program, 0, 'traceless');
  if (first.has(END_OF_TEXT)) return EVERY_START;
  const prefix = { units: [target.width.restrict(first)], exact: false };
  const { prefilter, cost } = cheapestPrefilter([prefix], null, target, CANDIDATE);
  return cost < PLAIN_ATTEMPT ? { ...EVERY_START, prefilter, reach: 1 } : EVERY_START;
}

export function describePlan({ prefilter, leadIn }: StartPlan): string {
  if (prefilter === null) return 'tries every start';
  const back = leadIn === null ? '' : `, then goes back over ${showSet(leadIn.units)}`;
  return `scans with SIMD for ${describePrefilter(prefilter)}${back}`;
}
