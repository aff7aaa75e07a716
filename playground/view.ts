/** Shows an outcome. What the user typed only ever becomes text nodes, never markup. */
import type { Excerpt, Failure, Match, Outcome, Problem, Result, Subject } from './evaluate.js';

const GROUP_COLOURS = 5;

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className !== '') made.className = className;
  made.append(...children.filter((child) => child !== ''));
  return made;
}

const groupClass = (column: number): string => `group-${column % GROUP_COLOURS}`;
const counted = (count: number, one: string, many: string): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** The match, cut wherever a group starts or ends. Each piece has the colour of the innermost group around it. */
function markMatch(text: string, { start, end, groups }: Match): HTMLElement {
  const edges = groups.flatMap((group) => (group ? [group.start, group.end] : []));
  const cuts = [...new Set([start, end, ...edges.filter((at) => at > start && at < end)])].sort((a, b) => a - b);
  const pieces = cuts.slice(1).map((to, index) => {
    const from = cuts[index];
    const column = groups.findLastIndex((group) => group !== null && group.start <= from && to <= group.end);
    return column < 0 ? text.slice(from, to) : element('span', groupClass(column), text.slice(from, to));
  });
  return element('mark', '', ...pieces);
}

function markMatches({ text, matches }: Subject): (Node | string)[] {
  const pieces = matches.flatMap((match, index) => [
    text.slice(matches[index - 1]?.end ?? 0, match.start),
    markMatch(text, match),
  ]);
  return [...pieces, text.slice(matches.at(-1)?.end ?? 0)];
}

function markExcerpt({ source, start, end }: Excerpt): HTMLElement {
  return element(
    'code',
    '',
    source.slice(0, start),
    element('span', 'culprit', source.slice(start, end)),
    source.slice(end),
  );
}

function markFailure(text: string, { reached: { start, end }, expected, trail }: Failure): (Node | string)[] {
  const steps = trail.map((step) => element('div', '', `in ${step.definition ?? 'the pattern'}: `, markExcerpt(step)));
  return [
    text.slice(0, start),
    element('span', 'reached', text.slice(start, end)),
    text.slice(end),
    element('div', 'failure', element('div', '', `No match. At index ${end} it expected ${expected}`), ...steps),
  ];
}

function subjectItem(subject: Subject): HTMLElement {
  const content = subject.failure ? markFailure(subject.text, subject.failure) : markMatches(subject);
  return element('li', '', element('div', '', ...content));
}

function groupsTable({ columns, subjects, subjectCount }: Result): HTMLElement {
  const lineCell = (tag: string, content: string): HTMLElement[] =>
    subjectCount > 1 ? [element(tag, 'place', content)] : [];
  const names = columns.map((name, column) => element('th', '', element('span', groupClass(column), name)));
  const head = element(
    'tr',
    '',
    ...lineCell('th', 'line'),
    element('th', 'place', 'span'),
    ...names,
    element('th', '', 'match'),
  );
  const rows = subjects.flatMap(({ text, matches }, index) =>
    matches.map((match) => {
      const values = [...match.groups, match].map((span) => {
        if (span === null) return element('td', 'no-value', 'null');
        return span.start === span.end
          ? element('td', 'no-value', 'empty')
          : element('td', '', text.slice(span.start, span.end));
      });
      return element(
        'tr',
        '',
        ...lineCell('td', String(index + 1)),
        element('td', 'place', `${match.start}–${match.end}`),
        ...values,
      );
    }),
  );
  return element('table', '', element('thead', '', head), element('tbody', '', ...rows));
}

function summaryOf({ matchCount, failedCount, cut }: Result): string {
  const parts = [matchCount === 0 ? 'No match' : counted(matchCount, 'match', 'matches')];
  if (matchCount > 0 && failedCount > 0) parts.push(`none on ${counted(failedCount, 'line', 'lines')}`);
  if (cut) parts.push('only the first are shown');
  return parts.join('; ');
}

/** Shows or clears the message under a field. */
export function showProblem(field: string, problem: Problem | null): void {
  byId(field).setAttribute('aria-invalid', String(problem !== null));
  const content =
    problem === null ? [] : [element('div', '', problem.message), problem.at ? markExcerpt(problem.at) : ''];
  byId(`${field}-problem`).replaceChildren(...content);
}

export function showOutcome(outcome: Outcome): void {
  const result = 'result' in outcome ? outcome.result : null;
  const replaced = result?.replaced ?? '';
  showProblem('pattern', 'problem' in outcome ? outcome.problem : null);
  showProblem('replacement', typeof replaced === 'string' ? null : replaced);
  byId('summary').textContent = result ? summaryOf(result) : 'No result: see the message under the pattern';
  byId('subjects').replaceChildren(...(result?.subjects.map(subjectItem) ?? []));
  byId('subjects').classList.toggle('numbered', (result?.subjectCount ?? 0) > 1);
  byId('groups').replaceChildren(...(result?.matchCount ? [groupsTable(result)] : []));
  byId('replaced').textContent = typeof replaced === 'string' ? replaced : '';
  byId('notes').replaceChildren(...(result?.notes.map((note) => element('li', '', note)) ?? []));
  byId('results').setAttribute('aria-busy', 'false');
}
