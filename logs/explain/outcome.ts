/** Runs the pattern on a text: its groups if it is found, and otherwise where and why the best attempt stopped. */
import { diagnose, type Node } from '../../engine/internal.js';
import type { FailureOutcome, MatchOutcome, PatternPart } from './account.js';
import { describe } from './parts.js';
import type { Subject } from './subject.js';

export function outcomeOf(subject: Subject, text: string): MatchOutcome | FailureOutcome {
  const matcher = subject.pattern.matcher(text);
  if (!matcher.find()) return failureOf(subject, text);
  const groups = subject.fields.map(({ name, groups }) => {
    const group = groups.find((index) => matcher.start(index) >= 0) ?? groups[0];
    return { name, value: matcher.group(group), start: matcher.start(group), end: matcher.end(group) };
  });
  return { matched: true, start: matcher.start(), end: matcher.end(), groups };
}

function failureOf(subject: Subject, text: string): FailureOutcome {
  const { start, reached, node } = diagnose(subject.pattern, text);
  const trail = subject.trail(node).map(({ text: source, ...place }) => ({ ...place, source }));
  return { matched: false, start, reached, expected: inOneLine(describe(node, subject), node), trail };
}

const MOST_PARTS = 6;

function inOneLine({ meaning, parts }: Omit<PatternPart, 'source'>, node: Node): string {
  if (parts.length === 0) return meaning;
  const shown = parts.slice(0, MOST_PARTS).map(({ source }) => source);
  if (parts.length > MOST_PARTS) shown.push('...');
  return node.kind === 'alternation' ? `one of: ${shown.join(' | ')}` : `${meaning}: ${shown.join('')}`;
}
