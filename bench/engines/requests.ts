/**
 * What the process of an engine is asked. Bench.java and native/driver.cpp answer the first two.
 *
 *     check MODEL FLAGS PATTERN FILE REPLACEMENT  ->  answer COUNT HASH  |  unsupported REASON  |  failed REASON
 *     time MS                                     ->  timed MEDIAN_NS SAMPLES    of the job that was last checked
 *     once MODEL FLAGS PATTERN FILE REPLACEMENT   ->  timed NS 1                 of a job's very first run
 */
import { readFileSync } from 'node:fs';
import { decodeField, encodeField, type Fields } from '../child.js';
import type { Model, Workload } from '../workloads/workload.js';
import type { Job } from './job.js';

export function jobFields({ model, flags = '', pattern, replacement = '' }: Workload, file: string): Fields {
  return [model, flags, encodeField(pattern), file, encodeField(replacement)];
}

export function readJob([model, flags, pattern, file, replacement]: string[]): Job {
  return {
    model: model as Model,
    flags,
    pattern: decodeField(pattern),
    file,
    text: readFileSync(file, 'utf8'),
    replacement: decodeField(replacement),
  };
}
