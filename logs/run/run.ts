/**
 * One run: reads the inputs, has each block worked on here or by workers, and delivers the results in input order.
 * Only a few blocks are ever under way, and their buffers are used again, so memory does not follow the input.
 */

import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Spares } from '../base/byte-buffer.js';
import { isMissing, regularFileOf } from '../input/open.js';
import { piecesOf } from '../input/pieces.js';
import { createJob } from '../jobs/create-job.js';
import type { BlockResult, Job } from '../jobs/job.js';
import { compileRecordStart } from '../jobs/patterns.js';
import type { Plan } from '../jobs/plan.js';
import { fileBehind, isClosedPipe, Sink } from '../output/sink.js';
import type { LogInput, LogOutput } from '../types/io.js';
import type { ExtractOptions } from '../types/options.js';
import type { LogSummary } from '../types/reports.js';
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
  ) {
    this.job = createJob(plan);
    this.tally = new Tally(options);
  }

  get summary(): LogSummary {
    return this.tally.summary;
  }

  /** @param contentOf The pieces of output for a block. */
  async writeTo(
    output: LogOutput,
    head: Uint8Array | undefined,
    contentOf: (result: BlockResult) => Uint8Array[],
  ): Promise<void> {
    const sink = new Sink(output);
    const write = async (pieces: Uint8Array[]): Promise<boolean> => {
      try {
        for (const bytes of pieces) await sink.write(bytes);
      } catch (error) {
        if (!isClosedPipe(error)) throw error;
        this.tally.summary.outputClosed = true;
      }
      return !this.summary.outputClosed;
    };
    try {
      if (head !== undefined && !(await write([head]))) return;
      for await (const result of this.results(output)) if (!(await write(contentOf(result)))) return;
    } finally {
      sink.close();
    }
  }

  /** Each result is valid until the next is asked for. */
  async *results(output?: LogOutput): AsyncGenerator<BlockResult> {
    const { options, tally } = this;
    const unmatched = options.unmatched === undefined ? undefined : new Sink(options.unmatched);
    const abort = () => this.stop.abort();
    if (options.signal?.aborted) abort();
    options.signal?.addEventListener('abort', abort);
    const totalBytes = options.onProgress === undefined ? null : this.totalBytes();
    let nextTurn = 0;
    try {
      for await (const { piece, result } of this.work(output)) {
        const { stream } = piece;
        if (!('block' in piece)) {
          tally.report({ severity: piece.severity, input: stream.name, line: null, message: piece.message });
        } else if (result !== undefined) {
          await unmatched?.write(result.unmatchedText.content());
          tally.add(result, stream, piece.block);
          yield result;
          options.onProgress?.({ bytesRead: this.bytesRead, totalBytes, matched: this.summary.matched });
        }
        if (performance.now() < nextTurn) continue;
        await yieldToEventLoop();
        nextTurn = performance.now() + TURN_MS;
      }
      tally.finish();
    } finally {
      options.signal?.removeEventListener('abort', abort);
      unmatched?.close();
    }
  }

  private async *work(output: LogOutput | undefined): AsyncGenerator<Task> {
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
      outputFile: fileBehind(output),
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
