import { type Meter, PositionSet, SparseInts } from './sparse.js';

/** The outcomes of one point in one context. */
export class Row {
  readonly id: number;
  /** Rows for the next entry of the context, by its value. */
  readonly children: Row[] = [];
  /**
   * Set if the row is for one count of a loop that has done its minimum. What fails with one count fails with any
   * higher one, which leaves fewer iterations, so the family keeps the lowest count that failed at each position.
   */
  private readonly family: Row | null;
  private readonly count: number;
  private readonly meter: Meter;
  private failedPositions: PositionSet | null = null;
  private lowestFailedCounts: SparseInts | null = null;
  private successOffsets: SparseInts | null = null;
  private visitSerials: SparseInts | null = null;

  constructor(id: number, meter: Meter, family: Row | null, count: number) {
    this.id = id;
    this.family = family;
    this.count = count;
    this.meter = meter;
    meter.add(0);
  }

  private get failed(): PositionSet {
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
    this.family.lowestFailed.set(position, this.count + 1);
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
    const lowest = this.family === null ? -1 : this.family.lowestFailed.get(position) - 1;
    if (lowest < 0 || lowest >= this.count) return false;
    this.failed.addNear(position, (this.family as Row).children[lowest].failed);
    return true;
  }

  /** Of a family: for each position, one more than the lowest count that has failed there. */
  private get lowestFailed(): SparseInts {
    this.lowestFailedCounts ??= new SparseInts(this.meter);
    return this.lowestFailedCounts;
  }

  /** In an atomic scope: for each position that led to the scope's end, that success, as `Successes` names it. */
  get successes(): SparseInts {
    this.successOffsets ??= new SparseInts(this.meter);
    return this.successOffsets;
  }

  /** In a lookbehind: for each position, the serial number of the execution that last came by. */
  get visits(): SparseInts {
    this.visitSerials ??= new SparseInts(this.meter);
    return this.visitSerials;
  }
}
