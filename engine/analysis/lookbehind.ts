/**
 * The JDK runs a lookbehind's body from every start that its lengths allow, nearest first. For `(?<=\w+=)` that is the
 * whole text, again at each position. These are the facts that let a back end try fewer.
 */
import { ASSERTION_FACTS, seesEndEarly } from '../syntax/assertions.js';
import type { LookBehind, Node } from '../syntax/tree.js';
import { runVariants } from '../unicode/case.js';
import { verticalSpace } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { GrowingSet } from '../unicode/growing-set.js';
import { SURROGATES } from '../unicode/special-sets.js';
import { LARGEST_COUNT_FACTOR } from './counts.js';
import { childrenOf, hasCapture, maxUnits, someNode } from './measure.js';

/** Lengths this far from zero, once wrapped, give a lookbehind either every start or none. */
const EVERY_START = 1 << 30;

/**
 * What a sweep, which runs the body once from each start and notes where it can end, does for a lookbehind:
 * - `decides`: all of it, so that the lookbehind is linear.
 * - `filters`: it rules positions out, but a capture or a limit on the length may still call for the JDK's search.
 * - `none`: the lookbehind is short, or its lengths have overflowed in a way that leaves it few starts.
 */
export type SweepRole = 'decides' | 'filters' | 'none';

export function sweepRole({ body, minLength, maxLength, byCodePoint }: LookBehind): SweepRole {
  const everyStart = !byCodePoint && Math.abs(maxLength) > EVERY_START;
  if (minLength < 0 || (!everyStart && maxLength < LARGEST_COUNT_FACTOR)) return 'none';
  if (everyStart && maxUnits(body) === Infinity && !hasCapture(body)) return 'decides';
  // To filter, the body is compiled twice, which would double at each level of a nest.
  return someNode(body, (node) => node.kind === 'lookBehind') ? 'none' : 'filters';
}

/**
 * The units that a match of the body can be made of. No start before any other unit can reach the lookbehind's
 * position, so the search for one may stop there. That holds only if the attempts left out would have left no trace,
 * so a body that looks past what it takes, or keeps a capture when it fails, gets every unit.
 */
export function alphabetOf({ body }: LookBehind): CodePointSet {
  const alphabet = new GrowingSet();
  // Half a pair is never a reason to stop.
  alphabet.add(SURROGATES);
  return addCharacters(body, alphabet) ? alphabet.toSet() : CodePointSet.ALL;
}

/** Returns false at a node whose failed attempts can leave a trace. */
function addCharacters(node: Node, alphabet: GrowingSet): boolean {
  switch (node.kind) {
    case 'literal':
      for (const codePoint of node.codePoints) alphabet.add(runVariants(codePoint, node.folding));
      return true;
    case 'set':
      alphabet.add(node.set);
      return true;
    case 'lineBreak':
      alphabet.add(verticalSpace());
      return true;
    case 'assertion':
      return !seesEndEarly(ASSERTION_FACTS[node.type]);
    case 'sequence':
    case 'alternation':
    case 'group':
      return childrenOf(node).every((child) => addCharacters(child, alphabet));
    case 'atomic':
    case 'repeat': {
      const undoesCaptures = node.kind === 'repeat' && node.loop === 'general';
      return (undoesCaptures || !hasCapture(node)) && addCharacters(node.body, alphabet);
    }
    default:
      return false;
  }
}
