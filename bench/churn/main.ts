/** `npm run bench:churn`: whether memory stays flat while patterns and unclosed scanners are made and dropped. */
import { execFileSync } from 'node:child_process';
import { Command } from 'commander';
import { positiveNumber, someOf } from '../options.js';
import { machine, megabytes, table } from '../report/format.js';
import { Stage } from '../stage.js';
import type { Sample } from './worker.js';

const KINDS = ['patterns', 'scanners'];

const options = new Command('npm run bench:churn --')
  .option('--kinds <names>', 'what to make and drop, with commas between', someOf(KINDS), KINDS)
  .option('--cycles <count>', 'how many of each', positiveNumber, 1_000_000)
  .option('--compiled-every <count>', 'one pattern in so many goes on the compiled tier', positiveNumber, 50)
  .parse()
  .opts<{ kinds: string[]; cycles: number; compiledEvery: number }>();

const worker = new Stage().program('bench/churn/worker.ts');
const MEMORIES = ['resident', 'heap', 'external', 'wasmMemory'] as const;

for (const kind of options.kinds) {
  const command = ['--expose-gc', worker, kind, String(options.cycles), String(options.compiledEvery)];
  const output = execFileSync(process.execPath, command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const samples = output
    .trim()
    .split('\n')
    .map((line): Sample => JSON.parse(line));
  const rows = samples.map((sample) => [
    sample.cycles.toLocaleString('en-US'),
    sample.seconds.toFixed(1),
    ...MEMORIES.map((memory) => megabytes(sample[memory])),
    String(sample.wasmMemoriesMade),
  ]);
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const growth = [
    'growth from the first row',
    '',
    ...MEMORIES.map((memory) => megabytes(last[memory] - first[memory])),
    '',
  ];
  const header = ['cycles', 'seconds', 'resident', 'heap', 'external', 'WebAssembly memory', 'memories made'];
  const title =
    kind === 'patterns'
      ? `Distinct patterns, one in ${options.compiledEvery} on the compiled tier`
      : 'Unclosed in-memory scanners';
  console.log(`### ${title}\n\n${table(header, [...rows, growth])}\n`);
}
console.log(`Each row follows a garbage collection. ${machine()}.`);
