import { exactRunOf } from '../analysis/counts.js';
import type { Node } from '../syntax/tree.js';

/** Turns `(?:a{1000}){1000}` into one run of a million, which needs no counter and costs a memo table nothing. */
export function multiplyCounts(node: Node): Node {
  return exactRunOf(node) ?? node;
}
