/** What the jobs on records share: a record that passes a limit is reported, and the next is searched as usual. */

import { LF, LimitExceededError, type Search } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import type { Block } from '../input/block.js';
import type { Prefilter } from '../records/prefilter.js';
import { RecordList } from '../records/record-list.js';
import { RecordText } from '../records/record-text.js';
import { type BlockResult, type Job, validText } from './job.js';
import { compileRecordStart } from './patterns.js';
import type { CommonPlan } from './plan.js';
import type { TerminatorCheck } from './terminator-check.js';

/** @internal */
export abstract class RecordJob implements Job {
  protected readonly text = new RecordText();
  protected readonly records: RecordList;
  /** These are for a subclass to set, if it has them. */
  protected prefilter: Prefilter | undefined;
  protected terminators: TerminatorCheck | undefined;
  private readonly decoded: boolean;

  constructor(
    plan: CommonPlan,
    private readonly keepsUnmatched: boolean,
    recordStart = compileRecordStart(plan),
  ) {
    this.records = new RecordList(recordStart, plan.maxRecord);
    this.decoded = plan.encoding !== undefined;
  }

  /**
   * Writes the output for the record that `text` has selected, and says whether it matched.
   * Undefined is for what turns out to be no record, such as a header.
   */
  protected abstract processRecord(record: number, source: ByteBuffer, result: BlockResult): boolean | undefined;

  /** Writes the output for the records from `first` up to `end`, which are known not to match. */
  protected passOver(_first: number, _end: number, _source: ByteBuffer, _result: BlockResult): void {}

  protected finishBlock(_source: ByteBuffer, _result: BlockResult): void {}

  process(block: Block, result: BlockResult): void {
    const { records } = this;
    const { source, isAscii } = validText(block, this.decoded, result);
    const bytes = source.content();
    records.split(bytes);
    this.text.load(bytes, isAscii);
    result.lineCount = records.lineCount;
    result.recordStarts = records.startCount;
    this.terminators?.check(bytes, this.text.leads, result);
    const isSound = records.failures.size === 0 && block.ending !== 'cut';
    const factor = this.prefilter?.search;
    let searched = records.count;
    if (isSound && factor !== undefined) searched = this.searchLikely(factor, source, result);
    else if (isSound) for (let record = 0; record < records.count; record++) this.search(record, source, result);
    else this.searchSound(block, source, result);
    this.prefilter?.learn(records.count, searched, result.matched);
    this.finishBlock(source, result);
  }

  /** Searches only the records that may hold the factor, and says how many those were. */
  private searchLikely(factor: Search, source: ByteBuffer, result: BlockResult): number {
    const { records, text } = this;
    let searched = 0;
    for (let record = 0; record < records.count; ) {
      text.select(records.start(record), records.end(record));
      const clearTo = text.findAhead(factor);
      const likely = records.firstEndingAfter(clearTo, record);
      if (likely > record) {
        this.passOver(record, likely, source, result);
        this.countUnmatched(record, likely, source, result);
      }
      if (likely < records.count) {
        this.search(likely, source, result);
        searched++;
      }
      record = likely + 1;
    }
    return searched;
  }

  /** For a block in which some records must not be searched. */
  private searchSound({ ending }: Block, source: ByteBuffer, result: BlockResult): void {
    for (let record = 0; record < this.records.count; record++) {
      const failure = this.records.failures.get(record);
      if (failure !== undefined) this.fail(record, failure, source, result);
      else if (ending === 'cut') this.countUnmatched(record, record + 1, source, result);
      else this.search(record, source, result);
    }
  }

  private search(record: number, source: ByteBuffer, result: BlockResult): void {
    result.line = this.records.line(record);
    const outputStart = result.output.length;
    this.text.select(this.records.start(record), this.records.end(record));
    try {
      const matched = this.processRecord(record, source, result);
      if (matched) result.matched++;
      else if (matched === false) this.countUnmatched(record, record + 1, source, result);
    } catch (error) {
      if (!(error instanceof LimitExceededError)) throw error;
      result.output.length = outputStart;
      this.fail(record, error.message, source, result);
    }
  }

  private countUnmatched(first: number, end: number, source: ByteBuffer, result: BlockResult): void {
    if (result.unmatched === 0) result.firstUnmatchedLine = this.records.line(first);
    result.unmatched += end - first;
    if (this.keepsUnmatched) for (let record = first; record < end; record++) this.keep(record, source, result);
  }

  private fail(record: number, message: string, source: ByteBuffer, result: BlockResult): void {
    result.failures.push({ line: this.records.line(record), message });
    // Only part of a record that is too long was read.
    if (this.keepsUnmatched && !this.records.isTooLong(record)) this.keep(record, source, result);
  }

  private keep(record: number, source: ByteBuffer, { unmatchedText }: BlockResult): void {
    unmatchedText.append(source, this.records.start(record), this.records.end(record));
    unmatchedText.appendByte(LF);
  }
}
