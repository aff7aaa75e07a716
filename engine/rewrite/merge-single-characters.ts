import type { CharSet, Node } from '../syntax/tree.js';
import { unionOf } from '../unicode/growing-set.js';
import { alternationOf, charSetOf } from './nodes.js';

/**
 * Turns neighbouring alternatives of one character each into a set, so that `(?:a|b|c)*` becomes a run. Sound because
 * all that match at one place take the same character.
 */
export function mergeSingleCharacters(node: Node): Node {
  if (node.kind !== 'alternation') return node;
  const merged: Node[] = [];
  let neighbours: CharSet[] = [];
  for (const alternative of [...node.alternatives, null]) {
    if (alternative?.kind === 'set') {
      neighbours.push(alternative);
      continue;
    }
    if (neighbours.length > 0) merged.push(merge(neighbours));
    if (alternative !== null) merged.push(alternative);
    neighbours = [];
  }
  return alternationOf(merged);
}

function merge(sets: readonly CharSet[]): CharSet {
  const byCodePoint = sets.some((each) => each.byCodePoint);
  return charSetOf(unionOf(sets.map(({ set }) => set)), byCodePoint);
}
