/**
 * Rows in Logstash's shape. Which keys a record has depends on its values, so no template can render it: each is made
 * as an object, and written at once. In a table the columns are the keys at the top, and a nested value is JSON text.
 */
import type { ByteBuffer } from '../base/byte-buffer.js';
import { type ConversionLog, type Converter, literalOf, toProgramValue } from '../fields/converter.js';
import type { Field, NestedLogFields } from '../fields/field.js';
import type { JsonValue } from '../fields/json.js';
import { LogstashShape } from '../fields/logstash.js';
import { ABSENT } from './row-list.js';

/** @internal */
export class LogstashObjectMaker {
  private readonly shape: LogstashShape;

  constructor(
    private readonly fields: readonly Field[],
    private readonly converter: Converter,
  ) {
    this.shape = new LogstashShape(fields);
  }

  /** @param first Where in `spans` the start and end of the first field are. */
  make(source: ByteBuffer, spans: Int32Array, first: number, log: ConversionLog): NestedLogFields {
    return this.shape.make((index) => {
      const field = this.fields[index];
      const start = spans[first + 2 * index];
      const end = spans[first + 2 * index + 1];
      if (start === ABSENT) return null;
      const value = this.converter.convert(field, source, start, end, log);
      return value === undefined ? source.text(start, end) : toProgramValue(value, field.type);
    });
  }
}

/** `JSON.stringify` refuses a `bigint`, and cannot colour keys. */
export function jsonText(value: JsonValue, keyText: (key: string) => string = JSON.stringify): string {
  if (value === null || typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object') return literalOf(value);
  if (Array.isArray(value)) return `[${value.map((item) => jsonText(item, keyText)).join(',')}]`;
  let members = '';
  for (const key in value) members += `${members === '' ? '' : ','}${keyText(key)}:${jsonText(value[key], keyText)}`;
  return `{${members}}`;
}

/** @param spellCell Quotes and guards a text as the table needs. */
export function cellsOf(
  record: NestedLogFields,
  columns: readonly string[],
  spellCell: (text: string) => string,
): string[] {
  return columns.map((column) => {
    // Readers of CSV skip a blank line, so a lone empty cell is spelled out.
    if (!Object.hasOwn(record, column)) return columns.length === 1 ? spellCell('') : '';
    const value = record[column];
    if (typeof value === 'string') return spellCell(value);
    return typeof value === 'object' ? spellCell(jsonText(value)) : literalOf(value);
  });
}
