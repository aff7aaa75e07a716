/** Which of the JDK's habits a loop has to show. `compile-loop.ts` draws the code that these decisions switch on. */
import { hasCapture, maxUnits, minUnits } from '../analysis/measure.js';
import { canSkipFailures, type Traits } from '../analysis/traits.js';
import { type Repeat, UNBOUNDED } from '../syntax/tree.js';
import type { CompileOptions } from './compile.js';
import { Surroundings } from './surroundings.js';

/** Up to this many required iterations that are empty are run one by one, where that shows. */
const FEW_ITERATIONS = 1000;

export interface LoopPlan {
  /** `*` and `+` need no counter, unless required iterations have to be told from optional ones. */
  readonly counts: boolean;
  readonly canBeEmpty: boolean;
  /** The group that a `fixedGroup` loop sets itself, after each iteration. */
  readonly ownGroup: number | null;
  /**
   * The JDK sets that group again once the rest of the pattern has matched, so the earliest pass through the loop
   * wins: `(?:(\w)+,)*` on `ab,cd,` leaves group 1 at `b`.
   */
  readonly pinsGroup: boolean;
  /** Keeps the length of the latest optional iteration, for the pin or because what is tried twice can show. */
  readonly keepsLength: boolean;
  /** Skips an iteration that has failed at this position before, as the JDK does. Only failed paths can show it. */
  readonly skipsFailures: boolean;
  /** After a required iteration that was empty, runs the remaining ones, though they would seem only to repeat it. */
  readonly repeatsEmptyIterations: boolean;
}

export function planLoop(node: Repeat, around: Surroundings, traits: Traits, options: CompileOptions): LoopPlan {
  const { body, min, max, greed, loop } = node;
  const canBeEmpty = minUnits(body) === 0;
  const ownGroup = loop === 'fixedGroup' && body.kind === 'group' && !(around & Surroundings.Sweep) ? body.index : null;
  const backsOffByLength = greed === 'greedy' && min < max;
  const pinsGroup = backsOffByLength && ownGroup !== null && (around & Surroundings.Reentrant) !== 0;
  const canTryTwice =
    (loop === 'fixedGroup' || (loop === 'atomicSteps' && canBeEmpty)) && minUnits(body) < maxUnits(body);
  const keepsLength = pinsGroup || (backsOffByLength && canTryTwice && showsSecondTry(node, around, traits, options));
  // A pin is set only after an optional iteration, and the memo table knows of that by the count.
  const tellsRequiredFromOptional = pinsGroup || (min > 0 && (keepsLength || (canBeEmpty && loop !== 'general')));
  return {
    counts: min > 1 || max !== UNBOUNDED || tellsRequiredFromOptional,
    canBeEmpty,
    ownGroup,
    pinsGroup,
    keepsLength,
    skipsFailures: remembersFailures(node, around, traits) && showsFailures(node.start, traits, options),
    repeatsEmptyIterations: canBeEmpty && emptyIterationsShow(node, traits, options),
  };
}

/** The JDK does so in an outermost greedy loop with no maximum, unless a backreference could change the outcome. */
function remembersFailures(node: Repeat, around: Surroundings, traits: Traits): boolean {
  const isOutermost = !(around & Surroundings.Forgetful);
  return canSkipFailures(node) && isOutermost && !traits.hasBackReference;
}

/** A program with a memo table skips more paths than the JDK in any case. */
function showsFailures(from: number, traits: Traits, { memoize, mirrorFailures }: CompileOptions): boolean {
  return !memoize && (mirrorFailures === true || traits.readsLastEnd || traits.lastLeak >= from);
}

/**
 * Whether the rest of the pattern can turn out otherwise when it is tried again at one position. It can if it reads what
 * the first try has left behind: a capture that leaked after this loop began, or the failures that a loop remembers.
 */
function showsSecondTry({ start }: Repeat, around: Surroundings, traits: Traits, options: CompileOptions): boolean {
  if (traits.readsLastEnd) return true;
  if (traits.hasBackReference) return traits.lastLeak >= (around & Surroundings.Reentrant ? 0 : start);
  return showsSkipping(traits, options);
}

function showsSkipping(traits: Traits, options: CompileOptions): boolean {
  const { firstSkippingLoop, hasBackReference } = traits;
  return !hasBackReference && firstSkippingLoop < Infinity && showsFailures(firstSkippingLoop, traits, options);
}

/**
 * One empty iteration may change something that the next reads, such as the failures that a loop inside it remembers.
 * A lazy loop also tries one more after a failure, which moves where the next find resumes: `()+?a?` on `aa`.
 */
function emptyIterationsShow({ body, greed, min }: Repeat, traits: Traits, options: CompileOptions): boolean {
  const feedsItself = traits.readsLastEnd || (traits.hasBackReference && hasCapture(body));
  return feedsItself || (min <= FEW_ITERATIONS && (greed === 'lazy' || showsSkipping(traits, options)));
}
