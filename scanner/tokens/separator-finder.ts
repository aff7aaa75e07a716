/** Finds tokens when the delimiter is a list of fixed separators. It needs no search. */
import { NOWHERE } from '../base/constants.js';
import type { Input } from '../stream/input.js';
import { findUnits } from './find-units.js';
import type { TokenFinder } from './finder.js';
import { CUT_SHORT, type Separators } from './separators.js';

/** @internal */
export class SeparatorFinder implements TokenFinder {
  start = 0;
  /** Until `findEnd` succeeds: no separator starts between `start` and here. */
  end = 0;
  readonly skipsRestOfDelimiter = false;
  private position = NOWHERE;

  constructor(
    private readonly separators: Separators,
    private readonly input: Input,
  ) {}

  findStart(position: number): boolean {
    const { window, ended } = this.input;
    if (position !== this.position) {
      const skipped = this.separators.lengthAt(window.units, position, window.length, ended);
      if (skipped === CUT_SHORT) return false;
      this.position = position;
      this.start = this.end = position + skipped;
    }
    return this.start < window.length || ended;
  }

  findEnd(): boolean {
    const { separators } = this;
    const { window, ended } = this.input;
    const { units, length } = window;
    const { firstUnits } = separators;
    const isAsciiFirst = firstUnits.asciiTable();
    for (let at = this.end; at < length; at++) {
      const unit = units[at];
      if (unit < 0x80 ? isAsciiFirst[unit] === 0 : !firstUnits.has(unit)) continue;
      this.end = at;
      // `\R` on "abc\r" may go on, but the token is "abc" all the same.
      if (separators.lengthAt(units, at, length, true) > 0) return true;
      if (separators.lengthAt(units, at, length, ended) === CUT_SHORT) return false;
    }
    this.end = length;
    return ended;
  }

  findBatch(position: number, limit: number, bounds: Int32Array): number {
    const { separators } = this;
    const { standsAlone } = separators;
    const { window, ended } = this.input;
    const { units, length } = window;
    if (!this.findStart(position)) return 0;
    // The candidates go into the upper half of `bounds`. Each makes at most two bounds, which so never catch up.
    const candidates = bounds.subarray(bounds.length >> 1);
    const candidateCount = findUnits(window, this.start, limit, separators.firstUnits, false, candidates);
    let { start } = this;
    let count = 0;
    for (let next = 0; next < candidateCount; next++) {
      const at = candidates[next];
      if (at < start) continue;
      const unit = units[at];
      const matched = unit < 0x80 && standsAlone[unit] !== 0 ? 1 : separators.lengthAt(units, at, length, ended);
      if (matched === CUT_SHORT) break;
      if (matched === 0) continue;
      bounds[count++] = start;
      bounds[count++] = at;
      start = at + matched;
    }
    return count;
  }

  shift(count: number): void {
    this.position = Math.max(NOWHERE, this.position - count);
    this.start -= count;
    this.end -= count;
  }
}
