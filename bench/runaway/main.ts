/**
 * `npm run bench:runaway`: how time and memory grow on runaway patterns when the text grows tenfold. Every search has
 * a fresh process. It fails if one of our tiers gives a wrong answer or none, never for a ratio.
 */
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { findJdk25 } from '../../scripts/jdk.js';
import { encodeField, startChild } from '../child.js';
import { positiveNumber } from '../options.js';
import { duration, figure, machine, megabytes, ratio, table } from '../report/format.js';
import { ROOT, Stage } from '../stage.js';
import { RUNAWAY_CASES, type RunawayCase, textOf } from './cases.js';

const TIERS = ['interpreter', 'compiled'] as const;
const MOST_GROWTH = { time: 15, memory: 12 };
const OUR_TIMEOUT_MS = 30_000;
/** The resident size of a process wanders by about this much, so less counts as this much. */
const MEMORY_FLOOR = 1e6;

type Outcome = { nanoseconds: number; bytes: number } | string;

const options = new Command('npm run bench:runaway --')
  .option('--filter <regexp>', 'only the cases whose kind matches', '')
  .option('--length <characters>', 'the shorter text; the longer has ten times as many', positiveNumber, 100_000)
  .option('--timeout <ms>', 'how long a peer may take', positiveNumber, 700)
  .option('--no-peers', 'skip JDK 25 and RegExp')
  .parse()
  .opts<{ filter: string; length: number; timeout: number; peers: boolean }>();

// With this, glibc hands freed buffers back at once, so that each new one shows in the resident size.
process.env.MALLOC_MMAP_THRESHOLD_ = '4096';

const stage = new Stage();
const worker = stage.program('bench/runaway/worker.ts');

/** Compiles the Java program once, as it is started afresh after each timeout. */
function jdkCommand(): string[] | null {
  const java = findJdk25();
  if (java === null) return null;
  const classes = dirname(worker);
  execFileSync(java, ['com.sun.tools.javac.Main', '-d', classes, join(ROOT, 'bench/runaway/Runaway.java')]);
  return [java, '-cp', classes, 'Runaway'];
}

async function search(command: string[], runaway: RunawayCase, length: number, timeoutMs: number): Promise<Outcome> {
  const files = [stage.write('text', textOf(runaway, length)), stage.write('warmup', textOf(runaway, 1000))];
  const child = await startChild(command);
  const [found, nanoseconds, bytes] = await child.ask([encodeField(runaway.pattern), ...files], timeoutMs);
  await child.end();
  if (nanoseconds === undefined) return found;
  return found === String(runaway.found) ? { nanoseconds: Number(nanoseconds), bytes: Number(bytes) } : 'WRONG';
}

const timeText = (outcome: Outcome): string => (typeof outcome === 'string' ? outcome : duration(outcome.nanoseconds));
const flagged = (growth: number, most: number): string => ratio(growth) + (growth > most ? ` (over ${most}x)` : '');

async function tierReport(tier: string, cases: RunawayCase[]): Promise<string> {
  const command = [process.execPath, '--expose-gc', worker, tier];
  const rows: string[][] = [];
  const growths: { time: number; memory: number }[] = [];
  for (const runaway of cases) {
    const short = await search(command, runaway, options.length, OUR_TIMEOUT_MS);
    const long = typeof short === 'string' ? '' : await search(command, runaway, 10 * options.length, OUR_TIMEOUT_MS);
    const times = [runaway.kind, timeText(short), timeText(long)];
    if (typeof short === 'string' || typeof long === 'string') {
      rows.push([...times, 'FAULT', '', '', '']);
      process.exitCode = 1;
      continue;
    }
    const time = long.nanoseconds / short.nanoseconds;
    const memory = Math.max(long.bytes, MEMORY_FLOOR) / Math.max(short.bytes, MEMORY_FLOOR);
    growths.push({ time, memory });
    const memories = [megabytes(short.bytes), megabytes(long.bytes), flagged(memory, MOST_GROWTH.memory)];
    rows.push([...times, flagged(time, MOST_GROWTH.time), ...memories]);
  }
  const [short, long] = [figure(options.length), figure(10 * options.length)];
  const header = ['kind', `time, ${short}`, `time, ${long}`, 'growth', `memory, ${short}`, `memory, ${long}`, 'growth'];
  const within = growths.filter(({ time, memory }) => time <= MOST_GROWTH.time && memory <= MOST_GROWTH.memory);
  const worst = (key: 'time' | 'memory'): string => ratio(Math.max(0, ...growths.map((growth) => growth[key])));
  return [
    `### Tier: ${tier}\n\n${table(header, rows)}\n`,
    `${within.length} of ${cases.length} within ${MOST_GROWTH.time}x the time and ${MOST_GROWTH.memory}x the memory.`,
    `The worst growth is ${worst('time')} in time and ${worst('memory')} in memory.\n`,
  ].join('\n');
}

async function peerReport(cases: RunawayCase[]): Promise<string> {
  const commands = [jdkCommand(), [process.execPath, worker, 'regexp']];
  const rows: string[][] = [];
  for (const runaway of cases) {
    const row = [runaway.kind, `\`${runaway.pattern}\``];
    for (const command of commands) {
      const short = command === null ? 'absent' : await search(command, runaway, options.length, options.timeout);
      const long =
        command && typeof short !== 'string'
          ? await search(command, runaway, 10 * options.length, options.timeout)
          : '';
      row.push(timeText(short), timeText(long));
    }
    rows.push(row);
  }
  const columns = ['JDK 25', 'RegExp'].flatMap((peer) => [1, 10].map((n) => `${peer}, ${figure(n * options.length)}`));
  return `### Peers, stopped after ${options.timeout} ms\n\n${table(['kind', 'pattern', ...columns], rows, 2)}\n`;
}

const chosen = RUNAWAY_CASES.filter(({ kind }) => new RegExp(options.filter, 'i').test(kind));
for (const tier of TIERS) console.log(await tierReport(tier, chosen));
if (options.peers) console.log(await peerReport(chosen));
console.log(`One find() on so many characters. Memory is the growth of the process's resident size; under
${megabytes(MEMORY_FLOOR)} it counts as that. ${machine()}.`);
