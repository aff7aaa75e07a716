/** What a tree can really match. The JDK's own reckoning, which wraps around, is in `syntax/`. */
import { type Node, UNBOUNDED } from '../syntax/tree.js';
import { FIRST_SUPPLEMENTARY } from '../unicode/special-sets.js';

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'alternation') return node.alternatives;
  return 'body' in node ? [node.body] : [];
}

export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

/** Whether a lookbehind, or a node inside one, passes the test. */
export function someBehind(node: Node, test: (node: Node) => boolean): boolean {
  return node.kind === 'lookBehind' ? someNode(node, test) : childrenOf(node).some((child) => someBehind(child, test));
}

export function isInputStart(node: Node | undefined): boolean {
  return node?.kind === 'assertion' && node.type === 'inputStart';
}

/** What follows for a node from its children alone. */
export interface Measure {
  /** No match of the node has fewer units, or more. */
  readonly minUnits: number;
  readonly maxUnits: number;
  readonly hasCapture: boolean;
  /** How many nodes the tree has, and how many lie on its longest branch. */
  readonly size: number;
  readonly height: number;
}

/**
 * Each level of a nest asks about all below it, so measuring afresh would be quadratic in the depth. Trees of this size
 * are remembered. A smaller one is measured again in less time than remembering it would take.
 */
const REMEMBERED_SIZE = 16;
const remembered = /* @__PURE__ */ new WeakMap<Node, Measure>();

/** A rewritten pattern has a node for each character. */
const ONE_UNIT = /* @__PURE__ */ leaf(1, 1);
const ONE_OR_TWO_UNITS = /* @__PURE__ */ leaf(1, 2);

export function measure(node: Node): Measure {
  switch (node.kind) {
    case 'literal':
      return leaf(node.codePoints.length, node.codePoints.length * (node.byCodePoint ? 2 : 1));
    case 'set':
      return (node.set.bounds.at(-1) ?? 0) > FIRST_SUPPLEMENTARY ? ONE_OR_TWO_UNITS : ONE_UNIT;
    case 'lineBreak':
      return ONE_OR_TWO_UNITS;
    case 'canonicalSet':
    case 'grapheme':
      return leaf(1, Infinity);
    case 'backReference':
      return leaf(0, Infinity);
    case 'assertion':
      return leaf(0, 0);
    default:
      return remembered.get(node) ?? measureParent(node);
  }
}

function leaf(minUnits: number, maxUnits: number): Measure {
  return { minUnits, maxUnits, hasCapture: false, size: 1, height: 1 };
}

function measureParent(node: Node): Measure {
  const chooses = node.kind === 'alternation';
  let min = chooses ? UNBOUNDED : 0;
  let max = 0;
  let hasCapture = node.kind === 'group' && node.index !== null;
  let size = 1;
  let height = 1;
  for (const child of childrenOf(node)) {
    const inner = measure(child);
    min = chooses ? Math.min(min, inner.minUnits) : min + inner.minUnits;
    max = chooses ? Math.max(max, inner.maxUnits) : max + inner.maxUnits;
    hasCapture ||= inner.hasCapture;
    size += inner.size;
    height = Math.max(height, inner.height + 1);
  }
  if (node.kind === 'lookAhead' || node.kind === 'lookBehind') min = max = 0;
  if (node.kind === 'repeat') {
    // An empty iteration ends a loop early, which only a body that can be empty can do.
    min = Math.min(UNBOUNDED, node.min * min);
    max = node.max === 0 || max === 0 ? 0 : max * (node.max === UNBOUNDED ? Infinity : node.max);
  }
  const result = { minUnits: min, maxUnits: max, hasCapture, size, height };
  if (size >= REMEMBERED_SIZE) remembered.set(node, result);
  return result;
}

export function minUnits(node: Node): number {
  return measure(node).minUnits;
}

export function maxUnits(node: Node): number {
  return measure(node).maxUnits;
}

export function hasCapture(node: Node): boolean {
  return measure(node).hasCapture;
}

/** How many units before its start a match of the node may read. */
export function lookBehindReach(node: Node): number {
  if (node.kind === 'assertion') return 2;
  const inner = childrenOf(node).reduce((most, child) => Math.max(most, lookBehindReach(child)), 0);
  return node.kind === 'lookBehind' ? inner + maxUnits(node.body) : inner;
}
