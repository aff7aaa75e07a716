/** The records of one block: where each lies and on which line it begins. The lines of a record end up joined by LF. */

import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { endLinesInLf, findLines } from '../base/line-ends.js';
import type { RecordStart } from './record-start.js';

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
  private starts: Int32Array = new Int32Array(0);
  private ends = this.starts;
  private nexts = this.starts;
  /** Undefined if each record is one line. */
  private firstLines: Int32Array | undefined;

  constructor(
    private readonly recordStart: RecordStart | undefined,
    private readonly maxRecord: number,
  ) {}

  start(record: number): number {
    return this.starts[record];
  }

  /** Where its text ends and its terminator starts. */
  end(record: number): number {
    return this.ends[record];
  }

  /** Where its terminator ends. */
  next(record: number): number {
    return this.nexts[record];
  }

  /** Counted from 0 in the block. */
  line(record: number): number {
    return this.firstLines === undefined ? record : this.firstLines[record];
  }

  /** @param bytes Valid UTF-8, which is rewritten where a multi-line record holds a CR. */
  split(bytes: Buffer): void {
    const { recordStart, failures } = this;
    const { starts, ends } = findLines(bytes);
    this.starts = starts;
    this.ends = ends;
    this.nexts = starts.subarray(1);
    this.count = this.lineCount = this.startCount = ends.length;
    if (failures.size > 0) failures.clear();
    if (recordStart !== undefined) this.groupLines(bytes, recordStart);
    if (bytes.length > this.maxRecord) this.refuseLongRecords();
    this.isContiguous = recordStart === undefined || !bytes.includes(CR);
    if (!this.isContiguous) this.joinByLf(bytes);
  }

  /** The first record from `from` on that ends after the offset, or `count`. */
  firstEndingAfter(offset: number, from: number): number {
    const { ends, count } = this;
    let record = from;
    while (record < count && ends[record] <= offset) record++;
    return record;
  }

  isTooLong(record: number): boolean {
    return this.end(record) - this.start(record) > this.maxRecord;
  }

  /** Turns the list of lines into one of records, in place. */
  private groupLines(bytes: Buffer, recordStart: RecordStart): void {
    const { starts, ends, lineCount } = this;
    const lineNexts = this.nexts;
    this.nexts = new Int32Array(lineCount);
    this.firstLines = new Int32Array(lineCount);
    this.count = this.startCount = 0;
    recordStart.load(bytes);
    for (let line = 0; line < lineCount; line++) {
      const isStart = recordStart.matches(starts[line], ends[line]);
      if (isStart) this.startCount++;
      if (isStart || line === 0) {
        starts[this.count] = starts[line];
        this.firstLines[this.count++] = line;
      }
      const record = this.count - 1;
      ends[record] = ends[line];
      this.nexts[record] = lineNexts[line];
      if (recordStart.failure !== undefined) this.failures.set(record, recordStart.failure.message);
    }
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
      const isOneLine = (record + 1 < this.count ? this.line(record + 1) : this.lineCount) === this.line(record) + 1;
      const written = endLinesInLf(bytes, isOneLine ? end : this.start(record), next);
      for (let at = written; at < next; at++) bytes[at] = LF;
      this.ends[record] = next > end ? written - 1 : written;
      this.nexts[record] = written;
    }
  }
}
