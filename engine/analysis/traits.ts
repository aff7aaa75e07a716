/** The facts about a whole pattern that decide which rewrites, back ends and guarantees apply to it. One walk finds all. */

import { firstItem, leadingLiteral } from '../syntax/leading-literal.js';
import {
  type Assertion,
  type Group,
  type Literal,
  type LookBehind,
  type Node,
  type Repeat,
  type SyntaxTree,
  UNBOUNDED,
} from '../syntax/tree.js';
import { LARGEST_COUNT_FACTOR, stateMultiplier } from './counts.js';
import { sweepRole } from './lookbehind.js';
import { isInputStart, maxUnits } from './measure.js';

export interface Traits {
  readonly hasBackReference: boolean;
  /** Groups with a backreference to themselves inside, if there are any. */
  readonly selfReferring: ReadonlySet<number> | null;
  /** A capture made on a path that failed can show in the answer: group 1 of `(?>(a))b|c` on `ac`. */
  readonly leaksCaptures: boolean;
  /** Where in the pattern the last such group starts, or -1. */
  readonly lastLeak: number;
  /** Where the first loop starts in which the JDK may skip an iteration that has failed before, or `Infinity`. */
  readonly firstSkippingLoop: number;
  /** `\b{g}` reads where the latest sub-match ended, so failed paths can decide the match itself. */
  readonly readsLastEnd: boolean;
  readonly readsPreviousMatch: boolean;
  /** A lookbehind is fast only by a sweep, which leaves `hitEnd` inexact. */
  readonly hasSweep: boolean;
  /** How many times over counts can multiply the states of one instruction at one position. */
  readonly countFactor: number;
  /** Why the linear-time guarantee does not hold; empty if it does. */
  readonly nonLinearReasons: readonly string[];
  /** The JDK tries only the first start, and so does not report `hitEnd`: `^a` on `b`, unlike `(^a)`. */
  readonly triesOneStart: boolean;
  /** A long leading literal with surrogates, which the JDK compares from its end. See `attemptInsidePair`. */
  readonly backwardLiteral: Literal | null;
  /** In `lookingAt` and `matches` the JDK moves the match's start to where `^` held, even in a lookbehind. */
  readonly anchorMovesStart: boolean;
}

export function traitsOf({ root }: SyntaxTree): Traits {
  return new Survey(root);
}

/** The kind of loop in which the JDK remembers where an iteration has failed. */
export function canSkipFailures({ loop, greed, max }: Repeat): boolean {
  return loop === 'general' && greed === 'greedy' && max === UNBOUNDED;
}

/** What surrounds a node, as bits. */
enum Within {
  Nothing = 0,
  /** A part whose captures backtracking does not undo: lookaround, an atomic group or an atomic iteration. */
  Atomic = 1,
  /** A part that a match can get by without, or can give up on after it has captured. */
  Optional = 2,
  LookBehind = 4,
}

class Survey implements Traits {
  hasBackReference = false;
  selfReferring: Set<number> | null = null;
  leaksCaptures = false;
  lastLeak = -1;
  firstSkippingLoop = Infinity;
  readsLastEnd = false;
  readsPreviousMatch = false;
  hasSweep = false;
  countFactor = 1;
  readonly nonLinearReasons: string[] = [];
  readonly triesOneStart: boolean;
  readonly backwardLiteral: Literal | null;
  anchorMovesStart = false;
  /** As `lastLeak`, but counting the groups that every match sets anew. */
  private lastKeptCapture = -1;
  private readonly isOpen: boolean[] = [];

  constructor(root: Node) {
    const literal = leadingLiteral(root);
    this.triesOneStart = isInputStart(firstItem(root));
    this.backwardLiteral = literal?.byCodePoint ? literal : null;
    this.visit(root, Within.Nothing, 1);
    // In `(?<=(\w+)=)\d` a match overwrites what failed paths left in the group. Only the search itself could see it.
    if (this.hasBackReference || this.readsLastEnd) this.lastLeak = this.lastKeptCapture;
    this.leaksCaptures = this.lastLeak >= 0;
    if (this.countFactor > LARGEST_COUNT_FACTOR) this.addReason(`counts that multiply to over ${LARGEST_COUNT_FACTOR}`);
  }

  private addReason(reason: string): void {
    if (!this.nonLinearReasons.includes(reason)) this.nonLinearReasons.push(reason);
  }

  /** `factor` is the product of the counts around the node. */
  private visit(node: Node, within: Within, factor: number): void {
    if (factor > this.countFactor) this.countFactor = factor;
    switch (node.kind) {
      case 'sequence':
        for (const item of node.items) this.visit(item, within, factor);
        break;
      case 'alternation':
        for (const alternative of node.alternatives) this.visit(alternative, within | Within.Optional, factor);
        break;
      case 'group':
        this.visitGroup(node, within, within, factor);
        break;
      case 'repeat':
        this.visitRepeat(node, within | Within.Optional, factor * stateMultiplier(node));
        break;
      case 'atomic':
        this.visit(node.body, within | Within.Atomic, factor);
        break;
      case 'lookAhead':
        this.visit(node.body, within | Within.Atomic | (node.negated ? Within.Optional : 0), factor);
        break;
      case 'lookBehind':
        this.visitLookBehind(node, within | Within.Atomic | (node.negated ? Within.Optional : 0), factor);
        break;
      case 'backReference':
        this.hasBackReference = true;
        if (this.isOpen[node.group]) this.selfReferring = (this.selfReferring ?? new Set()).add(node.group);
        this.addReason('a backreference');
        break;
      case 'assertion':
        this.visitAssertion(node, within);
        break;
      case 'grapheme':
      case 'canonicalSet':
        this.addReason('\\X or a class under CANON_EQ, which reads a whole grapheme cluster each time');
        break;
    }
  }

  private visitGroup({ index, start, body }: Group, within: Within, bodyWithin: Within, factor: number): void {
    if (index !== null && within & Within.Atomic) {
      this.lastKeptCapture = start;
      if (within & Within.Optional) this.lastLeak = start;
    }
    if (index !== null) this.isOpen[index] = true;
    this.visit(body, bodyWithin, factor);
    if (index !== null) this.isOpen[index] = false;
  }

  private visitRepeat(node: Repeat, within: Within, factor: number): void {
    const { loop, greed, body } = node;
    if (canSkipFailures(node)) this.firstSkippingLoop = Math.min(this.firstSkippingLoop, node.start);
    // This kind of loop restores its own group, as in `(ab)+c`, but not those inside it.
    if (loop === 'fixedGroup' && body.kind === 'group') this.visitGroup(body, within, within | Within.Atomic, factor);
    else this.visit(body, greed === 'possessive' ? within | Within.Atomic : within, factor);
  }

  private visitLookBehind(node: LookBehind, within: Within, factor: number): void {
    const role = sweepRole(node);
    this.hasSweep ||= role !== 'none';
    if (role !== 'decides' && maxUnits(node.body) === Infinity) {
      this.addReason('a lookbehind of unbounded length that captures, counts by code point or overflows');
    }
    this.visit(node.body, within | Within.LookBehind, factor * stateMultiplier(node));
  }

  private visitAssertion({ type }: Assertion, within: Within): void {
    if (type === 'inputStart' && within & Within.LookBehind) this.anchorMovesStart = true;
    if (type === 'previousMatchEnd') this.readsPreviousMatch = true;
    if (type === 'graphemeBoundary') {
      this.readsLastEnd = true;
      this.addReason('\\b{g}, whose answer depends on the paths tried before it');
    }
  }
}
