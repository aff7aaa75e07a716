/**
 * The inner loops of all scans: they follow known transitions over single units, and stop for anything else, such as a
 * transition or a class that is not known yet, a surrogate pair, or the end of the text.
 */
import { charCodeOf, knownString } from '../../base/strings.js';
import type { Units } from '../../base/units.js';
import { type Alphabet, Class } from './alphabet.js';
import { Flag } from './dfa.js';
import type { Haystack } from './haystack.js';
import { sharedStateCache } from './state-cache.js';

export const NO_MATCH = -1;
/** What a loop returns in place of a transition that it could not look up. */
export const UNKNOWN = 0;

/** Where a scan stands. Scans never nest and their results are read at once, so all automata share one. */
export interface DfaCursor {
  at: number;
  state: number;
  /** No attempt that began before this is still going on. */
  origin: number;
  /** Where the latest match was seen, or `NO_MATCH`, and the transition that told of it. */
  matchAt: number;
  matchFlags: number;
  /** The cell of a row for the class of a unit, which is `UNKNOWN` if the class is. */
  lookUp(alphabet: Alphabet, row: number, unit: number): number;
  /** Goes on up to `limit`, or to a transition with one of the flags. Returns the transition that it did not take. */
  advance(alphabet: Alphabet, units: Units, limit: number, stopFlags: number): number;
  /** One loop for both kinds of text would be a quarter slower. */
  advanceInString(alphabet: Alphabet, input: string, limit: number, stopFlags: number): number;
  /** `advance` over a whole string where only its end matters, and then over the edge. Sets nothing but `at`. */
  readWhole(alphabet: Alphabet, starts: number, input: string): number;
  retreat(alphabet: Alphabet, haystack: Haystack, limit: number): number;
}

let shared: DfaCursor | null = null;

export function sharedCursor(): DfaCursor {
  shared ??= cursorOver(sharedStateCache().cells);
  return shared;
}

/** A closure lets V8 treat the address and length of the cells as constants, which makes a step a third faster. */
function cursorOver(sharedCells: Int32Array): DfaCursor {
  const cells = sharedCells;
  // The same goes for a function of the module, which a loop would check at each call.
  const charCodeAt = charCodeOf;
  const classOf = (ascii: number, pages: number, unit: number): number =>
    unit < 0x80 ? cells[(ascii + unit) | 0] : cells[cells[pages + (unit >> 8)] + (unit & 0xff)];

  // As a branch, this would be mispredicted at every false start.
  const atIfIdle = (next: number, at: number, otherwise: number): number =>
    otherwise ^ ((otherwise ^ at) & -((next & Flag.Idle) >> 2));

  const noteMatch = (at: number, flags: number): void => {
    cursor.matchAt = at;
    cursor.matchFlags = flags;
  };

  const stop = (at: number, state: number, beforeOrigin: number, untaken: number): number => {
    cursor.at = at;
    cursor.state = state;
    cursor.origin = beforeOrigin + 1;
    return untaken;
  };

  const cursor: DfaCursor = {
    at: 0,
    state: 0,
    origin: 0,
    matchAt: NO_MATCH,
    matchFlags: 0,

    lookUp: ({ ascii, pages }, row, unit) => cells[row + classOf(ascii, pages, unit)],

    advance({ ascii, pages }, units, limit, stopFlags): number {
      let { at, state } = cursor;
      let beforeOrigin = cursor.origin - 1;
      for (; at < limit; at++) {
        const next = cells[(state + classOf(ascii, pages, units[at])) | 0];
        if (next <= 0 || next & stopFlags) return stop(at, state, beforeOrigin, next);
        if (next & Flag.MatchEnds) noteMatch(at, next);
        beforeOrigin = atIfIdle(next, at, beforeOrigin);
        state = next;
      }
      return stop(at, state, beforeOrigin, UNKNOWN);
    },

    advanceInString({ ascii, pages }, input, limit, stopFlags): number {
      const string = knownString(input);
      let { at, state } = cursor;
      let beforeOrigin = cursor.origin - 1;
      for (; at < limit; at++) {
        const next = cells[(state + classOf(ascii, pages, charCodeAt(string, at))) | 0];
        if (next <= 0 || next & stopFlags) return stop(at, state, beforeOrigin, next);
        if (next & Flag.MatchEnds) noteMatch(at, next);
        beforeOrigin = atIfIdle(next, at, beforeOrigin);
        state = next;
      }
      return stop(at, state, beforeOrigin, UNKNOWN);
    },

    readWhole({ ascii, pages }, starts, input): number {
      const string = knownString(input);
      let state = cells[starts + Class.Edge];
      let at = 0;
      for (; at < string.length && state > 0; at++)
        state = cells[(state + classOf(ascii, pages, charCodeAt(string, at))) | 0];
      cursor.at = at;
      return state > 0 ? cells[state + Class.Edge] : state;
    },

    retreat({ ascii, pages }, haystack, limit): number {
      const isString = typeof haystack === 'string';
      let { at, state } = cursor;
      let untaken = UNKNOWN;
      for (; at > limit; at--) {
        const next = cells[state + classOf(ascii, pages, isString ? charCodeOf(haystack, at - 1) : haystack[at - 1])];
        if (next <= 0) {
          untaken = next;
          break;
        }
        if (next & Flag.MatchEnds) cursor.matchAt = at;
        state = next;
      }
      cursor.at = at;
      cursor.state = state;
      return untaken;
    },
  };
  return cursor;
}
