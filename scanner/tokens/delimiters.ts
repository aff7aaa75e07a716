/**
 * Finds the next token: one match of the delimiter is skipped, and the token runs to the start of the next.
 * A finder remembers its work for the position last asked about, so asking again, with or without more text,
 * goes over nothing twice.
 */

import { type CodePointSet, LimitExceededError } from '../../engine/internal.js';
import { NOWHERE, Outcome } from '../base/constants.js';
import type { Input } from '../stream/input.js';
import type { StreamSearch } from '../stream/stream-search.js';

/** @internal */
export interface TokenFinder {
  /** Equal to the window's length if the input has no further token. */
  readonly start: number;
  readonly end: number;
  /** Sets `start`, or returns false if that takes more text. */
  findStart(position: number): boolean;
  /** After `findStart` has found a token: sets `end`, or returns false if that takes more text. */
  findEnd(): boolean;
  /**
   * Writes the starts and ends of whole tokens in about the next `span` units, and returns how many numbers that is.
   * `bounds` has room for `span` + 2.
   */
  findAhead(position: number, span: number, bounds: Int32Array): number;
  /** Follows the window when it drops `count` units. */
  shift(count: number): void;
}

const unitTables = /* @__PURE__ */ new WeakMap<CodePointSet, Uint8Array>();

/** 1 for each unit in the set. */
function unitTable(set: CodePointSet): Uint8Array {
  let table = unitTables.get(set);
  if (table === undefined) {
    table = new Uint8Array(0x10000);
    for (const [first, last] of set.ranges()) table.fill(1, first, last + 1);
    unitTables.set(set, table);
  }
  return table;
}

/**
 * For a delimiter that is a run out of one set, as the default is. It needs no search.
 * @internal
 */
export class RunDelimitedTokens implements TokenFinder {
  start = 0;
  end = 0;
  private position = NOWHERE;
  private readonly isAsciiDelimiter: Uint8Array;

  constructor(
    private readonly delimiters: CodePointSet,
    private readonly input: Input,
  ) {
    this.isAsciiDelimiter = delimiters.asciiTable();
  }

  findStart(position: number): boolean {
    const { units, length } = this.input.window;
    const table = this.isAsciiDelimiter;
    const known = position === this.position;
    if (known && this.end > this.start) return true;
    let at = known ? this.start : position;
    for (; at < length; at++) {
      const unit = units[at];
      if (unit < 0x80 ? table[unit] === 0 : !this.delimiters.has(unit)) break;
    }
    this.position = position;
    this.start = at;
    this.end = at < length ? at + 1 : at;
    return at < length || this.input.ended;
  }

  findEnd(): boolean {
    const { units, length } = this.input.window;
    const table = this.isAsciiDelimiter;
    let at = this.end;
    for (; at < length; at++) {
      const unit = units[at];
      if (unit < 0x80 ? table[unit] !== 0 : this.delimiters.has(unit)) break;
    }
    this.end = at;
    return at < length || this.input.ended;
  }

  findAhead(position: number, span: number, bounds: Int32Array): number {
    const { units } = this.input.window;
    const table = units instanceof Uint8Array ? this.isAsciiDelimiter : unitTable(this.delimiters);
    const end = position + span;
    let count = 0;
    let previous = 1;
    // No branch depends on the text: every index is written, and kept only if it lies between a token and a delimiter.
    for (let at = position; at < end; at++) {
      const isDelimiter = table[units[at]];
      bounds[count] = at;
      count = (count + (isDelimiter ^ previous)) | 0;
      previous = isDelimiter;
    }
    return count & ~1;
  }

  shift(count: number): void {
    this.position = Math.max(NOWHERE, this.position - count);
    this.start -= count;
    this.end -= count;
  }
}

/**
 * For any delimiter.
 * @internal
 */
export class PatternDelimitedTokens implements TokenFinder {
  start = 0;
  end = NOWHERE;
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

  findAhead(position: number, span: number, bounds: Int32Array): number {
    if (position !== this.delimiterStart || this.delimiter.traits.canBeEmpty) return 0;
    const search = this.delimiter.overWindow();
    const limit = position + span;
    let start = this.delimiterEnd;
    let count = 0;
    try {
      while (start < limit && count < span && search.find(start) && !search.needsMoreText()) {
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
    const { settledStart, traits } = this.delimiter;
    if (atEndOfInput) this.end = this.input.window.length;
    // `\s+` on "abc\n" may go on, but the token is "abc" all the same, and whoever typed it waits for an answer.
    else if (settledStart > this.start || (settledStart === this.start && !traits.canBeEmpty)) this.end = settledStart;
    return this.end >= 0;
  }
}
