import { childrenOf } from '../analysis/measure.js';
import type { Alternation, CharSet, Literal, Node, Sequence } from '../syntax/tree.js';
import { runVariants } from '../unicode/case.js';
import { alternationOf, charSetOf, itemsOf, sequenceOf } from './nodes.js';

/** A list of words would have a node for each of its characters, which keeps the garbage collector busy. */
const recentAscii: CharSet[] = /* @__PURE__ */ new Array(0x80);

function characterOf(codePoint: number, { folding, byCodePoint }: Literal): CharSet {
  const set = runVariants(codePoint, folding);
  if (codePoint >= 0x80 || byCodePoint) return charSetOf(set, byCodePoint);
  if (recentAscii[codePoint]?.set !== set) recentAscii[codePoint] = charSetOf(set, false);
  return recentAscii[codePoint];
}

/**
 * Leaves the other rewrites fewer forms to know: a literal becomes a sequence of sets, groups that do not capture go,
 * and nested sequences and alternations become one.
 */
export function flatten(node: Node): Node {
  switch (node.kind) {
    case 'literal':
      return sequenceOf(node.codePoints.map((codePoint) => characterOf(codePoint, node)));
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

/**
 * The children of a node, and of those of its own kind that only parentheses set apart: `a`, `b` and `c` for
 * `a|(?:b|c)`. Flattening such a nest from the inside out would copy its innermost children once for each level.
 */
export function flatChildren(node: Sequence | Alternation, children: Node[] = []): Node[] {
  for (let child of childrenOf(node)) {
    while (child.kind === 'group' && child.index === null) child = child.body;
    if (child.kind === node.kind) flatChildren(child, children);
    else children.push(child);
  }
  return children;
}
