/** What the jobs on records share: a record that passes a limit is reported, and the next is searched as usual. */

import { LF, LimitExceededError } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import type { Block } from '../input/block.js';
import { RecordList } from '../records/record-list.js';
import { RecordText } from '../records/record-text.js';
import { type BlockResult, type Job, validText } from './job.js';
import { compileRecordStart } from './patterns.js';
import type { CommonPlan } from './plan.js';

/** @internal */
export abstract class RecordJob implements Job {
  protected readonly text = new RecordText();
  protected readonly records: RecordList;
  private readonly decoded: boolean;

  constructor(
    plan: CommonPlan,
    private readonly keepsUnmatched: boolean,
  ) {
    this.records = new RecordList(compileRecordStart(plan), plan.maxRecord);
    this.decoded = plan.encoding !== undefined;
  }

  /** Writes the output for the record that `text` has selected, and says whether it matched. */
  protected abstract processRecord(record: number, source: ByteBuffer, result: BlockResult): boolean;

  protected finishBlock(_source: ByteBuffer, _result: BlockResult): void {}

  process(block: Block, result: BlockResult): void {
    const { records } = this;
    const source = validText(block, this.decoded, result);
    const bytes = source.content();
    records.split(bytes);
    this.text.load(bytes);
    result.lineCount = records.lineCount;
    const mayFail = records.failures.size > 0;
    for (let record = 0; record < records.count; record++) {
      result.line = records.line(record);
      const failure = mayFail ? records.failures.get(record) : undefined;
      if (failure !== undefined) this.fail(record, failure, source, result);
      else if (block.ending === 'cut') this.countUnmatched(record, source, result);
      else this.search(record, source, result);
    }
    this.finishBlock(source, result);
  }

  private search(record: number, source: ByteBuffer, result: BlockResult): void {
    const outputStart = result.output.length;
    this.text.select(this.records.start(record), this.records.end(record));
    try {
      if (this.processRecord(record, source, result)) result.matched++;
      else this.countUnmatched(record, source, result);
    } catch (error) {
      if (!(error instanceof LimitExceededError)) throw error;
      result.output.length = outputStart;
      this.fail(record, error.message, source, result);
    }
  }

  private countUnmatched(record: number, source: ByteBuffer, result: BlockResult): void {
    if (result.unmatched++ === 0) result.firstUnmatchedLine = result.line;
    this.keep(record, source, result);
  }

  private fail(record: number, message: string, source: ByteBuffer, result: BlockResult): void {
    result.failures.push({ line: result.line, message });
    // Only part of a record that is too long was read.
    if (!this.records.isTooLong(record)) this.keep(record, source, result);
  }

  private keep(record: number, source: ByteBuffer, { unmatchedText }: BlockResult): void {
    if (!this.keepsUnmatched) return;
    unmatchedText.append(source, this.records.start(record), this.records.end(record));
    unmatchedText.appendByte(LF);
  }
}
