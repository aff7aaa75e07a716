/**
 * The JDK notes where a sub-match ends in the same field as the end of a match, and the next `find()` resumes there. So
 * after `\d{2}` has failed `matches()` on `123`, a find begins at 2. This tells what a failed search can do to that field.
 */
import type { Node } from '../syntax/tree.js';
import { someBehind, someNode } from './measure.js';

/** `forward` is to a position at or after the start of the search. */
export type LastEndMoves = 'never' | 'forward' | 'anywhere';

export function lastEndMovesOf(root: Node): LastEndMoves {
  if (!someNode(root, endsSubMatch)) return 'never';
  return someBehind(root, endsSubMatch) ? 'anywhere' : 'forward';
}

export function endsSubMatch(node: Node): boolean {
  if (node.kind !== 'repeat') return node.kind === 'atomic' || node.kind === 'lookAhead';
  if (node.loop === 'optional') return node.greed === 'possessive' || node.body.kind !== 'group';
  return node.loop !== 'run' && node.loop !== 'general';
}
