/**
 * One run: reads the inputs, has each block worked on here or by workers, and delivers the results in input order.
 * Only a few blocks are ever under way, and their buffers are used again, so memory does not follow the input.
 */

import { setMaxListeners } from 'node:events';
import type { Stats } from 'node:fs';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Spares } from '../base/byte-buffer.js';
import { isMissing, regularFileOf } from '../input/identity.js';
import { piecesOf } from '../input/pieces.js';
import type { Surveyor } from '../input/sample.js';
import { createJob } from '../jobs/create-job.js';
import type { BlockResult, Job } from '../jobs/job.js';
import { compileRecordStart } from '../jobs/patterns.js';
import type { Plan } from '../jobs/plan.js';
import type { LogInput, LogOutput } from '../types/io.js';
import type { ExtractOptions } from '../types/options.js';
import type { LogSummary } from '../types/reports.js';
import { Outputs, type Writing } from './outputs.js';
import { Schedule, type Task } from './schedule.js';
import { Tally } from './tally.js';

/** A block, the engine's copy of it and its output fit a core's cache together. */
const BLOCK_BYTES = 1 << 18;
/** Larger for workers, where each block costs two messages. */
const WORKER_BLOCK_BYTES = 1 << 20;
/** Files are read without waiting, so timers and signals get a turn this often. */
const TURN_MS = 20;

/** @internal */
export class Run {
  private readonly job: Job;
  private readonly tally: Tally;
  private readonly stop = new AbortController();
  private bytesRead = 0;

  /** Throws whatever is wrong with the plan, before any file is touched. */
  constructor(
    private readonly plan: Plan,
    private readonly inputs: readonly LogInput[],
    private readonly options: ExtractOptions,
    private readonly surveyor?: Surveyor,
  ) {
    // Each followed input listens to it.
    setMaxListeners(0, this.stop.signal);
    this.job = createJob(plan);
    this.tally = new Tally(options);
  }

  get summary(): LogSummary {
    return this.tally.summary;
  }

  /** @param contentOf The pieces of output for a block. */
  async writeTo(output: LogOutput, head: Writing['head'], contentOf: Writing['contentOf']): Promise<void> {
    for await (const _ of this.results({ output, head, contentOf }));
  }

  /** Each result is valid until the next is asked for. */
  async *results(writing?: Writing): AsyncGenerator<BlockResult> {
    const { options, stop } = this;
    const outputs = new Outputs(writing, options, this.tally, stop.signal);
    const abort = () => stop.abort();
    if (options.signal?.aborted) abort();
    options.signal?.addEventListener('abort', abort);
    let threw = false;
    try {
      for (const message of this.job.cautions ?? []) this.tally.warn('(pattern)', null, message);
      await outputs.open();
      if (!this.summary.outputClosed) yield* this.deliver(outputs);
    } catch (error) {
      threw = true;
      throw error;
    } finally {
      options.signal?.removeEventListener('abort', abort);
      outputs.close(threw);
    }
  }

  private async *deliver(outputs: Outputs): AsyncGenerator<BlockResult> {
    const { options, tally } = this;
    const totalBytes = options.onProgress === undefined ? null : this.totalBytes();
    let nextTurn = 0;
    for await (const { piece, result } of this.work(outputs.files())) {
      const { stream } = piece;
      if (!('block' in piece)) {
        tally.report({ severity: piece.severity, input: stream.name, line: null, message: piece.message });
      } else if (result !== undefined) {
        await outputs.writeUnmatched(result);
        tally.add(result, stream, piece.block);
        await outputs.writeOutput(result);
        if (this.summary.outputClosed) return;
        yield result;
        options.onProgress?.({ bytesRead: this.bytesRead, totalBytes, matched: this.summary.matched });
      }
      if (performance.now() < nextTurn) continue;
      await yieldToEventLoop();
      nextTurn = performance.now() + TURN_MS;
    }
    await outputs.finish();
    tally.finish();
  }

  private async *work(outputFiles: readonly Stats[]): AsyncGenerator<Task> {
    const { plan, options } = this;
    const spares = new Spares();
    const { jobs = 1, follow = false } = options;
    const pieces = piecesOf(this.inputs, {
      anywhere: (plan.kind === 'scan' || plan.kind === 'tokens') && !follow,
      recordStart: compileRecordStart(plan),
      maxRecord: plan.maxRecord,
      blockSize: jobs > 1 ? WORKER_BLOCK_BYTES : BLOCK_BYTES,
      spares,
      encoding: plan.encoding,
      byteRange: options.byteRange,
      follow,
      countsLines: options.withSource === true,
      stripsAnsi: 'stripsAnsi' in plan && plan.stripsAnsi,
      surveyor: this.surveyor,
      outputFiles,
      signal: this.stop.signal,
      onRead: (count) => (this.bytesRead += count),
    });
    try {
      yield* new Schedule(plan, this.job, jobs, spares).finished(pieces);
    } finally {
      // A generator that waits for input cannot be closed, so the wait is ended first.
      this.stop.abort();
      await pieces.return(undefined);
    }
  }

  private totalBytes(): number | null {
    const { byteRange, follow } = this.options;
    const sizes = this.inputs.map((input) => regularFileOf(input)?.size ?? (isMissing(input) ? 0 : Number.NaN));
    const total = sizes.reduce((sum, size) => sum + size, 0);
    if (follow || Number.isNaN(total)) return null;
    return byteRange === undefined ? total : Math.max(0, Math.min(total, byteRange.end ?? total) - byteRange.start);
  }
}
