/** Writes the fields of the first pattern that is found in each record. No string is made for a record or a field. */
import { Search } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import { type RowLayout, Rows } from '../output/rows.js';
import { Locator } from '../records/locator.js';
import type { BlockResult } from './job.js';
import { compilePatterns } from './patterns.js';
import type { ExtractPlan } from './plan.js';
import { RecordJob } from './record-job.js';

interface Candidate {
  readonly search: Search;
  readonly layout: RowLayout;
  readonly locator: Locator;
}

/** @internal */
export class ExtractJob extends RecordJob {
  private readonly rows: Rows;
  private readonly candidates: readonly Candidate[];

  constructor(plan: ExtractPlan) {
    super(plan, plan.keepsUnmatched);
    const patterns = compilePatterns(plan);
    this.rows = new Rows(patterns, plan);
    this.candidates = this.rows.layouts.map((layout, index) => {
      const search = new Search(patterns[index].pattern.compiled, this.text.text);
      const groups = layout.columns.map((column) => column.groups);
      return { search, layout, locator: new Locator(this.text, search, groups) };
    });
  }

  protected processRecord(record: number, source: ByteBuffer, result: BlockResult): boolean {
    const { candidates, records, rows } = this;
    for (let index = 0; index < candidates.length; index++) {
      const { search, layout, locator } = candidates[index];
      if (!this.text.find(search)) continue;
      const at = rows.list.addRow(layout.template, records.start(record), records.end(record));
      locator.locate(rows.list.words, at);
      rows.finishRow(layout, at, source, result);
      return true;
    }
    return false;
  }

  protected override finishBlock(source: ByteBuffer, result: BlockResult): void {
    this.rows.flush(source, result);
  }
}
