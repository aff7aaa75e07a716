/**
 * Reads the records of one format.
 *
 * Most take the path of `extract`, on which no string is made: a pattern's groups become spans in a row. The others
 * become lists of names and values: structured records, and those whose fields are not just spans.
 */
import { LF } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import { SPACE, TAB } from '../fields/ascii.js';
import { Converter } from '../fields/converter.js';
import type { Entry } from '../fields/value.js';
import { allPatterns } from '../formats/compile.js';
import { type Unwrapped, unwrapped } from '../formats/containers.js';
import type { Format } from '../formats/format.js';
import { withHeader } from '../formats/header.js';
import { readStructured } from '../formats/structured.js';
import type { Block } from '../input/block.js';
import { EntryRows } from '../output/entry-rows.js';
import type { Rows } from '../output/rows.js';
import { EntryMaker } from './entry-maker.js';
import { FormatPattern } from './format-pattern.js';
import type { BlockResult } from './job.js';
import { recordStartOf } from './patterns.js';
import type { ParsePlan } from './plan.js';
import { RecordJob } from './record-job.js';

/** @internal */
export class FormatJob extends RecordJob {
  private readonly converter: Converter;
  private readonly entries: EntryMaker;
  private readonly entryRows: EntryRows;
  /** What the format says, in the form that is quickest to ask for each record. */
  private readonly remarkByte: number;
  private readonly mayEndInBlanks: boolean;
  private readonly mayBeUnpatterned: boolean;
  private sources: readonly string[] = [];
  /** Each is made when a record first gets that far. */
  private patterns: FormatPattern[] = [];
  private header: string | undefined;
  /** What holds rows that are not yet written. It is flushed before another takes over, to keep them in order. */
  private writer: Rows | EntryRows;

  constructor(
    private readonly plan: ParsePlan,
    private readonly format: Format | undefined,
    private readonly columns: readonly string[] | undefined,
  ) {
    super(plan, plan.keepsUnmatched, recordStartOf(format, plan));
    this.remarkByte = format?.remark?.charCodeAt(0) ?? -1;
    this.mayEndInBlanks = format?.singleLine !== true || plan.recordStart !== undefined;
    this.mayBeUnpatterned = (format?.structure ?? format?.writer) !== undefined;
    this.converter = new Converter(plan.locale);
    this.writer = this.entryRows = new EntryRows(plan, columns);
    this.entries = new EntryMaker(plan, this.converter, (name) => this.entryRows.hasRoomFor(name));
    this.useHeader(undefined);
  }

  override process(block: Block, result: BlockResult): void {
    this.converter.enter(block);
    if (block.header !== this.header) this.useHeader(block.header);
    super.process(block, result);
  }

  protected processRecord(record: number, source: ByteBuffer, result: BlockResult): boolean | undefined {
    const { records, text } = this;
    const start = records.start(record);
    const last = records.end(record);
    // Each look at the source is likely to miss the cache, so a line that a pattern may take as it is gets none.
    const end = this.mayEndInBlanks ? withoutBlankLines(source.bytes, start, last) : last;
    if (end === start) return undefined;
    const mayBeRemark = this.remarkByte >= 0 && source.bytes[start] === this.remarkByte;
    if (mayBeRemark && this.takesRemark(source.text(start, end))) return undefined;
    if (this.mayBeUnpatterned && this.addsUnpatterned(start, end, source, result)) return true;

    if (end < last) text.select(start, end);
    for (let index = 0; index < this.sources.length; index++) {
      if (index === this.patterns.length) {
        this.patterns.push(new FormatPattern(this.sources[index], this.plan, this.columns, text, this.converter));
        // A new pattern can change how `text` has to show the record.
        text.select(start, end);
      }
      const pattern = this.patterns[index];
      if (text.find(pattern.search)) return this.addMatch(pattern, start, end, source, result);
    }
    return withoutBlankLines(source.bytes, start, end) === start ? undefined : false;
  }

  protected override finishBlock(source: ByteBuffer, result: BlockResult): void {
    this.writer.flush(source, result);
  }

  /** A remark with lines that continue it is no mere remark, and is unmatched. */
  private takesRemark(text: string): boolean {
    const { headerMark, remark = '' } = this.format ?? {};
    if (headerMark !== undefined && text.startsWith(headerMark)) this.useHeader(text);
    return text.startsWith(remark) && !text.includes('\n');
  }

  /** For structured records, and for the lines of a container that belong together. */
  private addsUnpatterned(start: number, end: number, source: ByteBuffer, result: BlockResult): boolean {
    const format = this.format as Format;
    if (format.writer !== undefined && source.bytes.subarray(start, end).includes(LF)) {
      return this.addUnwrapped(unwrapped(source.text(start, end), format), source, result);
    }
    const record = format.structure && readStructured(source.text(start, end), format.structure);
    return record !== undefined && this.addEntries(this.entries.ofStructured(record, result), source, result);
  }

  private addMatch(pattern: FormatPattern, start: number, end: number, source: ByteBuffer, result: BlockResult): true {
    const { rows } = pattern;
    if (rows !== undefined) {
      this.handTo(rows, source, result);
      if (pattern.addRow(rows, start, end, source, result)) return true;
    }
    const entries = this.entries.ofSpans(pattern.fields, pattern.pieces, pattern.spans(), source, result);
    return this.addEntries(entries, source, result);
  }

  private addUnwrapped(records: readonly Unwrapped[] | undefined, source: ByteBuffer, result: BlockResult): boolean {
    if (records === undefined) return false;
    const firstLine = result.line;
    for (const record of records) {
      result.line = firstLine + record.line;
      this.addEntries(this.entries.ofStructured(record, result), source, result);
    }
    result.matched += records.length - 1;
    return true;
  }

  private addEntries(entries: readonly Entry[], source: ByteBuffer, result: BlockResult): true {
    this.handTo(this.entryRows, source, result);
    this.entryRows.add(entries, result);
    return true;
  }

  private handTo(writer: Rows | EntryRows, source: ByteBuffer, result: BlockResult): void {
    if (writer !== this.writer) this.writer.flush(source, result);
    this.writer = writer;
  }

  private useHeader(header: string | undefined): void {
    const { format } = this;
    if (header !== undefined && header === this.header) return;
    this.header = header;
    this.sources = format === undefined ? [] : allPatterns(header === undefined ? format : withHeader(format, header));
    this.patterns = [];
  }
}

/** Where a record ends, less the blank lines after it. Spaces at the end of its last line stay. */
function withoutBlankLines(bytes: Uint8Array, start: number, end: number): number {
  let lineEnd = end;
  for (let at = end - 1; at >= start; at--) {
    if (bytes[at] === LF) lineEnd = at;
    else if (bytes[at] !== SPACE && bytes[at] !== TAB) return lineEnd;
  }
  return start;
}
