/** Fields as plain objects, for programs. Each string is a copy, so keeping one keeps no block alive. */

import type { ByteBuffer } from '../base/byte-buffer.js';
import { type ConversionLog, type Converter, toProgramValue } from '../fields/converter.js';
import type { Field, NestedLogFields } from '../fields/field.js';
import { ABSENT } from './row-list.js';

/** @internal */
export class ObjectMaker {
  /** Has every field as its own property, so that assigning one named `__proto__` sets only that. */
  private readonly blank: NestedLogFields;

  constructor(
    private readonly fields: readonly Field[],
    private readonly converter: Converter,
  ) {
    this.blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  }

  /** @param first Where in `spans` the start and end of the first field are. */
  make(source: ByteBuffer, spans: Int32Array, first: number, log: ConversionLog): NestedLogFields {
    const object = { ...this.blank };
    this.fields.forEach((field, index) => {
      const start = spans[first + 2 * index];
      const end = spans[first + 2 * index + 1];
      if (start === ABSENT) return;
      const value = this.converter.convert(field, source, start, end, log);
      object[field.name] = value === undefined ? source.text(start, end) : toProgramValue(value, field.type);
    });
    return object;
  }
}
