/** The two shapes in which `Grok.parse` gives the fields of a match. */
import type { Matcher } from '../../engine/internal.js';
import type { NestedLogFields } from '../fields/field.js';
import { LogstashShape } from '../fields/logstash.js';
import { readScalar } from '../fields/scalar.js';
import type { GrokCapture, GrokField } from './field-table.js';

/**
 * A line's fields by name, with `null` for one that took no part. An `:int` is a number, or a `bigint` if a number
 * would lose digits. A typed value that does not convert stays a string.
 */
export type GrokFields = Record<string, string | number | bigint | boolean | null>;

/** @internal Gives the fields of the matcher's latest match. */
export function flatFields(fields: readonly GrokField[], matcher: Matcher): () => GrokFields {
  // Copied for each line. Its keys are its own, so a field named __proto__ is assigned like any other.
  const blank: GrokFields = Object.fromEntries(fields.map(({ name }) => [name, null]));
  return () => {
    const values = { ...blank };
    for (const { name, groups, type } of fields) {
      const text = firstToTakePart(groups, matcher);
      if (text !== null)
        values[name] = type === null ? text : (readScalar(text, type === 'long' ? 'integer' : type) ?? text);
    }
    return values;
  };
}

/** @internal */
export function logstashFields(captures: readonly GrokCapture[], matcher: Matcher): () => NestedLogFields {
  const shape = new LogstashShape(captures);
  const valueAt = (index: number): string | null => firstToTakePart(captures[index].groups, matcher);
  return () => shape.make(valueAt);
}

function firstToTakePart(groups: readonly number[], matcher: Matcher): string | null {
  let text: string | null = null;
  for (let i = 0; text === null && i < groups.length; i++) text = matcher.group(groups[i]);
  return text;
}
