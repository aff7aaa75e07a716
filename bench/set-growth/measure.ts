/** What ten times the rules cost a PatternSet, on the same lines. Each figure is the median of three processes. */
import { execFileSync } from 'node:child_process';
import type { Launcher } from '../engines/launcher.js';
import { duration, megabytes, ratio } from '../report/format.js';
import { median, type Table } from '../report/results.js';
import type { Costs } from './worker.js';

const SIZES = [1000, 10_000];
const ROUNDS = 3;

const COLUMNS: [cost: keyof Costs, label: string, format: (value: number) => string][] = [
  ['lineNs', '`first` on a line', duration],
  ['compileNs', 'time to compile', duration],
  ['bytes', 'memory once compiled', megabytes],
];

export function measureSetGrowth({ stage }: Launcher): Table {
  const worker = stage.program('bench/set-growth/worker.ts');
  const run = (list: string, size: number): Costs | null =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', worker, list, String(size)], { encoding: 'utf8' }));

  const body = ['messages', 'agents'].flatMap((list) => {
    const rounds = Array.from({ length: ROUNDS }, () => SIZES.map((size) => run(list, size)));
    if (rounds[0][0] === null) return [[`synthetic ${list}`, ...COLUMNS.map(() => 'absent')]];
    const costs = SIZES.map((_, i) =>
      COLUMNS.map(([cost]) => median(rounds.flatMap((round) => round[i]?.[cost] ?? []))),
    );
    return [
      ...SIZES.map((size, i) => [
        `synthetic ${list}, ${size.toLocaleString('en-US')} rules`,
        ...COLUMNS.map(([, , format], column) => format(costs[i][column])),
      ]),
      ['*growth*', ...COLUMNS.map((_, column) => ratio(costs[1][column] / costs[0][column]))],
    ];
  });
  return { header: ['list', ...COLUMNS.map(([, label]) => label)], body };
}
