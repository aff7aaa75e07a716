/** The two widths of text that a search is planned for, and what a set of code points comes to in each. */

import { CodePointSet } from '../unicode/code-point-set.js';
import { SUPPLEMENTARY, SURROGATES } from '../unicode/special-sets.js';

export const ASCII: CodePointSet = /* @__PURE__ */ CodePointSet.range(0, 0x7f);
export const BEYOND_ASCII: CodePointSet = /* @__PURE__ */ CodePointSet.range(0x80, 0xffff);

/** Narrow text is all ASCII. Wide text is any UTF-16. */
export class Width {
  readonly wide: boolean;
  /** Bytes a unit, and its logarithm. */
  readonly size: number;
  readonly shift: number;
  /** The units that can occur. */
  readonly units: CodePointSet;

  constructor(wide: boolean) {
    this.wide = wide;
    this.size = wide ? 2 : 1;
    this.shift = wide ? 1 : 0;
    this.units = wide ? CodePointSet.range(0, 0xffff) : ASCII;
  }

  /** Whether a member can be, or be half of, a surrogate pair. */
  involvesPairs(set: CodePointSet): boolean {
    return this.wide && (set.overlaps(SURROGATES) || set.overlaps(SUPPLEMENTARY));
  }

  /** The members that can occur as one unit. Takes time in proportion to the result, however large the set. */
  restrict(set: CodePointSet): CodePointSet {
    const { bounds } = set;
    const end = this.units.bounds[1];
    if (set.isEmpty || bounds[bounds.length - 1] <= end) return set;
    const cut = bounds.findIndex((bound) => bound >= end);
    const kept = bounds.slice(0, cut);
    if (cut % 2 === 1) kept.push(end);
    return new CodePointSet(kept);
  }

  /** Every unit of every member. */
  unitsOf(set: CodePointSet): CodePointSet {
    return this.involvesPairs(set) ? this.restrict(set).union(SURROGATES) : this.restrict(set);
  }
}
