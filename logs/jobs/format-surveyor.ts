/** For `parse`: settles an input's format, its calendar and, once for the run, the columns of a table. */
import { shown } from '../base/quoting.js';
import { leaveNothingOpen, settleCalendar } from '../fields/time/calendar.js';
import { type Calendar, TimeReader } from '../fields/time/time-reader.js';
import { chooseFormat } from '../formats/choose.js';
import { columnsOf, type FormatSample } from '../formats/columns.js';
import { allPatterns, compileRecordPattern } from '../formats/compile.js';
import { FIRST_LINES } from '../formats/detect.js';
import { COMMON_FIELDS, type Format } from '../formats/format.js';
import { zoneOfHeader } from '../formats/header.js';
import { recordsOf, textOf } from '../formats/trial.js';
import type { Findings, Sample, Surveyor } from '../input/sample.js';
import type { FormatChoice } from '../types/reports.js';
import { recordStartOf } from './patterns.js';
import type { ParsePlan } from './plan.js';

const NOTHING_FITS =
  'No format fits. `layout` takes the layout from the logging configuration, and `timeFormat` an unusual timestamp.';

/** @internal */
export class FormatSurveyor implements Surveyor {
  /** Those of the table, from when they are settled. */
  columns: readonly string[] | undefined;

  constructor(
    private readonly plan: ParsePlan,
    private readonly inputCount: number,
    private readonly onFormat: ((choice: FormatChoice) => void) | undefined,
  ) {}

  canJudge(lines: readonly string[]): boolean {
    const { format } = this.choose(lines);
    return format !== undefined && recordsOf(format, lines).length > 0;
  }

  survey(sample: Sample): Findings {
    const { plan, inputCount } = this;
    const { input, lines } = sample;
    const { format } = this.choose(lines);
    const isEmpty = lines.every((line) => line.trim() === '');
    if (format !== undefined && plan.logFormat === undefined) this.onFormat?.({ input, format: format.name });
    if (plan.format !== 'jsonl' && (format !== undefined || (isEmpty && inputCount === 1))) {
      this.columns ??= columnsOf([{ format, lines }], plan, inputCount > 1);
    }
    const recordStart = recordStartOf(format, plan);
    if (format === undefined)
      return { survey: { calendars: new Map() }, recordStart, warnings: isEmpty ? [] : [NOTHING_FITS] };
    const names = ['time', ...[...plan.types].filter(([, type]) => type === 'time').map(([name]) => name)];
    const calendars = new Map(names.map((name) => [name, this.calendarOf(name, format, sample)]));
    const survey = { format, columns: this.columns, calendars, levels: format.levels };
    return { survey, recordStart, warnings: this.unknownTypes(format) };
  }

  /** Gives the table the columns of all these inputs, where they can be looked at before the run. */
  settleColumns(samples: readonly (readonly string[])[]): void {
    this.columns = columnsOf(
      samples.map((lines) => this.choose(lines)),
      this.plan,
      samples.length < this.inputCount,
    );
  }

  private choose(lines: readonly string[]): FormatSample {
    return { lines, format: chooseFormat(lines, this.plan.logFormat, this.plan.time.timeFormat) };
  }

  private calendarOf(name: string, format: Format, { lines, modified }: Sample): Calendar {
    const { time, types } = this.plan;
    const textsIn = (some: readonly string[]) =>
      recordsOf(format, some).flatMap((record) => textOf(record, name) ?? []);
    if (name !== 'time') return settleCalendar(textsIn(lines), modified, time);
    const first = textsIn(lines.slice(0, FIRST_LINES));
    // The user's time format may be meant for another field.
    const isShared = [...types].some(([other, type]) => other !== name && type === 'time');
    const given = new TimeReader({ timeFormat: time.timeFormat });
    const applies = !isShared || first.some((text) => given.readAsWritten(text, undefined) === 'read');
    const timeFormat = (applies ? time.timeFormat : undefined) ?? format.timeFormat;
    const zone = time.zone ?? (format.headerMark === undefined ? format.zone : zoneOfHeader(lines));
    const texts = leaveNothingOpen(first, timeFormat) ? first : textsIn(lines);
    return settleCalendar(texts, modified, { ...time, timeFormat, zone }, format.order);
  }

  private unknownTypes(format: Format): string[] {
    if (this.plan.types.size === 0 || (format.structure ?? format.headerMark) !== undefined) return [];
    const captured = allPatterns(format).flatMap((source) => compileRecordPattern(source).fields);
    const names = new Set([...COMMON_FIELDS, ...captured.map(({ name }) => name)]);
    const unknown = [...this.plan.types.keys()].filter((name) => !names.has(name));
    return unknown.map((name) => `\`types\` names ${shown(name)}, but the fields are ${[...names].join(', ')}`);
  }
}
