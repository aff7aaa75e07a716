/** `kopi extract` as a function, for text and for objects. */

import { IllegalArgumentException } from '../../engine/internal.js';
import type { LogFields, NestedLogFields } from '../fields/field.js';
import { numberedPatterns } from '../input/regexp-file.js';
import { compilePatterns } from '../jobs/patterns.js';
import type { ExtractPlan } from '../jobs/plan.js';
import { TimeSurveyor } from '../jobs/time-surveyor.js';
import { columnNames, headerRow } from '../output/rows.js';
import { STANDARD_OUTPUT } from '../output/sink.js';
import { Run } from '../run/run.js';
import type { LogInput } from '../types/io.js';
import type { ExtractOptions, FieldOptions } from '../types/options.js';
import type { LogSummary } from '../types/reports.js';
import { checkOptions, refuseOverwriting } from './check-options.js';
import { commonPlan, fieldsPlan, listOf, outputOf } from './common.js';

/**
 * Writes the fields of each record as JSON Lines, CSV or TSV, as `kopi extract` does.
 *
 * @param patterns Java regular expressions, or grok under `options.grok`. The first that is found in a record wins.
 * Pass `[]` if they all come from `options.regexpFile`.
 * @param inputs One input, or an array of them, read in turn.
 * @example
 * await extract('%{COMBINEDAPACHELOG}', 'access.log.gz', { grok: true, format: 'csv', output: 'access.csv' });
 */
export async function extract(
  patterns: string | readonly string[],
  inputs: LogInput | readonly LogInput[],
  options: ExtractOptions = {},
): Promise<LogSummary> {
  checkOptions('extract', listOf(inputs), options);
  const { format = 'jsonl', header = (options.byteRange?.start ?? 0) === 0 } = options;
  const plan = extractPlan(patterns, format, options);
  const run = runOf(plan, inputs, options);
  const head = header && format !== 'jsonl' ? headerRow(columnNames(compilePatterns(plan), plan), plan) : undefined;
  await run.writeTo(options.output ?? STANDARD_OUTPUT, head, outputOf);
  return run.summary;
}

/**
 * Gives the fields of each record as an object. It reads as `extract` does, and no further ahead than a few blocks.
 * Leaving the loop closes the input.
 *
 * @typeParam Fields `NestedLogFields`, if the options ask for objects within the records.
 * @returns The summary, as the generator's return value.
 * @example
 * for await (const { status } of readFields('" (?<status>\\d{3}) ', 'access.log', { types: { status: 'int' } })) …
 */
export async function* readFields<Fields extends NestedLogFields = LogFields>(
  patterns: string | readonly string[],
  inputs: LogInput | readonly LogInput[],
  options: FieldOptions = {},
): AsyncGenerator<Fields, LogSummary, undefined> {
  checkOptions('readFields', listOf(inputs), options);
  const run = runOf(extractPlan(patterns, 'objects', options), inputs, options);
  for await (const { objects } of run.results()) for (const fields of objects) yield fields as Fields;
  return run.summary;
}

function runOf(plan: ExtractPlan, inputs: LogInput | readonly LogInput[], options: ExtractOptions): Run {
  const hasTimes = [...plan.types.values()].includes('time');
  return new Run(plan, listOf(inputs), options, hasTimes ? new TimeSurveyor(plan) : undefined);
}

function extractPlan(
  given: string | readonly string[],
  format: ExtractPlan['format'],
  options: ExtractOptions,
): ExtractPlan {
  const files = [options.regexpFile ?? []].flat();
  refuseOverwriting(options, 'the pattern file', files);
  const patterns = numberedPatterns([given].flat(), files);
  if (patterns.length === 0) throw new IllegalArgumentException('There must be at least one pattern');
  if (options.scan && patterns.length > 1) {
    throw new IllegalArgumentException(
      '`scan` takes one pattern, having no records to try several on: join them with |',
    );
  }
  return {
    ...commonPlan(options),
    ...fieldsPlan(format, options),
    kind: options.scan ? 'scan' : 'extract',
    patterns: patterns.map(({ source }) => source),
    labels: patterns.map(({ number, place }) => ({ number, place })),
    withPattern: options.withPattern ?? false,
  };
}
