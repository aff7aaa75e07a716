/**
 * Moves a find on to the next place where a match can start, whenever its DFA is idle. It needs no WebAssembly: in a
 * string it looks for a required literal with `indexOf`, and otherwise passes over the units that no match starts with.
 *
 * Leaving the DFA's loop costs as much as several steps in it, and where candidates are dense that is a loss. So it
 * keeps an account of what it has saved. When that is overdrawn it gives up first the literal, and then for a while all.
 */
import { charCodeOf, indexIn } from '../../base/strings.js';
import { Frequencies } from '../../prefilter/frequencies.js';
import { type RequiredLiteral, requiredLiteral } from '../../prefilter/required-literal.js';
import { requiredParts, withFinalLookAhead } from '../../prefilter/required-parts.js';
import type { Node } from '../../syntax/tree.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import { unionOf } from '../../unicode/growing-set.js';
import { Cost } from '../costs.js';
import type { PatternNfa } from './build-nfa.js';
import { type Haystack, isInsidePair } from './haystack.js';
import { firstSets } from './nfa.js';

export const NOWHERE = -1;

/** In nanoseconds. */
const RESTART_COST = 20;
const INDEX_OF_COST = 12;
const OPENING_BALANCE = 1000;
const HIGHEST_BALANCE = 50_000;
/** In units. It doubles with each failure. */
const FIRST_REST = 1 << 15;

export class IdlePrefilter {
  isWorthwhile = true;
  usesLiteral: boolean;
  private readonly literal: RequiredLiteral | null;
  /** 1 for each ASCII unit that a match can start with. */
  private readonly canStart: Uint8Array;
  private balance = OPENING_BALANCE;
  private cost = 0;
  private rest = FIRST_REST;
  private restLeft = 0;
  /** Where the current scan last found the literal. Until it has passed that, looking again would find the same. */
  private literalAt = -1;

  /** The sample decides which literal is looked for. */
  constructor(root: Node, nfa: PatternNfa, sample: Haystack, length: number) {
    const first = firstSets(nfa);
    const parts = requiredParts(root);
    // A stream asks the NFA where an attempt may still be going on, so the literal has to be one that the NFA sees.
    const sought = nfa.dropsLookaround ? parts : withFinalLookAhead(parts);
    this.literal = requiredLiteral(sought, new Frequencies(sample, length));
    this.usesLiteral = this.literal !== null;
    this.canStart = (first === null ? CodePointSet.ALL : unionOf(first)).asciiTable();
  }

  /** The first position from `at` on at which a match could start, which may be `to`, or else `NOWHERE`. */
  nextStart(haystack: Haystack, length: number, at: number, to: number, isFirstOfScan: boolean): number {
    const { canStart } = this;
    const isString = typeof haystack === 'string';
    if (isFirstOfScan) this.literalAt = -1;
    this.book(-RESTART_COST);
    // `indexOf` cannot be told where a region ends.
    if (isString && this.usesLiteral && at > this.literalAt && to === length) {
      const start = this.startByLiteral(haystack, length, at);
      this.cost += RESTART_COST + (this.literal as RequiredLiteral).cost * ((start === NOWHERE ? to : start) - at);
      return start;
    }
    let start = at;
    for (; start < to; start++) {
      const unit = isString ? charCodeOf(haystack, start) : haystack[start];
      if (unit >= 0x80 || canStart[unit] === 1) break;
    }
    const cost = (isString ? 2 : 1) * (start - at);
    this.cost += cost;
    this.book(Cost.AutomatonUnit * (start - at) - cost);
    return start;
  }

  /** Every match has the literal where it is found or later, so one that starts earlier has only its lead-in up to it. */
  startByLiteral(input: string, length: number, at: number): number {
    const { text, leadInMin, leadInMax, leadInUnits } = this.literal as RequiredLiteral;
    const found = indexIn(input, text, at + leadInMin);
    if (found < 0) {
      this.book(Cost.AutomatonUnit * (length - at) - INDEX_OF_COST);
      return NOWHERE;
    }
    this.literalAt = found;
    const lowest = Math.max(at, found - leadInMax);
    let start = found;
    for (; start > lowest; start--) {
      const unit = charCodeOf(input, start - 1);
      if (unit < 0x80 && leadInUnits[unit] === 0) break;
    }
    this.book(Cost.AutomatonUnit * (start - at - (found - start)) - INDEX_OF_COST);
    return start > at && start < found && isInsidePair(input, length, start) ? start - 1 : start;
  }

  /** The estimated nanoseconds of `nextStart` since this was last asked. */
  takeCost(): number {
    const { cost } = this;
    this.cost = 0;
    return Math.ceil(cost);
  }

  noteScanned(units: number): void {
    if (this.isWorthwhile) return;
    this.restLeft -= units;
    this.isWorthwhile = this.restLeft <= 0;
    this.usesLiteral = this.isWorthwhile && this.literal !== null;
  }

  private book(saving: number): void {
    const balance = this.balance + saving;
    if (balance >= 0) this.balance = Math.min(balance, HIGHEST_BALANCE);
    else this.standDown();
  }

  private standDown(): void {
    this.balance = OPENING_BALANCE;
    this.isWorthwhile = this.usesLiteral;
    this.usesLiteral = false;
    this.restLeft = this.rest;
    if (!this.isWorthwhile) this.rest = Math.min(2 * this.rest, 2 ** 29);
  }
}
