import { type Node, UNBOUNDED } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { sequenceOf } from './nodes.js';

function greedyRunSet(node: Node | undefined): CodePointSet | null {
  return node?.kind === 'repeat' && node.greed === 'greedy' && node.body.kind === 'set' ? node.body.set : null;
}

/**
 * Drops an optional run that follows an unbounded greedy one of a superset: `\w+\d*=` becomes `\w+=`, as every end that
 * the second run could reach is one that the first has tried before. `.*\s*=` stays, since only `\s` takes a line feed.
 */
export function dropCoveredRuns(node: Node): Node {
  if (node.kind !== 'sequence') return node;
  const kept: Node[] = [];
  for (const item of node.items) {
    const previous = kept.at(-1);
    const covering = previous?.kind === 'repeat' && previous.max === UNBOUNDED ? greedyRunSet(previous) : null;
    const optional = item.kind === 'repeat' && item.min === 0 ? greedyRunSet(item) : null;
    if (covering === null || optional === null || !covering.contains(optional)) kept.push(item);
  }
  return sequenceOf(kept);
}
