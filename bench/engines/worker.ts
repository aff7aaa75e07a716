/**
 * Runs the one JavaScript engine named by its argument. Bench.java answers the same requests:
 *
 *     check MODEL FLAGS PATTERN FILE  ->  answer COUNT HASH  |  unsupported REASON
 *     time WARMUP_MS MS               ->  timed MEDIAN_NS SAMPLES
 */
import { readFileSync } from 'node:fs';
import { Bench } from 'tinybench';
import { decodeField, serve } from '../child.js';
import type { Model } from '../workloads/workload.js';
import { type Engine, type Job, type Run, sink } from './job.js';
import { kopi } from './kopi.js';
import { re2js } from './re2js.js';
import { regExp, regExpWithNames } from './regexp.js';
import { rregex } from './rregex.js';

/** The ceiling: the C library's search for a byte that is not there, in as many bytes as the host's string has. */
function memoryScan({ text }: Job): Run {
  const bytes = Buffer.alloc(/[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length, 1);
  return () => bytes.indexOf(0);
}

const ENGINES: Record<string, () => Engine | Promise<Engine>> = {
  kopi: () => kopi(),
  interpreter: () => kopi('interpreter'),
  regexp: () => regExp,
  'regexp-named': () => regExpWithNames,
  re2js,
  rregex,
};

/** A sample lasts at least this long, so that reading the clock is lost in it. */
const LEAST_SAMPLE_MS = 0.2;

/** So that one stall of the machine cannot be the median. Only a run of over a second is sampled just once. */
const LEAST_SAMPLES = 5;
const SLOW_RUN_MS = 1000;

const name = process.argv[2];
const engine = await ENGINES[name]?.();
let run: Run;
let expectedCount: number;

function check([model, flags, pattern, file]: string[]): (string | number)[] {
  const prepare = name === 'memory' && model !== 'compile' ? memoryScan : engine?.[model as Model];
  if (prepare === undefined) return ['unsupported', model];
  try {
    run = prepare({ pattern: decodeField(pattern), flags, file, text: readFileSync(file, 'utf8') });
  } catch (error) {
    return ['unsupported', JSON.stringify(String(error))];
  }
  sink.hash = 0;
  sink.hashing = true;
  expectedCount = run();
  sink.hashing = false;
  return ['answer', expectedCount, sink.hash];
}

function measure(
  milliseconds: number,
  runsPerSample: number,
  iterations: number,
): { medianMs: number; samples: number } {
  const bench = new Bench({ time: milliseconds, iterations, warmup: false, throws: true });
  const sample = (): void => {
    for (let i = 0; i < runsPerSample; i++) {
      if (run() !== expectedCount) throw new Error('The answer changed from one run to another');
    }
  };
  const [{ result }] = bench.add('sample', sample, { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`The measurement ended as ${result.state}`);
  return { medianMs: result.latency.p50 / runsPerSample, samples: result.latency.samplesCount };
}

function time([warmupMs, milliseconds]: number[]): (string | number)[] {
  const warmup = measure(warmupMs, 1, 1);
  // The check has warmed up an engine that is so slow, and one more run is all that it gets.
  const { medianMs, samples } =
    warmup.medianMs > SLOW_RUN_MS
      ? warmup
      : measure(milliseconds, Math.ceil(LEAST_SAMPLE_MS / warmup.medianMs), LEAST_SAMPLES);
  return ['timed', medianMs * 1e6, samples];
}

await serve(([request, ...fields]) => (request === 'check' ? check(fields) : time(fields.map(Number))));
