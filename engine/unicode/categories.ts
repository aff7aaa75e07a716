/** General categories, and the sets that are stored as their difference from some categories. */
import { CodePointSet } from './code-point-set.js';
import { lazy, unpack, unpackAscending } from './packing.js';
import { type Partition, select } from './partition.js';
import { CATEGORY_NAMES, CATEGORY_STARTS, CATEGORY_VALUES } from './tables/categories.js';
import type { PackedSet } from './tables/packed-set.js';

const partition = /* @__PURE__ */ lazy((): Partition => [unpackAscending(CATEGORY_STARTS), unpack(CATEGORY_VALUES)]);

function selectCategories(mask: number): CodePointSet {
  return mask === 0 ? CodePointSet.EMPTY : select(partition(), (category) => ((mask >> category) & 1) === 1);
}

/** The two-letter names of all categories, each at its number in the tables. */
export function categoryNames(): string[] {
  return CATEGORY_NAMES.split(' ');
}

/** The members of the given categories. One letter stands for every category that starts with it. */
export function categories(...names: string[]): CodePointSet {
  let mask = 0;
  categoryNames().forEach((name, category) => {
    if (names.includes(name) || names.includes(name[0])) mask |= 1 << category;
  });
  return selectCategories(mask);
}

export function unpackSet([mask, packedExceptions]: PackedSet): CodePointSet {
  const base = selectCategories(mask);
  const exceptions = new CodePointSet(unpackAscending(packedExceptions));
  return base.subtract(exceptions).union(exceptions.subtract(base));
}
