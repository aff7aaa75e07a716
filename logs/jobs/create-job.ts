/** Picks the job that carries out a plan. */

import { ExtractJob } from './extract-job.js';
import type { Job } from './job.js';
import { ParseJob } from './parse-job.js';
import type { Plan } from './plan.js';
import { ReplaceJob } from './replace-job.js';
import { scanJob, tokensJob } from './stream-jobs.js';

/**
 * Throws whatever is wrong with the plan's patterns, fields or replacement.
 * @internal
 */
export function createJob(plan: Plan): Job {
  switch (plan.kind) {
    case 'extract':
      return new ExtractJob(plan);
    case 'parse':
      return new ParseJob(plan);
    case 'scan':
      return scanJob(plan);
    case 'replace':
      return new ReplaceJob(plan);
    case 'tokens':
      return tokensJob(plan);
  }
}
