/**
 * The outcomes of states, kept across start positions, so that no state is explored twice.
 *
 * A state is a memo point, a position, and the point's context: the counts of the loops around it, and whether their
 * iterations are still empty. Without backreferences and `\b{g}` nothing else that the machine holds is ever read, so a
 * state turns out the same way however it was reached, and from whichever start.
 *
 * Why that makes a search linear, for a program of m words, counts that multiply to c, and a text of n units:
 *
 * 1. There are O(m × c × n) states. The counts of a context have at most c values between them. The empty iterations
 *    are always the innermost ones, so they add a factor of the loops' depth, not a power of it.
 * 2. The compiler puts a memo point wherever two paths can meet at one position: at the head of a loop, and after a
 *    choice, a run or an atomic part. From one point to the next the code is a tree, so between two lookups each
 *    instruction runs at most once, and can be charged to the state that it came from.
 * 3. Each state is explored once. In the search itself the first success ends everything, so a state that is met again
 *    has failed. In an atomic part or a lookahead the search goes on after a success, so those are kept too, each with
 *    where the scope ended and which captures were written on the way (Fujinami and Hasuo, arXiv 2401.12639).
 * 4. A run stands for up to n choices, so it must not go through them on each visit. It looks up where its stretch of
 *    text ends, and jumps over the ends that have failed, in time log₃₂ n (`runs.ts`). Each end then fails only once.
 * 5. In a lookbehind an outcome depends on where the body must end, so it holds for one execution. That costs the
 *    lookbehind's length at each position, which c includes. One without a maximum is swept instead (`lookaround.ts`).
 */
import type { MemoPoint, Program } from '../../bytecode/instructions.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { Row } from './memo-row.js';
import { Meter, PositionSet, SparseInts } from './sparse.js';
import { Successes } from './successes.js';

/** How far the `Sweep` of one lookbehind has got. */
export interface SweepProgress {
  /** The body has been run from the starts `low` up to, but not including, `high`, and last from `current`. */
  low: number;
  high: number;
  current: number;
  /** For each position, one more than a start from which the body can end there. */
  readonly startByEnd: SparseInts;
}

export class Memo {
  /** By their ids, which is how a stack frame names one. */
  readonly rows: Row[] = [];
  private readonly meter: Meter = new Meter();
  readonly successes: Successes = new Successes(this.meter);
  private readonly points: readonly MemoPoint[];
  private readonly textLength: number;
  /** By memo point. */
  private readonly roots: Row[] = [];
  /** These belong to an instruction whatever its context, and are found by its address. */
  private readonly failedIterations: PositionSet[] = [];
  private readonly sweeps: SweepProgress[] = [];
  private readonly stretchEnds = new Map<CodePointSet, SparseInts[]>();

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
    for (let loop = context; loop !== null; loop = loop.outer) {
      let value = registers[loop.register];
      if (loop.kind === 'iterationStart') value = value === position ? 1 : 0;
      // Past the minimum, a count matters only if the text is long enough to reach the maximum.
      else if (loop.max - loop.min > this.textLength + 1) value = Math.min(value, loop.min + 1);
      else if (limitingCount < 0 && loop.canStopEarly && value >= loop.min) {
        limitingCount = value;
        value = loop.min;
      }
      row = this.child(row.children, value);
    }
    if (scope.kind === 'atomic') {
      for (const [, pin] of scope.pins) row = this.child(row.children, registers[pin] >= 0 ? 1 : 0);
    }
    return limitingCount < 0 ? row : this.child(row.children, limitingCount, row);
  }

  /** Where the first choice of a `ForkUntried` has failed. */
  failedIterationsAt(pc: number): PositionSet {
    this.failedIterations[pc] ??= new PositionSet(this.meter);
    return this.failedIterations[pc];
  }

  /** For each block of text that a run of this set has entered, where the stretch ends. */
  stretchEndsOf(set: CodePointSet, stopsAtPair: boolean, stopsAtRegionEnd: boolean): SparseInts {
    const kind = 2 * Number(stopsAtPair) + Number(stopsAtRegionEnd);
    let kinds = this.stretchEnds.get(set);
    if (kinds === undefined) {
      kinds = [];
      this.stretchEnds.set(set, kinds);
    }
    kinds[kind] ??= new SparseInts(this.meter);
    return kinds[kind];
  }

  /** A new sweep has yet to try `position` and all before it. */
  sweepAt(pc: number, position: number): SweepProgress {
    this.sweeps[pc] ??= { low: position + 1, high: position + 1, current: -1, startByEnd: new SparseInts(this.meter) };
    return this.sweeps[pc];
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
