/** `npm run bench:guarantee`: what counting steps costs log extraction, against code compiled without the counting. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { duration, machine, table } from '../report/format.js';
import { ROOT, Stage } from '../stage.js';
import { realData, syntheticData } from '../workloads/data.js';

const folder = join(ROOT, '../shared/data');
const { logs, kind } = existsSync(folder) ? realData(folder) : syntheticData();
const stage = new Stage();
const worker = stage.program('bench/guarantee/worker.ts');

const percent = (ratio: number): string => `${(100 * (ratio - 1)).toFixed(1)}%`;
let product = 1;
const rows = logs.map(({ name, pattern, text }) => {
  const output = execFileSync(process.execPath, [worker, pattern, stage.write('log', text)], { encoding: 'utf8' });
  const [counted, uncounted] = output.split(' ').map(Number);
  product *= counted / uncounted;
  return [name, duration(counted), duration(uncounted), percent(counted / uncounted)];
});
const mean = ['geometric mean', '', '', percent(product ** (1 / logs.length))];
console.log(table(['log', 'by default', 'without counting', 'cost'], [...rows, mean]));
console.log(`\nEvery group as a string, from ${kind === 'real' ? 'real' : 'SYNTHETIC'} logs. ${machine()}.`);
