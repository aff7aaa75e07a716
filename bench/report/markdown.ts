/** The results as Markdown. Every row that was run is shown, the losing ones too. */
import { ENGINE_LABELS, ENGINE_NAMES, type EngineName } from '../engines/names.js';
import { duration, ratio, table } from './format.js';
import { type Cell, type Section, type SuiteResult, speedUpOn, speedUpOver, suitesOf } from './results.js';

export const NATIVE_NOTE = '† Native code on UTF-8 bytes. It finds offsets and makes no strings, where the others do.';

export function cellText(cell: Cell | undefined): string {
  if (cell === undefined) return '';
  if ('nanoseconds' in cell) return duration(cell.nanoseconds);
  return cell.missing === 'unsupported' ? 'n/a' : cell.missing;
}

export const optionalRatio = (value: number | undefined): string => (value === undefined ? '' : ratio(value));

function suiteTable({ rows, peer }: SuiteResult): string {
  const engines = ENGINE_NAMES.filter((engine) =>
    rows.some((row) => row.cells[engine] && (engine === 'kopi' || cellText(row.cells[engine]) !== 'n/a')),
  );
  const compared = [peer, 'baseline' as const].filter((engine) => engines.includes(engine));
  const header = [
    'work',
    'characters',
    ...engines.map((engine) => ENGINE_LABELS[engine]),
    ...compared.map((engine) => `vs ${ENGINE_LABELS[engine]}`),
  ];
  const body = rows.map((row) => [
    row.name,
    row.characters.toLocaleString('en-US'),
    ...engines.map((engine) => cellText(row.cells[engine])),
    ...compared.map((engine) => optionalRatio(speedUpOn(row, engine))),
  ]);
  const speedUps = engines.map((engine) => speedUpOver(rows, engine));
  const footer = (label: string, cells: string[]): string[] => [`*${label}*`, '', ...cells, ...compared.map(() => '')];
  const text = table(header, [
    ...body,
    footer(
      'our speed: mean',
      speedUps.map((each) => optionalRatio(each?.mean)),
    ),
    footer(
      'median',
      speedUps.map((each) => optionalRatio(each?.median)),
    ),
    footer(
      'worst row',
      speedUps.map((each) => optionalRatio(each?.worst)),
    ),
    footer(
      'workloads compared',
      speedUps.map((each) => String(each?.rows ?? '')),
    ),
  ]);
  return text.includes('†') ? `${text}\n\n${NATIVE_NOTE}` : text;
}

export function sectionMarkdown(section: Section): string {
  const content = 'rows' in section ? suiteTable(section) : table(section.header, section.body);
  return `## ${section.title}\n\n\`--suite ${section.name}\`, on ${section.runtime}.\n\n${content}\n`;
}

/** A line for each suite: our speed over its main peer's, or over that of the engine given. */
export function summaryTable(sections: Section[], against?: EngineName): string {
  const body = suitesOf(sections).map(({ title, runtime, rows, peer }) => {
    const speedUp = speedUpOver(rows, against ?? peer);
    const compared = speedUp?.rows ?? 0;
    return [
      title,
      runtime,
      ENGINE_LABELS[against ?? peer],
      ...[speedUp?.mean, speedUp?.median, speedUp?.worst].map(optionalRatio),
      compared === rows.length ? String(compared) : `${compared} of ${rows.length}`,
    ];
  });
  return table(['work', 'runtime', 'against', 'mean', 'median', 'worst row', 'workloads'], body, 3);
}

export function peersTable(sections: Section[]): string {
  const peers: EngineName[] = ['jdk', 're2js', 'rregex', 'pcre2', 're2', 'hyperscan'];
  const body = suitesOf(sections)
    .map(({ title, rows }) => [
      title,
      ...peers.map((peer) => {
        const found = speedUpOver(rows, peer);
        return found ? `**${ratio(found.mean)}** (${ratio(found.median)}, ${ratio(found.worst)}, ${found.rows})` : '';
      }),
    ])
    .filter(([, ...cells]) => cells.some(Boolean));
  return [
    'Our mean speed over theirs and, in brackets, the median, the worst row and the number of workloads compared.',
    table(['work', ...peers.map((peer) => ENGINE_LABELS[peer])], body),
    NATIVE_NOTE,
  ].join('\n\n');
}

export function conditionsText(sections: Section[]): string {
  const each = sections.map(
    ({ conditions: { data, machine } }) => `${data === 'real' ? 'Real' : 'Synthetic'} data. ${machine}.`,
  );
  return [...new Set(each)].join(' ');
}

export function summaryMarkdown(sections: Section[]): string {
  const hasBaseline = suitesOf(sections).some(({ rows }) => rows.some(({ cells }) => cells.baseline));
  return [
    '## Summary',
    summaryTable(sections),
    ...(hasBaseline ? [summaryTable(sections, 'baseline')] : []),
    `A ratio is our speed over theirs, so below 1x we lose. Means are geometric. ${conditionsText(sections)}\n`,
  ].join('\n\n');
}
