/** What an automaton sees of a text on either side of a position, given the region and its bounds. */
import type { Region } from '../../base/query.js';
import { charCodeOf } from '../../base/strings.js';
import { CR, isHighSurrogate, isLineTerminator, isLowSurrogate, LF, type Units } from '../../base/units.js';
import { type Alphabet, Class } from './alphabet.js';
import { type Asker, Fact } from './conditions.js';

/** A text where it lies: a string, or units of which only the first `length` count. */
export type Haystack = string | Units;

export function unitAt(haystack: Haystack, index: number): number {
  return typeof haystack === 'string' ? charCodeOf(haystack, index) : haystack[index];
}

/** `splitsPair` for a haystack. That one is kept to typed arrays, as the interpreter calls it in its inner loops. */
export function isInsidePair(haystack: Haystack, length: number, index: number): boolean {
  if (index <= 0 || index >= length) return false;
  return isLowSurrogate(unitAt(haystack, index)) && isHighSurrogate(unitAt(haystack, index - 1));
}

function codePointFrom(haystack: Haystack, length: number, index: number): number {
  const unit = unitAt(haystack, index);
  if (!isHighSurrogate(unit) || !isInsidePair(haystack, length, index + 1)) return unit;
  return 0x10000 + ((unit - 0xd800) << 10) + (unitAt(haystack, index + 1) - 0xdc00);
}

/** Where the line terminator begins that `$` may stand before, or `to` if there is none in the region. */
export function finalTerminatorAt(haystack: Haystack, length: number, to: number, { anchoring }: Region): number {
  return Math.min(to, finalTerminatorOf(haystack, anchoring ? to : length));
}

function finalTerminatorOf(haystack: Haystack, end: number): number {
  const last = end > 0 ? unitAt(haystack, end - 1) : 0;
  if (!isLineTerminator(last)) return end;
  return last === LF && end > 1 && unitAt(haystack, end - 2) === CR ? end - 2 : end - 1;
}

/** The class of the character that ends at `at`. */
export function classBefore(
  alphabet: Alphabet,
  haystack: Haystack,
  length: number,
  at: number,
  region: Region,
): number {
  if (at === 0) return Class.Edge;
  const codePoint = codePointFrom(haystack, length, isInsidePair(haystack, length, at - 1) ? at - 2 : at - 1);
  if (at > region.from || region.transparent) return alphabet.classOf(codePoint);
  // Even at an anchoring bound, `$` sees that it would split CR LF.
  if (!alphabet.conditions.exist || (region.anchoring && codePoint !== CR)) return Class.Edge;
  const facts = alphabet.conditions.before.factsOf(codePoint, (asker) => asker === 'anchor');
  return alphabet.classOfOutside(region.anchoring ? facts | Fact.Edge : facts, 0);
}

/** The class of the character that starts at `at`. At `to` it is one that no thread can take. */
export function classAfter(
  alphabet: Alphabet,
  haystack: Haystack,
  length: number,
  at: number,
  to: number,
  region: Region,
): number {
  const { conditions } = alphabet;
  if (at === length || (at === to && (region.anchoring || !conditions.exist))) return Class.Edge;
  const codePoint = codePointFrom(haystack, length, at);
  const isFinal = conditions.needsFinalTerminator && at >= finalTerminatorOf(haystack, region.anchoring ? to : length);
  if (at < to) return isFinal ? alphabet.classOfFinalTerminator(codePoint) : alphabet.classOf(codePoint);
  if (conditions.after.isCarriedMark(codePoint)) return Class.Unreadable;
  const sees = (asker: Asker): boolean => asker === 'anchor' || (asker === 'lookaround' && region.transparent);
  return alphabet.classOfOutside(0, conditions.after.factsOf(codePoint, sees) | (isFinal ? Fact.FinalTerminator : 0));
}

/** Whether the functions above tell the truth about this search. The JDK's answers in the other cases are irregular. */
export function isRegular(
  alphabet: Alphabet,
  haystack: Haystack,
  length: number,
  start: number,
  to: number,
  { from, transparent, anchoring }: Region,
): boolean {
  // A batch of compiled code can rule out every start that is left.
  if (start > to) return false;
  // Under such bounds an anchor holds at other places inside lookaround than outside it.
  if (transparent && anchoring && alphabet.conditions.exist && (from > 0 || to < length)) return false;
  const splits = (index: number): boolean => isInsidePair(haystack, length, index);
  return !splits(start) && !splits(to) && (from === start || !splits(from));
}
