/** Converts typed fields by Scanner's rules. A value that does not convert is counted, and stays as it is. */

import { Mismatch, NumberGrammar, plainInteger } from '../../scanner/numbers/index.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import type { Field, FieldType } from './field.js';

/** A `long` that a `number` holds exactly may come as one. */
export type Converted = number | bigint | boolean;

/** @internal */
export interface Unconverted {
  count: number;
  readonly type: FieldType;
  /** The first such value, and its line. */
  readonly value: string;
  readonly line: number;
}

/**
 * Where the values that do not convert are counted, by the name of their field.
 * @internal
 */
export interface ConversionLog {
  /** The line of the record at hand. */
  readonly line: number;
  readonly unconverted: Map<string, Unconverted>;
}

/** @internal */
export class Converter {
  private grammar: NumberGrammar | undefined;

  constructor(private readonly locale: string) {}

  /** Undefined if the value stays a string. */
  convert(field: Field, source: ByteBuffer, start: number, end: number, log: ConversionLog): Converted | undefined {
    const { name, type } = field;
    if (type === null) return undefined;
    const value = this.read(type, source, start, end);
    // JSON has no NaN or infinity.
    if (!(value instanceof Mismatch) && (typeof value !== 'number' || Number.isFinite(value))) return value;
    const earlier = log.unconverted.get(name);
    if (earlier !== undefined) earlier.count++;
    else log.unconverted.set(name, { count: 1, type, value: source.text(start, end), line: log.line });
    return undefined;
  }

  private read(type: FieldType, source: ByteBuffer, start: number, end: number): Converted | Mismatch {
    if (type === 'int' || type === 'long') {
      const plain = plainInteger(source.bytes, start, end);
      if (type === 'int' ? (plain | 0) === plain : !Number.isNaN(plain)) return plain;
    }
    this.grammar ??= NumberGrammar.of(this.locale);
    const plain = type === 'double' ? this.grammar.plainDouble(source.bytes, start, end) : Number.NaN;
    return Number.isNaN(plain) ? this.grammar.read(type, source.text(start, end)) : plain;
  }
}

/** As JSON has it, with every digit of a `long`. */
export function literalOf(value: Converted): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
