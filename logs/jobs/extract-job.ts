/** Writes the fields of the first pattern that is found in each record. No string is made for a record or a field. */

import type { ByteBuffer } from '../base/byte-buffer.js';
import type { Block } from '../input/block.js';
import { Rows } from '../output/rows.js';
import { Locator } from '../records/locator.js';
import { PatternList } from '../records/pattern-list.js';
import { ignoredGroups } from './cautions.js';
import type { BlockResult } from './job.js';
import { compilePatterns } from './patterns.js';
import type { ExtractPlan } from './plan.js';
import { RecordJob } from './record-job.js';
import { TerminatorCheck } from './terminator-check.js';

/** @internal */
export class ExtractJob extends RecordJob {
  readonly cautions: readonly string[];
  private readonly rows: Rows;
  private readonly patterns: PatternList;
  /** One for each pattern. */
  private readonly locators: readonly Locator[];

  constructor(plan: ExtractPlan) {
    super(plan, plan.keepsUnmatched);
    const compiled = compilePatterns(plan);
    this.rows = new Rows(compiled, plan);
    this.patterns = new PatternList(
      this.text,
      compiled.map(({ pattern }) => pattern),
      plan.maxSteps,
      plan.labels.map(({ place }) => place),
    );
    this.locators = this.rows.layouts.map(({ columns }, index) => {
      const groups = columns.map((column) => column.groups);
      return new Locator(this.text, this.patterns.searches[index], groups);
    });
    this.prefilter = this.patterns.prefilter;
    this.terminators = new TerminatorCheck(plan.patterns, plan, 'first');
    this.cautions = ignoredGroups(compiled);
  }

  override process(block: Block, result: BlockResult): void {
    this.rows.converter.enter(block);
    super.process(block, result);
  }

  protected processRecord(record: number, source: ByteBuffer, result: BlockResult): boolean {
    const index = this.patterns.findFirst();
    if (index < 0) return false;
    const { records, rows } = this;
    const layout = rows.layouts[index];
    const at = rows.list.addRow(layout.template, records.start(record), records.end(record));
    this.locators[index].locate(rows.list.words, at);
    rows.finishRow(layout, at, source, result);
    return true;
  }

  protected override finishBlock(source: ByteBuffer, result: BlockResult): void {
    this.rows.flush(source, result);
  }
}
