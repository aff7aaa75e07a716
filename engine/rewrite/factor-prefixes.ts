import { measure } from '../analysis/measure.js';
import type { CharSet, Node } from '../syntax/tree.js';
import { GrowingSet } from '../unicode/growing-set.js';
import { alternationOf, itemsOf, sequenceOf } from './nodes.js';

/**
 * Later stages recurse over the tree, and each level of a trie adds two to its height. A trie inside a trie adds its
 * own, so none may make a tree taller than `TALLEST_TREE`.
 */
const DEEPEST_TRIE = 24;
const TALLEST_TREE = 128;

type Items = readonly Node[];

/**
 * Turns an alternation into a trie: `foo|bar|fox` becomes `fo(?:o|x)|bar`. An alternative moves ahead only past others
 * that cannot match where it does, so the order of preference stands.
 */
export function factorPrefixes(node: Node): Node {
  if (node.kind !== 'alternation') return node;
  const depth = Math.min(DEEPEST_TRIE, (TALLEST_TREE - measure(node).height) >> 1);
  return depth > 0 ? trieOf(node.alternatives.map(itemsOf), 0, depth) : node;
}

/** The alternatives agree on their first `skip` items, which are left out. */
function trieOf(alternatives: readonly Items[], skip: number, depth: number): Node {
  const branches = depth === 0 ? alternatives.map((items) => [items]) : groupByCharacter(alternatives, skip);
  return alternationOf(
    branches.map((members) => {
      const [first] = members;
      if (members.length === 1) return sequenceOf(first.slice(skip));
      let shared = skip + 1;
      while (members.every((items) => isSameSet(items[shared], first[shared]))) shared++;
      return sequenceOf([...first.slice(skip, shared), ...itemsOf(trieOf(members, shared, depth - 1))]);
    }),
  );
}

function isSameSet(a: Node | undefined, b: Node | undefined): boolean {
  return a?.kind === 'set' && b?.kind === 'set' && a.byCodePoint === b.byCodePoint && a.set.equals(b.set);
}

function groupByCharacter(alternatives: readonly Items[], offset: number): Items[][] {
  const groups: Items[][] = [];
  // The groups that a later alternative can still join, by their lowest member. Their sets are disjoint.
  const open = new Map<number, Items[]>();
  let covered = new GrowingSet();
  let hasEnded = false;
  for (const items of alternatives) {
    // A second alternative that ends here could only repeat the first.
    if (hasEnded && items.length === offset) continue;
    hasEnded ||= items.length === offset;
    const head: CharSet | null = items[offset]?.kind === 'set' ? items[offset] : null;
    const group = head === null ? undefined : open.get(head.set.bounds[0]);
    if (group !== undefined && isSameSet(group[0][offset], items[offset])) {
      group.push(items);
      continue;
    }
    if (head === null || covered.overlaps(head.set)) {
      open.clear();
      covered = new GrowingSet();
    }
    groups.push([items]);
    if (head !== null) {
      open.set(head.set.bounds[0], groups[groups.length - 1]);
      covered.add(head.set);
    }
  }
  return groups;
}
