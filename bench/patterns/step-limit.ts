/**
 * `npm run bench:step-limit`: what the default limit on steps lets through, and how soon it stops a runaway. It fails if
 * a search that the JDK answers in about a second is refused with the default options, never for a time.
 */
import { startChild } from '../child.js';
import { duration, figure, machine, table } from '../report/format.js';
import { Stage } from '../stage.js';
import { LIMIT_CASES } from './step-limit-cases.js';

const TIERS = ['auto', 'interpreter'];
const TIMEOUT_MS = 120_000;
const LONGEST_SHOWN = 40;

const worker = new Stage().program('bench/patterns/step-limit-worker.ts');
const rows: string[][] = [];
for (const [index, { pattern, text, runsAway }] of LIMIT_CASES.entries()) {
  const shown = pattern.length > LONGEST_SHOWN ? `${pattern.slice(0, LONGEST_SHOWN)}…` : pattern;
  const row = [`\`${shown}\``, figure(text().length), runsAway ? 'runs away' : 'answers'];
  for (const tier of TIERS) {
    const child = await startChild([process.execPath, worker]);
    const [result, nanoseconds] = await child.ask([index, tier], TIMEOUT_MS);
    await child.end();
    row.push(nanoseconds === undefined ? result : `${result}, ${duration(Number(nanoseconds))}`);
    if (nanoseconds === undefined || (tier === 'auto' && !runsAway && result === 'refused')) process.exitCode = 1;
  }
  rows.push(row);
}
console.log(
  `${table(['pattern', 'characters', 'JDK 25', ...TIERS], rows)}\n\nOne find(), in processor time. ${machine()}.`,
);
