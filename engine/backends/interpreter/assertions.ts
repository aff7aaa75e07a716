/** Anchors and boundaries, each leaving `hitEnd` and `requireEnd` as the JDK does. */

import { CR, codePointAt, codePointBefore, LF, splitsPair } from '../../base/units.js';
import type { AssertionFacts } from '../../syntax/assertions.js';
import { letterOrDigit, nonSpacingMark, word } from '../../unicode/classes.js';
import { nextGraphemeBoundary } from '../../unicode/graphemes.js';
import { type WordRule, wordCharacters } from '../../unicode/word-boundary.js';
import type { Reader } from './traced-input.js';

export function holds(assertion: AssertionFacts, reader: Reader, position: number): boolean {
  const start = reader.query.anchoring ? reader.from : 0;
  const end = reader.query.anchoring ? reader.to : reader.length;
  switch (assertion.kind) {
    case 'inputStart':
      return position === start;
    case 'inputEnd':
      if (position === end) reader.reachEnd(end);
      return position === end;
    case 'lineStart':
      if (position === end) reader.reachEnd(end);
      return position !== end && (position <= start || followsLineEnd(reader, position, assertion.unix));
    case 'lineEnd':
      if (position < end) return startsLineEnd(reader, position, assertion.unix);
      reader.dependOnEnd(end);
      return true;
    case 'lastLineEnd':
      if (position < end && !startsFinalLineEnd(reader, position, end, assertion.unix)) return false;
      reader.dependOnEnd(end);
      return true;
    case 'previousMatchEnd':
      return position === reader.query.previousEnd;
    case 'wordBoundary':
      return isWordBoundary(reader, position, assertion.rule) !== assertion.negated;
    case 'graphemeBoundary':
      return isGraphemeBoundary(reader, position);
  }
}

export function isTerminator(unit: number): boolean {
  return unit === LF || unit === CR || unit === 0x85 || (unit | 1) === 0x2029;
}

function splitsCrLf({ units }: Reader, position: number): boolean {
  return position > 0 && units[position - 1] === CR && units[position] === LF;
}

function followsLineEnd(reader: Reader, position: number, unix: boolean): boolean {
  const before = reader.units[position - 1];
  return unix ? before === LF : isTerminator(before) && !splitsCrLf(reader, position);
}

function startsLineEnd(reader: Reader, position: number, unix: boolean): boolean {
  const unit = reader.units[position];
  return unix ? unit === LF : isTerminator(unit) && !splitsCrLf(reader, position);
}

function startsFinalLineEnd(reader: Reader, position: number, end: number, unix: boolean): boolean {
  if (position === end - 1) return startsLineEnd(reader, position, unix);
  return position === end - 2 && !unix && splitsCrLf(reader, position + 1);
}

function isWordBoundary(reader: Reader, position: number, rule: WordRule): boolean {
  const { units, query, length } = reader;
  const start = query.transparent ? 0 : reader.from;
  const end = query.transparent ? length : reader.to;
  const before = position > start && isWord(reader, codePointBefore(units, position), position - 1, start, rule);
  if (position >= end) reader.dependOnEnd(end);
  const after = position < end && isWord(reader, codePointAt(units, position, length), position, start, rule);
  return before !== after;
}

function isWord(reader: Reader, codePoint: number, index: number, start: number, rule: WordRule): boolean {
  if (codePoint < 0x80) return word(false).asciiTable()[codePoint] === 1;
  const { always, ifCarried } = wordCharacters(rule);
  return always.has(codePoint) || (ifCarried.has(codePoint) && hasBase(reader, index, start));
}

/** Remembers the stretch that it walked, or a long run of marks would cost quadratic time. */
function hasBase(reader: Reader, index: number, start: number): boolean {
  const { units, length } = reader;
  let at = index;
  for (; at >= start; at--) {
    if (at >= reader.marksFrom && at <= reader.marksTo) {
      reader.marksTo = Math.max(reader.marksTo, index);
      return reader.marksHaveBase;
    }
    if (!nonSpacingMark().has(codePointAt(units, at, length))) break;
  }
  reader.steps += index - at;
  reader.marksFrom = at + 1;
  reader.marksTo = index;
  reader.marksHaveBase = at >= start && letterOrDigit().has(codePointAt(units, at, length));
  return reader.marksHaveBase;
}

/** The JDK only asks whether the cluster that starts where the latest sub-match ended is over by now. */
function isGraphemeBoundary(reader: Reader, position: number): boolean {
  const { units, query, length, last } = reader;
  const end = query.transparent ? length : reader.to;
  if (position === (query.transparent ? 0 : reader.from)) return true;
  if (position >= end) {
    reader.dependOnEnd(end);
    return true;
  }
  if (splitsPair(units, position, length)) return false;
  return last < length && clusterEnd(reader, last, end) <= position;
}

export function clusterEnd(reader: Reader, position: number, limit: number): number {
  const end = nextGraphemeBoundary(reader.units.subarray(0, reader.length), position, limit);
  reader.steps += 4 * (end - position);
  if (end >= reader.length) reader.sawTextEnd = true;
  return end;
}
