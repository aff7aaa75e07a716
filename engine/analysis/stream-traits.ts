/**
 * What a pattern's shape says about searching text that is still arriving. Each trait errs on the side that costs
 * time or waiting, never on the side that changes an answer.
 */

import type { AssertionType, Node, SyntaxTree } from '../syntax/tree.js';
import { UNBOUNDED } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { SUPPLEMENTARY, SURROGATES } from '../unicode/special-sets.js';
import { lookBehindReach, minUnits, someBehind, someNode } from './measure.js';
import type { Traits } from './traits.js';

/** @internal */
export interface StreamTraits {
  /** How many units before its start a match may read. */
  readonly lookBehindReach: number;
  /** It may read past the end of its region. */
  readonly looksPastRegion: boolean;
  /** A failed attempt may leave something for a later start: a capture, as `(?>(a))b|c` on "ac", or what `\b{g}` reads. */
  readonly leaksBetweenStarts: boolean;
  /** Whether it matches at an index depends on where the search began. */
  readonly dependsOnSearchStart: boolean;
  /** Once it matches at an index without `requireEnd`, it matches there whatever text follows. */
  readonly matchPersists: boolean;
  readonly canBeEmpty: boolean;
  /** The set, if the pattern is a whole run of single units out of one set, as `\s+` is. */
  readonly runOf: CodePointSet | null;
}

const BACKWARD_ASSERTIONS: readonly AssertionType[] = ['inputStart', 'previousMatchEnd'];

/** @internal */
export function streamTraitsOf({ root }: SyntaxTree, traits: Traits): StreamTraits {
  const { hasBackReference, readsLastEnd } = traits;
  const hasConditions = hasBackReference || someNode(root, (node) => node.kind === 'assertion' || isLookaround(node));
  return {
    lookBehindReach: lookBehindReach(root),
    looksPastRegion: someNode(root, looksForward),
    leaksBetweenStarts: traits.leaksCaptures || readsLastEnd,
    dependsOnSearchStart: hasBackReference || traits.readsPreviousMatch || readsLastEnd,
    matchPersists:
      !hasBackReference &&
      !readsLastEnd &&
      !someBehind(root, looksForward) &&
      !someNode(root, (node) => mayChangeItsMind(node, hasConditions)),
    canBeEmpty: minUnits(root) === 0,
    runOf: runOf(root),
  };
}

function isLookaround(node: Node): boolean {
  return node.kind === 'lookAhead' || node.kind === 'lookBehind';
}

function looksForward(node: Node): boolean {
  // With a length that has overflowed, the JDK counts code points forward to find where to start.
  if (node.kind === 'lookBehind') return node.byCodePoint && Math.min(node.minLength, node.maxLength) < 0;
  return node.kind === 'lookAhead' || (node.kind === 'assertion' && !BACKWARD_ASSERTIONS.includes(node.type));
}

/** Whether more text can take away a way of matching that this part had, without `requireEnd` saying so. */
function mayChangeItsMind(node: Node, hasConditions: boolean): boolean {
  switch (node.kind) {
    case 'atomic':
    case 'canonicalSet':
    case 'grapheme':
      return true;
    case 'assertion':
      return node.type === 'inputEnd';
    // If one of these reached the end then all after it matched nothing, as it will again unless it has conditions.
    case 'lineBreak':
      return hasConditions;
    case 'repeat':
      return node.greed === 'possessive' && (hasConditions || node.body.kind !== 'set');
    case 'lookAhead':
      return node.negated && unwrapped(node.body).kind !== 'set';
    default:
      return false;
  }
}

function unwrapped(node: Node): Node {
  return node.kind === 'sequence' && node.items.length === 1 ? unwrapped(node.items[0]) : node;
}

function runOf(root: Node): CodePointSet | null {
  const node = unwrapped(root);
  if (node.kind !== 'repeat' || node.min !== 1 || node.max !== UNBOUNDED || node.greed === 'lazy') return null;
  if (node.body.kind !== 'set') return null;
  const { set } = node.body;
  return set.overlaps(SURROGATES) || set.overlaps(SUPPLEMENTARY) ? null : set;
}
