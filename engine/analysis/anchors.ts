/** Whether every match is tied to the start or the end of the text, so that a find need not try every start. */
import { ASSERTION_FACTS, type AssertionKind } from '../syntax/assertions.js';
import type { Node } from '../syntax/tree.js';

/** Every match begins with `\A`, or with `^` outside MULTILINE. */
export function isAnchoredAtStart(node: Node): boolean {
  return hasAnchor(node, 0, ['inputStart']);
}

/** Every match ends at the end of the text, or before its last line terminator. */
export function isAnchoredAtEnd(node: Node): boolean {
  return hasAnchor(node, -1, ['inputEnd', 'lastLineEnd']);
}

function hasAnchor(node: Node | undefined, index: 0 | -1, kinds: readonly AssertionKind[]): boolean {
  switch (node?.kind) {
    case 'assertion':
      return kinds.includes(ASSERTION_FACTS[node.type].kind);
    case 'sequence':
      return hasAnchor(node.items.at(index), index, kinds);
    case 'alternation':
      return node.alternatives.every((alternative) => hasAnchor(alternative, index, kinds));
    case 'group':
    case 'atomic':
      return hasAnchor(node.body, index, kinds);
    default:
      return false;
  }
}
