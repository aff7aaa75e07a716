/** `kopi parse` as a function. */
import { IllegalArgumentException } from '../../engine/internal.js';
import { requireFormat } from '../formats/built-in/index.js';
import { compileRecordPattern } from '../formats/compile.js';
import type { Format } from '../formats/format.js';
import { layoutFormat } from '../formats/layout/index.js';
import { isPath, regularFileOf } from '../input/identity.js';
import { sampleFile } from '../input/sample.js';
import { FormatSurveyor } from '../jobs/format-surveyor.js';
import type { ParsePlan } from '../jobs/plan.js';
import { headerRow } from '../output/rows.js';
import { STANDARD_OUTPUT } from '../output/sink.js';
import { Run } from '../run/run.js';
import type { LogInput } from '../types/io.js';
import type { ParseOptions } from '../types/options.js';
import type { LogSummary } from '../types/reports.js';
import { checkOptions } from './check-options.js';
import { commonPlan, fieldsPlan, listOf } from './common.js';

/**
 * Writes the time, level, message and other fields of each record, as `kopi parse` does. It finds each input's format
 * from its start, unless `options.as` or `options.layout` gives one.
 *
 * @param inputs One input, or an array of them, read in turn.
 * @example
 * await parse('app.log.gz', { output: 'app.jsonl', zone: 'Europe/Paris', onFormat: console.error });
 */
export async function parse(inputs: LogInput | readonly LogInput[], options: ParseOptions = {}): Promise<LogSummary> {
  const list = listOf(inputs);
  checkOptions('parse', list, options);
  const { format = 'jsonl', header = (options.byteRange?.start ?? 0) === 0 } = options;
  const plan: ParsePlan = {
    ...commonPlan(options),
    ...fieldsPlan(format, options),
    kind: 'parse',
    stripsAnsi: true,
    logFormat: givenFormat(options),
  };
  for (const [name, type] of plan.types) {
    if (name === 'level' || (name === 'time' && type !== 'time')) {
      throw new IllegalArgumentException(`\`types\` cannot change ${name}, which every record has in one form`);
    }
  }
  const surveyor = new FormatSurveyor(plan, list.length, options.onFormat);
  const run = new Run(plan, list, options, surveyor);
  if (format !== 'jsonl' && list.length > 1) await settleColumns(surveyor, list, plan);

  // The columns are known only once a format is.
  let needsHeader = header && format !== 'jsonl';
  await run.writeTo(options.output ?? STANDARD_OUTPUT, undefined, ({ output }) => {
    if (!needsHeader || surveyor.columns === undefined) return [output.content()];
    needsHeader = false;
    return [headerRow(surveyor.columns, plan), output.content()];
  });
  return run.summary;
}

function givenFormat({ as, layout }: ParseOptions): Format | undefined {
  if (layout === undefined) return as === undefined ? undefined : requireFormat(as);
  const format = layoutFormat(layout);
  // Throws if it is too large.
  compileRecordPattern(format.patterns[0]);
  return format;
}

/** Files can be read twice, so a table gets the columns of them all. Why one cannot be read, the run will say. */
async function settleColumns(surveyor: FormatSurveyor, inputs: readonly LogInput[], plan: ParsePlan): Promise<void> {
  const samples: string[][] = [];
  for (const input of inputs) {
    if (!isPath(input) || regularFileOf(input) === undefined) continue;
    samples.push(await sampleFile(input, plan.encoding, true).catch(() => []));
  }
  if (samples.length > 0) surveyor.settleColumns(samples);
}
