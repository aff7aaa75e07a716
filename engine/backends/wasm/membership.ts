/** Code that tests whether one character is in a set: by a compare or two, or else by a table. */
import type { Width } from '../../prefilter/width.js';
import { type CodePointSet, MAX_CODE_POINT } from '../../unicode/code-point-set.js';
import { SUPPLEMENTARY } from '../../unicode/special-sets.js';
import type { Code } from './encoder.js';
import { and, eq, isZero, load8, ltUnsigned, min, or, shrUnsigned, sub } from './opcodes.js';
import type { SetTests } from './set-tests.js';
import type { Tables } from './tables.js';

/** A table of supplementary characters takes up to 136 KiB of the space that all patterns share. */
const MOST_RANGES_COMPARED = 16;

const isWithin = (value: Code, first: number, last: number): Code => ltUnsigned(sub(value, first), last - first + 1);

export class Membership {
  private readonly width: Width;
  private readonly tests: SetTests;
  private readonly tables: Tables;
  private readonly addresses = new Map<CodePointSet, number>();
  private readonly supplementaryParts = new Map<CodePointSet, CodePointSet>();

  constructor(width: Width, tests: SetTests, tables: Tables) {
    this.width = width;
    this.tests = tests;
    this.tables = tables;
  }

  /** `unit` may be evaluated more than once. */
  test(units: CodePointSet, unit: Code): Code {
    const { pieces, inverted, cost } = this.tests.compares(units);
    if (cost === Infinity || pieces.length > (this.width.wide ? 2 : 1)) return this.lookUp(units, unit);
    const compares = pieces.map((piece) =>
      'value' in piece ? eq(or(unit, piece.ignored), piece.value) : isWithin(unit, piece.first, piece.last),
    );
    const any = compares.length === 0 ? 0 : compares.reduce((a, b) => or(a, b));
    return inverted ? isZero(any) : any;
  }

  /** For a code point from a surrogate pair. It may be evaluated more than once. */
  testSupplementary(members: CodePointSet, codePoint: Code): Code {
    const part = this.supplementaryParts.get(members) ?? members.intersect(SUPPLEMENTARY);
    this.supplementaryParts.set(members, part);
    if (part.bounds.length <= 2 * MOST_RANGES_COMPARED) {
      return part.ranges().reduce<Code>((any, [first, last]) => or(isWithin(codePoint, first, last), any), 0);
    }
    // From here on all code points are alike, so one bit stands for them.
    const last = part.bounds.at(part.has(MAX_CODE_POINT) ? -2 : -1) as number;
    return this.lookUp(part, min(codePoint, last), last);
  }

  /** A byte for each narrow unit, and a bit for each wide one, up to `last`. */
  private lookUp(units: CodePointSet, unit: Code, last = 0xffff): Code {
    const table = this.addresses.get(units) ?? this.addTable(units, last);
    this.addresses.set(units, table);
    return this.width.wide ? and(shrUnsigned(load8(shrUnsigned(unit, 3), table), and(unit, 7)), 1) : load8(unit, table);
  }

  private addTable(units: CodePointSet, lastListed: number): number {
    const { tables } = this;
    if (!this.width.wide)
      return tables.addressOf(`bytes ${units.bounds}`, 128, (bytes) => bytes.set(units.asciiTable()));
    return tables.addressOf(`bits ${units.bounds}`, 16 * ((lastListed >> 7) + 1), (bytes) => {
      for (const [first, last] of units.ranges()) {
        for (let unit = first; unit <= last; ) {
          const wholeBytes = unit & 7 ? 0 : (last + 1 - unit) >> 3;
          if (wholeBytes === 0) bytes[unit >> 3] |= 1 << (unit & 7);
          else bytes.fill(0xff, unit >> 3, (unit >> 3) + wholeBytes);
          unit += 8 * wholeBytes || 1;
        }
      }
    });
  }
}
