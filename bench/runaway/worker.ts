/**
 * One search in a process of its own, on the engine named by its argument. Runaway.java answers the same request:
 *
 *     PATTERN FILE WARMUP_FILE  ->  true|false NANOSECONDS [BYTES]  |  why there is no answer
 */
import { readFileSync } from 'node:fs';
import { Pattern } from 'kopi-regex';
import { decodeField, serve } from '../child.js';

type Answer = (string | number)[];

const TIME_BUDGET_MS = 100;
/** Some systems count processor time no finer than this. */
const PROCESSOR_CLOCK_STEP_MS = 16;

const peakResident = (): number => process.resourceUsage().maxRSS * 1024;

/** A long search is likely to be interrupted, so it is charged its processor time if that is less. */
function timed(search: () => boolean): [found: boolean, nanoseconds: number] {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  const found = search();
  const elapsedMs = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  const processorMs = Math.max((user + system) / 1000, PROCESSOR_CLOCK_STEP_MS);
  return [found, Math.min(elapsedMs, processorMs) * 1e6];
}

function byRegExp(source: string, text: string): Answer {
  try {
    // Only with `u` does RegExp refuse the Java syntax that it would otherwise misread.
    new RegExp(source, 'u');
  } catch {
    return ['n/a'];
  }
  return timed(() => new RegExp(source).test(text)).map(String);
}

/** The memory is the growth of the resident size in the first search. The time is that of the fastest search. */
function byTier(tier: 'interpreter' | 'compiled', source: string, text: string, warmupText: string): Answer {
  const pattern = Pattern.compile(source, 0, { tier });
  const warmUp = (): boolean => pattern.matcher(warmupText).find();
  for (const start = performance.now(); performance.now() - start < TIME_BUDGET_MS; ) warmUp();

  // The second collection waits for the first to free its array buffers, which the search would otherwise reuse unseen.
  globalThis.gc?.();
  globalThis.gc?.();
  const [residentBefore, peakBefore] = [process.memoryUsage.rss(), peakResident()];
  const search = (): boolean => pattern.matcher(text).find();
  const [found, first] = timed(search);
  const bytes = Math.max(
    0,
    (peakResident() > peakBefore ? peakResident() : process.memoryUsage.rss()) - residentBefore,
  );
  let [fastest, spent] = [first, first];
  // The first search also waits for V8 to optimise, which would flatter the growth, so only a slow one stands alone.
  for (let runs = 1; spent < (runs < 3 ? 10 : 2) * TIME_BUDGET_MS * 1e6; runs++) {
    // Another text in between makes each search copy its own.
    const start = performance.now();
    warmUp();
    fastest = Math.min(fastest, timed(search)[1]);
    spent += (performance.now() - start) * 1e6;
  }
  return [String(found), fastest, bytes];
}

const engine = process.argv[2] as 'regexp' | 'interpreter' | 'compiled';
await serve(([pattern, ...files]) => {
  const [text, warmupText] = files.map((file) => readFileSync(file, 'utf8'));
  try {
    return engine === 'regexp'
      ? byRegExp(decodeField(pattern), text)
      : byTier(engine, decodeField(pattern), text, warmupText);
  } catch (error) {
    return [(error as Error).name];
  }
});
