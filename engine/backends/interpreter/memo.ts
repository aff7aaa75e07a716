/**
 * The outcomes of states, kept across start positions, so that no state is explored twice. A state is a memo point, a
 * position, and the point's context: the counts of the loops around it and whether their iterations are still empty.
 *
 * Atomic parts and lookaheads remember successes too (Fujinami and Hasuo, arXiv 2401.12639), each with where the
 * scope ended and which captures were written on the way there.
 */
import type { MemoPoint, Program } from '../../bytecode/instructions.js';
import { Meter, PositionSet, SparseInts } from './sparse.js';

/** The outcomes of one point in one context. */
export class Row {
  readonly id: number;
  /** Rows for the next entry of the context, by its value. */
  readonly children: Row[] = [];
  /**
   * Set if the row is for one count of a loop that has done its minimum. What fails with one count fails with any
   * higher one, which leaves fewer iterations, so the family notes the lowest count that failed at each position.
   */
  private readonly family: Row | null;
  private readonly count: number;
  private readonly meter: Meter;
  private failedPositions: PositionSet | null = null;
  private notedValues: SparseInts | null = null;

  constructor(id: number, meter: Meter, family: Row | null, count: number) {
    this.id = id;
    this.family = family;
    this.count = count;
    this.meter = meter;
    meter.add(0);
  }

  get failed(): PositionSet {
    this.failedPositions ??= new PositionSet(this.meter);
    return this.failedPositions;
  }

  hasFailed(position: number): boolean {
    return this.failed.has(position) || this.inheritFailures(position);
  }

  /** Returns whether the failure is news. */
  fail(position: number): boolean {
    if (this.family === null) return this.failed.add(position);
    if (this.hasFailed(position)) return false;
    this.family.notes.set(position, this.count + 1);
    return this.failed.add(position);
  }

  /** The highest position at or before this one that has not failed, or else one at or below `floor`. */
  previousOpen(position: number, floor: number): number {
    let open = this.failed.previousAbsent(position);
    while (open > floor && this.inheritFailures(open)) open = this.failed.previousAbsent(open);
    return open;
  }

  nextOpen(position: number): number {
    let open = this.failed.nextAbsent(position);
    while (this.inheritFailures(open)) open = this.failed.nextAbsent(open);
    return open;
  }

  /** If a lower count has failed at this position, takes over its failures around there. */
  private inheritFailures(position: number): boolean {
    const lowest = this.family === null ? -1 : this.family.notes.get(position) - 1;
    if (lowest < 0 || lowest >= this.count) return false;
    this.failed.addNear(position, (this.family as Row).children[lowest].failed);
    return true;
  }

  /** In an atomic scope the offset of a success; in a lookbehind the execution that last came by. */
  get notes(): SparseInts {
    this.notedValues ??= new SparseInts(this.meter);
    return this.notedValues;
  }
}

export class Memo {
  readonly meter: Meter = new Meter();
  readonly rows: Row[] = [];
  /** Each success is its end, the number of registers written, and that many register and value pairs. */
  successes: Int32Array = new Int32Array(64);
  private successesUsed = 1;
  private readonly points: readonly MemoPoint[];
  private readonly roots: Row[] = [];
  private readonly instructionRows: Row[] = [];
  private readonly textLength: number;

  constructor(program: Program, textLength: number) {
    this.points = program.points;
    this.textLength = textLength;
  }

  /** Pass -1 as the position for the row of any position past the start of the current iterations. */
  rowOf(pointIndex: number, registers: Int32Array, position: number): Row {
    const { context, scope } = this.points[pointIndex];
    let row = this.child(this.roots, pointIndex);
    // The innermost count that only limits what is left goes last, so that its rows are siblings.
    let limitingCount = -1;
    for (let i = context.length - 1; i >= 0; i--) {
      const entry = context[i];
      let value = registers[entry.register];
      if (entry.kind === 'iterationStart') value = value === position ? 1 : 0;
      // Past the minimum, a count matters only if the text is long enough to reach the maximum.
      else if (entry.max - entry.min > this.textLength + 1) value = Math.min(value, entry.min + 1);
      else if (limitingCount < 0 && entry.canStopEarly && value >= entry.min) {
        limitingCount = value;
        value = entry.min;
      }
      row = this.child(row.children, value);
    }
    if (scope.kind === 'atomic') {
      for (const [, pin] of scope.pins) row = this.child(row.children, registers[pin] >= 0 ? 1 : 0);
    }
    return limitingCount < 0 ? row : this.child(row.children, limitingCount, row);
  }

  /** Tables that belong to an instruction whatever its context. */
  rowOfInstruction(pc: number): Row {
    return this.child(this.instructionRows, pc);
  }

  addSuccess(end: number, written: readonly number[], registers: Int32Array): number {
    const offset = this.successesUsed;
    this.successesUsed += 2 + 2 * written.length;
    if (this.successesUsed > this.successes.length) {
      this.meter.add(4 * this.successesUsed);
      const larger = new Int32Array(2 * this.successesUsed);
      larger.set(this.successes);
      this.successes = larger;
    }
    let at = offset;
    this.successes[at++] = end;
    this.successes[at++] = written.length;
    for (const register of written) {
      this.successes[at++] = register;
      this.successes[at++] = registers[register];
    }
    return offset;
  }

  private child(rows: Row[], index: number, family: Row | null = null): Row {
    let row = rows[index];
    if (row === undefined) {
      row = new Row(this.rows.length, this.meter, family, index);
      this.rows.push(row);
      rows[index] = row;
    }
    return row;
  }
}
