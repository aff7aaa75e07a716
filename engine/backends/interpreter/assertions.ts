/** Anchors and boundaries, each leaving `hitEnd` and `requireEnd` as the JDK does. */

import { CR, codePointAt, codePointBefore, LF, splitsPair } from '../../base/units.js';
import type { AssertionType } from '../../syntax/tree.js';
import { letterOrDigit, nonSpacingMark, word } from '../../unicode/classes.js';
import { nextGraphemeBoundary } from '../../unicode/graphemes.js';
import type { Reader } from './reader.js';

const FIRST_COMBINING_MARK = 0x300;

export function holds(type: AssertionType, reader: Reader, position: number): boolean {
  const start = reader.query.anchoring ? reader.from : 0;
  const end = reader.query.anchoring ? reader.to : reader.length;
  switch (type) {
    case 'inputStart':
      return position === start;
    case 'inputEnd':
      if (position === end) reader.reachEnd(end);
      return position === end;
    case 'lineStart':
    case 'unixLineStart':
      if (position === end) reader.reachEnd(end);
      return position !== end && (position <= start || followsLineEnd(reader, position, type === 'unixLineStart'));
    case 'lineEnd':
    case 'unixLineEnd':
      if (position < end) return startsLineEnd(reader, position, type === 'unixLineEnd');
      reader.dependOnEnd(end);
      return true;
    case 'lastLineEnd':
    case 'unixLastLineEnd':
      if (position < end && !startsFinalLineEnd(reader, position, end, type === 'unixLastLineEnd')) return false;
      reader.dependOnEnd(end);
      return true;
    case 'previousMatchEnd':
      return position === reader.query.previousEnd;
    case 'wordBoundary':
    case 'unicodeWordBoundary':
      return isWordBoundary(reader, position, type === 'unicodeWordBoundary');
    case 'notWordBoundary':
    case 'notUnicodeWordBoundary':
      return !isWordBoundary(reader, position, type === 'notUnicodeWordBoundary');
    case 'graphemeBoundary':
      return isGraphemeBoundary(reader, position);
  }
}

function isTerminator(unit: number): boolean {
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

function isWordBoundary(reader: Reader, position: number, unicode: boolean): boolean {
  const { units, query, length } = reader;
  const start = query.transparent ? 0 : reader.from;
  const end = query.transparent ? length : reader.to;
  const before = position > start && isWord(reader, codePointBefore(units, position), position - 1, start, unicode);
  if (position >= end) reader.dependOnEnd(end);
  const after = position < end && isWord(reader, codePointAt(units, position, length), position, start, unicode);
  return before !== after;
}

/** A combining mark is part of a word if a letter of any script carries it: `a\b` does not match `a` U+0301. */
function isWord(reader: Reader, codePoint: number, index: number, start: number, unicode: boolean): boolean {
  if (codePoint < 0x80) return word(false).asciiTable()[codePoint] === 1;
  if (unicode) return word(true).has(codePoint);
  return codePoint >= FIRST_COMBINING_MARK && nonSpacingMark().has(codePoint) && hasBase(reader, index, start);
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
