/** The two widths of text that code is compiled for, and what a set of code points comes to in each. */
import { SUPPLEMENTARY, SURROGATES } from '../analysis/measure.js';
import type { Code } from '../backends/wasm/encoder.js';
import { load8, load16 } from '../backends/wasm/opcodes.js';
import { CodePointSet } from '../unicode/code-point-set.js';

export const ASCII: CodePointSet = /* @__PURE__ */ CodePointSet.range(0, 0x7f);
export const BEYOND_ASCII: CodePointSet = /* @__PURE__ */ CodePointSet.range(0x80, 0xffff);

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

  load(address: Code, unitOffset = 0): Code {
    return this.wide ? load16(address, 2 * unitOffset) : load8(address, unitOffset);
  }

  /** Whether a member can be, or be half of, a surrogate pair. */
  involvesPairs(set: CodePointSet): boolean {
    return this.wide && (set.overlaps(SURROGATES) || set.overlaps(SUPPLEMENTARY));
  }

  /** Every unit of every member. */
  unitsOf(set: CodePointSet): CodePointSet {
    return (this.involvesPairs(set) ? set.union(SURROGATES) : set).intersect(this.units);
  }
}
