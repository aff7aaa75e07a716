/**
 * `npm run bench:cli`: an access log to its fields, as whole processes, beside ripgrep and a readline script.
 * It fails if the outputs differ, never for being slow.
 */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { syntheticAccessLog } from './cli/access-log.js';
import { CASE_NAMES, type Case, type CaseName, casesFor, type Entry } from './cli/cases.js';
import { Logs } from './cli/logs.js';
import { type Measure, measure, Programs } from './cli/programs.js';
import { positiveNumber, someOf } from './options.js';
import { figure, machine, megabytes, ratio, table } from './report/format.js';
import { ROOT, Stage } from './stage.js';

const REAL_LOG = join(ROOT, '../shared/data/logs/access.log');
/** A program that takes longer than this is run only once. */
const SLOW_SECONDS = 8;
/** The outputs are compared, and memory is also measured, on a log of this size. */
const SMALL_BYTES = 20e6;

const options = new Command('npm run bench:cli --')
  .option('--cases <names>', `some of ${CASE_NAMES.join(', ')}`, someOf(CASE_NAMES), [...CASE_NAMES])
  .option('--size <MB>', 'the size of the log', positiveNumber, 1000)
  .option('--jobs-size <MB>', 'its size for the case "jobs" (default: four times --size)', positiveNumber)
  .option('--runs <n>', 'how many times to run each program; the median counts', positiveNumber, 3)
  .option('--only <text>', 'leave out the programs whose name lacks this, such as kopi')
  .option('--brief', 'leave out ripgrep and the script, except where few lines match')
  .option('--dist <folder>', 'measure another build')
  .option('--log <file>', 'a real access log to repeat (default: ../shared/data/logs/access.log if there)')
  .option('--synthetic', 'use a seeded synthetic log even where there is a real one')
  .parse()
  .opts<{
    cases: CaseName[];
    size: number;
    jobsSize?: number;
    runs: number;
    only?: string;
    brief?: true;
    dist?: string;
    log?: string;
    synthetic?: true;
  }>();

const realLog = options.synthetic ? undefined : (options.log ?? (existsSync(REAL_LOG) ? REAL_LOG : undefined));
const stage = new Stage(options.dist);
const logs = new Logs(stage, realLog === undefined ? Buffer.from(syntheticAccessLog()) : readFileSync(realLog));
const programs = new Programs(stage);
const outputPath = stage.write('output', '');

function run({ program, log }: Entry, size: number, output = devNull): Measure {
  return measure(program.command ?? [], logs.path(log, size), output, size === 0);
}

function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1] ?? Number.NaN;
}

/** Programs that print JSON must agree byte for byte, and the others in their values. */
function checkOutputs(title: string, rivals: readonly Entry[], size: number): Map<Entry, Measure> {
  const digest = (text: string) => createHash('sha256').update(text).digest('hex');
  const inTabs = (row: string) => Object.values(JSON.parse(row)).join('\t');
  const [jsonDigests, tabDigests] = [new Set<string>(), new Set<string>()];
  const measures = new Map<Entry, Measure>();
  for (const entry of rivals) {
    measures.set(entry, run(entry, size, outputPath));
    const output = readFileSync(outputPath, 'utf8');
    if (output === '') throw new Error(`${entry.program.name} printed nothing for "${title}"`);
    if (entry.program.prints === 'json') jsonDigests.add(digest(output));
    tabDigests.add(digest(entry.program.prints === 'json' ? output.replace(/[^\n]+/g, inTabs) : output));
  }
  if (jsonDigests.size > 1 || tabDigests.size > 1) throw new Error(`The outputs for "${title}" differ`);
  return measures;
}

function report({ title, rivals, references, ratios }: Case, size: number): void {
  const isWanted = ({ program }: Entry) => program.name.includes(options.only ?? '');
  const isPresent = (entry: Entry) => isWanted(entry) && entry.program.command !== null;
  const entries = [...rivals, ...references];
  const smallSize = Math.min(size, SMALL_BYTES);
  const small = checkOutputs(title, rivals.filter(isPresent), smallSize);

  // In turn, so that a change in the machine's load falls on all alike.
  const measures = new Map(entries.filter(isPresent).map((entry) => [entry, [] as Measure[]]));
  for (let round = 0; round < options.runs; round++) {
    for (const [entry, list] of measures)
      if (round === 0 || list[0].seconds < SLOW_SECONDS) list.push(run(entry, size));
  }
  const medianOf = (entry: Entry, key: keyof Measure) =>
    median(measures.get(entry)?.flatMap((each) => each[key] ?? []) ?? []);
  const whole = (entry: Entry) => medianOf(entry, 'seconds');
  const startUp = (entry: Entry) =>
    median(Array.from({ length: isPresent(entry) ? 5 : 0 }, () => run(entry, 0).seconds));
  const cell = (value: number | undefined, format: (value: number) => string) => (value ? format(value) : '');

  const rows = entries
    .filter(isWanted)
    .map((entry) => [
      entry.program.name,
      isPresent(entry) ? figure(whole(entry)) : 'absent',
      cell(logs.textBytes(size) / 1e6 / whole(entry), figure),
      cell(medianOf(entry, 'cpuSeconds'), figure),
      cell(small.get(entry)?.peakBytes, megabytes),
      cell(medianOf(entry, 'peakBytes'), megabytes),
    ]);
  const header = ['program', 's', 'MB/s', 'CPU s', `peak at ${megabytes(logs.textBytes(smallSize))}`, 'peak'];
  console.log(`\n## ${title}, ${megabytes(logs.textBytes(size))}\n\n${table(header, rows)}\n`);
  for (const [label, value] of ratios({ whole, net: (entry) => whole(entry) - startUp(entry) })) {
    // NaN where a program is absent, and below 0 where a run is too short to tell from its start-up.
    if (value > 0) console.log(`- ${label}: ${ratio(value)}`);
  }
}

console.log(
  `A ${realLog === undefined ? 'synthetic' : 'real'} access log, repeated. Whole processes writing to the null device.`,
);
console.log(
  `The median of ${options.runs} runs, or one run that takes over ${SLOW_SECONDS} s. The outputs are compared first.`,
);
console.log(`${machine()}, ${programs.ripgrepVersion ?? 'no ripgrep'}.`);
const cases = casesFor(programs, options.brief === true);
for (const name of options.cases) {
  report(cases[name], 1e6 * (name === 'jobs' ? (options.jobsSize ?? 4 * options.size) : options.size));
}
