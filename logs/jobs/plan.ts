/** What a run is to do, as plain data that can be sent to a worker, and the job that does it. */
import type { GrokDefinitions } from '../grok/grok.js';
import type { FieldType } from '../types/options.js';
import { ExtractJob } from './extract-job.js';
import type { Job } from './job.js';
import { ReplaceJob } from './replace-job.js';
import { scanJob, tokensJob } from './stream-jobs.js';

/** @internal */
export interface CommonPlan {
  readonly grok: boolean;
  readonly definitions: GrokDefinitions | undefined;
  readonly flags: number;
  readonly maxSteps: number | undefined;
  readonly maxRecord: number;
  readonly recordStart: string | undefined;
  readonly encoding: string | undefined;
}

/** @internal */
export interface ExtractPlan extends CommonPlan {
  readonly kind: 'extract' | 'scan';
  readonly patterns: readonly string[];
  readonly types: ReadonlyMap<string, FieldType>;
  readonly locale: string;
  readonly format: 'jsonl' | 'csv' | 'tsv' | 'objects';
  readonly formulaGuard: boolean;
  readonly color: boolean;
  readonly keepsUnmatched: boolean;
}

/** @internal */
export interface ReplacePlan extends CommonPlan {
  readonly kind: 'replace';
  readonly pattern: string;
  readonly replacement: string;
}

/** @internal */
export interface TokensPlan extends CommonPlan {
  readonly kind: 'tokens';
  readonly delimiter: string | undefined;
  readonly locale: string | undefined;
  readonly json: boolean;
}

/** @internal */
export type Plan = ExtractPlan | ReplacePlan | TokensPlan;

/**
 * Throws whatever is wrong with the plan's patterns, fields or replacement.
 * @internal
 */
export function createJob(plan: Plan): Job {
  switch (plan.kind) {
    case 'extract':
      return new ExtractJob(plan);
    case 'scan':
      return scanJob(plan);
    case 'replace':
      return new ReplaceJob(plan);
    case 'tokens':
      return tokensJob(plan);
  }
}
