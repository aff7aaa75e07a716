/**
 * Shares blocks among worker threads and gives the results in input order. The main thread only reads, cuts and
 * writes. A worker is started when the others are busy, so a small input starts few.
 */
import { Worker } from 'node:worker_threads';
import { Spares } from '../byte-buffer.js';
import type { Block } from '../input/cutter.js';
import type { Piece } from '../input/pieces.js';
import type { BlockResult } from '../jobs/job.js';
import type { Plan } from '../jobs/plan.js';
import { pack, type Reply, type Request, unpack } from './messages.js';
import type { Done } from './run.js';

/** Enough that a worker has its next block at hand while an earlier one is awaited from another. */
const BLOCKS_PER_WORKER = 4;

/** @internal */
export async function* onWorkers(
  pieces: AsyncIterator<Piece>,
  plan: Plan,
  jobs: number,
  spares: Spares,
): AsyncGenerator<Done> {
  const pool = new Pool(plan, jobs, spares);
  const underWay: Promise<Done>[] = [];
  let next: Promise<IteratorResult<Piece>> | undefined;
  let ended = false;
  try {
    while (!ended || underWay.length > 0) {
      if (!ended && underWay.length < BLOCKS_PER_WORKER * jobs) next ??= pieces.next();
      // Input may be slow to come, and must not hold up what is finished.
      const first = await Promise.race([...(next === undefined ? [] : [next]), ...underWay.slice(0, 1)]);
      if (isDone(first)) {
        underWay.shift();
        yield first;
        if (first[1] !== undefined) pool.outputs.give(first[1].output);
        continue;
      }
      next = undefined;
      if (first.done) ended = true;
      else underWay.push(pool.run(first.value));
    }
  } finally {
    await pool.close();
  }
}

function isDone(value: Done | IteratorResult<Piece>): value is Done {
  return Array.isArray(value);
}

interface Member {
  readonly worker: Worker;
  /** One for each request that has no reply yet. */
  readonly waiting: { resolve(reply: Reply): void; reject(error: unknown): void }[];
}

class Pool {
  readonly outputs = new Spares();
  private readonly members: Member[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly size: number,
    private readonly inputs: Spares,
  ) {}

  run(piece: Piece): Promise<Done> {
    if (!('block' in piece)) return Promise.resolve([piece, undefined]);
    const done = this.process(piece.block).then((result): Done => [piece, result]);
    // A failure is thrown when its turn comes.
    done.catch(() => {});
    return done;
  }

  async close(): Promise<void> {
    await Promise.all(this.members.map(({ worker }) => worker.terminate()));
  }

  private async process(block: Block): Promise<BlockResult> {
    const { worker, waiting } = this.leastBusy();
    const request: Request = { ...block, data: pack(block.data), output: pack(this.outputs.take()) };
    worker.postMessage(request, [request.data.memory, request.output.memory]);
    const reply = await new Promise<Reply>((resolve, reject) => waiting.push({ resolve, reject }));
    this.inputs.give(unpack(reply.data));
    return { ...reply, output: unpack(reply.output), unmatchedText: unpack(reply.unmatchedText) };
  }

  private leastBusy(): Member {
    const least = Math.min(...this.members.map(({ waiting }) => waiting.length));
    if (least > 0 && this.members.length < this.size) return this.start();
    return this.members.find(({ waiting }) => waiting.length === least) as Member;
  }

  private start(): Member {
    // The parent's arguments may be ones that a worker refuses, such as --input-type.
    const worker = new Worker(new URL('./logs-worker.js', import.meta.url), { workerData: this.plan, execArgv: [] });
    const member: Member = { worker, waiting: [] };
    worker.on('message', (reply: Reply) => member.waiting.shift()?.resolve(reply));
    worker.on('error', (error) => {
      for (const { reject } of member.waiting) reject(error);
    });
    this.members.push(member);
    return member;
  }
}
