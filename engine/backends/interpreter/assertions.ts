/** Anchors and boundaries, each leaving `hitEnd` and `requireEnd` as the JDK does. */

import { CR, codePointAt, codePointBefore, isLineTerminator, LF, splitsPair } from '../../base/units.js';
import type { AssertionFacts } from '../../syntax/assertions.js';
import { letterOrDigit, nonSpacingMark, word } from '../../unicode/classes.js';
import { nextGraphemeBoundary } from '../../unicode/graphemes.js';
import { type WordRule, wordCharacters } from '../../unicode/word-boundary.js';
import type { TracedInput } from './traced-input.js';

export function holds(assertion: AssertionFacts, input: TracedInput, position: number): boolean {
  const start = input.query.anchoring ? input.from : 0;
  const end = input.query.anchoring ? input.to : input.length;
  switch (assertion.kind) {
    case 'inputStart':
      return position === start;
    case 'inputEnd':
      if (position === end) input.reachEnd(end);
      return position === end;
    case 'lineStart':
      if (position === end) input.reachEnd(end);
      return position !== end && (position <= start || followsLineEnd(input, position, assertion.unix));
    case 'lineEnd':
      if (position < end) return startsLineEnd(input, position, assertion.unix);
      input.dependOnEnd(end);
      return true;
    case 'lastLineEnd':
      if (position < end && !startsFinalLineEnd(input, position, end, assertion.unix)) return false;
      input.dependOnEnd(end);
      return true;
    case 'previousMatchEnd':
      return position === input.query.previousEnd;
    case 'wordBoundary':
      return isWordBoundary(input, position, assertion.rule) !== assertion.negated;
    case 'graphemeBoundary':
      return isGraphemeBoundary(input, position);
  }
}

function splitsCrLf({ units }: TracedInput, position: number): boolean {
  return position > 0 && units[position - 1] === CR && units[position] === LF;
}

function followsLineEnd(input: TracedInput, position: number, unix: boolean): boolean {
  const before = input.units[position - 1];
  return unix ? before === LF : isLineTerminator(before) && !splitsCrLf(input, position);
}

function startsLineEnd(input: TracedInput, position: number, unix: boolean): boolean {
  const unit = input.units[position];
  return unix ? unit === LF : isLineTerminator(unit) && !splitsCrLf(input, position);
}

function startsFinalLineEnd(input: TracedInput, position: number, end: number, unix: boolean): boolean {
  if (position === end - 1) return startsLineEnd(input, position, unix);
  return position === end - 2 && !unix && splitsCrLf(input, position + 1);
}

function isWordBoundary(input: TracedInput, position: number, rule: WordRule): boolean {
  const { units, query, length } = input;
  const start = query.transparent ? 0 : input.from;
  const end = query.transparent ? length : input.to;
  // Two lookups take about as long as two plain instructions.
  input.steps++;
  const before = position > start && isWord(input, codePointBefore(units, position), position - 1, start, rule);
  if (position >= end) input.dependOnEnd(end);
  const after = position < end && isWord(input, codePointAt(units, position, length), position, start, rule);
  return before !== after;
}

function isWord(input: TracedInput, codePoint: number, index: number, start: number, rule: WordRule): boolean {
  if (codePoint < 0x80) return word(false).asciiTable()[codePoint] === 1;
  const { always, ifCarried } = wordCharacters(rule);
  return always.has(codePoint) || (ifCarried.has(codePoint) && hasBase(input, index, start));
}

/** Remembers the stretch that it walked, or a long run of marks would cost quadratic time. */
function hasBase(input: TracedInput, index: number, start: number): boolean {
  const { units, length } = input;
  let at = index;
  for (; at >= start; at--) {
    if (at >= input.marksFrom && at <= input.marksTo) {
      input.marksTo = Math.max(input.marksTo, index);
      return input.marksHaveBase;
    }
    if (!nonSpacingMark().has(codePointAt(units, at, length))) break;
  }
  // Looking a mark up takes about as long as four plain instructions.
  input.steps += 4 * (index - at);
  input.marksFrom = at + 1;
  input.marksTo = index;
  input.marksHaveBase = at >= start && letterOrDigit().has(codePointAt(units, at, length));
  return input.marksHaveBase;
}

/** The JDK only asks whether the cluster that starts where the latest sub-match ended is over by now. */
function isGraphemeBoundary(input: TracedInput, position: number): boolean {
  const { units, query, length, last } = input;
  const end = query.transparent ? length : input.to;
  if (position === (query.transparent ? 0 : input.from)) return true;
  if (position >= end) {
    input.dependOnEnd(end);
    return true;
  }
  if (splitsPair(units, position, length)) return false;
  return last < length && clusterEnd(input, last, end) <= position;
}

export function clusterEnd(input: TracedInput, position: number, limit: number): number {
  const end = nextGraphemeBoundary(input.units.subarray(0, input.length), position, limit);
  input.steps += 4 * (end - position);
  if (end >= input.length) input.sawTextEnd = true;
  return end;
}
