/** `kopi parse`: hands each block to a job for the format that the start of its input showed. */
import type { Block } from '../input/block.js';
import { FormatJob } from './format-job.js';
import type { BlockResult, Job } from './job.js';
import type { ParsePlan } from './plan.js';

/** Followed files take turns, so several formats are in use at once. */
const MOST_JOBS = 64;

/** @internal */
export class ParseJob implements Job {
  private readonly jobs = new Map<string, FormatJob>();

  constructor(private readonly plan: ParsePlan) {}

  process(block: Block, result: BlockResult): void {
    const { format, columns } = block.survey ?? {};
    // A worker gets a new copy of the survey with each block.
    const key = JSON.stringify([format, columns]);
    let job = this.jobs.get(key);
    if (job === undefined) {
      job = new FormatJob(this.plan, format, columns);
      if (this.jobs.size === MOST_JOBS) this.jobs.clear();
      this.jobs.set(key, job);
    }
    job.process(block, result);
  }
}
