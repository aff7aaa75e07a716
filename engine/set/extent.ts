/** How far a pattern's matches reach, which bounds the text that has to be searched around one of its factors. */
import { lookBehindReach, maxUnits, minUnits, someNode } from '../analysis/measure.js';
import type { Traits } from '../analysis/traits.js';
import { LF } from '../base/units.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';

export interface Extent {
  /** No attempt reads past the first LF from its start on. */
  readonly staysInLine: boolean;
  /** No attempt needs more of the region than this, from its start on. */
  readonly longest: number;
}

export function extentOf({ root, minLength }: SyntaxTree, { hasSweep }: Traits): Extent {
  // The JDK tries no start within its own `minLength` of the region's end, and a sweep reads all before the start.
  if (minLength < 0 || minLength > minUnits(root) || hasSweep) return { staysInLine: false, longest: Infinity };
  // Each window would read the rest of the text again.
  const looksFar = someNode(root, (node) => node.kind === 'lookAhead' && maxUnits(node.body) === Infinity);
  // A lookbehind can read on past the match: `(?<=(?>ab|a))` fails between `a` and `b`, unless the region ends there.
  const longest = looksFar ? Infinity : maxUnits(root) + lookBehindReach(root);
  return { staysInLine: !someNode(root, canTakeLineFeed), longest };
}

function canTakeLineFeed(node: Node): boolean {
  switch (node.kind) {
    case 'literal':
      return node.codePoints.includes(LF);
    case 'set':
      return node.set.has(LF);
    case 'canonicalSet':
    case 'backReference':
    case 'lineBreak':
    case 'grapheme':
      return true;
    default:
      return false;
  }
}
