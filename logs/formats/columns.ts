/** The columns of a table of parsed records, which have to be settled before its first row. */
import { SOURCE_NAMES } from '../fields/source-fields.js';
import { Names } from '../fields/value.js';
import { allPatterns, compileRecordPattern } from './compile.js';
import { type FieldRequests, recordFields } from './fields.js';
import { COMMON_FIELDS, type Format } from './format.js';
import { withHeader } from './header.js';
import { recordsOf } from './trial.js';

/** Holds, as a JSON object, the fields that have no column of their own. */
export const EXTRA_COLUMN = '_extra';

/** A log whose keys are data, such as ids, would otherwise get a column for each. */
const MOST_COLUMNS = 256;

export interface FormatSample {
  readonly format: Format | undefined;
  readonly lines: readonly string[];
}

/** @param isOpen Whether there are inputs that have not been seen. */
export function columnsOf(samples: readonly FormatSample[], requests: FieldRequests, isOpen: boolean): string[] {
  const last: string[] = requests.withSource ? [...SOURCE_NAMES] : [];
  const columns = new Set(COMMON_FIELDS);
  for (const { format, lines } of samples) {
    if (format === undefined) continue;
    const headers = lines.filter((line) => format.headerMark !== undefined && line.startsWith(format.headerMark));
    for (const source of [format, ...headers.map((header) => withHeader(format, header))].flatMap(allPatterns)) {
      for (const { name } of recordFields(compileRecordPattern(source).fields, requests)) columns.add(name);
    }
    for (const { entries } of format.structure === undefined ? [] : recordsOf(format, lines)) {
      const names = new Names(last);
      for (const [key] of entries) if (columns.size < MOST_COLUMNS) columns.add(names.claim(key));
    }
  }
  if (isOpen || samples.some(({ format }) => format?.structure ?? format?.headerMark)) last.push(EXTRA_COLUMN);
  return [...[...columns].filter((name) => !last.includes(name)), ...last];
}
