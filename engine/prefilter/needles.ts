/**
 * Most rules of a list fail on most lines, and a call or two of `indexOf` says so before any back end has been prepared.
 * A choice is a few strings, the needles, of which every match contains one. This finds up to three choices, in the
 * tree as parsed, to cost less than one search.
 */

import { someNode } from '../analysis/measure.js';
import type { Node } from '../syntax/tree.js';
import { requiredParts, unitOf } from './required-parts.js';

const MOST_CHOICES = 3;
const MOST_NEEDLES = 24;
/** Beyond this length a needle is hardly more telling. */
const LONGEST_NEEDLE = 12;

export interface Needles {
  /** The most telling first. */
  readonly choices: (readonly string[])[];
  /** If so they are ASCII, and to be looked for in a string in lower case. */
  readonly ignoresCase: boolean;
}

/** Null if no such strings are known. */
export function needlesOf(root: Node): Needles | null {
  const ignoresCase = someNode(root, (node) => node.kind === 'literal' && node.folding === 'ascii');
  const choices = requiredParts(root)
    .map((part) => choiceOf(part, ignoresCase))
    .filter((choice) => choice !== null)
    .sort((a, b) => worth(b) - worth(a));
  return choices.length === 0 ? null : { choices: choices.slice(0, MOST_CHOICES), ignoresCase };
}

function spelled(units: readonly number[], ignoresCase: boolean): readonly string[] | null {
  if (units.some((unit) => unit < 0 || (ignoresCase && unit >= 0x80))) return null;
  const needle = String.fromCharCode(...units);
  return [ignoresCase ? needle.toLowerCase() : needle];
}

function choiceOf(node: Node, ignoresCase: boolean): readonly string[] | null {
  switch (node.kind) {
    case 'literal':
      if (node.folding === 'unicode' || node.byCodePoint) return null;
      return spelled(node.codePoints.slice(0, LONGEST_NEEDLE), ignoresCase);
    case 'set':
      return spelled([unitOf(node)], ignoresCase);
    case 'sequence':
      return node.items.reduce<readonly string[] | null>(
        (best, item) => better(best, choiceOf(item, ignoresCase)),
        null,
      );
    case 'alternation': {
      const needles: string[] = [];
      for (const alternative of node.alternatives) {
        const own = choiceOf(alternative, ignoresCase);
        if (own === null || needles.push(...own) > MOST_NEEDLES) return null;
      }
      return needles;
    }
    case 'group':
    case 'atomic':
      return choiceOf(node.body, ignoresCase);
    case 'repeat':
      return node.min > 0 ? choiceOf(node.body, ignoresCase) : null;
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
