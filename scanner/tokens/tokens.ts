/**
 * The token at a position. While tokens are read one after another their bounds are found ahead in batches, which grow
 * with the streak so that a caller who mixes in lines or searches wastes little.
 */
import { NOWHERE } from '../base/constants.js';
import type { TextWindow } from '../text/window.js';
import type { TokenFinder } from './delimiters.js';

const SHORTEST_STREAK = 8;
/** A batch covers this many units for each token of the streak, between the two limits. */
const UNITS_PER_TOKEN = 8;
const SHORTEST_BATCH = 64;
const LONGEST_BATCH = 4096;

const NO_BOUNDS = /* @__PURE__ */ new Int32Array(0);

/** @internal */
export class Tokens {
  /** Equal to the window's length if the input has no further token. */
  start = 0;
  end = NOWHERE;
  /** The position for which both are known. */
  private position = NOWHERE;
  /** The starts and ends of the tokens that follow, from `nextBound` up to `boundCount`. */
  private bounds = NO_BOUNDS;
  private nextBound = 0;
  private boundCount = 0;
  private streak = 0;
  /** The position that the finder was last asked about. */
  private asked = NOWHERE;

  constructor(
    private finder: TokenFinder,
    private readonly window: TextWindow,
  ) {}

  use(finder: TokenFinder): void {
    this.finder = finder;
    this.position = this.asked = this.end = NOWHERE;
  }

  /** Sets `start`, or returns false if that takes more text. */
  findStart(position: number): boolean {
    if (position === this.position) return true;
    if (position !== this.end || this.nextBound >= this.boundCount) return this.askFinder(position);
    this.takeFromBatch(position);
    return true;
  }

  /** After `findStart` has found a token: sets `end`, or returns false if that takes more text. */
  findEnd(): boolean {
    if (this.position !== NOWHERE) return true;
    if (!this.finder.findEnd()) return false;
    this.end = this.finder.end;
    this.position = this.asked;
    return true;
  }

  /** Follows the window when it drops `count` units. */
  shift(count: number): void {
    this.finder.shift(count);
    this.asked = Math.max(NOWHERE, this.asked - count);
    this.position = this.end = NOWHERE;
  }

  private takeFromBatch(position: number): void {
    const { bounds, nextBound } = this;
    this.position = position;
    this.start = bounds[nextBound];
    this.end = bounds[nextBound + 1];
    this.nextBound = nextBound + 2;
  }

  private askFinder(position: number): boolean {
    if (position !== this.asked) {
      this.asked = position;
      this.streak = position === this.end ? Math.min(LONGEST_BATCH, this.streak + 1 + (this.boundCount >> 1)) : 0;
      this.nextBound = this.boundCount = 0;
      if (this.streak >= SHORTEST_STREAK && this.findBatch(position)) return true;
    }
    this.position = this.end = NOWHERE;
    const found = this.finder.findStart(position);
    this.start = this.finder.start;
    return found;
  }

  private findBatch(position: number): boolean {
    const span = Math.min(this.window.length - position, UNITS_PER_TOKEN * this.streak, LONGEST_BATCH);
    if (span < SHORTEST_BATCH) return false;
    if (this.bounds.length < span + 2) this.bounds = new Int32Array(Math.min(4 * span, LONGEST_BATCH) + 2);
    this.boundCount = this.finder.findAhead(position, span, this.bounds);
    if (this.boundCount === 0) this.streak = 0;
    else this.takeFromBatch(position);
    return this.boundCount > 0;
  }
}
