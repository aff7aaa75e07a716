/** The results as Markdown. Every row that was run is shown, the losing ones too. */
import type { Target } from '../workloads/suites.js';
import { duration, figure, ratio, table } from './format.js';
import { type Cell, ENGINE_LABELS, type EngineName, type Results, type SuiteResult, speedUpOn } from './results.js';

const IMPORT_TARGET_MS = 30;

function cellText(cell: Cell | undefined): string {
  if (cell === undefined) return '';
  if ('nanoseconds' in cell) return duration(cell.nanoseconds);
  return cell.missing === 'unsupported' ? 'n/a' : cell.missing;
}

export function suiteMarkdown({ title, rows, speedUps }: SuiteResult): string {
  const engines = (Object.keys(ENGINE_LABELS) as EngineName[]).filter((engine) =>
    rows.some((row) => !['', 'n/a'].includes(cellText(row.cells[engine]))),
  );
  const peers = (['regexp', 'jdk'] as const).filter((peer) => speedUps[peer]);
  const optionalRatio = (value: number | undefined): string => (value === undefined ? '' : ratio(value));
  const header = [
    'work',
    'characters',
    ...engines.map((engine) => ENGINE_LABELS[engine]),
    ...peers.map((peer) => `vs ${ENGINE_LABELS[peer]}`),
  ];
  const body = rows.map((row) => [
    row.name,
    row.characters.toLocaleString('en-US'),
    ...engines.map((engine) => cellText(row.cells[engine])),
    ...peers.map((peer) => optionalRatio(speedUpOn(row, peer))),
  ]);
  const means = [
    'our speed, geometric mean',
    '',
    ...[...engines, ...peers].map((engine) => optionalRatio(speedUps[engine]?.mean)),
  ];
  return `### ${title}\n\n${table(header, [...body, means])}\n`;
}

function targetRows({ title, rows, speedUps }: SuiteResult, target: Target): string[][] {
  const measured = speedUps[target.peer];
  return (['mean', 'worst'] as const).flatMap((kind) => {
    const least = target[kind];
    if (least === undefined) return [];
    const start = [title, `${ENGINE_LABELS[target.peer]}, ${kind === 'mean' ? 'mean' : 'worst row'}`, ratio(least)];
    if (measured === undefined) return [[...start, '', '', 'not measured']];
    const verdict = measured[kind] >= least ? 'met' : 'MISSED';
    return [[...start, ratio(measured[kind]), `${measured.rows} of ${rows.length}`, verdict]];
  });
}

export function summaryMarkdown({ command, machine, data, suites, importMs }: Results): string {
  const rows = suites.flatMap((suite) => suite.targets.flatMap((target) => targetRows(suite, target)));
  for (const [name, ms] of Object.entries(importMs ?? {})) {
    const [target, verdict] =
      name === 'kopi-regex' ? [`${IMPORT_TARGET_MS} ms`, ms <= IMPORT_TARGET_MS ? 'met' : 'MISSED'] : ['', ''];
    rows.push([`Importing ${name}`, 'an empty module', target, `${figure(ms)} ms`, '', verdict]);
  }
  return [
    '### Summary\n',
    `${table(['work', 'against', 'target', 'measured', 'rows', ''], rows, 2)}\n`,
    `\`${command}\` on ${data === 'real' ? 'real' : 'SYNTHETIC'} data. ${machine}.`,
    'Times are medians. A ratio is our speed over theirs: above 1x, kopi-regex is faster.',
    'n/a: the engine cannot express the work. differs: it gave another answer, and was not timed.\nIn re2js, CR does not end a line and \\w is never Unicode.\n',
  ].join('\n');
}
