/**
 * Whether the pattern so far fixes where the next value begins.
 *
 * `%{TIME}` by itself must not find `23:45:56` in `123:45:56`, yet `%{DATE}%{TIME}` must take a time that follows a
 * digit. No one regex does both. So the expander follows the left edge through the pattern, and a built-in definition
 * gets its start guard only where the edge is open: at the start of the pattern, and after a loop such as `.*`, which
 * can stop anywhere. Elsewhere the user has said what comes before, and there is nothing to check.
 */
import type { Group, Repeat, Verbatim } from './tree.js';

export type Edge = 'open' | 'fixed';

/** Where two paths through the pattern meet. */
export function joinEdges(one: Edge, other: Edge): Edge {
  return one === 'open' ? one : other;
}

export function edgeAfterVerbatim({ role }: Verbatim, before: Edge): Edge {
  return role === 'assertion' ? before : 'fixed';
}

export function edgeAfterRepeat({ quantifier }: Repeat, before: Edge, afterBody: Edge): Edge {
  if (quantifier.unbounded && !quantifier.possessive) return 'open';
  return quantifier.optional ? joinEdges(before, afterBody) : afterBody;
}

export function edgeAfterGroup({ opening }: Group, before: Edge, afterBody: Edge): Edge {
  return ['(?=', '(?!', '(?<=', '(?<!'].includes(opening) ? before : afterBody;
}
