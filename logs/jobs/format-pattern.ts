/** One of a format's patterns, ready for use: its search, where its fields lie, and the rows that they make. */
import type { Search } from '../../engine/internal.js';
import type { Converter } from '../fields/converter.js';
import type { Field } from '../fields/field.js';
import { compileRecordPattern } from '../formats/compile.js';
import { furtherPieces, recordFields } from '../formats/fields.js';
import { Rows } from '../output/rows.js';
import { Locator } from '../records/locator.js';
import type { RecordText } from '../records/record-text.js';
import type { ParsePlan } from './plan.js';

/** @internal */
export class FormatPattern {
  readonly search: Search;
  readonly fields: readonly Field[];
  readonly locator: Locator;
  /** Undefined if a field has no column in the table. */
  readonly rows: Rows | undefined;
  /** Further pieces of the time or the message, from elsewhere in the record. */
  readonly pieces: readonly Field[];
  private readonly pieceLocator: Locator;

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
    this.locator = new Locator(text, this.search, groupsOf(this.fields));
    this.pieceLocator = new Locator(text, this.search, groupsOf(this.pieces));
    // No field of a format nests, so the shape would change nothing in a table.
    const style = { ...plan, shape: columns === undefined ? plan.shape : undefined };
    this.rows = fits ? new Rows([{ fields: this.fields }], style, converter) : undefined;
  }

  /** Of the latest match. */
  hasPieces(): boolean {
    const { pieces, search } = this;
    return pieces.length > 0 && pieces.some(({ groups }) => groups.some((group) => search.start(group) >= 0));
  }

  /** Where the fields of the latest match lie, and then their further pieces. */
  spans(): Int32Array {
    const spans = new Int32Array(2 * (this.fields.length + this.pieces.length));
    this.locator.locate(spans, 0);
    this.pieceLocator.locate(spans, 2 * this.fields.length);
    return spans;
  }
}
