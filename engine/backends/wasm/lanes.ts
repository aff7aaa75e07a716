/** Code that tests sixteen units at a time, whatever their width, in the way that `SetTests` has chosen. */
import type { Width } from '../../prefilter/width.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { type Code, type FunctionBuilder, type Local, Type } from './encoder.js';
import { i8x16, i16x8, set, v128, xor } from './opcodes.js';
import { type Compares, chartOf, type LaneTest, type Piece, type SetTests } from './set-tests.js';
import type { Tables } from './tables.js';

/** A vector with a byte of ones for each member or, if it is inverted, for each other unit. */
interface Mask {
  readonly mask: Code;
  readonly inverted: boolean;
}

const DEL = 0x7f;
/** The bit of each row of the ASCII chart. A byte beyond ASCII selects none. */
const ROWS = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];

export class Lanes {
  private readonly builder: FunctionBuilder;
  private readonly width: Width;
  private readonly tests: SetTests;
  private readonly tables: Tables;
  private readonly scratch: Local;
  private readonly splats = new Map<number, number>();
  private hoisted: Map<number, Local> | null = null;

  constructor(builder: FunctionBuilder, width: Width, tests: SetTests, tables: Tables) {
    this.builder = builder;
    this.width = width;
    this.tests = tests;
    this.tables = tables;
    this.scratch = builder.local(Type.V128);
  }

  /** Loads the constants of a hot loop before it. Elsewhere they come from memory, which beats building them. */
  hoisting(emitLoop: () => Code): Code {
    const hoisted = new Map<number, Local>();
    this.hoisted = hoisted;
    const body = emitLoop();
    this.hoisted = null;
    return [Array.from(hoisted, ([address, local]) => set(local, v128.load(address))), body];
  }

  constant(bytes: readonly number[]): Code {
    return this.constantAt(this.addressOf(bytes));
  }

  /** One value in every byte, or in every wide unit. */
  splat(value: number, wide = false): Code {
    const unit = wide ? value & 0xffff : (value & 0xff) * 0x101;
    const address =
      this.splats.get(unit) ?? this.addressOf(Array.from({ length: 16 }, (_, i) => (i & 1 ? unit >> 8 : unit & 0xff)));
    this.splats.set(unit, address);
    return this.constantAt(address);
  }

  /** A bit for each member among the sixteen units at `address`. */
  bits(units: CodePointSet, address: Code, unitOffset = 0): Code {
    const { mask, inverted } = this.test(units, address, unitOffset);
    return inverted ? xor(i8x16.bitmask(mask), 0xffff) : i8x16.bitmask(mask);
  }

  /** A byte of ones for each. */
  mask(units: CodePointSet, address: Code, unitOffset: number): Code {
    const { mask, inverted } = this.test(units, address, unitOffset);
    return inverted ? v128.not(mask) : mask;
  }

  /** For each unit, the and of what its low byte's two nibbles select from the two tables. */
  byNibbles(low: readonly number[], high: readonly number[], address: Code, unitOffset: number): Code {
    const lowBytes = (half: Code): Code => v128.and(half, this.splat(0xff, true));
    return this.lookUpNibbles(low, high, this.loadAsBytes(address, unitOffset, lowBytes));
  }

  private addressOf(bytes: readonly number[]): number {
    return this.tables.addressOf(String.fromCharCode(0, ...bytes), 16, (table) => table.set(bytes));
  }

  private constantAt(address: number): Code {
    if (this.hoisted === null) return v128.load(address);
    if (!this.hoisted.has(address)) this.hoisted.set(address, this.builder.local(Type.V128));
    return this.hoisted.get(address) as Local;
  }

  /** Wide units are cut down to a byte by `shrink`, or else by signed saturation. */
  private loadAsBytes(address: Code, unitOffset: number, shrink?: (half: Code) => Code): Code {
    if (!this.width.wide) return v128.load(address, unitOffset);
    const [first, second] = this.loadHalves(address, unitOffset);
    return shrink ? i8x16.narrowUnsigned(shrink(first), shrink(second)) : i8x16.narrowSigned(first, second);
  }

  private loadHalves(address: Code, unitOffset: number): Code[] {
    return [v128.load(address, 2 * unitOffset), v128.load(address, 2 * unitOffset + 16)];
  }

  private lookUpNibbles(low: readonly number[], high: readonly number[], bytes: Code): Code {
    const { scratch } = this;
    const nibble = this.splat(0x0f);
    return [
      set(scratch, bytes),
      v128.and(
        i8x16.lookUp(this.constant(low), v128.and(scratch, nibble)),
        i8x16.lookUp(this.constant(high), v128.and(i16x8.shrUnsigned(scratch, 4), nibble)),
      ),
    ];
  }

  private test(units: CodePointSet, address: Code, unitOffset: number): Mask {
    const test = this.tests.laneTest(units) as LaneTest;
    switch (test.by) {
      case 'bytes':
        return this.compare(test, this.loadAsBytes(address, unitOffset), false);
      case 'halves': {
        const [first, second] = this.loadHalves(address, unitOffset).map((half) => this.compare(test, half, true));
        return { mask: i8x16.narrowSigned(first.mask, second.mask), inverted: first.inverted };
      }
      case 'nibbles':
        return this.lookUpInChart(units, address, unitOffset);
    }
  }

  private compare({ pieces, inverted }: Compares, vector: Code, wide: boolean): Mask {
    if (pieces.length === 0) return { mask: this.splat(0), inverted };
    const load = set(this.scratch, vector);
    const [only] = pieces;
    // The units outside a range are a range too, if it may wrap around, and that spares the inversion.
    if (inverted && pieces.length === 1 && 'first' in only) {
      const outside = { first: only.last + 1, last: only.first - 1 + (wide ? 0x10000 : 0x100) };
      return { mask: [load, this.comparePiece(outside, wide)], inverted: false };
    }
    const masks = pieces.map((piece) => this.comparePiece(piece, wide));
    return { mask: [load, masks.reduce((a, b) => v128.or(a, b))], inverted };
  }

  private comparePiece(piece: Piece, wide: boolean): Code {
    const { scratch } = this;
    const lanes = wide ? i16x8 : i8x16;
    if ('value' in piece) {
      const folded = piece.ignored === 0 ? scratch : v128.or(scratch, this.splat(piece.ignored, wide));
      return lanes.eq(folded, this.splat(piece.value, wide));
    }
    // Moves the range to the top of the signed numbers, where one compare finds it.
    const largest = wide ? 0x7fff : 0x7f;
    const moved = lanes.add(scratch, this.splat(largest - piece.last, wide));
    return lanes.gt(moved, this.splat(largest - 1 - (piece.last - piece.first), wide));
  }

  /** The low nibble selects a column of the ASCII chart, and the high one a row. */
  private lookUpInChart(units: CodePointSet, address: Code, unitOffset: number): Mask {
    const { chart, inverted } = chartOf(units);
    const columns = Array<number>(16).fill(0);
    for (const [first, last] of chart.ranges()) {
      for (let unit = first; unit <= last; unit++) columns[unit & 15] |= 1 << (unit >> 4);
    }
    const clamp = (half: Code): Code => i16x8.minUnsigned(half, this.splat(0xff, true));
    const bytes = this.loadAsBytes(address, unitOffset, chart.has(DEL) ? clamp : undefined);
    return { mask: i8x16.eq(this.lookUpNibbles(columns, ROWS, bytes), this.splat(0)), inverted: !inverted };
  }
}
