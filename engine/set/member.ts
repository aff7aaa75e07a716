/** One pattern of a set, once it has been a candidate. Its own engine gives every answer. */
import type { Traits } from '../analysis/traits.js';
import { isHighSurrogate, isLowSurrogate } from '../base/units.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import { Search } from '../search/search.js';
import type { Text } from '../text/text.js';
import { inMember } from './place-error.js';

/** A longer text gets searches of its own, so that the set does not keep it alive, and `findAll` takes it in pieces. */
export const LONGEST_SHORT_TEXT = 2048;

/**
 * Whether a find may leave out starts at which no match begins. Not if failed attempts show in the answer, nor if the
 * steps that it may take are counted from its start.
 */
export function maySkipStarts(traits: Traits, maxSteps: number): boolean {
  const { leaksCaptures, readsLastEnd, readsPreviousMatch, backwardLiteral, nonLinearReasons } = traits;
  const isLimited = maxSteps < Infinity || nonLinearReasons.length > 0;
  return !(leaksCaptures || readsLastEnd || readsPreviousMatch || backwardLiteral !== null || isLimited);
}

export class Member {
  private readonly skipsStarts: boolean;
  private shared: Search | null = null;

  constructor(
    readonly index: number,
    readonly compiled: CompiledPattern,
  ) {
    this.skipsStarts = maySkipStarts(compiled.traits, compiled.strategy.allowances.fixedLimit);
  }

  /** For a short text it is always the same one, so read its match before the next call. */
  searchOf(text: Text): Search {
    if (text.length > LONGEST_SHORT_TEXT) return new Search(this.compiled, text, true);
    this.shared ??= new Search(this.compiled, text, true);
    this.shared.text = text;
    this.shared.to = text.length;
    return this.shared;
  }

  /**
   * `Matcher.find()`, given that no match starts before `earliest`.
   *
   * @param next where the matcher would start
   * @param last the end of the previous match, or 0
   */
  find(search: Search, next: number, last: number, earliest: number): boolean {
    let start = next;
    if (earliest > next && this.skipsStarts) {
      const { string } = search.text;
      const splitsPair =
        isLowSurrogate(string.charCodeAt(earliest)) && isHighSurrogate(string.charCodeAt(earliest - 1));
      start = splitsPair ? earliest - 1 : earliest;
    }
    try {
      return search.find(start, last, last);
    } catch (error) {
      throw inMember(error, this.index);
    }
  }
}

/** The offsets of every group of the match that a search has found. */
export function groupsOf(search: Search): number[] {
  search.findGroups();
  const { offsets, at } = search.answer;
  const bounds = new Array<number>(search.stride);
  for (let i = 0; i < bounds.length; i++) bounds[i] = offsets[at + i];
  return bounds;
}
