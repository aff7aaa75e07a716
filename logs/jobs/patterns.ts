/** Compiles a plan's patterns, regex or grok, and says which groups make which fields. */

import { IllegalArgumentException, Pattern } from '../../engine/internal.js';
import { Grok } from '../grok/grok.js';
import { RecordStart } from '../records/record-start.js';
import type { FieldType } from '../types/options.js';
import type { CommonPlan, ExtractPlan } from './plan.js';

/** @internal */
export interface Field {
  readonly name: string;
  /** The first of these that took part gives the value. */
  readonly groups: readonly number[];
  readonly type: FieldType | null;
}

/**
 * One kind of record.
 * @internal
 */
export interface LogFormat {
  readonly pattern: Pattern;
  readonly fields: readonly Field[];
}

export const WHOLE_MATCH: Field = { name: '0', groups: [0], type: null };

/**
 * The fields are those that the pattern names, so there may be none.
 * @internal
 */
export function compileFormat(source: string, plan: CommonPlan): LogFormat {
  const { definitions, maxSteps } = plan;
  const flags = plan.recordStart === undefined ? plan.flags : plan.flags | Pattern.DOTALL;
  if (plan.grok) return Grok.compile(source, { definitions, flags, maxSteps });
  const pattern = Pattern.compile(source, flags, { maxSteps });
  const { namedGroups, groupCount } = pattern.compiled.tree;
  const numbered = () => Array.from({ length: groupCount }, (_, index) => [String(index + 1), index + 1] as const);
  const groups = namedGroups.size > 0 ? [...namedGroups] : numbered();
  return { pattern, fields: groups.map(([name, group]) => ({ name, groups: [group], type: null })) };
}

/** @internal */
export function compileFormats(plan: ExtractPlan): LogFormat[] {
  const formats = plan.patterns.map((source): LogFormat => {
    const { pattern, fields } = compileFormat(source, plan);
    const typed = (field: Field): Field => ({ ...field, type: plan.types.get(field.name) ?? field.type });
    return { pattern, fields: (fields.length > 0 ? fields : [WHOLE_MATCH]).map(typed) };
  });
  const names = fieldNames(formats);
  for (const name of plan.types.keys()) {
    if (names.includes(name)) continue;
    throw new IllegalArgumentException(`\`types\` names ${name}, but the fields are ${names.join(', ')}`);
  }
  return formats;
}

/**
 * Every field of any format, in order of first appearance.
 * @internal
 */
export function fieldNames(formats: readonly Pick<LogFormat, 'fields'>[]): string[] {
  return [...new Set(formats.flatMap(({ fields }) => fields.map(({ name }) => name)))];
}

/** @internal */
export function compileRecordStart(plan: CommonPlan): RecordStart | undefined {
  return plan.recordStart === undefined ? undefined : new RecordStart(compileFormat(plan.recordStart, plan).pattern);
}
