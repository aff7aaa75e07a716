/** Tries a format on the lines of a sample, as a run would read them. */
import { LimitExceededError, type Matcher } from '../../engine/internal.js';
import { type Entry, Json } from '../fields/value.js';
import { compileRecordPattern, matcherFor, startOf } from './compile.js';
import { type Format, MORE } from './format.js';
import { withHeader } from './header.js';
import { readStructured } from './structured.js';

/** A record of the sample, with its fields as they were written. */
export interface SampleRecord {
  /** The index of its first line. */
  readonly line: number;
  readonly entries: readonly Entry[];
}

export function textOf({ entries }: Pick<SampleRecord, 'entries'>, name: string): string | undefined {
  const value = entries.find(([key]) => key === name)?.[1] ?? undefined;
  const more = entries.find(([key]) => key === name + MORE)?.[1];
  const text = value instanceof Json ? value.text : value;
  return typeof more === 'string' ? `${text} ${more}` : text;
}

/** Whether any of these lines could begin a record. It spares a format that is plainly wrong the whole trial. */
export function mayFit(format: Format, lines: readonly string[]): boolean {
  const { structure, start, clue, writer, patterns } = format;
  const clues = clue === undefined ? undefined : matcherFor(clue);
  if (clues !== undefined && !lines.some((line) => finds(clues, line))) return false;
  if (structure !== undefined) return lines.some((line) => (structure === 'logfmt') !== line.startsWith('{'));
  return (start === undefined || writer !== undefined ? patterns : [start]).some((source) => {
    const matcher = compileRecordPattern(source).pattern.matcher('');
    return lines.some((line) => finds(matcher, line));
  });
}

/** The records that the format's patterns read. Its fallbacks are left out, and a container's lines stay apart. */
export function recordsOf(format: Format, lines: readonly string[]): SampleRecord[] {
  const start = format.writer === undefined ? startOf(format) : undefined;
  const starts = start === undefined ? undefined : compileRecordPattern(start).pattern.matcher('');
  const records: SampleRecord[] = [];
  let read = readerOf(format);
  for (let line = 0, next = 1; line < lines.length; line = next++) {
    while (starts !== undefined && next < lines.length && !finds(starts, lines[next])) next++;
    const text = lines.slice(line, next).join('\n');
    if (format.headerMark !== undefined && text.startsWith(format.headerMark))
      read = readerOf(withHeader(format, text));
    const entries = format.remark !== undefined && text.startsWith(format.remark) ? undefined : read(text);
    if (entries !== undefined) records.push({ line, entries });
  }
  return records;
}

export function readerOf({ structure, patterns }: Format): (text: string) => readonly Entry[] | undefined {
  if (structure !== undefined) {
    return (text) => {
      const record = readStructured(text, structure);
      return record && [['time', record.time], ['level', record.level], ['message', record.message], ...record.others];
    };
  }
  const matchers: Matcher[] = [];
  return (text) => {
    for (const [index, source] of patterns.entries()) {
      matchers[index] ??= compileRecordPattern(source).pattern.matcher('');
      const matcher = matchers[index];
      if (!finds(matcher, text)) continue;
      const valueOfGroups = (groups: readonly number[]) =>
        groups.reduce<string | null>((value, group) => value ?? matcher.group(group), null);
      return compileRecordPattern(source).fields.map(({ name, groups }) => [name, valueOfGroups(groups)]);
    }
    return undefined;
  };
}

/** A record that passes a limit is reported when the run comes to it. */
function finds(matcher: Matcher, text: string): boolean {
  try {
    return matcher.reset(text).find();
  } catch (error) {
    if (error instanceof LimitExceededError) return false;
    throw error;
  }
}
