/**
 * Joins the lines that a container's runtime wrapped one by one. It cuts a long line into pieces, and knows nothing of
 * stack traces, so what the program wrote as one record arrives as several lines, each in its own wrapper.
 */
import { levelTable } from '../fields/level.js';
import { allPatterns, compileRecordPattern } from './compile.js';
import { COMMON_FIELDS, type Format } from './format.js';
import type { RawRecord } from './structured.js';
import { readerOf, textOf } from './trial.js';

export interface Unwrapped extends RawRecord {
  /** Its first, counted from 0 in the text. */
  readonly line: number;
}

/**
 * The records in some lines that belong together; several, if the lines of two writers are mixed. Undefined if one of
 * the lines is not in a wrapper.
 */
export function unwrapped(text: string, format: Format): Unwrapped[] | undefined {
  const read = readerOf({ ...format, patterns: allPatterns(format) });
  const partial = format.partial === undefined ? undefined : compileRecordPattern(format.partial).pattern.matcher('');
  const records: { -readonly [Key in keyof Unwrapped]: Unwrapped[Key] }[] = [];
  const latest = new Map<string | undefined, { record: (typeof records)[number]; isPartial: boolean }>();
  const starts = compileRecordPattern(format.start ?? '').pattern.matcher('');
  for (const [line, wrapped] of text.split('\n').entries()) {
    const entries = read(wrapped);
    if (entries === undefined) return undefined;
    const [time, level, message, writer] = [...COMMON_FIELDS, format.writer ?? ''].map((name) =>
      textOf({ entries }, name),
    );
    const earlier = latest.get(writer);
    let record = earlier?.isPartial || !starts.reset(wrapped).find() ? earlier?.record : undefined;
    if (record !== undefined) record.message = `${record.message}${earlier?.isPartial ? '' : '\n'}${message}`;
    else {
      const others = entries.filter(([name]) => !COMMON_FIELDS.includes(name));
      record = {
        line,
        time: time ?? null,
        level: levelTable('word').getText(level ?? '') ?? null,
        message: message ?? null,
        others,
      };
      records.push(record);
    }
    latest.set(writer, { record, isPartial: partial?.reset(wrapped).find() === true });
  }
  return records;
}
