/**
 * Moves a find on to the next place where a match can start, whenever its DFA is idle. It needs no WebAssembly: in a
 * string it looks for required literals with `indexOf`, and otherwise passes over the units that no match starts with.
 *
 * Leaving the DFA's loop costs as much as several steps in it, and where candidates are dense that is a loss. So it
 * keeps an account of what it has saved. When that is overdrawn it gives up first the literals, and then for a while all.
 */
import { charCodeOf, indexIn, substringOf } from '../../base/strings.js';
import { Frequencies } from '../../prefilter/frequencies.js';
import { costOf, type RequiredLiteral, requiredLiterals } from '../../prefilter/required-literal.js';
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
const OPENING_BALANCE = 1000;
const HIGHEST_BALANCE = 50_000;
/** In units. It doubles with each failure. */
const FIRST_REST = 1 << 15;
/** In units. */
const FIRST_WINDOW = 512;

export class IdlePrefilter {
  isWorthwhile = true;
  usesLiteral: boolean;
  private readonly literals: readonly RequiredLiteral[];
  private readonly literalCost: number;
  /** 1 for each ASCII unit that a match can start with. */
  private readonly canStart: Uint8Array;
  private balance = OPENING_BALANCE;
  private cost = 0;
  private rest = FIRST_REST;
  private restLeft = 0;
  /** Where the current scan last found a literal. Until it has passed that, looking again would find the same. */
  private literalAt = -1;

  /** The sample decides which literal is looked for. */
  constructor(root: Node, nfa: PatternNfa, sample: Haystack, length: number) {
    const first = firstSets(nfa);
    const parts = requiredParts(root);
    // A stream asks the NFA where an attempt may still be going on, so the literal has to be one that the NFA sees.
    const sought = nfa.dropsLookaround ? parts : withFinalLookAhead(parts);
    this.literals = requiredLiterals(sought, new Frequencies(sample, length));
    this.literalCost = costOf(this.literals);
    this.usesLiteral = this.literals.length > 0;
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
      this.cost += RESTART_COST + this.literalCost * ((start === NOWHERE ? to : start) - at);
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

  /** The first position from `at` on at which a match could start, for all that the literals tell, or else `NOWHERE`. */
  startByLiteral(input: string, length: number, at: number): number {
    if (this.literals.length > 1) return this.startByAnyLiteral(input, length, at);
    const literal = this.literals[0];
    const found = indexIn(input, literal.text, at + literal.leadInMin);
    const start = found < 0 ? NOWHERE : startBefore(literal, input, length, at, found);
    this.literalAt = found;
    this.book(Cost.AutomatonUnit * (found < 0 ? length - at : start - at - (found - start)) - Cost.IndexOf);
    return start;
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
    this.usesLiteral = this.isWorthwhile && this.literals.length > 0;
  }

  /**
   * A rare literal beside a common one would be sought to the end of the text once for each match of the common one.
   * So all are sought in a window that grows until one is found. One that is not in it may lie right after it.
   */
  private startByAnyLiteral(input: string, length: number, at: number): number {
    const { literals } = this;
    let nearest = NOWHERE;
    let from = at;
    let to = at;
    let calls = 0;
    let start = length;
    for (let size = FIRST_WINDOW; nearest === NOWHERE && to < length; size *= 2, calls += literals.length) {
      [from, to] = [to, Math.min(length, to + size)];
      for (const literal of literals) {
        const first = Math.max(from, at + literal.leadInMin);
        const index = first < to ? substringOf(input, first, to + literal.text.length - 1).indexOf(literal.text) : -1;
        // The other literals need then be sought no further.
        if (index >= 0) nearest = to = first + index;
      }
    }
    if (nearest === NOWHERE) {
      this.book(Cost.AutomatonUnit * (length - at) - 2 * Cost.IndexOf * calls);
      return NOWHERE;
    }
    for (const literal of literals) start = Math.min(start, startBefore(literal, input, length, at, nearest));
    this.literalAt = nearest;
    this.book(Cost.AutomatonUnit * (start - at - literals.length * (nearest - start)) - 2 * Cost.IndexOf * calls);
    return start;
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

/** A match has the literal at `found` or later, so one that starts earlier has only the literal's lead-in up to there. */
function startBefore(literal: RequiredLiteral, input: string, length: number, at: number, found: number): number {
  const lowest = Math.max(at, found - literal.leadInMax);
  let start = found;
  for (; start > lowest; start--) {
    const unit = charCodeOf(input, start - 1);
    if (unit < 0x80 && literal.leadInUnits[unit] === 0) break;
  }
  return start > at && start < found && isInsidePair(input, length, start) ? start - 1 : start;
}
