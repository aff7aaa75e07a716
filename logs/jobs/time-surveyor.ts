/** For `extract` with a field of type `time`: settles each input's calendar from that field's values at its start. */
import { LimitExceededError, type Matcher } from '../../engine/internal.js';
import { settleCalendar } from '../fields/time/calendar.js';
import type { Findings, Sample, Surveyor } from '../input/sample.js';
import { compilePattern, compilePatterns, compileRecordStart, type RecordPattern } from './patterns.js';
import type { ExtractPlan } from './plan.js';

type Search = RecordPattern & { readonly matcher: Matcher };

/** @internal */
export class TimeSurveyor implements Surveyor {
  readonly readsOpenLines: boolean;
  private readonly patterns: readonly Search[];

  constructor(private readonly plan: ExtractPlan) {
    this.readsOpenLines = plan.kind === 'scan';
    this.patterns = compilePatterns(plan).map(({ pattern, fields }) => ({
      pattern,
      fields,
      matcher: pattern.matcher(''),
    }));
  }

  /** A match may have no time in it, and waiting for one that has would hold its record back. */
  canJudge(lines: readonly string[]): boolean {
    return !this.matchesIn(lines).next().done;
  }

  survey({ lines, modified }: Sample): Findings {
    const { plan } = this;
    const calendars = new Map(
      [...this.timesIn(lines)].map(([name, texts]) => [name, settleCalendar(texts, modified, plan.time)]),
    );
    return { survey: { calendars }, recordStart: compileRecordStart(plan), warnings: [] };
  }

  private timesIn(lines: readonly string[]): Map<string, string[]> {
    const timeFields = this.patterns.flatMap(({ fields }) => fields).filter(({ type }) => type === 'time');
    const times = new Map(timeFields.map(({ name }) => [name, [] as string[]]));
    for (const { fields, matcher } of this.matchesIn(lines)) {
      for (const { name, groups } of fields) {
        const text = groups.map((group) => matcher.group(group)).find((each) => each !== null);
        if (typeof text === 'string') times.get(name)?.push(text);
      }
    }
    return times;
  }

  /** For each match, the pattern whose matcher stands on it. */
  private *matchesIn(lines: readonly string[]): Generator<Search> {
    try {
      for (const record of this.recordsIn(lines)) {
        const found = this.patterns.find(({ matcher }) => matcher.reset(record).find());
        if (found === undefined) continue;
        do yield found;
        while (this.plan.kind === 'scan' && found.matcher.find());
      }
    } catch (error) {
      // The run reports it when it comes to that record.
      if (!(error instanceof LimitExceededError)) throw error;
    }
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
