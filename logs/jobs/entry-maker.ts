/** Makes a parsed record's list of names and values, converted as they would be in a row. */
import { withoutAnsi } from '../base/ansi.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { type ConversionLog, type Converter, toValue } from '../fields/converter.js';
import type { Field, ValueType } from '../fields/field.js';
import { SOURCE_NAMES } from '../fields/source-fields.js';
import { type Entry, Json, Names, type Value } from '../fields/value.js';
import type { FieldRequests } from '../formats/fields.js';
import { COMMON_FIELDS, MORE } from '../formats/format.js';
import type { RawRecord } from '../formats/structured.js';
import { ABSENT } from '../output/row-list.js';

/** @internal */
export class EntryMaker {
  private readonly scratch = new ByteBuffer();
  private readonly reserved: readonly string[];

  constructor(
    private readonly requests: FieldRequests,
    private readonly converter: Converter,
    private readonly hasRoomFor: (name: string) => boolean,
  ) {
    this.reserved = requests.withSource ? [...COMMON_FIELDS, ...SOURCE_NAMES] : COMMON_FIELDS;
  }

  ofStructured({ time, level, message, others }: RawRecord, log: ConversionLog): Entry[] {
    const { types, withSource } = this.requests;
    const text = typeof message === 'string' ? withoutAnsi(message) : message;
    const entries: Entry[] = [
      ['time', this.converted('time', 'time', time, log)],
      ['level', level],
      ['message', this.converted('message', types.get('message'), text, log)],
    ];
    const names = new Names(this.reserved);
    for (const [key, value] of others) {
      const name = names.claim(key);
      entries.push([name, this.converted(name, types.get(name), value, log)]);
    }
    if (withSource) for (const name of SOURCE_NAMES) entries.push([name, this.converted(name, name, '', log)]);
    return entries;
  }

  /** @param spans Those of the fields, and then those of their further pieces. */
  ofSpans(
    fields: readonly Field[],
    pieces: readonly Field[],
    spans: Int32Array,
    source: ByteBuffer,
    log: ConversionLog,
  ) {
    const textAt = (index: number): string | null =>
      spans[2 * index] === ABSENT ? null : source.text(spans[2 * index], spans[2 * index + 1]);
    const isLevel = (index: number) => this.converter.isLevel(source.bytes, spans[2 * index], spans[2 * index + 1]);
    const entries: Entry[] = [];
    let unknownLevel: string | undefined;
    for (const [index, { name, type, groups }] of fields.entries()) {
      if (groups.length === 0 && !COMMON_FIELDS.includes(name)) continue;
      const piece = pieces.findIndex((each) => each.name === name + MORE);
      const [first, more] = [textAt(index), piece < 0 ? null : textAt(fields.length + piece)];
      const text = first === null || more === null ? first : `${first}${name === 'time' ? ' ' : ''}${more}`;
      if (type === 'level' && text !== null && !isLevel(index) && this.hasRoomFor('_level')) {
        unknownLevel = text;
        entries.push([name, null]);
      } else entries.push([name, this.converted(name, type, text, log)]);
    }
    if (unknownLevel !== undefined)
      entries.push([new Names(entries.map(([name]) => name)).claim('level'), unknownLevel]);
    return entries;
  }

  private converted(name: string, type: ValueType | null | undefined, value: Value, log: ConversionLog): Value {
    if (!type || value === null) return value;
    const { scratch } = this;
    scratch.length = 0;
    scratch.appendText(value instanceof Json ? value.text : value);
    const converted = this.converter.convert({ name, type, groups: [] }, scratch, 0, scratch.length, log);
    return converted === undefined ? value : toValue(converted);
  }
}
