/**
 * The two loops that run a DFA over a text. Each has an inner loop that follows known transitions over single units,
 * and an outer one that takes one step for everything else: a transition or a class that is not known yet, a surrogate
 * pair, the end of the text.
 */
import type { Region } from '../../base/query.js';
import { Class } from './alphabet.js';
import { type Dfa, Flag, Stop } from './dfa.js';
import { classAfter, classBefore, finalTerminatorAt, type Haystack, isInsidePair } from './haystack.js';
import { NOWHERE, type Prefilter } from './prefilter.js';
import { sharedStateCache } from './state-cache.js';

export const NO_MATCH = -1;
/** In `Scans.matchStart`, where only a backward scan can tell. */
export const NOT_KNOWN = -1;

/** The loops, and what the latest forward scan found besides its result. */
export interface Scans {
  /** Returns where the match ends, or `NO_MATCH`, or a `Stop`: `Idle` if the prefilter has stopped paying off. */
  forward(
    dfa: Dfa,
    prefilter: Prefilter | null,
    haystack: Haystack,
    length: number,
    start: number,
    to: number,
    region: Region,
  ): number;
  /** Reads from `end` back to `lowest` at most. Returns the first position that matches, or `NO_MATCH`, or a `Stop`. */
  backward(
    dfa: Dfa,
    haystack: Haystack,
    length: number,
    end: number,
    lowest: number,
    to: number,
    region: Region,
  ): number;
  matchStart: number;
  /** No attempt that began before this was still going on after it. */
  origin: number;
  stoppedAt: number;
  /** The units that went through the DFA, in both directions. */
  unitsRead: number;
}

let shared: Scans | null = null;

/** Scans never nest, and their results are read at once, so all automata can use one. */
export function sharedScans(): Scans {
  shared ??= scansOver(sharedStateCache().cells);
  return shared;
}

/** A closure over the cells lets V8 treat their address and length as constants, which makes a step a third faster. */
function scansOver(sharedCells: Int32Array): Scans {
  const cells = sharedCells;

  const scans: Scans = {
    matchStart: NOT_KNOWN,
    origin: 0,
    stoppedAt: 0,
    unitsRead: 0,

    forward(dfa, prefilter, haystack, length, start, to, region): number {
      const { alphabet } = dfa;
      const isString = typeof haystack === 'string';
      const plainEnd = alphabet.conditions.needsFinalTerminator ? finalTerminatorAt(haystack, length, to, region) : to;
      let at = start;
      let origin = start;
      let skipped = 0;
      let end = NO_MATCH;
      let flags = 0;
      let state: number = Stop.Idle;
      for (;;) {
        if (state === Stop.Idle) {
          if (prefilter !== null) {
            origin = prefilter.isWorthwhile ? prefilter.nextStart(haystack, length, at, to, at === start) : at;
            if (origin === NOWHERE) state = Stop.Dead;
            skipped += (origin === NOWHERE ? to : origin) - at;
            at = origin === NOWHERE ? to : origin;
            if (origin === NOWHERE || !prefilter.isWorthwhile) break;
          }
          const before =
            alphabet.conditions.exist && at > 0 ? classBefore(alphabet, haystack, length, at, region) : Class.Edge;
          state = (before === Class.Edge && cells[dfa.starts + Class.Edge]) || dfa.startAfter(before);
          if (state < 0) break;
        }

        const { ascii, pages } = alphabet;
        let next = 0;
        for (; at < plainEnd; at++) {
          const unit = isString ? haystack.charCodeAt(at) : haystack[at];
          const column = unit < 0x80 ? cells[(ascii + unit) | 0] : cells[cells[pages + (unit >> 8)] + (unit & 0xff)];
          next = cells[(state + column) | 0];
          if (next <= 0) break;
          if (next & Flag.MatchEnds) {
            end = at;
            flags = next;
          }
          state = next;
        }

        let width = 1;
        if (at === length) next = cells[state + Class.Edge];
        else if (at >= plainEnd) next = 0;
        if (next === 0) {
          next = dfa.transition(state, classAfter(alphabet, haystack, length, at, to, region), at - start - skipped);
          if (isInsidePair(haystack, length, at + 1)) width = 2;
        }
        if (next & Flag.MatchEnds) {
          end = at;
          flags = next;
        }
        state = next;
        if (next < 0 && next !== Stop.Idle) break;
        at += width;
      }
      scans.origin = origin;
      scans.stoppedAt = at;
      scans.unitsRead = at - start - skipped;
      scans.matchStart = flags & Flag.FromOrigin ? origin : NOT_KNOWN;
      dfa.tables.unitsScanned += at - start - skipped;
      return state >= Stop.Dead ? end : state;
    },

    backward(dfa, haystack, length, end, lowest, to, region): number {
      const { alphabet } = dfa;
      const isString = typeof haystack === 'string';
      const plainEnd = alphabet.conditions.needsFinalTerminator ? finalTerminatorAt(haystack, length, to, region) : to;
      const after = alphabet.conditions.exist ? classAfter(alphabet, haystack, length, end, to, region) : Class.Edge;
      let state = dfa.startAfter(after);
      let at = end;
      let first = NO_MATCH;
      while (state > 0) {
        const { ascii, pages } = alphabet;
        let next = 0;
        for (; at > lowest && at <= plainEnd; at--) {
          const unit = isString ? haystack.charCodeAt(at - 1) : haystack[at - 1];
          const column = unit < 0x80 ? cells[(ascii + unit) | 0] : cells[cells[pages + (unit >> 8)] + (unit & 0xff)];
          next = cells[(state + column) | 0];
          if (next <= 0) break;
          if (next & Flag.MatchEnds) first = at;
          state = next;
        }

        if (next >= 0) {
          const isFinal = at > plainEnd && at > lowest;
          const column = isFinal
            ? classAfter(alphabet, haystack, length, at - 1, to, region)
            : classBefore(alphabet, haystack, length, at, region);
          next = dfa.transition(state, column, end - at);
        }
        if (next & Flag.MatchEnds) first = at;
        state = next > 0 && at === lowest ? Stop.Dead : next;
        at -= state > 0 && isInsidePair(haystack, length, at - 1) ? 2 : 1;
      }
      scans.unitsRead += end - at;
      dfa.tables.unitsScanned += end - at;
      return state >= Stop.Dead ? first : state;
    },
  };
  return scans;
}
