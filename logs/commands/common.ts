/** What the commands share. Each checks its options, turns them into a plan, and runs that. */

import { languageTag } from '../../scanner/internal.js';
import { ROOT_LOCALE } from '../fields/scalar.js';
import type { BlockResult } from '../jobs/job.js';
import type { CommonPlan, FieldsPlan } from '../jobs/plan.js';
import type { LogInput } from '../types/io.js';
import type { ExtractOptions, RecordOptions } from '../types/options.js';

const DEFAULT_MAX_RECORD = 1 << 27;

/** @internal */
export function outputOf({ output }: BlockResult): Uint8Array[] {
  return [output.content()];
}

/** @internal */
export function listOf(inputs: LogInput | readonly LogInput[]): readonly LogInput[] {
  return Array.isArray(inputs) ? inputs : [inputs as LogInput];
}

/** @internal */
export function commonPlan(options: RecordOptions): CommonPlan {
  const {
    definitions,
    flags = 0,
    maxSteps,
    wordBoundary,
    maxRecord = DEFAULT_MAX_RECORD,
    recordStart,
    encoding,
  } = options;
  const grok = options.grok === true || definitions !== undefined;
  return { grok, definitions, flags, maxSteps, wordBoundary, maxRecord, recordStart, encoding };
}

/** @internal */
export function fieldsPlan(format: FieldsPlan['format'], options: ExtractOptions): FieldsPlan {
  const { timeFormat, zone, year } = options;
  return {
    types: new Map(Object.entries(options.types ?? {})),
    locale: options.locale === undefined ? ROOT_LOCALE : languageTag(options.locale),
    format,
    shape: options.shape,
    formulaGuard: options.formulaGuard ?? true,
    color: options.color ?? false,
    keepsUnmatched: options.unmatched !== undefined,
    time: { timeFormat, zone, year },
    withSource: options.withSource ?? false,
    stripsAnsi: options.stripAnsi ?? false,
  };
}
