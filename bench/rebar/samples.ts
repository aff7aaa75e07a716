/** Runs one of rebar's benchmarks on this library, with default options. */
import type { Pattern } from 'kopi-regex';
import { linesOf } from '../engines/job.js';
import { kopiCompiler, textForgetter } from '../engines/kopi.js';
import { countCaptures, countMatches, countSpans } from '../engines/matcher-models.js';
import type { Benchmark, Limits } from './klv.js';

export interface Sample {
  nanoseconds: number;
  count: number;
}

/** For the two that go by line, rebar counts the splitting as part of the work. */
const SEARCHES = new Map<string, (pattern: Pattern, haystack: string) => number>([
  ['count', (pattern, haystack) => countMatches(pattern.matcher(haystack))],
  ['count-spans', (pattern, haystack) => countSpans(pattern.matcher(haystack))],
  ['count-captures', (pattern, haystack) => countCaptures(pattern.matcher(haystack))],
  ['grep', (pattern, haystack) => linesOf(haystack).reduce((n, line) => n + Number(pattern.matcher(line).find()), 0)],
  [
    'grep-captures',
    (pattern, haystack) => linesOf(haystack).reduce((n, line) => n + countCaptures(pattern.matcher(line)), 0),
  ],
]);

/** Times `work` until either limit is reached. `countOf` is not timed. */
function repeat<T>({ iterations, nanoseconds }: Limits, work: () => T, countOf: (result: T) => number): Sample[] {
  const samples: Sample[] = [];
  const deadline = process.hrtime.bigint() + BigInt(nanoseconds);
  while (samples.length < iterations) {
    const start = process.hrtime.bigint();
    const result = work();
    const end = process.hrtime.bigint();
    samples.push({ nanoseconds: Number(end - start), count: countOf(result) });
    if (end >= deadline) break;
  }
  return samples;
}

export async function samplesOf(benchmark: Benchmark): Promise<Sample[]> {
  const { model, patterns, haystack, caseInsensitive, unicode, warmup, measure } = benchmark;
  const search = SEARCHES.get(model);
  if (search === undefined && model !== 'compile') {
    throw new Error(`The model ${model} is not supported. These are: compile, ${[...SEARCHES.keys()].join(', ')}`);
  }
  if (patterns.length !== 1) throw new Error(`Expected one pattern, not ${patterns.length}`);
  const [compile, forgetText] = [await kopiCompiler(), await textForgetter()];
  const flags = (caseInsensitive ? 'i' : '') + (unicode ? 'u' : '');

  function sample<T>(work: () => T, countOf: (result: T) => number): Sample[] {
    repeat(warmup, work, countOf);
    return repeat(measure, work, countOf);
  }

  if (search === undefined) {
    // A pattern puts off work until its first search, and rebar asks for the time until it is ready for one.
    const makeReady = (): Pattern => {
      const pattern = compile(patterns[0], flags);
      pattern.matcher('').find();
      return pattern;
    };
    return sample(makeReady, (pattern) => countMatches(pattern.matcher(haystack)));
  }
  const pattern = compile(patterns[0], flags);
  return sample(() => {
    forgetText(haystack);
    return search(pattern, haystack);
  }, Number);
}
