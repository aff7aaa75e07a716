/** The fields that `withSource` and `withPattern` add to each record. */
import type { Field } from './field.js';
import { Names } from './value.js';

export const SOURCE_NAMES = ['file', 'line'] as const;

/** @internal */
export function withSourceFields(fields: readonly Field[]): Field[] {
  return [...givingWay(fields, SOURCE_NAMES), ...SOURCE_NAMES.map((name) => ({ name, groups: [0], type: name }))];
}

/** @internal */
export function withPatternField(fields: readonly Field[], number: number): Field[] {
  return [{ name: 'pattern', groups: [0], type: 'pattern', number }, ...givingWay(fields, ['pattern'])];
}

/** A field of the pattern's own that has one of the added names becomes `_file`, `_line` or `_pattern`. */
function givingWay(fields: readonly Field[], added: readonly string[]): Field[] {
  const names = new Names([...added, ...fields.map(({ name }) => name)]);
  const renamed = new Map(added.map((name) => [name, names.claim(name)]));
  return fields.map((field) => ({ ...field, name: renamed.get(field.name) ?? field.name }));
}
