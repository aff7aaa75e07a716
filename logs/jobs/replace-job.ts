/** Java's `replaceAll` on each record. Everything outside the matches is copied as it is, line ends included. */

import type { Search } from '../../engine/internal.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { Locator } from '../records/locator.js';
import { PatternList } from '../records/pattern-list.js';
import type { BlockResult } from './job.js';
import { compilePattern } from './patterns.js';
import type { ReplacePlan } from './plan.js';
import { RecordJob } from './record-job.js';
import { type ReplacementPart, readReplacement } from './replacement.js';
import { TerminatorCheck } from './terminator-check.js';

/** @internal */
export class ReplaceJob extends RecordJob {
  readonly cautions: readonly string[];
  private readonly matches: Search;
  private readonly parts: readonly ReplacementPart[];
  private readonly locator: Locator;
  private readonly spans: Int32Array;

  constructor(plan: ReplacePlan) {
    super(plan, false);
    const compiled = compilePattern(plan.pattern, plan);
    const { searches, prefilter } = new PatternList(this.text, [compiled.pattern], plan.maxSteps);
    const { parts, cautions } = readReplacement(plan, compiled);
    [this.matches] = searches;
    this.parts = parts;
    this.cautions = cautions;
    this.prefilter = prefilter;
    this.terminators = new TerminatorCheck([plan.pattern], plan, 'all');
    const groups = this.parts.map((part) => (part instanceof ByteBuffer ? [] : part));
    this.locator = new Locator(this.text, this.matches, groups);
    this.spans = new Int32Array(2 * groups.length);
  }

  protected processRecord(record: number, source: ByteBuffer, { output }: BlockResult): boolean {
    const { text, matches } = this;
    let copied = this.records.start(record);
    const matched = text.find(matches);
    for (let found = matched; found; ) {
      const start = matches.start(0);
      const end = matches.end(0);
      output.append(source, copied, text.offsetOf(start));
      this.appendReplacement(source, output);
      copied = text.offsetOf(end);
      const next = end === start ? end + 1 : end;
      found = next <= text.to && matches.find(next, end, end);
    }
    output.append(source, copied, this.records.next(record));
    return matched;
  }

  protected override passOver(first: number, end: number, source: ByteBuffer, { output }: BlockResult): void {
    const { records } = this;
    if (records.isContiguous) output.append(source, records.start(first), records.next(end - 1));
    else
      for (let record = first; record < end; record++)
        output.append(source, records.start(record), records.next(record));
  }

  private appendReplacement(source: ByteBuffer, output: ByteBuffer): void {
    const { parts, spans } = this;
    this.locator.locate(spans, 0);
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      if (part instanceof ByteBuffer) output.append(part, 0, part.length);
      else if (spans[2 * index] >= 0) output.append(source, spans[2 * index], spans[2 * index + 1]);
    }
  }
}
