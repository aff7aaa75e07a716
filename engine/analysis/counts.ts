/** Counted loops, which multiply the states that a memo table has to tell apart. */
import { type Node, type Repeat, UNBOUNDED } from '../syntax/tree.js';
import { maxUnits } from './measure.js';

/** Past this, time that is linear in theory is a hang in practice, so `maxSteps` has to bind. */
export const LARGEST_COUNT_FACTOR = 10_000;

/** Each level of a nest of counts asks about all below it, which would be quadratic in the depth. */
const runsByBody = /* @__PURE__ */ new WeakMap<Node, Repeat | null>();

/** The one run that exact counts around a set come to: `a{6}` for `(?:a{2}){3}`. Null for any other node. */
export function exactRunOf(node: Node): Repeat | null {
  if (node.kind !== 'repeat' || node.min !== node.max) return null;
  if (node.body.kind === 'set') return node;
  const { body } = node;
  if (body.kind !== 'group' || body.index !== null || body.body.kind !== 'repeat') return null;
  if (!runsByBody.has(body)) runsByBody.set(body, exactRunOf(body.body));
  const inner = runsByBody.get(body);
  if (!inner) return null;
  const count = inner.min * node.min;
  return count < UNBOUNDED ? { ...inner, min: count, max: count } : null;
}

/** How many times over this node, by itself, can multiply the states of an instruction inside it at one position. */
export function stateMultiplier(node: Node): number {
  if (node.kind === 'lookBehind') {
    const longest = maxUnits(node.body);
    return longest === Infinity ? 1 : longest + 1;
  }
  if (node.kind !== 'repeat' || node.body.kind === 'set' || exactRunOf(node) !== null) return 1;
  return Math.max(1, node.max === UNBOUNDED ? node.min : node.max);
}
