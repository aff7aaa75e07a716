/** Writes the tables' formats. engine/unicode/packing.ts is the reading side. */

import { CodePointSet, MAX_CODE_POINT } from '../../engine/unicode/code-point-set.js';
import { FINAL_DIGIT, LEADING_DIGIT } from '../../engine/unicode/packing.js';
import type { PackedSet } from '../../engine/unicode/tables/packed-set.js';

/** Stretches of equal values, each with its first code point. */
export type Runs<Value> = [start: number, value: Value][];

function packNumber(number: number): string {
  const digits = [FINAL_DIGIT.zero + (number % FINAL_DIGIT.base)];
  for (let rest = Math.floor(number / FINAL_DIGIT.base); rest > 0; rest = Math.floor(rest / LEADING_DIGIT.base)) {
    digits.unshift(LEADING_DIGIT.zero + (rest % LEADING_DIGIT.base));
  }
  return String.fromCharCode(...digits);
}

function steps(numbers: readonly number[]): number[] {
  return numbers.map((number, i) => number - (numbers[i - 1] ?? 0));
}

export function pack(numbers: readonly number[]): string {
  if (!numbers.every((number) => Number.isInteger(number) && number >= 0)) throw new Error('Only whole numbers pack.');
  return numbers.map(packNumber).join('');
}

export function packAscending(numbers: readonly number[]): string {
  return pack(steps(numbers));
}

export function packSigned(numbers: readonly number[]): string {
  return pack(numbers.map((number) => (number << 1) ^ (number >> 31)));
}

export function packSteps(numbers: readonly number[]): string {
  return packSigned(steps(numbers));
}

export function select<Value>(runs: Runs<Value>, isWanted: (value: Value) => boolean): CodePointSet {
  return CodePointSet.fromRanges(
    runs.flatMap(([start, value], i): [number, number][] =>
      isWanted(value) ? [[start, (runs[i + 1]?.[0] ?? MAX_CODE_POINT + 1) - 1]] : [],
    ),
  );
}

/** A set with no more bounds than this stands alone, and so decodes without the table of categories. */
const FEW_BOUNDS = 24;

/** Starts from the categories that lie mostly in the set, and then takes or drops any that leaves less to list. */
export function packSet(set: CodePointSet, categories: Runs<number>): PackedSet {
  const exceptionsTo = (mask: number): readonly number[] => {
    const base = select(categories, (category) => ((mask >> category) & 1) === 1);
    return base.union(set).subtract(base.intersect(set)).bounds;
  };
  const all = new Set(categories.map(([, value]) => value));
  let mask = 0;
  for (const category of all) {
    const members = select(categories, (value) => value === category);
    if (members.intersect(set).size > members.size / 2) mask |= 1 << category;
  }
  for (const category of all) {
    const other = mask ^ (1 << category);
    if (exceptionsTo(other).length < exceptionsTo(mask).length) mask = other;
  }
  const exceptions = exceptionsTo(mask);
  const standsAlone = set.bounds.length <= Math.max(FEW_BOUNDS, exceptions.length);
  return standsAlone ? [0, packAscending(set.bounds)] : [mask, packAscending(exceptions)];
}
