/** The records of one block: where each lies and on which line it begins. The lines of a record end up joined by LF. */

import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { endLinesInLf, LineCursor } from '../base/line-ends.js';
import type { RecordStart } from './record-start.js';

const COLUMNS = 4;
const [START, END, NEXT, LINE] = [0, 1, 2, 3];

/** @internal */
export class RecordList {
  count = 0;
  lineCount = 0;
  /** How many lines `recordStart` was found in. */
  startCount = 0;
  /** Whether each record starts where the terminator before it ends. */
  isContiguous = true;
  /** The records that must not be searched, and why. */
  readonly failures = new Map<number, string>();
  private table = new Int32Array(COLUMNS << 10);

  constructor(
    private readonly recordStart: RecordStart | undefined,
    private readonly maxRecord: number,
  ) {}

  start(record: number): number {
    return this.table[COLUMNS * record + START];
  }

  /** Where its text ends and its terminator starts. */
  end(record: number): number {
    return this.table[COLUMNS * record + END];
  }

  /** Where its terminator ends. */
  next(record: number): number {
    return this.table[COLUMNS * record + NEXT];
  }

  /** Counted from 0 in the block. */
  line(record: number): number {
    return this.table[COLUMNS * record + LINE];
  }

  /** @param bytes Valid UTF-8, which is rewritten where a multi-line record holds a CR. */
  split(bytes: Buffer): void {
    const { recordStart, failures } = this;
    this.count = this.lineCount = this.startCount = 0;
    if (failures.size > 0) failures.clear();
    recordStart?.load(bytes);
    for (const lines = new LineCursor(bytes); lines.advance(); this.lineCount++) {
      const { start, end, next } = lines;
      const isStart = recordStart === undefined || recordStart.matches(start, end);
      if (isStart) this.startCount++;
      if (isStart || this.count === 0) this.begin(start);
      const record = this.count - 1;
      this.table[COLUMNS * record + END] = end;
      this.table[COLUMNS * record + NEXT] = next;
      if (recordStart?.failure !== undefined) failures.set(record, recordStart.failure.message);
    }
    if (bytes.length > this.maxRecord) this.refuseLongRecords();
    this.isContiguous = recordStart === undefined || !bytes.includes(CR);
    if (!this.isContiguous) this.joinByLf(bytes);
  }

  /** The first record from `from` on that ends after the offset, or `count`. */
  firstEndingAfter(offset: number, from: number): number {
    let record = from;
    while (record < this.count && this.end(record) <= offset) record++;
    return record;
  }

  isTooLong(record: number): boolean {
    return this.end(record) - this.start(record) > this.maxRecord;
  }

  private begin(start: number): void {
    const row = COLUMNS * this.count++;
    if (row === this.table.length) {
      const larger = new Int32Array(2 * row);
      larger.set(this.table);
      this.table = larger;
    }
    this.table[row + START] = start;
    this.table[row + LINE] = this.lineCount;
  }

  private refuseLongRecords(): void {
    const message = `Limit exceeded: \`maxRecord\` is ${this.maxRecord}. The record has more bytes than that.`;
    for (let record = 0; record < this.count; record++) if (this.isTooLong(record)) this.failures.set(record, message);
  }

  /** Each record shrinks in place. The gap behind it is blanked, so that the block stays valid UTF-8. */
  private joinByLf(bytes: Buffer): void {
    for (let record = 0; record < this.count; record++) {
      if (this.isTooLong(record)) continue;
      const [end, next] = [this.end(record), this.next(record)];
      const written = endLinesInLf(bytes, this.start(record), next);
      for (let at = written; at < next; at++) bytes[at] = LF;
      this.table[COLUMNS * record + END] = next > end ? written - 1 : written;
      this.table[COLUMNS * record + NEXT] = written;
    }
  }
}
