/**
 * Which ends of a run are worth trying. The rest of the pattern can go on only from a unit that it can begin with, and
 * every end but the last is followed by a member of the run. So if it can begin with no member, as in `\d+:`, the run is
 * as good as possessive. Otherwise a search can skip from one such unit to the next.
 */

import type { Instruction } from '../bytecode/decode.js';
import { END_OF_TEXT } from '../bytecode/first-units.js';
import { type Op, RunFlag } from '../bytecode/instructions.js';
import { UNBOUNDED } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { SUPPLEMENTARY, SURROGATES } from '../unicode/special-sets.js';
import type { Width } from './width.js';

export interface RunPlan {
  readonly ends: 'longestOnly' | 'longestFirst' | 'shortestFirst';
  /** The units of the run's members, and those that the rest of the pattern can begin with. */
  readonly units: CodePointSet;
  readonly follow: CodePointSet;
  /** Whether the rest can go on from the end of the region. */
  readonly canEndRegion: boolean;
  /** Whether an end could fall inside a surrogate pair. */
  readonly involvesPairs: boolean;
  /** Whether pairs have to be recognised on the way forward, to test them or to count them. */
  readonly byCodePoint: boolean;
  /** Whether a failed attempt rules out every start inside the run. */
  readonly coversStarts: boolean;
}

/** `next` is what `firstUnits` gives for the instruction after the run. */
export function planRun(
  { min, max, flags }: Instruction<Op.Run>,
  members: CodePointSet,
  next: CodePointSet,
  width: Width,
): RunPlan {
  const units = width.unitsOf(members);
  const follow = width.unitsOf(width.restrict(next));
  const involvesPairs = width.involvesPairs(members);
  const takesAnyPair = members.contains(SURROGATES) && members.contains(SUPPLEMENTARY);
  const byCodePoint = involvesPairs && !(takesAnyPair && min <= 1 && max === UNBOUNDED);
  // An attempt that starts inside a pair and takes nothing tries an end that this run steps over.
  const missesEnds = involvesPairs && min === 0 && follow.overlaps(SURROGATES);
  const hasOneEnd = min === max || (flags & RunFlag.Possessive) !== 0 || !follow.overlaps(units);
  return {
    ends: hasOneEnd ? 'longestOnly' : flags & RunFlag.Lazy ? 'shortestFirst' : 'longestFirst',
    units,
    follow,
    canEndRegion: next.has(END_OF_TEXT),
    involvesPairs,
    byCodePoint,
    coversStarts: (flags & RunFlag.Leading) !== 0 && !missesEnds && !byCodePoint,
  };
}
