/** Worker threads that each do the plan's job. One is started when the others are busy, so a small input starts few. */

import { Worker } from 'node:worker_threads';
import { IOException } from '../../scanner/internal.js';
import type { ByteBuffer, Spares } from '../base/byte-buffer.js';
import { reasonOf } from '../base/system-error.js';
import type { Block } from '../input/block.js';
import type { BlockResult } from '../jobs/job.js';
import type { Plan } from '../jobs/plan.js';
import { pack, type Reply, type Request, unpack } from './messages.js';

/** Enough that a worker is not left idle while the main thread does a block of its own. */
const BLOCKS_PER_WORKER = 4;

interface Member {
  readonly worker: Worker;
  /** One for each request that has no reply yet. */
  readonly waiting: { resolve(reply: Reply): void; reject(error: unknown): void }[];
  /** How many blocks it may hold: just one while it starts, lest they wait on it. */
  room: number;
}

/** @internal */
export class WorkerPool {
  private readonly members: Member[] = [];
  /** Why a worker ended, if one has. It fails the run even if that worker was idle. */
  private failure: Error | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly size: number,
    private readonly inputs: Spares,
  ) {}

  /** Hands the block and the buffer to a worker, unless all have enough to do. */
  offer(block: Block, output: ByteBuffer): Promise<BlockResult> | undefined {
    this.throwIfFailed();
    const member = this.available();
    if (member === undefined) return undefined;
    const request: Request = { ...block, data: pack(block.data), output: pack(output) };
    member.worker.postMessage(request, [request.data.memory, request.output.memory]);
    return new Promise<Reply>((resolve, reject) => member.waiting.push({ resolve, reject })).then((reply) => {
      this.inputs.give(unpack(reply.data));
      return { ...reply, output: unpack(reply.output), unmatchedText: unpack(reply.unmatchedText) };
    });
  }

  throwIfFailed(): void {
    if (this.failure !== undefined) throw this.failure;
  }

  async close(): Promise<void> {
    await Promise.all(this.members.map(({ worker }) => worker.terminate()));
  }

  private available(): Member | undefined {
    const open = this.members.filter(({ waiting, room }) => waiting.length < room);
    const [leastBusy] = open.sort((one, other) => one.waiting.length - other.waiting.length);
    return leastBusy?.waiting.length !== 0 && this.members.length < this.size ? this.start() : leastBusy;
  }

  private start(): Member {
    // The parent's arguments may be ones that a worker refuses, such as --input-type.
    const options = { workerData: this.plan, execArgv: [] };
    const worker = new Worker(new URL('./logs-worker.js', import.meta.url), options);
    const member: Member = { worker, waiting: [], room: 1 };
    worker.on('message', (reply: Reply) => {
      member.room = BLOCKS_PER_WORKER;
      member.waiting.shift()?.resolve(reply);
    });
    const fail = (error: Error) => {
      this.failure ??= error;
      for (const { reject } of member.waiting.splice(0)) reject(this.failure);
    };
    worker.on('error', (cause) => fail(new IOException(`A worker thread failed: ${reasonOf(cause)}`, { cause })));
    worker.on('messageerror', fail);
    worker.on('exit', (status) => fail(new IOException(`A worker thread ended unexpectedly, with status ${status}`)));
    this.members.push(member);
    return member;
  }
}
