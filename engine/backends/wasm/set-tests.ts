/** How a unit, or each of sixteen, is best tested against a set. Sets here hold only units that can occur. */
import type { BlockTests } from '../../prefilter/cost-model.js';
import { ASCII, BEYOND_ASCII, type Width } from '../../prefilter/width.js';
import { CodePointSet } from '../../unicode/code-point-set.js';

/** The units that equal `value` once the bits of `ignored` are set in them. */
export interface MaskedValue {
  readonly value: number;
  readonly ignored: number;
}

/** What one compare can test for. */
export type Piece = MaskedValue | { readonly first: number; readonly last: number };

/** A unit is a member if it is in one of the pieces or, where that is inverted, in none. */
export interface Compares {
  readonly pieces: readonly Piece[];
  readonly inverted: boolean;
  readonly cost: number;
}

/**
 * - `bytes`: compares on a byte for each unit. Wide units are packed with saturation first, which turns all beyond ASCII
 *   into DEL or a negative byte, so the set has to treat those alike.
 * - `halves`: compares on two vectors of eight wide units.
 * - `nibbles`: a lookup in the ASCII chart. The set has to hold all of the other units or none.
 */
export type LaneTest =
  ({ readonly by: 'bytes' | 'halves' } & Compares) | { readonly by: 'nibbles'; readonly cost: number };

/** A nibble lookup costs about as much as this many compares and ors. */
const NIBBLES_COST = 8;
const PACKING_COST = 2;
const WIDE_NIBBLES_COST = 12;
const MOST_HALF_COST = 16;
/** With more ranges than this, neither a set nor its complement is within that cost. */
const MOST_RANGES = MOST_HALF_COST / 2 + 1;
const TOO_MANY: Compares = { pieces: [], inverted: false, cost: Infinity };
const FROM_DEL: CodePointSet = /* @__PURE__ */ CodePointSet.range(0x7f, 0xffff);

/** The two cases of most letters differ in one bit, so that one compare can test for both. */
export function asMaskedValue(units: CodePointSet): MaskedValue | null {
  const { bounds } = units;
  if (bounds.length > 4 || (units.size !== 1 && units.size !== 2)) return null;
  const ignored = bounds[0] ^ (bounds[bounds.length - 1] - 1);
  return (ignored & (ignored - 1)) === 0 ? { value: bounds[0] | ignored, ignored } : null;
}

function comparesFor(units: CodePointSet, inverted: boolean): Compares {
  const masked = asMaskedValue(units);
  const pieces = masked
    ? [masked]
    : units.ranges().map(([first, last]): Piece => (first === last ? { value: first, ignored: 0 } : { first, last }));
  const cost = pieces.reduce((sum, piece) => sum + ('value' in piece && piece.ignored === 0 ? 2 : 3), 0);
  return { pieces, inverted, cost };
}

function isUniformIn(range: CodePointSet, units: CodePointSet): boolean {
  return !units.overlaps(range) || units.contains(range);
}

/** The units that a `nibbles` test looks up, and whether the set is all the others. */
export function chartOf(units: CodePointSet): { chart: CodePointSet; inverted: boolean } {
  const inverted = units.overlaps(BEYOND_ASCII);
  return { chart: inverted ? ASCII.subtract(units) : units, inverted };
}

export class SetTests implements BlockTests {
  private readonly width: Width;
  private readonly laneTests = new Map<CodePointSet, LaneTest | null>();

  constructor(width: Width) {
    this.width = width;
  }

  /** For whichever of the set and its complement takes fewer. */
  compares(units: CodePointSet): Compares {
    if (units.bounds.length > 2 * MOST_RANGES) return TOO_MANY;
    const direct = comparesFor(units, false);
    if (units.single >= 0) return direct;
    const inverse = comparesFor(this.width.units.subtract(units), true);
    return inverse.cost < direct.cost ? inverse : direct;
  }

  /** Null for a set that is too ragged beyond ASCII, and then for its complement too. */
  laneTest(units: CodePointSet): LaneTest | null {
    let test = this.laneTests.get(units);
    if (test === undefined) {
      test = this.width.wide ? this.wideLaneTest(units) : this.narrowLaneTest(units);
      this.laneTests.set(units, test);
    }
    return test;
  }

  cost(units: CodePointSet): number {
    return this.laneTest(units)?.cost ?? Infinity;
  }

  widen(units: CodePointSet): CodePointSet {
    return this.laneTest(units) === null ? units.union(BEYOND_ASCII) : units;
  }

  private narrowLaneTest(units: CodePointSet): LaneTest {
    const compares = this.compares(units);
    return compares.cost > NIBBLES_COST ? { by: 'nibbles', cost: NIBBLES_COST } : { by: 'bytes', ...compares };
  }

  private wideLaneTest(units: CodePointSet): LaneTest | null {
    if (isUniformIn(FROM_DEL, units)) {
      const { chart, inverted } = chartOf(units);
      const compares = comparesFor(chart, inverted);
      if (compares.cost > NIBBLES_COST) return { by: 'nibbles', cost: WIDE_NIBBLES_COST };
      return { by: 'bytes', ...compares, cost: PACKING_COST + compares.cost };
    }
    const compares = this.compares(units);
    const byHalves = compares.cost <= MOST_HALF_COST ? 2 * compares.cost + 1 : Infinity;
    const byNibbles = isUniformIn(BEYOND_ASCII, units) ? WIDE_NIBBLES_COST : Infinity;
    if (byNibbles < byHalves) return { by: 'nibbles', cost: byNibbles };
    return byHalves < Infinity ? { by: 'halves', ...compares, cost: byHalves } : null;
  }
}
