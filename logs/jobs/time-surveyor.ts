/** For `extract` with a field of type `time`: settles each input's calendar from that field's values at its start. */
import { LimitExceededError, type Matcher } from '../../engine/internal.js';
import { settleCalendar } from '../fields/time/calendar.js';
import type { Findings, Sample, Surveyor } from '../input/sample.js';
import { compilePattern, compilePatterns, compileRecordStart, type RecordPattern } from './patterns.js';
import type { ExtractPlan } from './plan.js';

/** @internal */
export class TimeSurveyor implements Surveyor {
  private readonly patterns: readonly (RecordPattern & { readonly matcher: Matcher })[];

  constructor(private readonly plan: ExtractPlan) {
    this.patterns = compilePatterns(plan).map(({ pattern, fields }) => ({
      pattern,
      fields,
      matcher: pattern.matcher(''),
    }));
  }

  canJudge(lines: readonly string[]): boolean {
    return [...this.timesIn(lines).values()].some((texts) => texts.length > 0);
  }

  survey({ lines, modified }: Sample): Findings {
    const { plan } = this;
    const calendars = new Map(
      [...this.timesIn(lines)].map(([name, texts]) => [name, settleCalendar(texts, modified, plan.time)]),
    );
    return { survey: { calendars }, recordStart: compileRecordStart(plan), warnings: [] };
  }

  private timesIn(lines: readonly string[]): Map<string, string[]> {
    const { patterns, plan } = this;
    const timeFields = patterns.flatMap(({ fields }) => fields).filter(({ type }) => type === 'time');
    const times = new Map(timeFields.map(({ name }) => [name, [] as string[]]));
    try {
      for (const record of this.recordsIn(lines)) {
        const found = patterns.find(({ matcher }) => matcher.reset(record).find());
        if (found === undefined) continue;
        do {
          for (const { name, groups } of found.fields) {
            const text = groups.map((group) => found.matcher.group(group)).find((each) => each !== null);
            if (typeof text === 'string') times.get(name)?.push(text);
          }
        } while (plan.kind === 'scan' && found.matcher.find());
      }
    } catch (error) {
      // The run reports it when it comes to that record.
      if (!(error instanceof LimitExceededError)) throw error;
    }
    return times;
  }

  private recordsIn(lines: readonly string[]): readonly string[] {
    const { plan } = this;
    if (plan.kind === 'scan') return [lines.join('\n')];
    if (plan.recordStart === undefined) return lines;
    const start = compilePattern(plan.recordStart, plan).pattern.matcher('');
    const records: string[] = [];
    for (const line of lines) {
      records.push(records.length === 0 || start.reset(line).find() ? line : `${records.pop()}\n${line}`);
    }
    return records;
  }
}
