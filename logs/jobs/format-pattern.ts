/** One of a format's patterns, ready for use: its search, where its fields lie, and the rows that they make. */
import type { Search } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import type { Converter } from '../fields/converter.js';
import type { Field } from '../fields/field.js';
import { compileRecordPattern } from '../formats/compile.js';
import { furtherPieces, recordFields } from '../formats/fields.js';
import { ABSENT } from '../output/row-list.js';
import { Rows, type RowTarget } from '../output/rows.js';
import { Locator } from '../records/locator.js';
import type { RecordText } from '../records/record-text.js';
import type { ParsePlan } from './plan.js';

/** @internal */
export class FormatPattern {
  readonly search: Search;
  readonly fields: readonly Field[];
  /** Undefined if a field has no column in the table. */
  readonly rows: Rows | undefined;
  /** Further pieces of the time or the message, from elsewhere in the record. */
  readonly pieces: readonly Field[];
  private readonly pieceGroups: readonly number[];
  private readonly rowLocator: Locator;
  private readonly spanLocator: Locator;
  /** Of a row, or -1. */
  private readonly levelColumn: number;

  /** @param columns Those of the table, if the output is one. */
  constructor(
    source: string,
    plan: ParsePlan,
    columns: readonly string[] | undefined,
    text: RecordText,
    converter: Converter,
  ) {
    const compiled = compileRecordPattern(source, plan.maxSteps);
    const own = recordFields(compiled.fields, plan);
    const fits = columns === undefined || own.every(({ name }) => columns.includes(name));
    const inColumn = (name: string): Field =>
      own.find((each) => each.name === name) ?? { name, groups: [], type: null };
    const groupsOf = (some: readonly Field[]) => some.map(({ groups }) => groups);
    this.search = text.searchFor(compiled.pattern);
    this.fields = columns !== undefined && fits ? columns.map(inColumn) : own;
    this.pieces = furtherPieces(compiled.fields);
    // No field of a format nests, so the shape would change nothing in a table.
    const style = { ...plan, shape: columns === undefined ? plan.shape : undefined };
    this.rows = fits ? new Rows([{ fields: this.fields }], style, converter) : undefined;
    const rowColumns = this.rows?.layouts[0].columns ?? [];
    this.rowLocator = new Locator(text, this.search, groupsOf(rowColumns));
    this.levelColumn = rowColumns.findIndex(({ type }) => type === 'level');
    this.pieceGroups = groupsOf(this.pieces).flat();
    this.spanLocator = new Locator(text, this.search, groupsOf([...this.fields, ...this.pieces]));
  }

  /** Adds the latest match to `rows`, unless a field is in pieces or the level is one that we do not know. */
  addRow(rows: Rows, start: number, end: number, source: ByteBuffer, target: RowTarget): boolean {
    const { pieceGroups, levelColumn } = this;
    for (let index = 0; index < pieceGroups.length; index++)
      if (this.search.start(pieceGroups[index]) >= 0) return false;
    const { list } = rows;
    const layout = rows.layouts[0];
    const at = list.addRow(layout.template, start, end);
    const { words } = list;
    this.rowLocator.locate(words, at);
    const level = at + 2 * levelColumn;
    const isPlain =
      levelColumn < 0 ||
      words[level] === ABSENT ||
      rows.converter.isLevel(source.bytes, words[level], words[level + 1]);
    if (isPlain) rows.finishRow(layout, at, source, target);
    else list.dropRow(at);
    return isPlain;
  }

  /** Where the fields of the latest match lie, and then their further pieces. */
  spans(): Int32Array {
    const spans = new Int32Array(2 * (this.fields.length + this.pieces.length));
    this.spanLocator.locate(spans, 0);
    return spans;
  }
}
