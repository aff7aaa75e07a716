/** CSV by RFC 4180, and TSV with backslash escapes. Every row has a cell for each column of the header. */
import { ByteBuffer } from '../byte-buffer.js';
import type { Field } from '../jobs/formats.js';
import { BlockResult } from '../jobs/job.js';
import { CR, LF } from '../line-ends.js';
import { Converter, literalOf } from './converter.js';
import { Escaper } from './escaper.js';
import { looksLikeFormula } from './formula-guard.js';
import type { RowWriter } from './rows.js';

const [QUOTE, APOSTROPHE, COMMA] = [0x22, 0x27, 0x2c];

const DIALECTS = {
  csv: { separator: ',', special: '"', rowEnd: '\r\n', spellings: { '"': '""' } },
  tsv: {
    separator: '\t',
    special: '\\',
    rowEnd: '\n',
    spellings: { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' },
  },
} as const;

type Dialect = keyof typeof DIALECTS;

/** @internal */
export class TableWriter implements RowWriter {
  /** The index of each column's field, or -1 if only another pattern has it. */
  private readonly cells: readonly number[];
  private readonly separator: number;
  private readonly rowEnd: ByteBuffer;
  private readonly escaper: Escaper;

  constructor(
    private readonly fields: readonly Field[],
    columns: readonly string[],
    private readonly converter: Converter,
    private readonly dialect: Dialect,
    private readonly formulaGuard: boolean,
  ) {
    const { separator, special, rowEnd } = DIALECTS[dialect];
    const spellings: Readonly<Record<string, string>> = DIALECTS[dialect].spellings;
    this.cells = columns.map((column) => fields.findIndex(({ name }) => name === column));
    this.separator = separator.charCodeAt(0);
    this.rowEnd = ByteBuffer.of(rowEnd);
    this.escaper = new Escaper(separator, special, (character) => spellings[character] ?? character);
  }

  write(source: ByteBuffer, spans: Int32Array, result: BlockResult): void {
    const { cells } = this;
    const { output } = result;
    const rowStart = output.length;
    for (let column = 0; column < cells.length; column++) {
      if (column > 0) output.appendByte(this.separator);
      const index = cells[column];
      if (index < 0 || spans[2 * index] < 0) continue;
      const start = spans[2 * index];
      const end = spans[2 * index + 1];
      const value = this.converter.convert(this.fields[index], source, start, end, result);
      if (value === undefined) this.appendCell(output, source, start, end);
      else output.appendText(literalOf(value));
    }
    // Readers of CSV skip a blank line.
    if (output.length === rowStart && this.dialect === 'csv') output.appendText('""');
    output.append(this.rowEnd, 0, this.rowEnd.length);
  }

  private appendCell(output: ByteBuffer, source: ByteBuffer, start: number, end: number): void {
    const guarded = this.formulaGuard && looksLikeFormula(source.bytes, start, end);
    const cellStart = output.length;
    if (guarded) output.appendByte(APOSTROPHE);
    const isPlain = this.escaper.append(output, source, start, end);
    if (isPlain || this.dialect !== 'csv' || !needsQuotes(source.bytes, start, end)) return;
    const cellEnd = output.length;
    output.appendText('""');
    output.bytes.copyWithin(cellStart + 1, cellStart, cellEnd);
    output.bytes[cellStart] = QUOTE;
  }
}

/** The names of the columns, written as any other row is. */
export function headerRow(columns: readonly string[], dialect: Dialect, formulaGuard: boolean): Uint8Array {
  const names = new ByteBuffer();
  const spans = columns.flatMap((name) => {
    const start = names.length;
    names.appendText(name);
    return [start, names.length];
  });
  const fields = columns.map((name): Field => ({ name, groups: [], type: null }));
  const result = new BlockResult(new ByteBuffer());
  new TableWriter(fields, columns, new Converter('und'), dialect, formulaGuard).write(
    names,
    Int32Array.from(spans),
    result,
  );
  return result.output.content();
}

function needsQuotes(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === COMMA || byte === QUOTE || byte === LF || byte === CR) return true;
  }
  return false;
}
