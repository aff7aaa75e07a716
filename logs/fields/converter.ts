/** Converts typed fields where they lie in a block. A value that does not convert is counted, and stays as it is. */

import { NumberGrammar, plainInteger } from '../../scanner/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import type { Field, ValueType } from './field.js';
import { type JsonValue, MAX_NESTING, readJson, toJsonValue } from './json.js';
import { type LevelSpelling, levelTable } from './level.js';
import { readLogfmt } from './logfmt.js';
import { readScalar, type Scalar } from './scalar.js';
import { type Calendar, TimeReader } from './time/time-reader.js';
import { Timestamp } from './time/timestamp.js';
import { Json, Names, objectOf, type Value } from './value.js';

/** A `long` that a `number` holds exactly may come as one. A `Timestamp` is valid until the next conversion. */
export type Converted = Scalar | string | Json | Timestamp;

/** How one input writes its values, as far as that is known. It is plain data, so workers can have it. */
export interface Conventions {
  /** By the name of the field. */
  readonly calendars: ReadonlyMap<string, Calendar>;
  readonly levels?: LevelSpelling;
}

/** Lines are omitted only from a block's first record, which is too long to be converted. */
interface BlockFacts {
  readonly input: string;
  readonly firstLine: number;
  readonly omittedLines: number;
  readonly survey?: Conventions;
}

/** @internal */
export interface Unconverted {
  count: number;
  readonly type: ValueType;
  /** The first such value, and its line. */
  readonly value: string;
  readonly line: number;
  /** Its cause and the way out, where those are known. */
  readonly advice: string | undefined;
}

/**
 * Where the record at hand is, and where the values that do not convert are counted, by the name of their field.
 * @internal
 */
export interface ConversionLog {
  /** Counted from 0 in the block. */
  readonly line: number;
  readonly unconverted: Map<string, Unconverted>;
}

/** @internal */
export class Converter {
  private block: BlockFacts = { input: '', firstLine: 1, omittedLines: 0 };
  private levels = levelTable('word');
  private grammar: NumberGrammar | undefined;
  private readonly timeReaders = new Map<string, TimeReader>();
  /** Spares most records a look-up, as they have one time. */
  private latestTime: { readonly name: string; readonly reader: TimeReader } | undefined;

  constructor(private readonly locale: string) {}

  /** Call it before the values of each block. */
  enter({ input, firstLine, omittedLines, survey }: BlockFacts): void {
    if (survey !== this.block.survey) {
      this.timeReaders.clear();
      this.latestTime = undefined;
    }
    this.block = { input, firstLine, omittedLines, survey };
    this.levels = levelTable(survey?.levels ?? 'word');
  }

  isLevel(bytes: Uint8Array, start: number, end: number): boolean {
    return this.levels.get(bytes, start, end) !== undefined;
  }

  /** Undefined if the value stays a string. */
  convert(field: Field, source: ByteBuffer, start: number, end: number, log: ConversionLog): Converted | undefined {
    const { name, type } = field;
    if (type === null) return undefined;
    if (type === 'line') return this.block.firstLine + this.block.omittedLines + log.line;
    if (type === 'pattern') return field.number;
    const value = this.read(name, type, source, start, end);
    if (value !== undefined) return value;
    const earlier = log.unconverted.get(name);
    if (earlier !== undefined) earlier.count++;
    else {
      const text = source.text(start, end);
      log.unconverted.set(name, { count: 1, type, value: text, line: log.line, advice: this.advice(name, type, text) });
    }
    return undefined;
  }

  private read(
    name: string,
    type: Exclude<ValueType, 'line' | 'pattern'>,
    source: ByteBuffer,
    start: number,
    end: number,
  ): Converted | undefined {
    const { bytes } = source;
    switch (type) {
      case 'integer':
      case 'int':
      case 'long': {
        const plain = plainInteger(bytes, start, end);
        if (type === 'int' ? (plain | 0) === plain : !Number.isNaN(plain)) return plain;
        break;
      }
      case 'time':
        return this.readTime(name, source, start, end);
      case 'level':
        return this.levels.get(bytes, start, end);
      case 'float':
      case 'double': {
        this.grammar ??= NumberGrammar.of(this.locale);
        const plain = this.grammar.plainDouble(bytes, start, end);
        if (Number.isFinite(plain)) return plain;
        break;
      }
      case 'json':
        return readJson(source.text(start, end));
      case 'logfmt': {
        const [pairs, names] = [readLogfmt(source.text(start, end)), new Names()];
        return pairs && objectOf(pairs.map(([key, value]) => [names.claim(key), value]));
      }
      case 'file':
        return this.block.input;
    }
    return readScalar(source.text(start, end), type, this.locale);
  }

  /** Undefined if it is none, which only `convert` counts. */
  readTime(name: string, source: ByteBuffer, start: number, end: number): Timestamp | undefined {
    if (this.latestTime?.name !== name) this.latestTime = { name, reader: this.timeReaderOf(name) };
    const { reader } = this.latestTime;
    return reader.read(source, start, end) === 'read' ? reader.timestamp : undefined;
  }

  private timeReaderOf(name: string): TimeReader {
    let reader = this.timeReaders.get(name);
    if (reader === undefined) {
      reader = new TimeReader(this.block.survey?.calendars.get(name) ?? {});
      this.timeReaders.set(name, reader);
    }
    return reader;
  }

  private advice(name: string, type: ValueType, text: string): string | undefined {
    if (type === 'time') return this.timeReaderOf(name).adviceOn(text);
    if (type === 'int' && readScalar(text, 'long', this.locale) !== undefined) {
      return 'An int has 32 bits: the type long takes it.';
    }
    const opened = type === 'json' ? [...text].filter((each) => each === '[' || each === '{').length : 0;
    return opened > MAX_NESTING ? `JSON may nest ${MAX_NESTING} levels deep.` : undefined;
  }
}

/** As JSON has it, with every digit of a `long`. */
export function literalOf(value: Scalar): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

export function toValue(value: Converted): Value {
  if (value instanceof Timestamp) return value.toString();
  return typeof value === 'string' || value instanceof Json ? value : new Json(literalOf(value));
}

/** As programs get it. */
export function toProgramValue(value: Converted, type: ValueType | null): JsonValue {
  if (typeof value === 'object') return toJsonValue(toValue(value));
  return type === 'long' ? BigInt(value) : value;
}
