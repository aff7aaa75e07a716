/** A regex or a grok, seen in one way: as a syntax tree whose spans lead back to what the user wrote. */
import type { Pattern, Span } from '../../engine/internal.js';
import type { GrokField } from '../grok/field-table.js';
import { Grok } from '../grok/grok.js';
import type { Origin, Place } from '../grok/origins.js';

export interface Subject {
  readonly source: string;
  readonly pattern: Pattern;
  /** What a match reports: a grok's fields, or each group of a regex. */
  readonly fields: readonly GrokField[];
  /** "the field verb", "group 2" */
  groupTitle(index: number): string;
  /** Where a span of the tree was written, from the user's own text down through the definitions. */
  trail(span: Span): Place[];
  /** The piece of grok that became just this span. */
  originOf(span: Span): Origin | undefined;
}

export function subjectOf(pattern: Pattern | Grok<unknown>): Subject {
  return pattern instanceof Grok ? grokSubject(pattern) : regexSubject(pattern);
}

function regexSubject(pattern: Pattern): Subject {
  const source = pattern.pattern();
  const names = new Map([...pattern.namedGroups()].map(([name, index]) => [index, name]));
  const indices = Array.from({ length: pattern.compiled.tree.groupCount }, (_, i) => i + 1);
  return {
    source,
    pattern,
    fields: indices.map((index) => ({ name: names.get(index) ?? String(index), groups: [index], type: null })),
    groupTitle: (index) => `group ${index}${names.has(index) ? ` (${names.get(index)})` : ''}`,
    trail: ({ start, end }) => [{ definition: null, text: source, start, end }],
    originOf: () => undefined,
  };
}

function grokSubject(grok: Grok<unknown>): Subject {
  const { pattern, fields, origins } = grok;
  const titles = new Map(
    fields.flatMap(({ name, groups, type }) =>
      groups.map((index) => [index, `the field ${name}${type === null ? '' : ` (${type})`}`] as const),
    ),
  );
  return {
    source: grok.toString(),
    pattern,
    fields,
    groupTitle: (index) => titles.get(index) ?? 'an unnamed group',
    trail: (span) => origins.trail(span),
    originOf: (span) => origins.exactly(span),
  };
}
