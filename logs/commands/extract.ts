/** The commands of `kopi` as functions. Each turns its options into a plan and runs it. */
import { CR, IllegalArgumentException, LF } from '../../engine/internal.js';
import { languageTag } from '../../scanner/numbers/index.js';
import type { BlockResult } from '../jobs/job.js';
import { compileFormats, fieldNames } from '../jobs/patterns.js';
import type { CommonPlan, ExtractPlan } from '../jobs/plan.js';
import { headerRow } from '../output/rows.js';
import { STANDARD_OUTPUT } from '../output/sink.js';
import { Run } from '../run/run.js';
import type {
  ExtractOptions,
  FieldOptions,
  LogFields,
  LogInput,
  LogSummary,
  RecordOptions,
  ReplaceOptions,
  TokenOptions,
} from '../types/options.js';
import { checkOptions } from './check-options.js';

const DEFAULT_MAX_RECORD = 1 << 27;
const ROOT_LOCALE = 'und';

/**
 * Writes the fields of each record as JSON Lines, CSV or TSV, as `kopi extract` does.
 *
 * @param patterns Java regular expressions, or grok under `options.grok`. The first that is found in a record wins.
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
  const run = new Run(plan, listOf(inputs), options);
  const head = header && format !== 'jsonl' ? headerRow(fieldNames(compileFormats(plan)), plan) : undefined;
  await run.writeTo(options.output ?? STANDARD_OUTPUT, head, outputOf);
  return run.summary;
}

/**
 * Gives the fields of each record as an object. It reads as `extract` does, and no further ahead than a few blocks.
 * Leaving the loop closes the input.
 *
 * @returns The summary, as the generator's return value.
 * @example
 * for await (const { status } of readFields('" (?<status>\\d{3}) ', 'access.log', { types: { status: 'int' } })) …
 */
export async function* readFields(
  patterns: string | readonly string[],
  inputs: LogInput | readonly LogInput[],
  options: FieldOptions = {},
): AsyncGenerator<LogFields, LogSummary, undefined> {
  checkOptions('readFields', listOf(inputs), options);
  const run = new Run(extractPlan(patterns, 'objects', options), listOf(inputs), options);
  for await (const { objects } of run.results()) for (const fields of objects) yield fields;
  return run.summary;
}

/**
 * Writes each record after Java's `replaceAll`, as `kopi replace` does. Line ends stay as they are.
 *
 * @param replacement With Java's `$1`, `${name}` and backslash. Under `options.grok` they refer to the fields.
 * @example
 * await replace('password=\\S+', 'password=***', 'app.log', { output: 'clean.log' });
 */
export async function replace(
  pattern: string,
  replacement: string,
  inputs: LogInput | readonly LogInput[],
  options: ReplaceOptions = {},
): Promise<LogSummary> {
  checkOptions('replace', listOf(inputs), options);
  const run = new Run({ ...commonPlan(options), kind: 'replace', pattern, replacement }, listOf(inputs), options);
  let lineIsOpen = false;
  await run.writeTo(options.output ?? STANDARD_OUTPUT, undefined, ({ output }) => {
    const bytes = output.content();
    if (bytes.length === 0) return [];
    // An input with no final line end must not run into the next.
    const pieces = lineIsOpen ? [Uint8Array.of(LF), bytes] : [bytes];
    lineIsOpen = bytes.at(-1) !== LF && bytes.at(-1) !== CR;
    return pieces;
  });
  return run.summary;
}

/**
 * Writes Scanner's tokens, one a line, as `kopi tokens` does.
 *
 * @example
 * await tokens('prices.txt', { delimiter: '[;\\s]+', locale: 'de-DE' });
 */
export async function tokens(inputs: LogInput | readonly LogInput[], options: TokenOptions = {}): Promise<LogSummary> {
  checkOptions('tokens', listOf(inputs), options);
  const { delimiter, json = false } = options;
  const locale = options.locale === undefined ? undefined : languageTag(options.locale);
  const run = new Run({ ...commonPlan(options), kind: 'tokens', delimiter, locale, json }, listOf(inputs), options);
  await run.writeTo(options.output ?? STANDARD_OUTPUT, undefined, outputOf);
  return run.summary;
}

function outputOf({ output }: BlockResult): Uint8Array[] {
  return [output.content()];
}

function listOf(inputs: LogInput | readonly LogInput[]): readonly LogInput[] {
  return Array.isArray(inputs) ? inputs : [inputs as LogInput];
}

function commonPlan(options: RecordOptions): CommonPlan {
  const { definitions, flags = 0, maxSteps, maxRecord = DEFAULT_MAX_RECORD, recordStart, encoding } = options;
  const grok = options.grok === true || definitions !== undefined;
  return { grok, definitions, flags, maxSteps, maxRecord, recordStart, encoding };
}

function extractPlan(
  given: string | readonly string[],
  format: ExtractPlan['format'],
  options: ExtractOptions,
): ExtractPlan {
  const patterns: readonly string[] = Array.isArray(given) ? given : [given];
  if (patterns.length === 0) throw new IllegalArgumentException('There must be at least one pattern');
  if (options.scan && patterns.length > 1) {
    throw new IllegalArgumentException(
      '`scan` takes one pattern, having no records to try several on: join them with |',
    );
  }
  return {
    ...commonPlan(options),
    kind: options.scan ? 'scan' : 'extract',
    patterns,
    types: new Map(Object.entries(options.types ?? {})),
    locale: options.locale === undefined ? ROOT_LOCALE : languageTag(options.locale),
    format,
    formulaGuard: options.formulaGuard ?? true,
    color: options.color ?? false,
    keepsUnmatched: options.unmatched !== undefined,
  };
}
