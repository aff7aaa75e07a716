/** A field: a named part of a record, and the type that its text is converted to. */

/** What a field can be converted to, by Scanner's rules. */
export type FieldType = 'int' | 'long' | 'double' | 'boolean';

/** The fields of one record. A `long` is a `bigint`, and a group that took no part is `null`. */
export type LogFields = Record<string, string | number | bigint | boolean | null>;

/** @internal */
export interface Field {
  readonly name: string;
  /** The first of these that took part gives the value. */
  readonly groups: readonly number[];
  readonly type: FieldType | null;
}

/**
 * Every field of any pattern, in order of first appearance.
 * @internal
 */
export function fieldNames(patterns: readonly { readonly fields: readonly Field[] }[]): string[] {
  return [...new Set(patterns.flatMap(({ fields }) => fields.map(({ name }) => name)))];
}
