/** Code that tests whether one unit, or each of sixteen, is in a set. Sets here hold only units that can occur. */

import { ASCII, BEYOND_ASCII, type Width } from '../../prefilter/width.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { type Code, type FunctionBuilder, type Local, Type } from './encoder.js';
import { and, eq, i8x16, i16x8, isZero, load8, ltUnsigned, or, set, shrUnsigned, sub, v128, xor } from './opcodes.js';
import { tableAddress, vectorAddress } from './tables.js';

/** The units that equal `value` once the bits of `ignored` are set in them, or else those from `first` to `last`. */
type Piece = { readonly value: number; readonly ignored: number } | { readonly first: number; readonly last: number };

/** A nibble lookup costs about as much as this many compares and ors. */
const LOOKUP_COST = 8;
const MOST_WIDE_COST = 16;

/** The two cases of most letters differ in one bit, so that one compare can test for both. */
export function asMaskedValue(units: CodePointSet): { value: number; ignored: number } | null {
  const { bounds, size } = units;
  if (size !== 1 && size !== 2) return null;
  const ignored = bounds[0] ^ (bounds[bounds.length - 1] - 1);
  return (ignored & (ignored - 1)) === 0 ? { value: bounds[0] | ignored, ignored } : null;
}

function piecesOf(units: CodePointSet): Piece[] {
  const masked = asMaskedValue(units);
  if (masked !== null) return [masked];
  return units.ranges().map(([first, last]) => (first === last ? { value: first, ignored: 0 } : { first, last }));
}

function costOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + ('value' in piece && piece.ignored === 0 ? 2 : 3), 0);
}

/** Whichever of the set and its complement takes fewer compares. */
function cheapestPieces(units: CodePointSet, width: Width): { pieces: Piece[]; inverted: boolean } {
  const direct = piecesOf(units);
  const inverse = piecesOf(width.units.subtract(units));
  const inverted = costOf(inverse) < costOf(direct);
  return { pieces: inverted ? inverse : direct, inverted };
}

/** The units outside a range are a range too, if it may wrap around: that spares a vector test its inversion. */
function wrappingInverse({ pieces, inverted }: ReturnType<typeof cheapestPieces>, width: Width): Piece | null {
  const [piece] = pieces;
  if (!inverted || pieces.length !== 1 || 'value' in piece) return null;
  return { first: piece.last + 1, last: piece.first - 1 + (width.wide ? 0x10000 : 0x100) };
}

/** `unit` may be evaluated more than once. */
export function isMember(units: CodePointSet, unit: Code, width: Width): Code {
  const { pieces, inverted } = cheapestPieces(units, width);
  if (pieces.length > (width.wide ? 2 : 1)) return width.wide ? lookUpBit(units, unit) : lookUpByte(units, unit);
  const tests = pieces.map((piece) =>
    'value' in piece
      ? eq(or(unit, piece.ignored), piece.value)
      : ltUnsigned(sub(unit, piece.first), piece.last - piece.first + 1),
  );
  const any = tests.length === 0 ? 0 : tests.reduce((a, b) => or(a, b));
  return inverted ? isZero(any) : any;
}

function lookUpByte(units: CodePointSet, unit: Code): Code {
  const table = tableAddress(`bytes ${units.bounds}`, 128, (bytes) => bytes.set(units.asciiTable()));
  return load8(unit, table);
}

function lookUpBit(units: CodePointSet, unit: Code): Code {
  const table = tableAddress(`bits ${units.bounds}`, 8192, (bytes) => {
    for (const [first, last] of units.ranges()) {
      for (let member = first; member <= last; member++) bytes[member >> 3] |= 1 << (member & 7);
    }
  });
  return and(shrUnsigned(load8(shrUnsigned(unit, 3), table), and(unit, 7)), 1);
}

function isUniformBeyondAscii(units: CodePointSet): boolean {
  return !units.overlaps(BEYOND_ASCII) || units.contains(BEYOND_ASCII);
}

/** Roughly the instructions that a test of sixteen units takes; Infinity where `Lanes` cannot do it. */
export function laneCost(units: CodePointSet, width: Width): number {
  const compares = costOf(cheapestPieces(units, width).pieces);
  if (!width.wide) return Math.min(compares, LOOKUP_COST);
  const byLookup = isUniformBeyondAscii(units) ? LOOKUP_COST + 4 : Infinity;
  return Math.min(byLookup, compares <= MOST_WIDE_COST ? 2 * compares + 1 : Infinity);
}

/** A superset that `Lanes` can test for. */
export function widenForLanes(units: CodePointSet, width: Width): CodePointSet {
  return laneCost(units, width) < Infinity ? units : units.union(BEYOND_ASCII);
}

/** Tests of sixteen units at a time, whatever their width. */
export class Lanes {
  private readonly builder: FunctionBuilder;
  private readonly width: Width;
  private readonly scratch: Local;
  private hoisted: Map<number, Local> | null = null;

  constructor(builder: FunctionBuilder, width: Width) {
    this.builder = builder;
    this.width = width;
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
    const address = vectorAddress(bytes);
    if (this.hoisted === null) return v128.load(address);
    if (!this.hoisted.has(address)) this.hoisted.set(address, this.builder.local(Type.V128));
    return this.hoisted.get(address) as Local;
  }

  splat(value: number, wide = false): Code {
    return this.constant(Array.from({ length: 16 }, (_, i) => (wide && i & 1 ? value >> 8 : value) & 0xff));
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

  private loadAsBytes(address: Code, unitOffset: number, shrink: (half: Code) => Code): Code {
    if (!this.width.wide) return v128.load(address, unitOffset);
    const [first, second] = [0, 16].map((half) => shrink(v128.load(address, 2 * unitOffset + half)));
    return i8x16.narrowUnsigned(first, second);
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

  private test(units: CodePointSet, address: Code, unitOffset: number): { mask: Code; inverted: boolean } {
    const { width } = this;
    const cheapest = cheapestPieces(units, width);
    const wrapping = wrappingInverse(cheapest, width);
    const { pieces, inverted } = wrapping === null ? cheapest : { pieces: [wrapping], inverted: false };
    const compares = width.wide ? 2 * costOf(pieces) + 1 : costOf(pieces);
    if (compares > laneCost(units, width)) return this.testByLookup(units, address, unitOffset);
    if (!width.wide) return { mask: this.compare(pieces, v128.load(address, unitOffset)), inverted };
    const [first, second] = [0, 16].map((half) => this.compare(pieces, v128.load(address, 2 * unitOffset + half)));
    return { mask: i8x16.narrowSigned(first, second), inverted };
  }

  private compare(pieces: readonly Piece[], vector: Code): Code {
    const { scratch } = this;
    const { wide } = this.width;
    const lanes = wide ? i16x8 : i8x16;
    const signBit = wide ? 0x8000 : 0x80;
    const tests = pieces.map((piece) => {
      if ('value' in piece) {
        const folded = piece.ignored === 0 ? scratch : v128.or(scratch, this.splat(piece.ignored, wide));
        return lanes.eq(folded, this.splat(piece.value, wide));
      }
      // Moves the range to the top of the signed numbers, where one compare finds it.
      const moved = lanes.add(scratch, this.splat(signBit - 1 - piece.last, wide));
      return lanes.gt(moved, this.splat(signBit - 2 - (piece.last - piece.first), wide));
    });
    return tests.length === 0 ? this.splat(0) : [set(scratch, vector), tests.reduce((a, b) => v128.or(a, b))];
  }

  /** The low nibble selects a column of the ASCII chart and the high one a row; anything beyond ASCII selects none. */
  private testByLookup(units: CodePointSet, address: Code, unitOffset: number): { mask: Code; inverted: boolean } {
    const holdsTheRest = units.overlaps(BEYOND_ASCII);
    const columns = Array<number>(16).fill(0);
    for (const unit of holdsTheRest ? ASCII.subtract(units) : units) columns[unit & 15] |= 1 << (unit >> 4);
    const rows = Array.from({ length: 16 }, (_, row) => (1 << row) & 0xff);
    const bytes = this.loadAsBytes(address, unitOffset, (half) => i16x8.minUnsigned(half, this.splat(0xff, true)));
    return { mask: i8x16.eq(this.lookUpNibbles(columns, rows, bytes), this.splat(0)), inverted: !holdsTheRest };
  }
}
