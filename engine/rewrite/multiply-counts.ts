import { type Node, type Repeat, UNBOUNDED } from '../syntax/tree.js';

function isExact(node: Node): node is Repeat {
  return node.kind === 'repeat' && node.min === node.max;
}

/** Turns `(?:a{1000}){1000}` into one run of a million, which needs no counter and costs a memo table nothing. */
export function multiplyCounts(node: Node): Node {
  if (!isExact(node) || node.body.kind !== 'group' || node.body.index !== null) return node;
  const inner = multiplyCounts(node.body.body);
  if (!isExact(inner) || inner.body.kind !== 'set' || inner.min * node.min >= UNBOUNDED) return node;
  return { ...inner, min: inner.min * node.min, max: inner.min * node.min };
}
