/** What a tree can really match. The JDK's own reckoning, which wraps around, is in `syntax/`. */
import { type Node, UNBOUNDED } from '../syntax/tree.js';
import { CodePointSet, MAX_CODE_POINT } from '../unicode/code-point-set.js';

const FIRST_SUPPLEMENTARY = 0x10000;
export const SURROGATES: CodePointSet = /* @__PURE__ */ CodePointSet.range(0xd800, 0xdfff);
export const SUPPLEMENTARY: CodePointSet = /* @__PURE__ */ CodePointSet.range(FIRST_SUPPLEMENTARY, MAX_CODE_POINT);
export const LINE_TERMINATORS: CodePointSet = /* @__PURE__ */ CodePointSet.of(0x0a, 0x0d, 0x85, 0x2028, 0x2029);

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'alternation') return node.alternatives;
  return 'body' in node ? [node.body] : [];
}

export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

export function isInputStart(node: Node | undefined): boolean {
  return node?.kind === 'assertion' && node.type === 'inputStart';
}

export function hasCapture(node: Node): boolean {
  return someNode(node, (inner) => inner.kind === 'group' && inner.index !== null);
}

/** No match of the node has fewer units. */
export function minUnits(node: Node): number {
  switch (node.kind) {
    case 'literal':
      return node.codePoints.length;
    case 'set':
    case 'canonicalSet':
    case 'lineBreak':
    case 'grapheme':
      return 1;
    case 'sequence':
      return node.items.reduce((sum, item) => sum + minUnits(item), 0);
    case 'alternation':
      return node.alternatives.reduce((least, item) => Math.min(least, minUnits(item)), UNBOUNDED);
    case 'group':
    case 'atomic':
      return minUnits(node.body);
    case 'repeat': {
      // An empty iteration ends a loop early, which only a body that can be empty can do.
      return node.min === 0 ? 0 : Math.min(UNBOUNDED, node.min * minUnits(node.body));
    }
    default:
      return 0;
  }
}

/** No match of the node has more units. */
export function maxUnits(node: Node): number {
  switch (node.kind) {
    case 'literal':
      return node.codePoints.length * (node.byCodePoint ? 2 : 1);
    case 'set':
      return (node.set.bounds.at(-1) ?? 0) > FIRST_SUPPLEMENTARY ? 2 : 1;
    case 'lineBreak':
      return 2;
    case 'canonicalSet':
    case 'grapheme':
    case 'backReference':
      return Infinity;
    case 'sequence':
      return node.items.reduce((sum, item) => sum + maxUnits(item), 0);
    case 'alternation':
      return node.alternatives.reduce((most, item) => Math.max(most, maxUnits(item)), 0);
    case 'group':
    case 'atomic':
      return maxUnits(node.body);
    case 'repeat': {
      const each = node.max === 0 ? 0 : maxUnits(node.body);
      return each === 0 ? 0 : each * (node.max === UNBOUNDED ? Infinity : node.max);
    }
    default:
      return 0;
  }
}

/** How many units before its start a match of the node may read. */
export function lookBehindReach(node: Node): number {
  if (node.kind === 'assertion') return 2;
  const inner = childrenOf(node).reduce((most, child) => Math.max(most, lookBehindReach(child)), 0);
  return node.kind === 'lookBehind' ? inner + maxUnits(node.body) : inner;
}
