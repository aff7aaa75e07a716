/**
 * Reads the records of one format.
 *
 * Most take the path of `extract`, on which no string is made: a pattern's groups become spans in a row. The others
 * become lists of names and values: structured records, and those whose fields are not just spans.
 */
import type { Search } from '../../engine/internal.js';
import { LF } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import { SPACE, TAB } from '../fields/ascii.js';
import { Converter } from '../fields/converter.js';
import type { Field } from '../fields/field.js';
import type { Entry } from '../fields/value.js';
import { allPatterns, compileRecordPattern } from '../formats/compile.js';
import { furtherPieces, recordFields } from '../formats/fields.js';
import type { Format } from '../formats/format.js';
import { withHeader } from '../formats/header.js';
import { readStructured } from '../formats/structured.js';
import type { Block } from '../input/block.js';
import { EntryRows } from '../output/entry-rows.js';
import { ABSENT } from '../output/row-list.js';
import { Rows } from '../output/rows.js';
import { Locator } from '../records/locator.js';
import { EntryMaker } from './entry-maker.js';
import type { BlockResult } from './job.js';
import { type ParsePlan, withRecordStartOf } from './plan.js';
import { RecordJob } from './record-job.js';

/** One of the format's patterns, ready for use. */
interface Reading {
  readonly search: Search;
  readonly fields: readonly Field[];
  /** Of the fields, and then of their further pieces. */
  readonly locator: Locator;
  readonly spans: Int32Array;
  readonly pieces: readonly Field[];
  /** Undefined if the fields do not fit the table's columns as they are. */
  readonly rows: Rows | undefined;
}

/** @internal */
export class FormatJob extends RecordJob {
  private readonly converter: Converter;
  private readonly entries: EntryMaker;
  private readonly entryRows: EntryRows;
  private sources: readonly string[] = [];
  /** Each is made when a record first gets that far. */
  private readings: Reading[] = [];
  private header: string | undefined;
  /** What holds rows that are not yet written. It is flushed before another takes over, to keep them in order. */
  private writer: Rows | EntryRows;

  constructor(
    private readonly plan: ParsePlan,
    private readonly format: Format | undefined,
    private readonly columns: readonly string[] | undefined,
  ) {
    super(withRecordStartOf(format, plan), plan.keepsUnmatched);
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
    const { format, records, text } = this;
    const start = records.start(record);
    const end = withoutBlankLines(source.bytes, start, records.end(record));
    if (end === start) return undefined;
    if (format === undefined) return false;
    if (format.remark !== undefined && source.bytes[start] === format.remark.charCodeAt(0)) {
      const line = source.text(start, end);
      if (format.headerMark !== undefined && line.startsWith(format.headerMark)) this.useHeader(line);
      if (line.startsWith(format.remark)) return line.includes('\n') ? false : undefined;
    }
    const structured = format.structure && readStructured(source.text(start, end), format.structure);
    if (structured) return this.addEntries(this.entries.ofStructured(structured, result), source, result);

    if (end < records.end(record)) text.select(start, end);
    for (let index = 0; index < this.sources.length; index++) {
      if (index === this.readings.length) {
        this.readings.push(this.readingOf(this.sources[index]));
        // A new pattern can change how `text` has to show the record.
        text.select(start, end);
      }
      const reading = this.readings[index];
      if (text.find(reading.search)) return this.addMatch(reading, start, end, source, result);
    }
    return false;
  }

  protected override finishBlock(source: ByteBuffer, result: BlockResult): void {
    this.writer.flush(source, result);
  }

  private addMatch(reading: Reading, start: number, end: number, source: ByteBuffer, result: BlockResult): true {
    const { fields, pieces, spans, rows } = reading;
    reading.locator.locate(spans, 0);
    if (rows === undefined || !this.isPlain(reading, source)) {
      return this.addEntries(this.entries.ofSpans(fields, pieces, spans, source, result), source, result);
    }
    this.handTo(rows, source, result);
    const { list, layouts } = rows;
    const at = list.addRow(layouts[0].template, start, end);
    const { words } = list;
    for (let index = 0; index < 2 * fields.length; index++) words[at + index] = spans[index];
    rows.finishRow(layouts[0], at, source, result);
    return true;
  }

  /** Whether each field is one span, and the level, which is the second, is none or one that we know. */
  private isPlain({ spans, fields }: Reading, { bytes }: ByteBuffer): boolean {
    for (let at = 2 * fields.length; at < spans.length; at += 2) if (spans[at] !== ABSENT) return false;
    return spans[2] === ABSENT || this.converter.isLevel(bytes, spans[2], spans[3]);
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
    this.readings = [];
  }

  private readingOf(source: string): Reading {
    const { plan, columns, text } = this;
    const compiled = compileRecordPattern(source, plan.maxSteps);
    const own = recordFields(compiled.fields, plan);
    const fits = columns === undefined || own.every(({ name }) => columns.includes(name));
    const inColumns = (name: string): Field =>
      own.find((each) => each.name === name) ?? { name, groups: [], type: null };
    const fields = columns !== undefined && fits ? columns.map(inColumns) : own;
    const pieces = furtherPieces(compiled.fields);
    const groups = [...fields, ...pieces].map((field) => field.groups);
    const search = text.searchFor(compiled.pattern);
    const style = { ...plan, shape: columns === undefined ? plan.shape : undefined };
    return {
      search,
      fields,
      pieces,
      locator: new Locator(text, search, groups),
      spans: new Int32Array(2 * groups.length),
      rows: fits ? new Rows([{ fields }], style, this.converter) : undefined,
    };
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
