/** Reads a replacement. A grok expression's groups are hidden, so there `$1` and `${name}` mean its fields. */

import {
  groupNumber,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  parseReplacement,
} from '../../engine/internal.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { misnumberedGroups } from './cautions.js';
import { type RecordPattern, WHOLE_MATCH } from './patterns.js';
import type { ReplacePlan } from './plan.js';

/**
 * Literal text, or the groups of which the first that took part is copied.
 * @internal
 */
export type ReplacementPart = ByteBuffer | readonly number[];

/** An escaped character, a reference by name, or the start of one by number. */
const SYNTAX = /\\.|\$\{([^}]*)\}|\$(0*[1-9])/gs;

/** @internal */
export function readReplacement(
  { replacement, grok }: ReplacePlan,
  compiled: RecordPattern,
): { parts: ReplacementPart[]; cautions: string[] } {
  if (grok) return readForFields(replacement, compiled);
  const { tree } = compiled.pattern.compiled;
  const parts = parseReplacement(replacement, tree).map((part) =>
    typeof part === 'string' ? ByteBuffer.of(part) : [groupNumber(tree, part)],
  );
  return { parts, cautions: [] };
}

/** Java takes only letters and digits for a name, so each field's name is swapped for one that it takes. */
function readForFields(replacement: string, compiled: RecordPattern): ReturnType<typeof readReplacement> {
  const { fields, origins } = compiled;
  const groups = {
    groupCount: fields.length,
    namedGroups: new Map(fields.map((_, index) => [`f${index}`, index + 1])),
  };
  const numbers: number[] = [];
  const inJavaNames = replacement.replace(SYNTAX, (text, name: string | undefined, digits: string | undefined) => {
    if (digits !== undefined) {
      numbers.push(Number(digits));
      if (Number(digits) <= fields.length || !origins?.hasPlainGroup()) return text;
      throw new IndexOutOfBoundsException(
        `No group ${digits}: in grok only fields count. Name a group, as in (?<key>...).`,
      );
    }
    if (!name) return text;
    const index = fields.findIndex((field) => field.name === name);
    if (index < 0) throw new IllegalArgumentException(`No group with name {${name}}`);
    return `\${f${index}}`;
  });
  const parts = parseReplacement(inJavaNames, groups).map((part) =>
    typeof part === 'string' ? ByteBuffer.of(part) : [WHOLE_MATCH, ...fields][groupNumber(groups, part)].groups,
  );
  return { parts, cautions: misnumberedGroups(compiled, numbers) };
}
