/** The instructions that take text and need more than one compare. Each returns the new position, or -1. */

import { codePointAt, codePointBefore, splitsPair, unitCount } from '../../base/units.js';
import type { CaseFolding } from '../../syntax/tree.js';
import { foldCase } from '../../unicode/case.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { composeToOne } from '../../unicode/normalize.js';
import { clusterEnd } from './assertions.js';
import type { TracedInput } from './traced-input.js';

/** In units. No character decomposes to more than four code points, so no longer prefix of a cluster composes to one. */
const LONGEST_DECOMPOSITION = 8;

export function takeCodePoint(input: TracedInput, set: CodePointSet, position: number, inLiteral: boolean): number {
  const { to } = input;
  if (position < to) {
    const codePoint = codePointAt(input.units, position, input.length);
    const next = position + unitCount(codePoint);
    if (next <= to) return set.has(codePoint) ? next : -1;
    // A literal compares before it notices that the region cuts the pair; a class notices first.
    if (inLiteral && !set.has(codePoint)) return -1;
  }
  input.reachEnd(to);
  return -1;
}

export function takeBackReference(
  input: TracedInput,
  start: number,
  end: number,
  folding: CaseFolding,
  position: number,
): number {
  if (start < 0) return -1;
  const { units, length } = input;
  const next = position + end - start;
  if (next > input.to) {
    input.reachEnd(input.to);
    return -1;
  }
  let at = position;
  let source = start;
  if (folding === 'none') {
    while (source < end && units[source] === units[at++]) source++;
  } else {
    while (source < end && at < length) {
      const wanted = codePointAt(units, source, length);
      const found = codePointAt(units, at, length);
      if (wanted !== found && fold(wanted, folding) !== fold(found, folding)) break;
      source += unitCount(wanted);
      at += unitCount(found);
    }
  }
  input.steps += (source - start) >> (folding === 'none' ? 3 : 1);
  return source >= end ? next : -1;
}

function fold(codePoint: number, folding: CaseFolding): number {
  if (codePoint < 0x80) return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : codePoint;
  return folding === 'unicode' ? foldCase(codePoint) : codePoint;
}

export function takeGrapheme(input: TracedInput, position: number): number {
  if (position < input.to) return clusterEnd(input, position, input.to);
  input.reachEnd(input.to);
  return -1;
}

/** The places where a class under CANON_EQ can end, best first. */
export function canonicalEnds(input: TracedInput, set: CodePointSet, position: number): number[] {
  const { units, to } = input;
  if (position >= to) {
    input.reachEnd(to);
    return [];
  }
  const first = codePointAt(units, position, input.length);
  const afterFirst = position + unitCount(first);
  const cluster = clusterEnd(input, position, to);
  if (cluster === afterFirst) return set.has(first) ? [cluster] : [];
  const ends: number[] = [];
  let end = Math.min(cluster, position + LONGEST_DECOMPOSITION);
  if (splitsPair(units, end, cluster)) end--;
  for (; end > afterFirst; end -= unitCount(codePointBefore(units, end))) {
    if (set.has(composeToOne(units, position, end))) ends.push(end);
    input.steps += 32;
  }
  return ends;
}

/** Moves by code points, back for a negative count, and stops at either end of the text. */
export function offsetByCodePoints(input: TracedInput, position: number, count: number): number {
  const { units, length } = input;
  let at = position;
  for (let left = count; left > 0 && at < length; left--) at += unitCount(codePointAt(units, at, length));
  for (let left = -count | 0; left > 0 && at > 0; left--) at -= unitCount(codePointBefore(units, at));
  // A lookbehind whose length has overflowed counts forward, so where it starts depends on how much text follows.
  if (count > 0 && at >= length) input.sawTextEnd = true;
  input.steps += Math.abs(at - position);
  return at;
}
