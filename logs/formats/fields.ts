/** The fields that a format's pattern gives a record: the three that all have, and then its own. */
import type { Field, FieldType } from '../fields/field.js';
import { withSourceFields } from '../fields/source-fields.js';
import { COMMON_FIELDS, MORE } from './format.js';

/** What the user asked of the fields. */
export interface FieldRequests {
  readonly types: ReadonlyMap<string, FieldType>;
  readonly withSource: boolean;
}

/** @internal */
export function recordFields(captured: readonly Field[], { types, withSource }: FieldRequests): Field[] {
  const common = COMMON_FIELDS.map(
    (name): Field => ({
      name,
      groups: captured.find((field) => field.name === name)?.groups ?? [],
      type: name === 'time' || name === 'level' ? name : null,
    }),
  );
  const own = captured.filter(({ name }) => !COMMON_FIELDS.includes(name) && !name.endsWith(MORE));
  const fields = [...common, ...own].map(({ name, groups, type }) => ({ name, groups, type: types.get(name) ?? type }));
  return withSource ? withSourceFields(fields) : fields;
}

/** @internal */
export function furtherPieces(captured: readonly Field[]): Field[] {
  return captured.filter(({ name }) => name.endsWith(MORE));
}
