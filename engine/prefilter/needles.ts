/**
 * A few strings of which every match contains one. Most rules of a list fail on most lines, and looking for these with
 * `indexOf` says so before any back end has been prepared. It reads the tree as parsed, to cost less than one search.
 */

import type { Node } from '../syntax/tree.js';
import { unitOf } from './required-parts.js';

const MOST_NEEDLES = 6;
/** Beyond this length a needle is hardly more telling. */
const LONGEST_NEEDLE = 12;

/** Null if no such strings are known. */
export function needlesOf(node: Node): readonly string[] | null {
  switch (node.kind) {
    case 'literal':
      if (node.folding !== 'none' || node.byCodePoint) return null;
      return [String.fromCharCode(...node.codePoints.slice(0, LONGEST_NEEDLE))];
    case 'set': {
      const unit = unitOf(node);
      return unit < 0 ? null : [String.fromCharCode(unit)];
    }
    case 'sequence':
      return node.items.reduce<readonly string[] | null>((best, item) => better(best, needlesOf(item)), null);
    case 'alternation': {
      const needles: string[] = [];
      for (const alternative of node.alternatives) {
        const own = needlesOf(alternative);
        if (own === null || needles.push(...own) > MOST_NEEDLES) return null;
      }
      return needles;
    }
    case 'group':
    case 'atomic':
      return needlesOf(node.body);
    case 'repeat':
      return node.min > 0 ? needlesOf(node.body) : null;
    default:
      return null;
  }
}

function better(a: readonly string[] | null, b: readonly string[] | null): readonly string[] | null {
  return a === null || (b !== null && worth(b) > worth(a)) ? b : a;
}

/** The shortest needle decides how often they are found, and their number what looking costs. */
function worth(needles: readonly string[]): number {
  return Math.min(...needles.map(({ length }) => length)) - (needles.length - 1) / 2;
}
