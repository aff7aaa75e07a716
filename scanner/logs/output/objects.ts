/** Fields as plain objects, for programs. Each string is a copy, so keeping one keeps no block alive. */
import type { ByteBuffer } from '../byte-buffer.js';
import type { Field } from '../jobs/formats.js';
import type { BlockResult } from '../jobs/job.js';
import type { LogFields } from '../options.js';
import type { Converter } from './converter.js';
import type { RowWriter } from './rows.js';

/** @internal */
export class ObjectWriter implements RowWriter {
  /** Has every field as its own property, so that assigning one named `__proto__` sets only that. */
  private readonly blank: LogFields;

  constructor(
    private readonly fields: readonly Field[],
    private readonly converter: Converter,
  ) {
    this.blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  }

  write(source: ByteBuffer, spans: Int32Array, result: BlockResult): void {
    const object = { ...this.blank };
    this.fields.forEach((field, index) => {
      const start = spans[2 * index];
      const end = spans[2 * index + 1];
      if (start < 0) return;
      const value = this.converter.convert(field, source, start, end, result);
      if (value === undefined) object[field.name] = source.text(start, end);
      else object[field.name] = field.type === 'long' ? BigInt(value) : value;
    });
    result.objects.push(object);
  }
}
