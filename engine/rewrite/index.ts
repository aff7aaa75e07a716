/**
 * The rewrites that the automaton and compiled code start from. Each keeps the match and its captures, but not `hitEnd`
 * nor what leaks from failed paths. So they are not for the interpreter, nor for compiling a pattern with such a leak.
 */
import { childrenOf } from '../analysis/measure.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';
import { dropCoveredRuns } from './drop-covered-runs.js';
import { factorPrefixes } from './factor-prefixes.js';
import { flatChildren, flatten } from './flatten.js';
import { mergeSingleCharacters } from './merge-single-characters.js';
import { multiplyCounts } from './multiply-counts.js';
import { unrollSmallCounts } from './unroll-small-counts.js';

const REWRITES = [flatten, mergeSingleCharacters, factorPrefixes, multiplyCounts, unrollSmallCounts, dropCoveredRuns];

const rewrittenRoots = /* @__PURE__ */ new WeakMap<SyntaxTree, Node>();

/** Made once, for both back ends. */
export function rewrittenRoot(tree: SyntaxTree): Node {
  const root = rewrittenRoots.get(tree) ?? rewrite(tree.root);
  rewrittenRoots.set(tree, root);
  return root;
}

export function rewrite(node: Node): Node {
  // Most nodes of a long pattern are leaves, and each rewrite would copy them.
  if (childrenOf(node).length === 0) return node.kind === 'literal' ? flatten(node) : node;
  return REWRITES.reduce((current, step) => step(current), withRewrittenChildren(node));
}

function withRewrittenChildren(node: Node): Node {
  if (node.kind === 'sequence') return { ...node, items: flatChildren(node).map(rewrite) };
  if (node.kind === 'alternation') return { ...node, alternatives: flatChildren(node).map(rewrite) };
  if (!('body' in node)) return node;
  const body = rewrite(node.body);
  // Only a group can be backtracked into under `?`, so it stays unless it has come down to one character.
  if (node.kind === 'repeat' && node.body.kind === 'group' && node.body.index === null && body.kind !== 'set') {
    return { ...node, body: { ...node.body, body } };
  }
  return { ...node, body };
}
