/** A worker thread's entry: does the plan's job on each block that it is sent, and replies in the same order. */

import { parentPort, workerData } from 'node:worker_threads';
import { createJob } from '../jobs/create-job.js';
import { BlockResult } from '../jobs/job.js';
import { pack, type Reply, type Request, unpack } from './messages.js';

const job = createJob(workerData);

parentPort?.on('message', (request: Request) => {
  const result = new BlockResult(unpack(request.output));
  job.process({ ...request, data: unpack(request.data) }, result);
  const { data } = request;
  const reply: Reply = { ...result, output: pack(result.output), unmatchedText: pack(result.unmatchedText), data };
  parentPort?.postMessage(reply, [reply.output.memory, reply.unmatchedText.memory, data.memory]);
});
