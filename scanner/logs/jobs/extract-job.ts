/** Writes the fields of the first pattern that is found in each record. No string is made for a record or a field. */
import { Search } from '../../../engine/search.js';
import type { ByteBuffer } from '../byte-buffer.js';
import { createRowWriters, type RowWriter } from '../output/rows.js';
import { compileFormats, type Field } from './formats.js';
import type { BlockResult } from './job.js';
import type { ExtractPlan } from './plan.js';
import { RecordJob } from './record-job.js';

interface Candidate {
  readonly search: Search;
  readonly fields: readonly Field[];
  readonly spans: Int32Array;
  readonly writer: RowWriter;
}

/** @internal */
export class ExtractJob extends RecordJob {
  private readonly candidates: readonly Candidate[];

  constructor(plan: ExtractPlan) {
    super(plan, plan.keepsUnmatched);
    const formats = compileFormats(plan);
    const writers = createRowWriters(formats, plan);
    this.candidates = formats.map(({ pattern, fields }, index) => ({
      search: new Search(pattern.compiled, this.text.text),
      fields,
      spans: new Int32Array(2 * fields.length),
      writer: writers[index],
    }));
  }

  protected processRecord(_record: number, source: ByteBuffer, result: BlockResult): boolean {
    const { text, candidates } = this;
    for (let index = 0; index < candidates.length; index++) {
      const { search, fields, spans, writer } = candidates[index];
      if (!text.find(search)) continue;
      for (let field = 0; field < fields.length; field++) text.locate(search, fields[field].groups, spans, 2 * field);
      writer.write(source, spans, result);
      return true;
    }
    return false;
  }
}
