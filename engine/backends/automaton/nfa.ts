/** A Thompson NFA over code points, whose forks are ordered as a backtracker would try them. */
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Condition } from './conditions.js';

export type NfaState =
  /** Takes one code point of the set. */
  | { readonly kind: 'take'; readonly set: CodePointSet; readonly next: number }
  /** Goes on without taking anything, if the characters on either side allow it. */
  | { readonly kind: 'check'; readonly holds: Condition; readonly next: number }
  /** Goes on with each target, the preferred one first. With none, it fails. */
  | { readonly kind: 'fork'; readonly targets: number[] }
  | { readonly kind: 'match' };

export interface Nfa {
  readonly states: readonly NfaState[];
  readonly start: number;
}

/** The one state of kind `match` in an NFA that reads forwards. */
export const MATCH = 0;

/**
 * The NFA that reads a match from its end to its start. Its state `i` leads to wherever the original came to `i` from.
 * The order of preference is lost, and not needed: of all starts that fit a known end, the first is the match's.
 */
export function reverse(nfa: Nfa): Nfa {
  const forks = nfa.states.map((): number[] => []);
  const states: NfaState[] = forks.map((targets) => ({ kind: 'fork', targets }));
  const add = (state: NfaState): number => states.push(state) - 1;
  nfa.states.forEach((state, id) => {
    if (state.kind === 'fork') for (const target of state.targets) forks[target].push(id);
    else if (state.kind !== 'match') forks[state.next].push(add({ ...state, next: id }));
  });
  forks[nfa.start].push(add({ kind: 'match' }));
  return { states, start: MATCH };
}

/** The same NFA, started in all of its states at once. Reversed, it finds where an unfinished attempt can have begun. */
export function startedAnywhere({ states }: Nfa): Nfa {
  return { states: [...states, { kind: 'fork', targets: states.map((_, id) => id) }], start: states.length };
}

/** The sets that a match can start with, whatever its conditions say. Null if a match can be empty. */
export function firstSets({ states, start }: Nfa): CodePointSet[] | null {
  const sets: CodePointSet[] = [];
  const reached = new Set([start]);
  for (const id of reached) {
    const state = states[id];
    if (state.kind === 'match') return null;
    if (state.kind === 'take') sets.push(state.set);
    else for (const next of state.kind === 'fork' ? state.targets : [state.next]) reached.add(next);
  }
  return sets;
}
