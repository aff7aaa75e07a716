/** A member's search can begin at the earliest start that its factors allow, if that changes nothing else. */
import type { Traits } from '../analysis/traits.js';
import { isHighSurrogate, isLowSurrogate } from '../base/units.js';

/** Not if failed attempts or the previous match show in the answer, nor if the search has a limit on its steps. */
export function maySkipStarts(traits: Traits, maxSteps: number): boolean {
  const { leaksCaptures, readsLastEnd, readsPreviousMatch, backwardLiteral, nonLinearReasons } = traits;
  const isLimited = maxSteps < Infinity || nonLinearReasons.length > 0;
  return !(leaksCaptures || readsLastEnd || readsPreviousMatch || backwardLiteral !== null || isLimited);
}

/** A search that began earlier might step over the middle of a pair, so none begins there. */
export function wholeStart(text: string, position: number): number {
  if (position <= 0 || position >= text.length) return position;
  const splitsPair = isLowSurrogate(text.charCodeAt(position)) && isHighSurrogate(text.charCodeAt(position - 1));
  return splitsPair ? position - 1 : position;
}
