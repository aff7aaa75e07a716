import type { Node } from '../syntax/tree.js';
import { runVariants } from '../unicode/case.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { alternationOf, charSetOf, itemsOf, sequenceOf } from './nodes.js';

/**
 * Leaves the other rewrites fewer forms to know: a literal becomes a sequence of sets, groups that do not capture go,
 * and nested sequences and alternations become one.
 */
export function flatten(node: Node): Node {
  switch (node.kind) {
    case 'literal': {
      const { folding, byCodePoint } = node;
      const setOf = (codePoint: number): CodePointSet =>
        folding === 'none' ? CodePointSet.of(codePoint) : runVariants(codePoint, folding);
      return sequenceOf(node.codePoints.map((codePoint) => charSetOf(setOf(codePoint), byCodePoint)));
    }
    case 'group':
      return node.index === null ? node.body : node;
    case 'sequence':
      return sequenceOf(node.items.flatMap(itemsOf));
    case 'alternation':
      return alternationOf(
        node.alternatives.flatMap((item) => (item.kind === 'alternation' ? item.alternatives : item)),
      );
    default:
      return node;
  }
}
