/** For `parse`: settles an input's format, its calendar and, once for the run, the columns of a table. */
import { shown } from '../base/quoting.js';
import { SOURCE_NAMES } from '../fields/source-fields.js';
import { settleCalendar } from '../fields/time/calendar.js';
import { type Calendar, TimeReader } from '../fields/time/time-reader.js';
import { Names } from '../fields/value.js';
import { GENERAL } from '../formats/built-in/index.js';
import { allPatterns, compileRecordPattern } from '../formats/compile.js';
import { detectFormat } from '../formats/detect.js';
import { recordFields } from '../formats/fields.js';
import { COMMON_FIELDS, type Format, LAYOUT } from '../formats/format.js';
import { learnFormat } from '../formats/general/learn.js';
import { withHeader, zoneOfHeader } from '../formats/header.js';
import { recordsOf, type SampleRecord, textOf } from '../formats/trial.js';
import type { Findings, Sample, Surveyor } from '../input/sample.js';
import { EXTRA_COLUMN } from '../output/entry-rows.js';
import type { FormatChoice } from '../types/reports.js';
import { compileRecordStart } from './patterns.js';
import { type ParsePlan, withRecordStartOf } from './plan.js';

/** A log whose keys are data, such as ids, would otherwise get a column for each. */
const MOST_COLUMNS = 256;

interface Choice {
  readonly format: Format | undefined;
  readonly records: readonly SampleRecord[];
}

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
    return this.choose(lines).records.length > 0;
  }

  survey(sample: Sample): Findings {
    const { input, lines } = sample;
    const choice = this.choose(lines);
    const { format, records } = choice;
    const isEmpty = lines.every((line) => line.trim() === '');
    const { plan } = this;
    if (format !== undefined && plan.logFormat === undefined) this.onFormat?.({ input, format: format.name });
    const isLast = this.inputCount === 1 && isEmpty;
    if (plan.format !== 'jsonl' && (format !== undefined || isLast)) {
      this.columns ??= this.columnsOf([{ lines, ...choice }], this.inputCount > 1);
    }
    const names = ['time', ...[...plan.types].filter(([, type]) => type === 'time').map(([name]) => name)];
    const calendars = new Map(names.map((name) => [name, this.calendarOf(name, choice, sample)]));
    return {
      survey: { format, columns: this.columns, calendars, levels: format?.levels },
      recordStart: compileRecordStart(withRecordStartOf(format, plan)),
      warnings: format === undefined ? (isEmpty ? [] : [NOTHING_FITS]) : this.unknownTypes(format, records),
    };
  }

  /** Gives the table the columns of all these inputs, where they can be looked at before the run. */
  settleColumns(samples: readonly (readonly string[])[]): void {
    const choices = samples.map((lines) => ({ lines, ...this.choose(lines) }));
    this.columns = this.columnsOf(choices, samples.length < this.inputCount);
  }

  private choose(lines: readonly string[]): Choice {
    const { logFormat, time } = this.plan;
    if (logFormat !== undefined && logFormat.name !== GENERAL.name) {
      // A layout says all about its lines, but a log of a named format may hold those of another.
      const format = logFormat.name === LAYOUT ? logFormat : { ...logFormat, otherStarts: GENERAL.patterns };
      return { format, records: recordsOf(format, lines) };
    }
    const learned = logFormat && (learnFormat(lines, time.timeFormat) ?? GENERAL);
    const fit = learned
      ? { format: learned, records: recordsOf(learned, lines) }
      : detectFormat(lines, time.timeFormat);
    if (fit === undefined) return { format: undefined, records: [] };
    // Other programs often write into the same file.
    const fallbacks = [...(fit.format.fallbacks ?? []), ...(fit.format.headerMark ? [] : GENERAL.patterns)];
    return { format: { ...fit.format, fallbacks }, records: fit.records };
  }

  private calendarOf(name: string, { format, records }: Choice, { lines, modified }: Sample): Calendar {
    const { time, types } = this.plan;
    const texts = records.flatMap((record) => textOf(record, name) ?? []);
    if (name !== 'time') return settleCalendar(texts, modified, time);
    // The user's time format may be meant for another field.
    const isShared = [...types].some(([other, type]) => other !== name && type === 'time');
    const given = new TimeReader({ timeFormat: time.timeFormat });
    const applies = !isShared || texts.some((text) => given.readAsWritten(text, undefined) === 'read');
    const timeFormat = (applies ? time.timeFormat : undefined) ?? format?.timeFormat;
    const zone = time.zone ?? (format?.headerMark === undefined ? format?.zone : zoneOfHeader(lines));
    return settleCalendar(texts, modified, { ...time, timeFormat, zone }, format?.order);
  }

  /** @param isOpen Whether records with other fields may come from inputs that have not been seen. */
  private columnsOf(choices: readonly (Choice & Pick<Sample, 'lines'>)[], isOpen: boolean): string[] {
    const { plan } = this;
    const last: string[] = plan.withSource ? [...SOURCE_NAMES] : [];
    const columns = new Set(COMMON_FIELDS);
    for (const { format, records, lines } of choices) {
      if (format === undefined) continue;
      const headers = lines.filter((line) => format.headerMark !== undefined && line.startsWith(format.headerMark));
      for (const source of [format, ...headers.map((header) => withHeader(format, header))].flatMap(allPatterns)) {
        for (const { name } of recordFields(compileRecordPattern(source).fields, plan)) columns.add(name);
      }
      for (const { entries } of format.structure === undefined ? [] : records) {
        const names = new Names(last);
        for (const [key] of entries) if (columns.size < MOST_COLUMNS) columns.add(names.claim(key));
      }
    }
    const namesItsOwn = choices.some(({ format }) => format?.structure ?? format?.headerMark);
    if (isOpen || namesItsOwn) last.push(EXTRA_COLUMN);
    return [...[...columns].filter((name) => !last.includes(name)), ...last];
  }

  private unknownTypes(format: Format, records: readonly SampleRecord[]): string[] {
    if (this.plan.types.size === 0 || format.structure !== undefined) return [];
    const captured = allPatterns(format).flatMap((source) => compileRecordPattern(source).fields);
    const seen = records.flatMap(({ entries }) => entries.map(([name]) => name));
    const names = new Set([...COMMON_FIELDS, ...captured.map(({ name }) => name), ...seen]);
    const unknown = [...this.plan.types.keys()].filter((name) => !names.has(name));
    return unknown.map((name) => `\`types\` names ${shown(name)}, but the fields are ${[...names].join(', ')}`);
  }
}

const NOTHING_FITS =
  'No format fits. `layout` takes the layout from the logging configuration, and `timeFormat` an unusual timestamp.';
