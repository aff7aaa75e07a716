/** Compiles a plan's patterns, regex or grok, and says which groups make which fields. */

import { IllegalArgumentException, Pattern, withPlace } from '../../engine/internal.js';
import { type Field, fieldNames } from '../fields/field.js';
import { withPatternField, withSourceFields } from '../fields/source-fields.js';
import { compileRecordPattern, startOf } from '../formats/compile.js';
import type { Format } from '../formats/format.js';
import { Grok } from '../grok/grok.js';
import type { Origins } from '../grok/origins.js';
import { RecordStart } from '../records/record-start.js';
import type { CommonPlan, ExtractPlan } from './plan.js';

/**
 * A compiled pattern, and the fields that its groups make.
 * @internal
 */
export interface RecordPattern {
  readonly pattern: Pattern;
  readonly fields: readonly Field[];
  /** Only grok has them. */
  readonly origins?: Origins;
}

export const WHOLE_MATCH: Field = { name: '0', groups: [0], type: null };

/**
 * The fields are those that the pattern names, so there may be none.
 * @internal
 */
export function compilePattern(source: string, plan: CommonPlan): RecordPattern {
  const { definitions, maxSteps, wordBoundary } = plan;
  const flags = plan.recordStart === undefined ? plan.flags : plan.flags | Pattern.DOTALL;
  if (plan.grok) return Grok.compile(source, { definitions, flags, maxSteps, wordBoundary });
  const pattern = Pattern.compile(source, flags, { maxSteps, wordBoundary });
  const { namedGroups, groupCount } = pattern.compiled.tree;
  const numbered = () => Array.from({ length: groupCount }, (_, index) => [String(index + 1), index + 1] as const);
  const groups = namedGroups.size > 0 ? [...namedGroups] : numbered();
  return { pattern, fields: groups.map(([name, group]) => ({ name, groups: [group], type: null })) };
}

function compileForFlatRows(source: string, plan: CommonPlan): RecordPattern {
  const { pattern, fields, origins } = compilePattern(source, plan);
  return { pattern, origins, fields: fields.length > 0 ? fields : [WHOLE_MATCH] };
}

/** Each place where a name is captured is a field of its own, as the shape lists them all. */
function compileForLogstash(source: string, plan: CommonPlan): RecordPattern {
  const compiled = compilePattern(source, { ...plan, flags: plan.flags | Pattern.DOTALL });
  if (!(compiled instanceof Grok)) return compiled;
  return { pattern: compiled.pattern, fields: compiled.captures.map((capture) => ({ ...capture, type: null })) };
}

function compileForShape(source: string, place: string | undefined, plan: ExtractPlan): RecordPattern {
  try {
    return plan.shape === 'logstash' ? compileForLogstash(source, plan) : compileForFlatRows(source, plan);
  } catch (error) {
    throw place === undefined ? error : withPlace(error, place);
  }
}

/** @internal */
export function compilePatterns(plan: ExtractPlan): RecordPattern[] {
  const patterns = plan.patterns.map((source, index): RecordPattern => {
    const { pattern, fields, origins } = compileForShape(source, plan.labels[index].place, plan);
    const typed = (field: Field): Field => {
      const type = plan.types.get(field.name);
      return type === undefined ? field : { name: field.name, groups: field.groups, type };
    };
    return { pattern, origins, fields: fields.map(typed) };
  });
  const names = fieldNames(patterns);
  for (const name of plan.types.keys()) {
    if (names.includes(name)) continue;
    throw new IllegalArgumentException(`\`types\` names ${name}, but the fields are ${names.join(', ')}`);
  }
  return patterns.map((each, index) => {
    const { shape, labels } = plan;
    const fields = plan.withPattern ? withPatternField(each.fields, labels[index].number, shape) : each.fields;
    return { ...each, fields: plan.withSource ? withSourceFields(fields, shape) : fields };
  });
}

/** @internal */
export function compileRecordStart(plan: CommonPlan): RecordStart | undefined {
  return plan.recordStart === undefined ? undefined : new RecordStart(compilePattern(plan.recordStart, plan).pattern);
}

/**
 * Records begin where their format says, unless the user has said where.
 * @internal
 */
export function recordStartOf(format: Format | undefined, plan: CommonPlan): RecordStart | undefined {
  const start = format && startOf(format);
  if (start === undefined || plan.recordStart !== undefined) return compileRecordStart(plan);
  const compiled = (source: string) => compileRecordPattern(source, plan.maxSteps).pattern;
  return new RecordStart(compiled(start), format?.partial === undefined ? undefined : compiled(format.partial));
}
