/** Building blocks for rewrites. Rewritten nodes have no place in the pattern's text. */
import type { CharSet, Node } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';

export function itemsOf(node: Node): readonly Node[] {
  return node.kind === 'sequence' ? node.items : [node];
}

export function sequenceOf(items: readonly Node[]): Node {
  return items.length === 1 ? items[0] : { kind: 'sequence', items, start: 0, end: 0 };
}

export function alternationOf(alternatives: readonly Node[]): Node {
  return alternatives.length === 1 ? alternatives[0] : { kind: 'alternation', alternatives, start: 0, end: 0 };
}

export function charSetOf(set: CodePointSet, byCodePoint: boolean): CharSet {
  return { kind: 'set', set, byCodePoint, start: 0, end: 0 };
}
