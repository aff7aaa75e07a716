/** Fields as plain objects, for programs. Each string is a copy, so keeping one keeps no block alive. */

import type { ByteBuffer } from '../base/byte-buffer.js';
import type { ConversionLog, Converter } from '../fields/converter.js';
import type { Field, LogFields } from '../fields/field.js';
import { ABSENT } from './row-list.js';

/** @internal */
export class ObjectMaker {
  /** Has every field as its own property, so that assigning one named `__proto__` sets only that. */
  private readonly blank: LogFields;

  constructor(
    private readonly fields: readonly Field[],
    private readonly converter: Converter,
  ) {
    this.blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  }

  /** @param first Where in `spans` the start and end of the first field are. */
  make(source: ByteBuffer, spans: Int32Array, first: number, log: ConversionLog): LogFields {
    const object = { ...this.blank };
    this.fields.forEach((field, index) => {
      const start = spans[first + 2 * index];
      const end = spans[first + 2 * index + 1];
      if (start === ABSENT) return;
      const value = this.converter.convert(field, source, start, end, log);
      if (value === undefined) object[field.name] = source.text(start, end);
      else object[field.name] = field.type === 'long' ? BigInt(value) : value;
    });
    return object;
  }
}
