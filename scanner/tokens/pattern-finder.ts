/** Finds tokens for any delimiter, by searching for it. */
import { LimitExceededError } from '../../engine/internal.js';
import { NOWHERE, Outcome } from '../base/constants.js';
import type { Input } from '../stream/input.js';
import type { StreamSearch } from '../stream/stream-search.js';
import type { TokenFinder } from './finder.js';

/** @internal */
export class PatternFinder implements TokenFinder {
  start = 0;
  end = NOWHERE;
  readonly skipsRestOfDelimiter = false;
  private position = NOWHERE;
  /** The delimiter that ended the last token, if it is also the one to skip from there. */
  private delimiterStart = NOWHERE;
  private delimiterEnd = 0;
  /** The delimiter matched nothing at `start`, so the search goes on from the next index. */
  private passedEmptyMatch = false;
  private readonly delimiterCarriesOver: boolean;

  constructor(
    private readonly delimiter: StreamSearch,
    private readonly input: Input,
  ) {
    this.delimiterCarriesOver = !delimiter.traits.dependsOnSearchStart;
  }

  findStart(position: number): boolean {
    if (position !== this.position) {
      const start = position === this.delimiterStart ? this.delimiterEnd : this.skipDelimiter(position);
      if (start === NOWHERE) return false;
      this.position = position;
      this.start = start;
      this.end = NOWHERE;
      this.passedEmptyMatch = false;
    }
    return this.start < this.input.window.length || this.input.ended;
  }

  findEnd(): boolean {
    if (this.end >= 0) return true;
    const { delimiter, start } = this;
    const outcome = this.passedEmptyMatch
      ? delimiter.find(start + 1, Number.POSITIVE_INFINITY, start, start)
      : delimiter.find(start, Number.POSITIVE_INFINITY, start);
    if (outcome !== Outcome.Found) return this.endWithoutDelimiter(outcome === Outcome.NotFound);
    const delimiterEnd = delimiter.search.end(0);
    if (delimiterEnd === start) {
      // A delimiter of no width makes no empty token: "" on "ab" gives "a" and "b".
      this.passedEmptyMatch = true;
      return this.findEnd();
    }
    this.end = delimiter.search.start(0);
    if (this.delimiterCarriesOver) {
      this.delimiterStart = this.end;
      this.delimiterEnd = delimiterEnd;
    }
    return true;
  }

  findBatch(position: number, limit: number, bounds: Int32Array): number {
    if (position !== this.delimiterStart || this.delimiter.traits.canBeEmpty) return 0;
    const search = this.delimiter.overWindow();
    let start = this.delimiterEnd;
    let count = 0;
    try {
      while (start < limit && search.find(start) && search.start(0) < limit && !search.needsMoreText()) {
        bounds[count++] = start;
        bounds[count++] = search.start(0);
        start = search.end(0);
      }
    } catch (error) {
      // A limit is for the call that asks for that token to meet.
      if (!(error instanceof LimitExceededError)) throw error;
    }
    if (count > 0) this.delimiterStart = bounds[count - 1];
    this.delimiterEnd = start;
    return count;
  }

  shift(count: number): void {
    this.position = Math.max(NOWHERE, this.position - count);
    this.start -= count;
    this.end = Math.max(NOWHERE, this.end - count);
    this.delimiterStart = NOWHERE;
  }

  private skipDelimiter(position: number): number {
    const outcome = this.delimiter.lookingAt(position);
    if (outcome === Outcome.Undecided) return NOWHERE;
    return outcome === Outcome.Found ? this.delimiter.search.end(0) : position;
  }

  private endWithoutDelimiter(atEndOfInput: boolean): boolean {
    const { certainStart, traits } = this.delimiter;
    if (atEndOfInput) this.end = this.input.window.length;
    // `\s+` on "abc\n" may go on, but the token is "abc" all the same, and whoever typed it waits for an answer.
    else if (certainStart > this.start || (certainStart === this.start && !traits.canBeEmpty)) this.end = certainStart;
    return this.end >= 0;
  }
}
