/** Checks and times one JavaScript engine, on Node or in a browser. Its methods give the replies of requests.ts. */
import { Bench } from 'tinybench';
import type { Fields } from '../child.js';
import { Absent, type Engine, type Job, type Run, sink } from './job.js';

/** A sample lasts at least this long, so that reading the clock is lost in it. */
const LEAST_SAMPLE_MS = 0.2;

const firstLineOf = (error: unknown): string => String(error).split(/[\t\r\n]/, 1)[0];

export class Stopwatch {
  private run: Run = () => 0;
  private expectedCount = 0;
  private runsPerSample = 1;

  constructor(private readonly engine: Engine) {}

  check(job: Job): Fields {
    const prepare = this.engine[job.model];
    if (prepare === undefined) return ['unsupported', job.model];
    try {
      this.run = prepare(job);
    } catch (error) {
      return [error instanceof Absent ? 'absent' : 'unsupported', firstLineOf(error)];
    }
    this.runsPerSample = 1;
    sink.hash = 0;
    sink.hashing = true;
    try {
      this.expectedCount = this.run();
      return ['answer', this.expectedCount, sink.hash];
    } catch (error) {
      return [error instanceof Absent ? 'absent' : 'failed', firstLineOf(error)];
    } finally {
      sink.hashing = false;
    }
  }

  time(milliseconds: number): Fields {
    const { run, runsPerSample, expectedCount } = this;
    const sample = (): void => {
      for (let i = 0; i < runsPerSample; i++) {
        if (run() !== expectedCount) throw new Error('The answer changed from one run to another');
      }
    };
    const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
    const [{ result }] = bench.add('sample', sample, { async: false }).runSync();
    if (result.state !== 'completed') throw new Error(`The measurement ended as ${result.state}`);
    const medianMs = result.latency.p50 / runsPerSample;
    // A browser's clock is coarse enough to read zero.
    this.runsPerSample = medianMs > 0 ? Math.ceil(LEAST_SAMPLE_MS / medianMs) : 100 * runsPerSample;
    return ['timed', medianMs * 1e6, result.latency.samplesCount];
  }

  once(job: Job): Fields {
    const run = this.engine[job.model]?.(job);
    if (run === undefined) return ['unsupported', job.model];
    const start = performance.now();
    run();
    return ['timed', (performance.now() - start) * 1e6, 1];
  }
}
