/** `npm run bench`: the speed of dist/ beside its peers. It fails if one of our answers is wrong, never for being slow. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { peerVersions } from './engines/launcher.js';
import { ENGINE_NAMES, type EngineName } from './engines/names.js';
import { positiveNumber, someOf } from './options.js';
import { ownPatternMarkdown, raceOwnPattern } from './own-pattern.js';
import { machine } from './report/format.js';
import { sectionMarkdown, summaryMarkdown } from './report/markdown.js';
import { objectionTo, publish } from './report/publish.js';
import { faultsIn, type Section } from './report/results.js';
import { loadSections, saveReport, saveSection } from './report/store.js';
import { type Plan, runSection, SECTION_NAMES } from './sections.js';
import { ROOT, Stage } from './stage.js';
import { type Data, realData, syntheticData } from './workloads/data.js';

interface Options {
  suite: string[];
  engines?: EngineName[];
  filter?: string;
  quick?: true;
  time?: number;
  baseline?: string;
  data?: string;
  synthetic?: true;
  out: string;
  profile?: true;
  publish?: true;
  pattern?: string;
  file?: string;
  flags: string;
}

const FULL_MS = 150;
const QUICK_MS = 50;

const command: Command = new Command('npm run bench --')
  .option('--suite <names>', 'the suites to run, with commas between', someOf(SECTION_NAMES), SECTION_NAMES)
  .option(
    '--engines <names>',
    `the peers to run, with commas between: ${ENGINE_NAMES.join(', ')}`,
    someOf(ENGINE_NAMES),
  )
  .option('--filter <regexp>', 'only the rows whose name matches')
  .option('--quick', "rough ratios in seconds: a short time, and only each suite's main peer")
  .option('--time <ms>', `how long to measure each row on each engine (default: ${FULL_MS})`, positiveNumber)
  .option('--baseline <dist>', 'the dist folder of another build of this library, to run beside this one')
  .option('--data <folder>', 'real data, as docs/performance.md describes it (default: ../shared/data if there)')
  .option('--synthetic', 'use seeded synthetic data even where there is real data')
  .option('--out <folder>', 'where the results of runs add up', join(ROOT, 'bench/results'))
  .option('--profile', 'also write there a CPU profile of kopi-regex for each suite')
  .option('--publish', 'measure nothing, but write the results in that folder into the docs')
  .addOption(
    new Option('--pattern <regex>', "a pattern of your own, in Java's syntax, in place of the suites").conflicts([
      'suite',
      'filter',
      'publish',
    ]),
  )
  .option('--file <path>', 'the text to search for it')
  .option('--flags <letters>', 'its flags: i (case-insensitive), m (multi-line), u (Unicode case and classes)', '')
  .parse();
const options = command.opts<Options>();

function loadData(): Data {
  const folder = options.data ?? join(ROOT, '../shared/data');
  if (options.data !== undefined && !existsSync(folder)) command.error(`There is no folder ${folder}`);
  return options.synthetic || !existsSync(folder) ? syntheticData() : realData(folder);
}

function makePlan(): Plan {
  const { engines, filter, quick = false, time, baseline, out, profile } = options;
  if (baseline !== undefined && !existsSync(join(baseline, 'index.js'))) {
    command.error(`${baseline} is not the dist folder of a build: it has no index.js`);
  }
  return {
    launcher: {
      stage: new Stage(),
      baseline: baseline ? new Stage(baseline) : undefined,
      profileFolder: profile && out,
    },
    milliseconds: time ?? (quick ? QUICK_MS : FULL_MS),
    quick,
    engines,
    filter: filter === undefined ? undefined : new RegExp(filter, 'i'),
  };
}

async function runSections(plan: Plan): Promise<void> {
  const { quick, engines, filter, profile, baseline } = options;
  const data = loadData();
  const partial = Boolean(quick || engines || filter || profile || baseline) || plan.milliseconds < FULL_MS;
  // Such a run is good for tuning, and must not replace figures that are to be published.
  const folder = partial ? join(options.out, 'partial') : options.out;
  const conditions = { machine: machine(), peers: peerVersions(), data: data.kind };
  const sections: Section[] = [];
  for (const name of options.suite) {
    const start = performance.now();
    const section = await runSection(name, { ...plan, data, conditions });
    if (section === undefined) {
      if (!plan.filter) console.error(`Skipped ${name}, which needs real data.\n`);
      continue;
    }
    sections.push(section);
    saveSection(folder, section);
    console.log(sectionMarkdown(section));
    console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s.\n`);
  }
  if (sections.length === 0) command.error('There was no row to run.');
  console.log(summaryMarkdown(sections));
  saveReport(folder, loadSections(folder, SECTION_NAMES));
  for (const fault of faultsIn(sections)) {
    console.error(`FAULT: ${fault}`);
    process.exitCode = 1;
  }
}

async function runOwnPattern(): Promise<void> {
  const { pattern, file, flags } = options;
  if (pattern === undefined || file === undefined) command.error('Give both --pattern and --file.');
  if (/[^imu]/.test(flags)) command.error('--flags takes any of the letters i, m and u.');
  // npm runs a script in the package's folder, and says here where the user was.
  const path = resolve(process.env.INIT_CWD ?? '', file);
  const row = await raceOwnPattern(pattern, [...new Set(flags)].join(''), path, makePlan());
  console.log(ownPatternMarkdown(row));
  if (row.cells.kopi && 'missing' in row.cells.kopi) process.exitCode = 1;
}

function publishResults(): void {
  const sections = loadSections(options.out, SECTION_NAMES);
  const onRealData = sections.some(({ conditions }) => conditions.data === 'real');
  const wanted = SECTION_NAMES.filter((name) => onRealData || name !== 'rebar');
  const objection = objectionTo(sections, wanted) ?? faultsIn(sections).at(0);
  if (objection !== undefined) command.error(`Nothing was published. ${objection}`);
  console.log(`Wrote ${publish(sections, ROOT).join(', ')}.`);
}

try {
  if (options.publish) publishResults();
  else if (options.pattern !== undefined || options.file !== undefined) await runOwnPattern();
  else await runSections(makePlan());
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error));
}
