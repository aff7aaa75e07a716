import { measure } from '../analysis/measure.js';
import type { Node } from '../syntax/tree.js';
import { itemsOf, sequenceOf } from './nodes.js';

const LARGEST_COUNT = 16;
const MOST_NODES = 48;

/**
 * Writes out a small exact count, so that `\d{4}` joins the compares around it and `(?:\d+\.){3}` needs no counter.
 * Not for a body that can be empty, which ends a loop early, nor for one that an atomic iteration would cut short.
 */
export function unrollSmallCounts(node: Node): Node {
  if (node.kind !== 'repeat' || node.min !== node.max || node.min > LARGEST_COUNT) return node;
  const body = node.body.kind === 'group' && node.body.index === null ? node.body.body : node.body;
  const items = itemsOf(body);
  const hasNoChoices = items.every((item) => item.kind === 'set');
  // Each character of a set with several ranges would take a compare of its own, and a run tests them all at once.
  if (body.kind === 'set' && body.set.bounds.length > 2 && node.min > 4) return node;
  const { minUnits, size, hasCapture } = measure(body);
  if (!hasNoChoices && (node.loop !== 'general' || minUnits === 0)) return node;
  if (node.min * size > MOST_NODES || hasCapture) return node;
  // Each copy is a tree of its own, as later stages tell runs apart by identity.
  return sequenceOf(Array.from({ length: node.min }, () => items.map((item) => ({ ...item }))).flat());
}
