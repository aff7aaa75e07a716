/** The fields that `withSource` and `withPattern` add to each record. */
import type { Field } from './field.js';
import { Names } from './value.js';

export const SOURCE_NAMES = ['file', 'line'] as const;

/** @internal */
export function withSourceFields(fields: readonly Field[], shape?: 'logstash'): Field[] {
  const added = SOURCE_NAMES.map((name) => ({ name, groups: [0], type: name }));
  return [...givingWay(fields, SOURCE_NAMES, shape), ...added];
}

/** @internal */
export function withPatternField(fields: readonly Field[], number: number, shape?: 'logstash'): Field[] {
  return [{ name: 'pattern', groups: [0], type: 'pattern', number }, ...givingWay(fields, ['pattern'], shape)];
}

/**
 * A field of the pattern's own that has one of the added names becomes `_file`, `_line` or `_pattern`.
 * In Logstash's shape `[file][path]` has that name at the top too, and becomes `[_file][path]`.
 */
function givingWay(fields: readonly Field[], added: readonly string[], shape: 'logstash' | undefined): Field[] {
  const names = new Names([...added, ...fields.map(({ name }) => name)]);
  const renamings = added.map((name) => [name, names.claim(name)]);
  const renamed = (name: string): string => {
    for (const [taken, free] of renamings) {
      if (name === taken) return free;
      if (shape === 'logstash' && name.startsWith(`[${taken}]`)) return name.replace(taken, free);
    }
    return name;
  };
  return fields.map((field) => ({ ...field, name: renamed(field.name) }));
}
