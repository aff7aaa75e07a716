/** `npm run bench:scanner-memory`: what a Scanner holds on to, each measure in a process of its own. */
import { execFileSync } from 'node:child_process';
import { Command } from 'commander';
import { positiveNumber } from './options.js';
import { machine, table } from './report/format.js';
import { Stage } from './stage.js';

const MEASURES = ['lines', 'findAll', 'narrowPinning', 'widePinning', 'unclosed', 'files'];

const { gigabytes } = new Command('npm run bench:scanner-memory --')
  .description('Measures the memory of long streams, kept tokens and unclosed scanners. Fails on a wrong answer.')
  .option('--gigabytes <n>', 'how much to stream', positiveNumber, 5)
  .parse()
  .opts<{ gigabytes: number }>();

const worker = new Stage().program('bench/scanner-memory-worker.ts');
const rows = MEASURES.flatMap((measure): string[][] => {
  const args = ['--expose-gc', worker, measure, String(gigabytes)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }));
});
console.log(`${machine()}\n\n${table(['measure', 'result'], rows, 2)}`);
