/**
 * Has each block worked on, and gives the results in input order. The main thread is one of the jobs: it reads, cuts
 * and writes, and takes a block itself only when no worker has room for it.
 */
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { Spares } from '../base/byte-buffer.js';
import type { Piece } from '../input/pieces.js';
import { BlockResult, type Job } from '../jobs/job.js';
import type { Plan } from '../jobs/plan.js';
import type { WorkerPool } from './worker-pool.js';

/** How far the others may get ahead of a slow block, such as a worker's first, besides a few blocks for each job. */
const MOST_AHEAD = 8;
const AHEAD_PER_JOB = 4;

/**
 * A piece, with its result if it is a block. The result is valid until the next is asked for.
 * @internal
 */
export interface Task {
  readonly piece: Piece;
  result?: BlockResult;
  /** Set while a worker has it. */
  pending?: Promise<undefined>;
}

/** @internal */
export class Schedule {
  private readonly outputs = new Spares();
  private pool: WorkerPool | undefined;

  /** @param inputs Takes back the buffers of finished blocks. */
  constructor(
    private readonly plan: Plan,
    private readonly job: Job,
    private readonly jobs: number,
    private readonly inputs: Spares,
  ) {}

  async *finished(pieces: AsyncIterator<Piece>): AsyncGenerator<Task> {
    const { jobs } = this;
    if (jobs > 1) this.pool = new (await import('./worker-pool.js')).WorkerPool(this.plan, jobs - 1, this.inputs);
    const tasks: Task[] = [];
    let next: Promise<IteratorResult<Piece>> | undefined;
    let ended = false;
    try {
      while (!ended || tasks.length > 0) {
        const [first] = tasks;
        if (first !== undefined && first.pending === undefined) {
          yield first;
          if (first.result !== undefined) this.outputs.give(first.result.output);
          tasks.shift();
          continue;
        }
        if (!ended && tasks.length < MOST_AHEAD + AHEAD_PER_JOB * jobs) next ??= pieces.next();
        // Input may be slow to come, and must not hold up what is finished.
        const arrival = await Promise.race([first?.pending, next].filter((each) => each !== undefined));
        if (arrival === undefined) continue;
        next = undefined;
        if (arrival.done) ended = true;
        else tasks.push(await this.begin(arrival.value));
      }
      this.pool?.throwIfFailed();
    } finally {
      await this.pool?.close();
    }
  }

  private async begin(piece: Piece): Promise<Task> {
    const task: Task = { piece };
    if (!('block' in piece)) return task;
    const output = this.outputs.take();
    task.pending = this.pool?.offer(piece.block, output)?.then((result) => {
      task.result = result;
      task.pending = undefined;
      return undefined;
    });
    if (task.pending !== undefined) {
      // A failure is thrown when its turn comes.
      task.pending.catch(() => {});
      return task;
    }
    task.result = new BlockResult(output);
    this.job.process(piece.block, task.result, piece.stream);
    this.inputs.give(piece.block.data);
    // Lets the workers' replies in.
    if (this.pool !== undefined) await yieldToEventLoop();
    return task;
  }
}
