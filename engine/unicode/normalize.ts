/** Canonical normalization (Unicode Standard Annex 15) for CANON_EQ, on the JDK's data. Lone surrogates pass through. */

import { codePointAt, type Units, unitCount } from '../base/units.js';
import { toLowerCase } from './case.js';
import { categories } from './categories.js';
import { MAX_CODE_POINT } from './code-point-set.js';
import { isSyllable, joinSyllable, splitSyllable } from './hangul.js';
import { lazy, unpack, unpackAscending, unpackSteps } from './packing.js';
import * as tables from './tables/normalization.js';

const FIRST_DECOMPOSABLE = 0xc0;
const FIRST_COMBINING = 0x300;

/** No code point decomposes to more than four, and none takes more than two units. */
const MOST_UNITS_IN_A_COMPOSITE = 8;

/** Only marks have a class, so the table passes over all else. It has stretches of marks that share a class. */
const combiningClasses = /* @__PURE__ */ lazy(() => {
  const values = unpack(tables.COMBINING_CLASS_VALUES);
  const ofMarks = unpack(tables.COMBINING_CLASS_LENGTHS).flatMap((length, i) => new Array(length).fill(values[i]));
  return new Map<number, number>(Array.from(categories('M'), (mark, i) => [mark, ofMarks[i]]));
});

/**
 * One step of decomposition: one code point or two, which may decompose further. A small letter is not stored if it
 * follows from its capital, as `é` from `É`. The `i` that is the lower case of `İ` does not decompose at all.
 */
const decompositions = /* @__PURE__ */ lazy(() => {
  const firsts = unpackSteps(tables.DECOMPOSITION_FIRSTS);
  const seconds = unpackSteps(tables.DECOMPOSITION_SECONDS);
  const partsOf = new Map<number, number[]>();
  unpackSteps(tables.DECOMPOSABLE).forEach((codePoint, i) => {
    const [first, second, lower] = [firsts[i], seconds[i], toLowerCase(codePoint)];
    if (second !== 0 && lower >= FIRST_DECOMPOSABLE) partsOf.set(lower, [toLowerCase(first), second]);
    partsOf.set(codePoint, second === 0 ? [first] : [first, second]);
  });
  return partsOf;
});

function pairKey(first: number, second: number): number {
  return first * (MAX_CODE_POINT + 1) + second;
}

const compositions = /* @__PURE__ */ lazy(() => {
  const excluded = new Set(unpackAscending(tables.COMPOSITION_EXCLUSIONS));
  const composites = new Map<number, number>();
  for (const [composite, parts] of decompositions()) {
    if (parts.length === 2 && !excluded.has(composite)) composites.set(pairKey(parts[0], parts[1]), composite);
  }
  return composites;
});

/** The canonical combining class: 0 for a starter, else the rank by which marks are put in order. */
export function combiningClass(codePoint: number): number {
  return codePoint < FIRST_COMBINING ? 0 : (combiningClasses().get(codePoint) ?? 0);
}

function appendDecomposed(output: number[], codePoint: number): void {
  let parts: number[] | undefined;
  if (isSyllable(codePoint)) parts = splitSyllable(codePoint);
  else if (codePoint >= FIRST_DECOMPOSABLE) parts = decompositions().get(codePoint);
  if (parts === undefined) output.push(codePoint);
  else for (const part of parts) appendDecomposed(output, part);
}

function decompose(codePoints: readonly number[]): number[] {
  const output: number[] = [];
  for (const codePoint of codePoints) appendDecomposed(output, codePoint);
  for (let start = 0, end = 0; start < output.length; start = ++end) {
    while (end < output.length && combiningClass(output[end]) !== 0) end++;
    if (end - start < 2) continue;
    const marks = output.slice(start, end).sort((a, b) => combiningClass(a) - combiningClass(b));
    for (let i = start; i < end; i++) output[i] = marks[i - start];
  }
  return output;
}

function composePair(first: number, second: number): number | undefined {
  if (second < FIRST_COMBINING) return undefined;
  return joinSyllable(first, second) ?? compositions().get(pairKey(first, second));
}

function compose(decomposed: readonly number[]): number[] {
  const output: number[] = [];
  let starter = -1;
  let previousClass = 0;
  for (const codePoint of decomposed) {
    const ownClass = combiningClass(codePoint);
    const reachesStarter = starter >= 0 && (starter === output.length - 1 || previousClass < ownClass);
    const composite = reachesStarter ? composePair(output[starter], codePoint) : undefined;
    if (composite === undefined) {
      if (ownClass === 0) starter = output.length;
      previousClass = ownClass;
      output.push(codePoint);
    } else {
      output[starter] = composite;
    }
  }
  return output;
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

function stringOf(codePoints: readonly number[]): string {
  return codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('');
}

export function toNfd(text: string): string {
  return stringOf(decompose(codePointsOf(text)));
}

export function toNfc(text: string): string {
  return stringOf(compose(decompose(codePointsOf(text))));
}

/** The NFC form of the units from `from` to `to` if that is one code point, else -1. Takes constant time. */
export function composeToOne(units: Units, from: number, to: number): number {
  if (to - from > MOST_UNITS_IN_A_COMPOSITE) return -1;
  const codePoints: number[] = [];
  for (let index = from; index < to; ) {
    const codePoint = codePointAt(units, index, to);
    codePoints.push(codePoint);
    index += unitCount(codePoint);
  }
  const composed = compose(decompose(codePoints));
  return composed.length === 1 ? composed[0] : -1;
}
