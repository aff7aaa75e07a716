import type { Node } from '../syntax/tree.js';
import { alternationOf, charSetOf } from './nodes.js';

/**
 * Turns neighbouring alternatives of one character each into a set, so that `(?:a|b|c)*` becomes a run. Sound because
 * all that match at one place take the same character.
 */
export function mergeSingleCharacters(node: Node): Node {
  if (node.kind !== 'alternation') return node;
  const merged: Node[] = [];
  for (const alternative of node.alternatives) {
    const previous = merged.at(-1);
    if (previous?.kind === 'set' && alternative.kind === 'set') {
      const byCodePoint = previous.byCodePoint || alternative.byCodePoint;
      merged[merged.length - 1] = charSetOf(previous.set.union(alternative.set), byCodePoint);
    } else merged.push(alternative);
  }
  return alternationOf(merged);
}
