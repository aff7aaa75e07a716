/** An account as plain text. Nothing from the pattern or the text reaches a terminal as a control character. */
import type { FailureOutcome, MatchOutcome, PatternAccount, PatternPart } from './account.js';
import { widthOf } from './width.js';
import { describeCharacter, quote, visible } from './words.js';

const SOURCE_COLUMN = 44;
const NARROWEST_SOURCE = 12;
const CONTEXT = 48;
const ELLIPSIS = '...';

export function render(account: Omit<PatternAccount, 'toString'>, text: string): string {
  const { source, parts, linear, notes, outcome } = account;
  const sections = [
    [`Pattern: ${visible(source)}`],
    table(outline(parts, '')),
    [...(linear ? ['A search takes linear time.'] : []), ...notes.map(visible)],
  ];
  if (outcome !== null) sections.push(outcome.matched ? renderMatch(outcome, text) : renderFailure(outcome, text));
  return sections.map((lines) => lines.join('\n')).join('\n\n');
}

function keepStart(text: string, most: number): string {
  const chars = [...text];
  return chars.length <= most ? text : chars.slice(0, most - ELLIPSIS.length).join('') + ELLIPSIS;
}

function keepEnd(text: string, most: number): string {
  const chars = [...text];
  return chars.length <= most ? text : ELLIPSIS + chars.slice(ELLIPSIS.length - most).join('');
}

function table(rows: readonly (readonly [string, string])[]): string[] {
  const width = rows.reduce((widest, [left]) => Math.max(widest, widthOf(left)), 0);
  return rows.map(([left, right]) => `  ${left}${' '.repeat(width - widthOf(left))}  ${right}`);
}

function outline(parts: readonly PatternPart[], indent: string): [string, string][] {
  const width = Math.max(NARROWEST_SOURCE, SOURCE_COLUMN - indent.length);
  // A part's source can be the whole pattern, of which only a column's worth is shown.
  const shown = (source: string): string => keepStart(visible(source.slice(0, 2 * width + 2)), width);
  return parts.flatMap(({ source, meaning, parts: inner }) => [
    [indent + shown(source), indent + visible(meaning)],
    ...outline(inner, `${indent}  `),
  ]);
}

function renderMatch({ start, end, groups }: MatchOutcome, text: string): string[] {
  return [
    `Match from ${start} to ${end}: ${quote(text.slice(start, end))}`,
    ...table(groups.map(({ name, value }) => [visible(name), value === null ? '(took no part)' : quote(value)])),
  ];
}

/** Two lines: the text around a span, and carets under the span. */
function pointAt(text: string, start: number, end: number): string[] {
  const before = keepEnd(visible(text.slice(Math.max(0, start - 2 * CONTEXT - 2), start)), CONTEXT);
  const marked = keepStart(visible(text.slice(start, end)), CONTEXT);
  const after = keepStart(visible(text.slice(end, end + 2 * CONTEXT)), CONTEXT / 2);
  return [
    `  ${before}${marked}${after}`,
    `  ${' '.repeat(widthOf(before))}${'^'.repeat(Math.max(1, widthOf(marked)))}`,
  ];
}

function renderFailure({ start, reached, expected, trail }: FailureOutcome, text: string): string[] {
  const next = text.codePointAt(reached);
  const progress = reached === start ? `stopped at once, at ${start}` : `matched from ${start} to ${reached}`;
  return [
    `No match. The best attempt ${progress}:`,
    ...pointAt(text, reached, reached),
    `Expected: ${visible(expected)}`,
    `Found:    ${next === undefined ? 'the end of the text' : describeCharacter(next)}`,
    ...trail
      .filter((step, i) => i === 0 || i === trail.length - 1 || step.end - step.start < step.source.length)
      .flatMap((step) => [
        step.definition === null ? 'In the pattern:' : `In ${step.definition}:`,
        ...pointAt(step.source, step.start, step.end),
      ]),
  ];
}
