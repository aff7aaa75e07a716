/** The facts about a whole pattern that decide which rewrites, tiers and guarantees apply to it. */

import { multiplyCounts } from '../rewrite/multiply-counts.js';
import { firstItem, leadingLiteral } from '../syntax/leading-literal.js';
import { type Literal, type LookBehind, type Node, type SyntaxTree, UNBOUNDED } from '../syntax/tree.js';
import { childrenOf, hasCapture, isInputStart, maxUnits, someNode } from './measure.js';

export interface Traits {
  hasBackReference: boolean;
  /** Groups with a backreference to themselves inside. */
  selfReferring: number[];
  /** A capture sits where backtracking does not undo it, so failed paths can show in the answer. */
  leaksCaptures: boolean;
  /** Where in the pattern the last such group starts, or -1. */
  lastLeak: number;
  /** `\b{g}` reads where the latest sub-match ended, so failed paths can decide the match itself. */
  readsLastEnd: boolean;
  readsPreviousMatch: boolean;
  /** A lookbehind is linear only by a sweep, which leaves `hitEnd` inexact. */
  hasSweep: boolean;
  /** How many times over counts can multiply the states of one instruction at one position. */
  countFactor: number;
  /** Why the linear-time guarantee does not hold; empty if it does. */
  nonLinearReasons: string[];
  /** The JDK tries only the first start, and so does not report `hitEnd`: `^a` on `b`, unlike `(^a)`. */
  triesOneStart: boolean;
  /** A long leading literal with surrogates, which the JDK compares from its end. See `attemptInsidePair`. */
  backwardLiteral: Literal | null;
  /** In `lookingAt` and `matches` the JDK moves the match's start to where `^` held, even in a lookbehind. */
  anchorMovesStart: boolean;
}

/** Lengths this far from zero, once wrapped, give a lookbehind either every start or none. */
const EVERY_START = 1 << 30;

/** Past this, time that is linear in theory is a hang in practice, so `maxSteps` has to bind. */
const LARGEST_COUNT_FACTOR = 10_000;

export function canSweep(node: LookBehind): boolean {
  return (
    !node.byCodePoint &&
    node.minLength >= 0 &&
    Math.abs(node.maxLength) > EVERY_START &&
    maxUnits(node.body) === Infinity &&
    !hasCapture(node.body)
  );
}

export function traitsOf(tree: SyntaxTree): Traits {
  const literal = leadingLiteral(tree.root);
  const traits: Traits = {
    hasBackReference: false,
    selfReferring: [],
    leaksCaptures: false,
    lastLeak: -1,
    readsLastEnd: false,
    readsPreviousMatch: false,
    hasSweep: false,
    countFactor: countFactor(tree.root),
    nonLinearReasons: [],
    triesOneStart: isInputStart(firstItem(tree.root)),
    backwardLiteral: literal?.byCodePoint ? literal : null,
    anchorMovesStart: false,
  };
  visit(tree.root, traits, [], false);
  if (traits.countFactor > LARGEST_COUNT_FACTOR)
    addReason(traits, `counts that multiply to over ${LARGEST_COUNT_FACTOR}`);
  return traits;
}

function countFactor(node: Node): number {
  let inner = 1;
  for (const child of childrenOf(node)) inner = Math.max(inner, countFactor(child));
  if (node.kind === 'lookBehind') return maxUnits(node.body) === Infinity ? inner : inner * (maxUnits(node.body) + 1);
  if (node.kind !== 'repeat' || node.body.kind === 'set' || multiplyCounts(node) !== node) return inner;
  return inner * Math.max(1, node.max === UNBOUNDED ? node.min : node.max);
}

function noteLeak(traits: Traits, group: Node): void {
  traits.leaksCaptures = true;
  traits.lastLeak = group.start;
}

function addReason(traits: Traits, reason: string): void {
  if (!traits.nonLinearReasons.includes(reason)) traits.nonLinearReasons.push(reason);
}

function visit(node: Node, traits: Traits, openGroups: number[], atomic: boolean): void {
  switch (node.kind) {
    case 'sequence':
    case 'alternation':
      for (const child of node.kind === 'sequence' ? node.items : node.alternatives) {
        visit(child, traits, openGroups, atomic);
      }
      break;
    case 'group':
      if (node.index !== null && atomic) noteLeak(traits, node);
      openGroups.push(node.index ?? -1);
      visit(node.body, traits, openGroups, atomic);
      openGroups.pop();
      break;
    case 'repeat':
      if (node.loop === 'fixedGroup' && node.body.kind === 'group') {
        if (node.body.index !== null && atomic) noteLeak(traits, node.body);
        openGroups.push(node.body.index ?? -1);
        visit(node.body.body, traits, openGroups, true);
        openGroups.pop();
      } else visit(node.body, traits, openGroups, atomic || node.greed === 'possessive');
      break;
    case 'lookBehind':
      traits.anchorMovesStart ||= someNode(node.body, isInputStart);
      if (canSweep(node)) traits.hasSweep = true;
      else if (maxUnits(node.body) === Infinity) {
        addReason(traits, 'a lookbehind of unbounded length that captures, counts by code point or overflows');
      }
      visit(node.body, traits, openGroups, true);
      break;
    case 'atomic':
    case 'lookAhead':
      visit(node.body, traits, openGroups, true);
      break;
    case 'backReference':
      traits.hasBackReference = true;
      if (openGroups.includes(node.group)) traits.selfReferring.push(node.group);
      addReason(traits, 'a backreference');
      break;
    case 'assertion':
      if (node.type === 'previousMatchEnd') traits.readsPreviousMatch = true;
      if (node.type === 'graphemeBoundary') {
        traits.readsLastEnd = true;
        addReason(traits, '\\b{g}, whose answer depends on the paths tried before it');
      }
      break;
    case 'grapheme':
    case 'canonicalSet':
      addReason(traits, '\\X or a class under CANON_EQ, which reads a whole grapheme cluster each time');
      break;
  }
}
