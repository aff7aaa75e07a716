import type { Literal, Node } from './tree.js';

export function firstItem(root: Node): Node | undefined {
  return root.kind === 'sequence' ? root.items[0] : root;
}

/**
 * The JDK has a search of its own for a leading literal of four characters or more. It tries every start at which the
 * literal fits, whatever must follow, and steps by code point if the literal has a surrogate: `\x{dc00}aa` is found in
 * the second half of a pair, and `\x{dc00}aaa` is not.
 */
export function leadingLiteral(root: Node): Literal | null {
  const first = firstItem(root);
  return first?.kind === 'literal' && first.folding === 'none' && first.codePoints.length >= 4 ? first : null;
}
