/** Java's `replaceAll` on each record. Everything outside the matches is copied as it is, line ends included. */
import { groupNumber, parseReplacement, Search } from '../../engine/internal.js';
import { ByteBuffer } from '../base/byte-buffer.js';
import { Locator } from '../records/locator.js';
import type { BlockResult } from './job.js';
import { compilePattern, type RecordPattern, WHOLE_MATCH } from './patterns.js';
import type { ReplacePlan } from './plan.js';
import { RecordJob } from './record-job.js';

/** Literal text, or the groups of which the first that took part is copied. */
type Part = ByteBuffer | readonly number[];

/** @internal */
export class ReplaceJob extends RecordJob {
  private readonly matches: Search;
  private readonly parts: readonly Part[];
  private readonly locator: Locator;
  private readonly spans: Int32Array;

  constructor(plan: ReplacePlan) {
    super(plan, false);
    const format = compilePattern(plan.pattern, plan);
    this.matches = new Search(format.pattern.compiled, this.text.text);
    this.parts = partsOf(plan, format);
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

/** A grok expression's groups are hidden, so there `$1` and `${name}` mean its fields. */
function partsOf({ replacement, grok }: ReplacePlan, { pattern, fields }: RecordPattern): Part[] {
  const namedGroups = new Map(fields.map(({ name }, index) => [name, index + 1]));
  const groups = grok ? { groupCount: fields.length, namedGroups } : pattern.compiled.tree;
  return parseReplacement(replacement, groups).map((part) => {
    if (typeof part === 'string') return ByteBuffer.of(part);
    const group = groupNumber(groups, part);
    return grok ? [WHOLE_MATCH, ...fields][group].groups : [group];
  });
}
