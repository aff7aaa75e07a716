/** The fields that `withSource` adds to each record. */
import type { Field } from './field.js';
import { Names } from './value.js';

export const SOURCE_NAMES = ['file', 'line'] as const;

/**
 * A field of the pattern's own that has one of their names gives way, and becomes `_file` or `_line`.
 * @internal
 */
export function withSourceFields(fields: readonly Field[]): Field[] {
  const names = new Names([...SOURCE_NAMES, ...fields.map(({ name }) => name)]);
  const renamed = new Map<string, string>(SOURCE_NAMES.map((name) => [name, names.claim(name)]));
  return [
    ...fields.map((field) => ({ ...field, name: renamed.get(field.name) ?? field.name })),
    ...SOURCE_NAMES.map((name) => ({ name, groups: [0], type: name })),
  ];
}
