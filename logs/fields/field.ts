/** A field: a named part of a record, and the type that its text is converted to. */
import type { JsonValue } from './json.js';

/**
 * What a field can be converted to. Numbers and booleans are read by Scanner's rules, and `float` is `double`.
 * A `time` becomes a string in ISO 8601, and `json` and `logfmt` become what they hold.
 */
export type FieldType = 'int' | 'long' | 'float' | 'double' | 'boolean' | 'time' | 'json' | 'logfmt';

export const FIELD_TYPES: readonly FieldType[] = [
  'int',
  'long',
  'float',
  'double',
  'boolean',
  'time',
  'json',
  'logfmt',
];

/** The fields of one record. A `long` is a `bigint`, and a group that took no part is `null`. */
export type LogFields = Record<string, string | number | bigint | boolean | null>;

/** The fields of a record, some of which may be objects or arrays. */
export type NestedLogFields = Record<string, JsonValue>;

/**
 * Beside the types that users name: grok's `integer`, a record's `level`, and the `file` and `line` of `withSource`
 * and the `pattern` of `withPattern`, which ignore their text.
 */
export type ValueType = FieldType | 'integer' | 'level' | 'file' | 'line' | 'pattern';

/** @internal */
export interface Field {
  readonly name: string;
  /** The first of these that took part gives the value. */
  readonly groups: readonly number[];
  readonly type: ValueType | null;
  /** The type as grok wrote it, where Logstash's rules convert the field in place of ours. */
  readonly typeName?: string;
  /** The value, for the type `pattern`. */
  readonly number?: number;
}

/**
 * Every field of any pattern, in order of first appearance.
 * @internal
 */
export function fieldNames(patterns: readonly { readonly fields: readonly Field[] }[]): string[] {
  return [...new Set(patterns.flatMap(({ fields }) => fields.map(({ name }) => name)))];
}
