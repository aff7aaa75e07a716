/** Finds tokens when the delimiter is a run out of one set, as the default is. It needs no search. */
import type { CodePointSet } from '../../engine/internal.js';
import { NOWHERE } from '../base/constants.js';
import type { Input } from '../stream/input.js';
import { findUnits } from './find-units.js';
import type { TokenFinder } from './finder.js';

/** @internal */
export class RunFinder implements TokenFinder {
  start = 0;
  /** Until `findEnd` succeeds: no delimiter lies between `start` and here. */
  end = 0;
  readonly skipsRestOfDelimiter = true;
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

  findBatch(position: number, limit: number, bounds: Int32Array): number {
    // An edge with no partner starts a token that is not over yet.
    return findUnits(this.input.window, position, limit, this.delimiters, true, bounds) & ~1;
  }

  shift(count: number): void {
    this.position = Math.max(NOWHERE, this.position - count);
    this.start -= count;
    this.end -= count;
  }
}
