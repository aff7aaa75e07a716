/** `npm run bench`: the speed of dist/ beside its peers. It fails if one of our answers is wrong, never for being slow. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { findJdk25 } from '../scripts/jdk.js';
import { measureImports } from './import-time.js';
import { positiveNumber, someOf } from './options.js';
import { chartSvg } from './report/chart.js';
import { machine } from './report/format.js';
import { suiteMarkdown, summaryMarkdown } from './report/markdown.js';
import { ENGINE_LABELS, type EngineName, type Results, speedUpsOver } from './report/results.js';
import { runSuite } from './run-suite.js';
import { ROOT, Stage } from './stage.js';
import { type Data, realData, syntheticData } from './workloads/data.js';
import { SUITES } from './workloads/suites.js';

interface Options {
  suite: string[];
  engines: EngineName[];
  filter: string;
  time: number;
  data?: string;
  synthetic?: true;
  out: string;
  profile?: true;
}

const suiteNames = [...SUITES.map(({ name }) => name), 'import'];
const engineNames = Object.keys(ENGINE_LABELS) as EngineName[];
const command = new Command('npm run bench --')
  .option('--suite <names>', 'the suites to run, with commas between', someOf(suiteNames), suiteNames)
  .option('--engines <names>', 'the engines to run, with commas between', someOf(engineNames), engineNames)
  .option('--filter <regexp>', 'only the rows whose name matches', '')
  .option('--time <ms>', 'how long to measure each row on each engine, after warming up', positiveNumber, 250)
  .option(
    '--data <folder>',
    'real data, with logs/formats.json and rebar/cases.json (default: ../shared/data if there)',
  )
  .option('--synthetic', 'use seeded synthetic data even where there is real data')
  .option('--out <folder>', 'where to write bench.json, bench.md and bench.svg', join(ROOT, 'bench/results'))
  .option('--profile', 'also write there a CPU profile of kopi-regex for each suite')
  .parse();
const options = command.opts<Options>();

function loadData(): Data {
  const folder = options.data ?? join(ROOT, '../shared/data');
  if (options.data !== undefined && !existsSync(folder)) command.error(`There is no folder ${folder}`);
  return options.synthetic || !existsSync(folder) ? syntheticData() : realData(folder);
}

function commandOf(engine: EngineName, worker: string): string[] | null {
  if (engine === 'jdk') {
    const java = findJdk25();
    return java === null ? null : [java, join(ROOT, 'bench/engines/Bench.java')];
  }
  const profiling = options.profile && engine === 'kopi' ? ['--cpu-prof', `--cpu-prof-dir=${options.out}`] : [];
  return [process.execPath, ...profiling, worker, engine];
}

/** Every row on which one of our tiers gave no right answer. */
function faultsIn({ suites }: Results): string[] {
  return suites.flatMap(({ name, rows }) =>
    rows.flatMap((row) =>
      (['kopi', 'interpreter'] as const).flatMap((engine) => {
        const cell = row.cells[engine];
        return cell && 'missing' in cell
          ? [`${name}, ${row.name}, ${engine}: ${cell.missing} ${cell.detail ?? ''}`]
          : [];
      }),
    ),
  );
}

const data = loadData();
const stage = new Stage();
const worker = stage.program('bench/engines/worker.ts');
const commands = new Map(options.engines.map((engine) => [engine, commandOf(engine, worker)]));
const results: Results = {
  command: ['npm run bench', ...(process.argv.length > 2 ? ['--', ...process.argv.slice(2)] : [])].join(' '),
  machine: machine(),
  data: data.kind,
  suites: [],
};
mkdirSync(options.out, { recursive: true });

for (const { name, title, targets, workloads } of SUITES.filter((suite) => options.suite.includes(suite.name))) {
  const all = workloads(data);
  if (all.length === 0) console.error(`Skipped: ${title} need real data.\n`);
  const chosen = all.filter((workload) => new RegExp(options.filter, 'i').test(workload.name));
  if (chosen.length === 0) continue;
  const rows = await runSuite(chosen, { stage, commands, milliseconds: options.time });
  const suite = { name, title, targets, rows, speedUps: speedUpsOver(rows) };
  results.suites.push(suite);
  console.log(suiteMarkdown(suite));
}
if (options.suite.includes('import') && new RegExp(options.filter, 'i').test('import')) {
  const peers = options.engines.filter((engine) => engine === 're2js' || engine === 'rregex');
  results.importMs = measureImports(stage, ['kopi-regex', ...peers]);
}
console.log(summaryMarkdown(results));

writeFileSync(join(options.out, 'bench.json'), `${JSON.stringify(results, null, 1)}\n`);
writeFileSync(
  join(options.out, 'bench.md'),
  [summaryMarkdown(results), ...results.suites.map(suiteMarkdown)].join('\n'),
);
writeFileSync(join(options.out, 'bench.svg'), chartSvg(results));

for (const fault of faultsIn(results)) {
  console.error(`FAULT: ${fault}`);
  process.exitCode = 1;
}
