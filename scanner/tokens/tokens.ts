/**
 * The token at a position. While tokens are read one after another their bounds are found ahead in batches, which grow
 * with the number read in a row, so that a caller who mixes in lines or searches wastes little.
 *
 * Invariant: unless `position` is `NOWHERE`, the next token from there runs from `start` to `end`, whatever text is
 * still to come. If `nextBound` is above 0 that token is the batch's last before `nextBound`.
 */
import { NOWHERE } from '../base/constants.js';
import { LONGEST_STRETCH, repaysKernel } from '../simd/kernel.js';
import { NO_POINT, readNumbersWithSimd } from '../simd/read-numbers.js';
import type { TextWindow } from '../text/window.js';
import type { TokenFinder } from './finder.js';

const FEWEST_IN_A_ROW = 8;
/** A batch covers this many units for each token read in a row, from `SHORTEST_BATCH` up to `LONGEST_STRETCH`. */
const UNITS_PER_TOKEN = 8;
const SHORTEST_BATCH = 64;
/** A `nextLine()` that only takes a line's end moves the position this far, and does not break a row. */
const LINE_END_LENGTH = 2;

const NO_BOUNDS = /* @__PURE__ */ new Int32Array(0);
const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);
/** In place of a point: the batch's numbers have not been asked for, or there is no batch or kernel to give them. */
const NOT_READ = -1;
const UNREADABLE = -2;

/** @internal */
export class Tokens {
  /** Equal to the window's length if the input has no further token. */
  start = 0;
  end = NOWHERE;
  private position = NOWHERE;
  /** The position that the finder was last asked about. */
  private asked = NOWHERE;
  private inARow = 0;

  /** The batch: a start and an end for each token, up to `boundCount`. */
  private bounds = NO_BOUNDS;
  private nextBound = 0;
  private boundCount = 0;
  /** Beside each pair of bounds, the token as an integer and as a decimal with this point. */
  private numbers = NO_NUMBERS;
  private numbersPoint = UNREADABLE;

  constructor(
    private finder: TokenFinder,
    private readonly window: TextWindow,
  ) {}

  use(finder: TokenFinder): void {
    this.finder = finder;
    this.forget();
  }

  forget(): void {
    this.position = this.asked = this.end = NOWHERE;
    this.dropBatch();
  }

  /** Sets `start` and `end` and returns true, if that takes no more than a look at the batch. */
  isKnown(position: number): boolean {
    if (position === this.position) return true;
    if (position !== this.end || this.nextBound >= this.boundCount) return false;
    this.takeFromBatch(position);
    return true;
  }

  /** Sets `start`, or returns false if that takes more text. */
  findStart(position: number): boolean {
    if (this.isKnown(position) || (position !== this.asked && this.moveTo(position))) return true;
    this.position = this.end = NOWHERE;
    this.dropBatch();
    const found = this.finder.findStart(position);
    this.start = this.finder.start;
    return found;
  }

  /** After `findStart` has found a token: sets `end`, or returns false if that takes more text. */
  findEnd(): boolean {
    if (this.position !== NOWHERE) return true;
    if (!this.finder.findEnd()) return false;
    this.end = this.finder.end;
    this.position = this.asked;
    return true;
  }

  /** Whether the known token's batch has numbers, with any point. */
  hasIntegers(): boolean {
    return this.numbersPoint >= 0 || (this.numbersPoint === NOT_READ && this.readNumbers(NO_POINT));
  }

  hasDecimals(point: number): boolean {
    return this.numbersPoint === point || (this.numbersPoint !== UNREADABLE && this.readNumbers(point));
  }

  /** After `hasIntegers`: the known token's value if it is a plain integer, else NaN. */
  get integer(): number {
    return this.numbers[this.nextBound - 2];
  }

  /** After `hasDecimals`: the known token's value if it is a plain decimal, else NaN. */
  get decimal(): number {
    return this.numbers[this.nextBound - 1];
  }

  /** Follows the window when it drops `count` units. */
  shift(count: number): void {
    this.finder.shift(count);
    this.asked = Math.max(NOWHERE, this.asked - count);
    this.position = this.end = NOWHERE;
    this.dropBatch();
  }

  private takeFromBatch(position: number): void {
    const { bounds, nextBound } = this;
    this.position = position;
    this.start = bounds[nextBound];
    this.end = bounds[nextBound + 1];
    this.nextBound = nextBound + 2;
  }

  private dropBatch(): void {
    this.nextBound = this.boundCount = 0;
    this.numbersPoint = UNREADABLE;
  }

  /** Notes a new position, and returns whether a batch, old or new, has the token there. */
  private moveTo(position: number): boolean {
    const { skipsRestOfDelimiter } = this.finder;
    const gap = this.end === NOWHERE ? -1 : position - this.end;
    const goesOn = gap === 0 || (skipsRestOfDelimiter && gap > 0 && gap <= LINE_END_LENGTH);
    this.asked = position;
    if (!goesOn || this.nextBound >= this.boundCount || position > this.bounds[this.nextBound]) {
      this.inARow = goesOn ? Math.min(LONGEST_STRETCH, this.inARow + 1 + (this.nextBound >> 1)) : 0;
      // A batch that is left early was too long.
      if (this.nextBound < this.boundCount) this.inARow = 0;
      if (this.inARow < FEWEST_IN_A_ROW || !this.findBatch(position)) return false;
    }
    this.takeFromBatch(position);
    return true;
  }

  private findBatch(position: number): boolean {
    const span = Math.min(this.window.length - position, UNITS_PER_TOKEN * this.inARow, LONGEST_STRETCH);
    if (span < SHORTEST_BATCH) return false;
    if (this.bounds.length < 2 * span + 2) this.bounds = new Int32Array(2 * Math.min(4 * span, LONGEST_STRETCH) + 2);
    this.dropBatch();
    this.boundCount = this.finder.findBatch(position, position + span, this.bounds);
    if (this.boundCount === 0) this.inARow = 0;
    else this.numbersPoint = NOT_READ;
    return this.boundCount > 0;
  }

  private readNumbers(point: number): boolean {
    const { bounds, boundCount, window } = this;
    this.numbersPoint = UNREADABLE;
    if (!repaysKernel(window, bounds[0], bounds[boundCount - 1])) return false;
    if (this.numbers.length < boundCount) this.numbers = new Float64Array(Math.min(2 * boundCount, bounds.length));
    if (!readNumbersWithSimd(window.units, bounds.subarray(0, boundCount), point, this.numbers)) return false;
    this.numbersPoint = point;
    return true;
  }
}
