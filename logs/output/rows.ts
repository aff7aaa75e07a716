/** Turns the fields of matches into JSON Lines, CSV, TSV or objects. For the text formats it makes no string of a value. */

import { ByteBuffer } from '../base/byte-buffer.js';
import { type ConversionLog, type Converted, Converter, literalOf } from '../fields/converter.js';
import { type Field, fieldNames, type NestedLogFields } from '../fields/field.js';
import { LogstashShape } from '../fields/logstash.js';
import { Timestamp } from '../fields/time/timestamp.js';
import { type Json, jsonOf } from '../fields/value.js';
import { guardInnerCells, needsApostrophe, type TableFormat } from './formula-guard.js';
import { cellsOf, jsonText, LogstashObjectMaker } from './logstash-rows.js';
import { ObjectMaker } from './objects.js';
import { render } from './render.js';
import { renderWithSimd } from './render-simd.js';
import { ABSENT, RowList } from './row-list.js';
import { spellingOf } from './spelling.js';

/** Rows are rendered once they take this many words or bytes of source, while all that is still in the cache. */
const FULL_WORDS = 1 << 13;
const FULL_BYTES = 1 << 16;
/** Less source than this does not repay the copying to and from WebAssembly. */
const SIMD_BYTES = 1 << 10;

const SEPARATORS = { csv: ',', tsv: '\t' };
const INTEGER_TYPES: readonly Field['type'][] = ['int', 'long', 'integer'];
const KEY_COLOR = '\x1b[1;34m';
const NO_COLOR = '\x1b[0m';

/** @internal */
export interface RowStyle {
  readonly format: 'jsonl' | 'csv' | 'tsv' | 'objects';
  readonly locale: string;
  readonly color: boolean;
  readonly formulaGuard: boolean;
  readonly shape?: 'logstash' | undefined;
}

/**
 * Where finished rows go: text to `output`, and objects to `objects`.
 * @internal
 */
export interface RowTarget extends ConversionLog {
  readonly output: ByteBuffer;
  readonly objects: NestedLogFields[];
}

interface InspectedColumn {
  readonly field: Field;
  /** Of its start, in the words of a row. */
  readonly offset: number;
  readonly isInteger: boolean;
}

/**
 * How the matches of one pattern are written.
 * @internal
 */
export interface RowLayout {
  /** In a table, those of all the patterns. One that this pattern lacks has no groups; JSON may leave it out. */
  readonly columns: readonly Field[];
  readonly template: number;
  /** The columns whose values must be looked at before they are rendered. */
  readonly inspected: readonly InspectedColumn[];
  readonly objects: ObjectMaker | LogstashObjectMaker | null;
}

/** @internal */
export class Rows {
  readonly list: RowList;
  /** One for each pattern. */
  readonly layouts: readonly RowLayout[];
  private readonly names: readonly string[];
  /** The format, if its cells are guarded against spreadsheets. */
  private readonly guarded: TableFormat | undefined;
  /** Readers of CSV skip a blank line, so a lone empty cell is quoted. */
  private readonly quotesEmpty: boolean;
  /** Levels and the names of files, which come again and again, as they are written. */
  private readonly spelled = new Map<string, ByteBuffer>();
  private spellCell: ((text: string) => string) | undefined;

  constructor(
    patterns: readonly { readonly fields: readonly Field[] }[],
    private readonly style: RowStyle,
    readonly converter = new Converter(style.locale),
  ) {
    const { format, shape } = style;
    const isTable = format === 'csv' || format === 'tsv';
    const names = columnNames(patterns, style);
    this.names = names;
    this.list = new RowList(spellingOf(isTable ? format : 'jsonl'));
    this.guarded = isTable && style.formulaGuard ? format : undefined;
    this.quotesEmpty = format === 'csv' && names.length === 1;
    this.layouts = patterns.map(({ fields }) => {
      const all =
        isTable && shape === undefined
          ? names.map((name) => fields.find((each) => each.name === name) ?? blank(name))
          : fields;
      const { columns, leads } =
        format === 'jsonl' && shape === undefined
          ? withNullsInLeads(all, style)
          : { columns: all, leads: leadsOf(all, style) };
      return {
        columns,
        template: this.list.addTemplate(leads, this.list.spelling.rowEnd),
        inspected: columns
          .map((field, index) => ({ field, offset: 2 * index, isInteger: INTEGER_TYPES.includes(field.type) }))
          .filter(({ field }) => this.guarded !== undefined || this.quotesEmpty || field.type !== null),
        objects: this.objectMakerFor(columns),
      };
    });
  }

  /** Completes the latest row of `list`, whose columns start at `at`. Its source must stay as it is until `flush`. */
  finishRow(layout: RowLayout, at: number, source: ByteBuffer, target: RowTarget): void {
    const { list } = this;
    if (layout.objects !== null) {
      this.addObject(layout.objects.make(source, list.words, at, target), target);
      list.clear();
      return;
    }
    if (layout.inspected.length > 0) this.inspect(layout.inspected, at, source, target);
    if (list.length >= FULL_WORDS || list.sourceEnd - list.sourceStart >= FULL_BYTES) this.flush(source, target);
  }

  /** Adds a row whose values are strings, which it appends to `source`. */
  addStrings(layout: RowLayout, values: readonly (string | null)[], source: ByteBuffer, target: RowTarget): void {
    const { list } = this;
    const at = list.addRow(layout.template, source.length, source.length);
    values.forEach((value, column) => {
      list.words[at + 2 * column] = value === null ? ABSENT : source.length;
      source.appendText(value ?? '');
      list.words[at + 2 * column + 1] = list.sourceEnd = source.length;
    });
    this.finishRow(layout, at, source, target);
  }

  flush(source: ByteBuffer, { output }: RowTarget): void {
    const { list } = this;
    if (this.guarded !== undefined) guardInnerCells(list, source, this.guarded);
    const isSmall = list.sourceEnd - list.sourceStart < SIMD_BYTES;
    if (isSmall || !renderWithSimd(list, source, output)) render(list, source, output);
    list.clear();
  }

  private objectMakerFor(columns: readonly Field[]): RowLayout['objects'] {
    if (this.style.shape === 'logstash') return new LogstashObjectMaker(columns, this.converter);
    return this.style.format === 'objects' ? new ObjectMaker(columns, this.converter) : null;
  }

  private addObject(record: NestedLogFields, { objects, output }: RowTarget): void {
    const { format, color } = this.style;
    if (format === 'objects') objects.push(record);
    else if (format === 'jsonl') output.appendText(`${jsonText(record, (key) => keyText(key, color))}\n`);
    else {
      this.spellCell ??= cellSpeller(this.style);
      const cells = cellsOf(record, this.names, this.spellCell);
      output.appendText(cells.join(SEPARATORS[format]) + this.list.spelling.rowEnd);
    }
  }

  private inspect(columns: readonly InspectedColumn[], first: number, source: ByteBuffer, target: RowTarget): void {
    const { list } = this;
    for (let column = 0; column < columns.length; column++) {
      const { field, offset, isInteger } = columns[column];
      const at = first + offset;
      const start = list.words[at];
      const end = list.words[at + 1];
      if (start !== ABSENT) {
        // The commonest values go the shortest way.
        if (isInteger && list.copyInteger(at, source.bytes, start, end)) continue;
        const time = field.type === 'time' ? this.converter.readTime(field.name, source, start, end) : undefined;
        if (time !== undefined) {
          list.setTime(at, time);
          continue;
        }
      }
      const value = start === ABSENT ? undefined : this.converter.convert(field, source, start, end, target);
      if (value !== undefined) this.setConverted(at, value);
      else if (start === ABSENT || start === end) {
        if (this.quotesEmpty) list.setLiteral(at, '""');
      } else if (this.guarded !== undefined && needsApostrophe(source.bytes, start, end, this.guarded)) list.guard(at);
    }
  }

  private setConverted(at: number, value: Converted): void {
    const { list } = this;
    if (value instanceof Timestamp) list.setTime(at, value);
    else if (typeof value === 'string') {
      let spelled = this.spelled.get(value);
      if (spelled === undefined) {
        spelled = ByteBuffer.of(this.spell(value));
        this.spelled.set(value, spelled);
      }
      list.copyLiteral(at, spelled, 0, spelled.length);
    } else list.setLiteral(at, typeof value === 'object' ? this.spell(value) : literalOf(value));
  }

  private spell(value: string | Json): string {
    if (this.style.format === 'jsonl') return jsonOf(value);
    this.spellCell ??= cellSpeller(this.style);
    return this.spellCell(typeof value === 'string' ? value : value.text);
  }
}

/** The columns of a table that holds the matches of all these patterns. */
export function columnNames(patterns: readonly { readonly fields: readonly Field[] }[], { shape }: RowStyle): string[] {
  return shape === 'logstash'
    ? new LogstashShape(patterns.flatMap(({ fields }) => fields)).keys()
    : fieldNames(patterns);
}

/** The names of the columns, written as any other row is. */
export function headerRow(names: readonly string[], style: RowStyle): Uint8Array {
  const rows = new Rows([{ fields: names.map(blank) }], { ...style, shape: undefined });
  const source = new ByteBuffer();
  const target: RowTarget = { output: new ByteBuffer(), objects: [], line: 0, unconverted: new Map() };
  rows.addStrings(rows.layouts[0], names, source, target);
  rows.flush(source, target);
  return target.output.content();
}

/** Spells a text that is not in the source, by rendering it as a table of one cell. */
function cellSpeller(style: RowStyle): (text: string) => string {
  const rows = new Rows([{ fields: [blank('')] }], { ...style, shape: undefined });
  const source = new ByteBuffer();
  const target: RowTarget = { output: new ByteBuffer(), objects: [], line: 0, unconverted: new Map() };
  return (text) => {
    source.length = target.output.length = 0;
    rows.addStrings(rows.layouts[0], [text], source, target);
    rows.flush(source, target);
    return target.output.text(0, target.output.length - rows.list.spelling.rowEnd.length);
  };
}

function blank(name: string): Field {
  return { name, groups: [], type: null };
}

export function keyText(name: string, color: boolean): string {
  return color ? KEY_COLOR + JSON.stringify(name) + NO_COLOR : JSON.stringify(name);
}

/** What comes before each column's value. */
function leadsOf(columns: readonly Field[], { format, color }: RowStyle): string[] {
  return columns.map(({ name }, index) => {
    if (format === 'csv' || format === 'tsv') return index === 0 ? '' : SEPARATORS[format];
    return `${index === 0 ? '{' : ','}${keyText(name, color)}:`;
  });
}

/** A field with no groups is always null, so it is written as part of what comes before the next value. */
function withNullsInLeads(fields: readonly Field[], style: RowStyle): { columns: Field[]; leads: string[] } {
  const [columns, leads]: [Field[], string[]] = [[], []];
  let nulls = '';
  for (const [index, lead] of leadsOf(fields, style).entries()) {
    if (fields[index].groups.length === 0 && index < fields.length - 1) nulls += `${lead}null`;
    else {
      columns.push(fields[index]);
      leads.push(nulls + lead);
      nulls = '';
    }
  }
  return { columns, leads };
}
