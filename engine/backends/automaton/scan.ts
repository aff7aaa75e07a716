/** Runs a DFA over a text, taking one step here for each that the cursor's loops cannot. */
import type { Region } from '../../base/query.js';
import { type DfaCursor, NO_MATCH, UNKNOWN } from './cursor.js';
import { type Dfa, Flag, Stop } from './dfa.js';
import { classAfter, classBefore, finalTerminatorAt, type Haystack, isInsidePair } from './haystack.js';
import { type IdlePrefilter, NOWHERE } from './prefilter.js';

/** A surrogate pair is in no table, and takes as long as this many units that are. */
const UNITS_PER_PAIR = 12;

/** Returns where the match ends, or `NO_MATCH`, or the `Stop` at which it gave up. The cursor tells the rest. */
export function scanForward(
  cursor: DfaCursor,
  dfa: Dfa,
  prefilter: IdlePrefilter | null,
  haystack: Haystack,
  length: number,
  start: number,
  to: number,
  region: Region,
): number {
  const { alphabet, tables } = dfa;
  const plainEnd = alphabet.conditions.needsFinalTerminator ? finalTerminatorAt(haystack, length, to, region) : to;
  cursor.at = start;
  cursor.matchAt = NO_MATCH;
  let next: number = Flag.Idle;
  do {
    const skips = prefilter?.isWorthwhile === true;
    if (next & Flag.Idle) {
      const origin = skips ? prefilter.nextStart(haystack, length, cursor.at, to, cursor.at === start) : cursor.at;
      cursor.at = cursor.origin = origin === NOWHERE ? to : origin;
      if (origin === NOWHERE) return NO_MATCH;
      next = dfa.startAfter(classBefore(alphabet, haystack, length, origin, region));
      if (next < 0) break;
    }
    const from = cursor.at;
    cursor.state = next;
    const stopFlags = skips ? Flag.Idle : 0;
    next =
      typeof haystack === 'string'
        ? cursor.advanceInString(alphabet, haystack, plainEnd, stopFlags)
        : cursor.advance(alphabet, haystack, plainEnd, stopFlags);
    const { at } = cursor;
    tables.unitsScanned += at - from;
    let width = 1;
    if (next === UNKNOWN) {
      next = dfa.transition(cursor.state, classAfter(alphabet, haystack, length, at, to, region));
      if (isInsidePair(haystack, length, at + 1)) {
        width = 2;
        tables.unitsScanned += UNITS_PER_PAIR;
      }
    }
    if (next & Flag.MatchEnds) {
      cursor.matchAt = at;
      cursor.matchFlags = next;
    }
    if (next > 0) cursor.at += width;
  } while (next > 0);
  return next >= Stop.Dead ? cursor.matchAt : next;
}

/** Reads from `end` back to `lowest` at most. Returns the first position that matches, or `NO_MATCH`, or a `Stop`. */
export function scanBackward(
  cursor: DfaCursor,
  dfa: Dfa,
  haystack: Haystack,
  length: number,
  end: number,
  lowest: number,
  to: number,
  region: Region,
): number {
  const { alphabet, tables } = dfa;
  const plainEnd = alphabet.conditions.needsFinalTerminator ? finalTerminatorAt(haystack, length, to, region) : to;
  cursor.at = end;
  cursor.matchAt = NO_MATCH;
  let next = dfa.startAfter(classAfter(alphabet, haystack, length, end, to, region));
  while (next > 0) {
    const from = cursor.at;
    const isInTerminator = from > plainEnd && from > lowest;
    cursor.state = next;
    next = isInTerminator ? UNKNOWN : cursor.retreat(alphabet, haystack, lowest);
    const { at } = cursor;
    tables.unitsScanned += from - at;
    if (next === UNKNOWN) {
      const symbolClass = isInTerminator
        ? classAfter(alphabet, haystack, length, at - 1, to, region)
        : classBefore(alphabet, haystack, length, at, region);
      next = dfa.transition(cursor.state, symbolClass);
    }
    if (next & Flag.MatchEnds) cursor.matchAt = at;
    if (next > 0 && at === lowest) break;
    if (next > 0) cursor.at -= isInsidePair(haystack, length, at - 1) ? 2 : 1;
  }
  return next >= Stop.Dead ? cursor.matchAt : next;
}
