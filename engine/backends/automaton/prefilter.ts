/**
 * Moves a find on to the next place where a match can start, whenever its DFA is idle. It needs no WebAssembly: in a
 * string it looks for a required literal with `indexOf`, and otherwise passes over the units that no match starts with.
 *
 * Leaving the DFA's loop costs as much as four steps in it, and where candidates are dense that is a loss. So it keeps
 * an account of what it has saved, and stands down for a while when that is overdrawn.
 */
import type { RequiredLiteral } from '../../prefilter/required-literal.js';
import { Cost } from '../costs.js';
import { type Haystack, isInsidePair } from './haystack.js';

export const NOWHERE = -1;

/** In nanoseconds. */
const RESTART_COST = 12;
const INDEX_OF_COST = 15;
const OPENING_BALANCE = 1000;
const HIGHEST_BALANCE = 50_000;
/** In units. It doubles with each failure. */
const FIRST_REST = 1 << 15;

export class Prefilter {
  isWorthwhile = true;
  private usesLiteral = true;
  private balance = OPENING_BALANCE;
  private rest = FIRST_REST;
  private restLeft = 0;
  /** Where the current scan last found the literal. Until it has passed that, looking again would find the same. */
  private literalAt = -1;

  /** @param canStart 1 for each ASCII unit that a match can start with. */
  constructor(
    private readonly canStart: Uint8Array,
    readonly literal: RequiredLiteral | null,
  ) {}

  /** The first position from `at` on at which a match could start, which may be `to`, or else `NOWHERE`. */
  nextStart(haystack: Haystack, length: number, at: number, to: number, isFirstOfScan: boolean): number {
    const { canStart, literal } = this;
    let start = at;
    if (typeof haystack !== 'string') {
      while (start < to && haystack[start] < 0x80 && canStart[haystack[start]] === 0) start++;
      this.book(2 * (start - at) - (isFirstOfScan ? 0 : RESTART_COST));
      return start;
    }
    if (isFirstOfScan) this.literalAt = -1;
    else this.book(-RESTART_COST);
    // `indexOf` cannot be told where a region ends.
    if (literal !== null && this.usesLiteral && at > this.literalAt && to === length) {
      return this.startBefore(literal, haystack, at);
    }
    for (; start < to; start++) {
      const unit = haystack.charCodeAt(start);
      if (unit >= 0x80 || canStart[unit] === 1) break;
    }
    return start;
  }

  /** A match that began where the prefilter said needs no backward scan. */
  noteKnownStart(matchLength: number): void {
    this.book(Cost.AutomatonCall + Cost.AutomatonUnit * matchLength);
  }

  /** So many units were scanned without it. */
  noteRest(units: number): void {
    this.restLeft -= units;
    if (this.restLeft <= 0) this.isWorthwhile = this.usesLiteral = true;
  }

  /** Every match has the literal here or later, so one that starts earlier has only its lead-in up to here. */
  private startBefore({ text, leadIn, leadInUnits }: RequiredLiteral, haystack: string, at: number): number {
    const found = haystack.indexOf(text, at + leadIn.min);
    if (found < 0) {
      this.book(Cost.AutomatonUnit * (haystack.length - at) - INDEX_OF_COST);
      return NOWHERE;
    }
    this.literalAt = found;
    const lowest = found - at > leadIn.max ? found - leadIn.max : at;
    let start = found;
    for (; start > lowest; start--) {
      const unit = haystack.charCodeAt(start - 1);
      if (unit < 0x80 && leadInUnits[unit] === 0) break;
    }
    this.book(Cost.AutomatonUnit * (start - at - (found - start)) - INDEX_OF_COST);
    return start > at && start < found && isInsidePair(haystack, haystack.length, start) ? start - 1 : start;
  }

  private book(saving: number): void {
    this.balance = Math.min(HIGHEST_BALANCE, this.balance + saving);
    if (this.balance >= 0) return;
    this.balance = OPENING_BALANCE;
    if (this.literal !== null && this.usesLiteral) this.usesLiteral = false;
    else {
      this.isWorthwhile = false;
      this.restLeft = this.rest;
      this.rest *= 2;
    }
  }
}
