/**
 * An automaton follows all paths at once, so it cannot commit to one as an atomic group does. It can still run those
 * atomic parts in which the next character alone makes every choice.
 */
import type { Node } from '../../syntax/tree.js';

/** Whether the node can end in only one place, wherever it starts. */
export function endsInOnePlace(node: Node): boolean {
  switch (node.kind) {
    case 'literal':
    case 'set':
    case 'assertion':
    case 'lookAhead':
    case 'lookBehind':
    case 'atomic':
    case 'backReference':
    case 'grapheme':
      return true;
    case 'sequence':
      return node.items.every(endsInOnePlace);
    case 'group':
      return endsInOnePlace(node.body);
    case 'repeat':
      return node.greed === 'possessive' || (node.min === node.max && endsInOnePlace(node.body));
    default:
      return false;
  }
}

/** A node that matches what `(?>node)` does, such as `a\d++` for `a\d+`, or null if none is known. */
export function withoutChoices(node: Node): Node | null {
  if (endsInOnePlace(node)) return node;
  switch (node.kind) {
    case 'group':
      return withoutChoices(node.body);
    case 'repeat':
      if (node.body.kind !== 'set') return null;
      return node.greed === 'lazy' ? { ...node, max: node.min } : { ...node, greed: 'possessive' };
    case 'sequence': {
      const leading = node.items.slice(0, -1);
      const last = leading.every(endsInOnePlace) ? withoutChoices(node.items[leading.length]) : null;
      return last === null ? null : { ...node, items: [...leading, last] };
    }
    default:
      return null;
  }
}
