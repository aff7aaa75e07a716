/** Many patterns searched for at once. engine/set/ does the work. */
import { requireInteger, requireString } from '../base/arguments.js';
import { IndexOutOfBoundsException } from '../base/errors.js';
import { CursorQueue } from '../set/cursor-queue.js';
import { Leaders } from '../set/leaders.js';
import { SetSearch, type Tuning } from '../set/set-search.js';
import { type MatchResult, MatchSnapshot } from './match-result.js';
import type { PatternOptions } from './options.js';
import type { Pattern } from './pattern.js';
import { FinalMatch, findAs, MatcherCursor } from './pattern-set-cursor.js';
import { SetMembers } from './pattern-set-members.js';

/** A match of one of a set's patterns. */
export interface SetMatch {
  /** The pattern's place in the set, from 0. */
  readonly index: number;
  /** What that pattern found, with its own groups. */
  readonly match: MatchResult;
}

/**
 * A list of patterns that is searched in one pass. Each answers exactly as it does alone, and one that cannot match a
 * text costs next to nothing.
 *
 * @example
 * const rules = PatternSet.compile(['timeout after (\\d++) ms', '(?i)refused']);
 * rules.matching('Refused: timeout after 30 ms'); // [0, 1]
 * rules.first('timeout after 30 ms')?.match.group(1); // '30'
 */
export class PatternSet {
  private readonly members: SetMembers;
  private readonly search: SetSearch;
  private readonly leaders: Leaders = new Leaders();

  private constructor(members: SetMembers, tuning?: Tuning) {
    this.members = members;
    this.search = new SetSearch(members, tuning);
  }

  /**
   * Compiles a list of patterns. An error that is about one of them names it, in its message and as `patternIndex`.
   *
   * @param flags as for `Pattern.compile`. They and the options apply to the strings; a `Pattern` keeps its own.
   * @throws PatternSyntaxException if a string is not a valid expression
   * @throws LimitExceededError if one is too long or too deeply nested, or the set is too large
   */
  static compile(patterns: Iterable<string | Pattern>, flags = 0, options?: PatternOptions): PatternSet {
    return new PatternSet(new SetMembers(patterns, flags, options));
  }

  /** @internal For tests. */
  static tuned(patterns: Iterable<string | Pattern>, tuning: Tuning): PatternSet {
    return new PatternSet(new SetMembers(patterns, 0, undefined), tuning);
  }

  /** The number of patterns. */
  get size(): number {
    return this.members.size;
  }

  /** The pattern at an index. */
  pattern(index: number): Pattern {
    if (requireInteger(index, 'index') < 0 || index >= this.size) {
      throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.size}`);
    }
    return this.members.pattern(index);
  }

  /** The indices, ascending, of the patterns that are found anywhere in the input. */
  matching(input: string): number[] {
    const { search, members } = this;
    const indices: number[] = [];
    for (let i = 0, count = search.select(requireString(input, 'input')); i < count; i++) {
      const index = search.candidates[i];
      if (findAs(index, members.pattern(index).matcher(input), search.firstStart(index, input))) indices.push(index);
    }
    return indices;
  }

  /** The first match of the pattern with the lowest index that is found in the input, or `null` if none is. */
  first(input: string): SetMatch | null {
    const found = this.findFirst(requireString(input, 'input'));
    this.leaders.noteOutcome(found === null ? -1 : found.index);
    return found;
  }

  /**
   * Every match of each pattern's own `find()` loop, by start and then by index, each found when it is asked for.
   * Matches of different patterns may overlap.
   */
  findAll(input: string): IterableIterator<SetMatch> {
    return this.search.isLong(requireString(input, 'input')) ? this.inLongText(input) : this.inShortText(input);
  }

  private findFirst(input: string): SetMatch | null {
    const { search } = this;
    const leaders = Math.min(this.leaders.count, this.size);
    let found: SetMatch | null = null;
    let early = 0;
    // A member that can run into a limit is left to the scan, which may rule it out.
    while (found === null && early < leaders && search.skipsStarts(early)) found = this.firstOf(early++, input, 0);
    if (found !== null) return found;
    const count = search.select(input);
    this.leaders.noteScan(search.factorsFound);
    for (let i = 0; found === null && i < count; i++) {
      const index = search.candidates[i];
      if (index >= early) found = this.firstOf(index, input, search.firstStart(index, input));
    }
    return found;
  }

  private firstOf(index: number, input: string, start: number): SetMatch | null {
    const matcher = this.members.pattern(index).matcher(input);
    return findAs(index, matcher, start) ? { index, match: new FinalMatch(matcher) } : null;
  }

  private *inShortText(input: string): IterableIterator<SetMatch> {
    const queue = this.startCandidates(input);
    for (let cursor = queue.first; cursor !== undefined; cursor = queue.first) {
      yield { index: cursor.index, match: cursor.match() };
      queue.advanceFirst();
    }
  }

  private startCandidates(input: string): CursorQueue<MatcherCursor> {
    const { search, members } = this;
    const queue = new CursorQueue<MatcherCursor>();
    for (let i = 0, count = search.select(input); i < count; i++) {
      const index = search.candidates[i];
      const start = search.firstStart(index, input);
      queue.offer(new MatcherCursor(index, members.pattern(index), input, start, search.skipsStarts(index)));
    }
    return queue;
  }

  private *inLongText(input: string): IterableIterator<SetMatch> {
    const scan = this.search.scanLong(input);
    for (let cursor = scan.next(); cursor !== undefined; cursor = scan.next()) {
      yield { index: cursor.index, match: new MatchSnapshot(cursor.compiled.tree, cursor.groups(), input) };
    }
  }
}
