/** General categories, and the sets that are stored as their difference from some categories. */
import { CodePointSet } from './code-point-set.js';
import { lazy, unpack, unpackAscending } from './packing.js';
import { Partition } from './partition.js';
import { CATEGORY_STARTS, CATEGORY_VALUES } from './tables/categories.js';
import type { PackedSet } from './tables/packed-set.js';

/** Each category at the number that `Character.getType` gives it. Java leaves 17 unused. */
const CATEGORY_NAMES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';

const partition = /* @__PURE__ */ lazy(() => new Partition(unpackAscending(CATEGORY_STARTS), unpack(CATEGORY_VALUES)));

function selectCategories(mask: number): CodePointSet {
  return mask === 0 ? CodePointSet.EMPTY : partition().select((category) => ((mask >> category) & 1) === 1);
}

/** The two-letter names of all categories. */
export function categoryNames(): string[] {
  return CATEGORY_NAMES.split(' ').filter((name) => name !== '--');
}

/** The members of the given categories. One letter stands for every category that starts with it. */
export function categories(...names: string[]): CodePointSet {
  let mask = 0;
  CATEGORY_NAMES.split(' ').forEach((name, category) => {
    if (names.includes(name) || names.includes(name[0])) mask |= 1 << category;
  });
  return selectCategories(mask);
}

export function unpackSet([mask, packedExceptions]: PackedSet): CodePointSet {
  const base = selectCategories(mask);
  const exceptions = new CodePointSet(unpackAscending(packedExceptions));
  return base.subtract(exceptions).union(exceptions.subtract(base));
}
