/** `npm run fuzz -- --scanner`: compares sequences of Scanner calls with a live JDK 25, and exits 1 if any differ. */
import { parseArgs } from 'node:util';
import { Scanner } from '../../../scanner/index.js';
import { printable } from '../../jdk/case.js';
import { Oracle, skipReason } from '../../jdk/oracle.js';
import { finishes } from '../deadline.js';
import { Random } from '../random.js';
import { shorterLists, shorterStrings, shrink } from '../shrink.js';
import { cutUp, someScript } from './generate.js';
import { runScript, type Script } from './run-script.js';

const BATCH = 250;

// Most sequences throw several times, and no trace is ever read.
Error.stackTraceLimit = 0;

/** The ways to run a script that must all give the JDK's answers. */
const WAYS: Record<string, (script: Script) => unknown[]> = {
  whole: ([input, calls]) => runScript(new Scanner(input), calls),
  'unit by unit': ([input, calls]) => runScript(new Scanner(input.split('')), calls, { tier: 'interpreter' }),
  'in chunks, compiled': ([input, calls]) =>
    runScript(new Scanner(cutUp(input, new Random(input.length), 24)), calls, { tier: 'compiled' }),
};

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    cases: { type: 'string', default: '20000' },
    reports: { type: 'string', default: '10' },
  },
});
const [seed, cases, reports] = [values.seed, values.cases, values.reports].map((text) => {
  if (!/^\d+$/.test(text)) throw new Error(`Expected a whole number, not '${text}'`);
  return Number(text);
});

const oracle = new Oracle(new URL('./ScannerOracle.java', import.meta.url));
const random = new Random(seed);
const counts = new Map([['failed', 0]]);

function count(what: string, amount = 1): number {
  counts.set(what, (counts.get(what) ?? 0) + amount);
  return counts.get(what) ?? 0;
}

/** For each script, the first of the ways that does not give the JDK's answers. */
function failingWays(
  scripts: readonly Script[],
  lines: readonly string[],
  ways: readonly string[],
): (string | undefined)[] {
  const failing: (string | undefined)[] = [];
  const finished = finishes(() => {
    for (const [index, script] of scripts.entries()) {
      const differs = (way: string) => JSON.stringify(WAYS[way](script)) !== lines[index];
      failing.push(skipReason(lines[index]) === null ? ways.find(differs) : undefined);
    }
  });
  if (!finished) throw new Error(`Our scanner hangs on ${printable(scripts[failing.length])}`);
  return failing;
}

function* smallerScripts([input, calls]: Script): Generator<Script> {
  for (const fewer of shorterLists(calls)) yield [input, fewer];
  for (const shorter of shorterStrings(input)) yield [shorter, calls];
}

async function report(failing: Script, way: string): Promise<void> {
  const script = await shrink(failing, smallerScripts, async (candidates) => {
    const lines = await oracle.ask(candidates);
    return failingWays(candidates, lines, [way]).indexOf(way);
  });
  const [line] = await oracle.ask([script]);
  const [theirs, ours] = [JSON.parse(line), WAYS[way](script)].map((answers) => printable(answers.at(-1)));
  console.log(`${way}: ${printable(script)}\n  JDK  ${theirs}\n  ours ${ours}`);
}

function nextBatch(done: number): { scripts: Script[]; lines: Promise<string[]> } {
  const scripts = Array.from({ length: Math.max(0, Math.min(BATCH, cases - done)) }, () => someScript(random));
  return { scripts, lines: oracle.ask(scripts) };
}

for (let done = 0, batch = nextBatch(0); done < cases; done += BATCH) {
  const { scripts } = batch;
  const lines = await batch.lines;
  batch = nextBatch(done + BATCH);
  const failing = failingWays(scripts, lines, Object.keys(WAYS));
  for (const [index, script] of scripts.entries()) {
    const reason = skipReason(lines[index]);
    count(reason === null ? 'sequences compared' : `skipped: ${reason}`);
    if (reason === null) count('calls compared', script[1].length);
    const way = failing[index];
    if (way !== undefined && count('failed') <= reports) await report(script, way);
  }
}
oracle.close();

console.log(`Seed ${seed}: ${cases} sequences, each run ${Object.keys(WAYS).join('; ')}`);
for (const [what, amount] of [...counts].reverse()) console.log(`${String(amount).padStart(10)}  ${what}`);
process.exitCode = counts.get('failed') === 0 ? 0 : 1;
