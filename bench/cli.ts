/**
 * `npm run bench:cli`: an access log to JSON Lines, as whole processes, beside a readline script.
 * It fails if the outputs differ, never for being slow.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, existsSync, openSync, readFileSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { ACCESS_REGEX, syntheticAccessLog } from './cli/access-log.js';
import { positiveNumber } from './options.js';
import { figure, machine, megabytes, ratio, table } from './report/format.js';
import { ROOT, Stage } from './stage.js';

const REAL_LOG = join(ROOT, '../shared/data/logs/access.log');

/** Linux counts the parent's memory into a child's maxRSS, so its own high-water mark is read where there is one. */
const PEAK_MEMORY_HOOK = String.raw`
const fs = require('node:fs');
process.on('exit', () => {
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  fs.writeSync(3, String(1024 * (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)));
});`;

const options = new Command('npm run bench:cli --')
  .option('--size <MB>', 'the size of the log; memory is also measured at a tenth of it', positiveNumber, 1000)
  .option('--runs <n>', 'how many times to run each program; the median counts', positiveNumber, 3)
  .option('--log <file>', 'a real access log to repeat (default: ../shared/data/logs/access.log if there)')
  .option('--synthetic', 'use a seeded synthetic log even where there is a real one')
  .parse()
  .opts<{ size: number; runs: number; log?: string; synthetic?: true }>();

interface Measure {
  seconds: number;
  peakBytes: number;
}

const stage = new Stage();
const script = stage.program('bench/cli/script.ts');
const kopi = join(dirname(script), 'dist/kopi.js');
const hook = stage.write('peak-memory.cjs', PEAK_MEMORY_HOOK);

function repeatedTo(name: string, content: Uint8Array, bytes: number): string {
  const path = stage.write(name, '');
  for (let written = 0; written < bytes; written += content.length) appendFileSync(path, content);
  return path;
}

function measure(args: string[], log: string, outputPath: string): Measure {
  const descriptor = openSync(outputPath, 'w');
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', hook, ...args, log], {
    stdio: ['ignore', descriptor, 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - started) / 1000;
  closeSync(descriptor);
  if (status !== 0) throw new Error(`${args.join(' ')} ended with status ${status}\n${output[2]}`);
  return { seconds, peakBytes: Number(String(output[3])) };
}

function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

function rowsFor(kind: 'regex' | 'grok', small: string, large: string): string[][] {
  const pattern = kind === 'grok' ? ['--grok', '%{COMBINEDAPACHELOG}'] : [ACCESS_REGEX];
  const programs = [
    { name: 'readline script', args: [script, kind] },
    { name: 'kopi', args: [kopi, 'extract', ...pattern] },
    { name: 'kopi --jobs 2', args: [kopi, 'extract', '--jobs', '2', ...pattern] },
  ];
  const outputPath = stage.write('output.jsonl', '');
  const checks = programs.map(({ args }) => ({
    ...measure(args, small, outputPath),
    digest: createHash('sha256').update(readFileSync(outputPath)).digest('hex'),
  }));
  if (checks.some(({ digest }) => digest !== checks[0].digest)) throw new Error(`The outputs for ${kind} differ`);

  // In turn, so that a change in the machine's load falls on all alike.
  const rounds = Array.from({ length: options.runs }, () => programs.map(({ args }) => measure(args, large, devNull)));
  const seconds = programs.map((_, index) => median(rounds.map((round) => round[index].seconds)));
  return programs.map(({ name }, index) => [
    kind,
    name,
    seconds[index].toFixed(2),
    figure(statSync(large).size / 1e6 / seconds[index]),
    ratio(seconds[0] / seconds[index]),
    index === 0 ? '' : ratio(seconds[1] / seconds[index]),
    megabytes(checks[index].peakBytes),
    megabytes(Math.max(...rounds.map((round) => round[index].peakBytes))),
  ]);
}

const realLog = options.synthetic ? undefined : (options.log ?? (existsSync(REAL_LOG) ? REAL_LOG : undefined));
const content = realLog === undefined ? Buffer.from(syntheticAccessLog()) : readFileSync(realLog);
const small = repeatedTo('small.log', content, options.size * 1e5);
const large = repeatedTo('large.log', content, options.size * 1e6);
const [smallSize, largeSize] = [small, large].map((path) => megabytes(statSync(path).size));

const rows = [...rowsFor('regex', small, large), ...rowsFor('grok', small, large)];
const header = [
  'pattern',
  'program',
  's',
  'MB/s',
  'vs script',
  'vs one job',
  `peak at ${smallSize}`,
  `at ${largeSize}`,
];
console.log(`A ${realLog === undefined ? 'synthetic' : 'real'} access log, repeated to ${largeSize}, to JSON Lines.`);
console.log(`Whole processes writing to the null device, median of ${options.runs}. ${machine()}.`);
console.log(`The outputs at ${smallSize} are the same, byte for byte.\n\n${table(header, rows, 2)}`);
