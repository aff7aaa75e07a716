/** Picks the writers for an output format. A writer copies fields from the block's own bytes. */
import type { ByteBuffer } from '../byte-buffer.js';
import { fieldNames, type LogFormat } from '../jobs/formats.js';
import type { BlockResult } from '../jobs/job.js';
import type { ExtractPlan } from '../jobs/plan.js';
import { Converter } from './converter.js';
import { JsonWriter } from './json.js';
import { ObjectWriter } from './objects.js';
import { TableWriter } from './table.js';

/** @internal */
export interface RowWriter {
  /** @param spans The start and end in `source` of each field. The start is -1 for one that has no value. */
  write(source: ByteBuffer, spans: Int32Array, result: BlockResult): void;
}

/**
 * One writer for each format.
 * @internal
 */
export function createRowWriters(formats: readonly LogFormat[], plan: ExtractPlan): RowWriter[] {
  const converter = new Converter(plan.locale);
  const columns = fieldNames(formats);
  const { format } = plan;
  return formats.map(({ fields }) => {
    if (format === 'jsonl') return new JsonWriter(fields, converter, plan.color);
    if (format === 'objects') return new ObjectWriter(fields, converter);
    return new TableWriter(fields, columns, converter, format, plan.formulaGuard);
  });
}
