/** The formats that have names. Of two that fit a log equally well, the earlier is taken. */
import { IllegalArgumentException } from '../../../engine/internal.js';
import type { BuiltInFormat } from '../format.js';
import { MESSAGE, TIMED_LINE } from '../fragments.js';
import { DATABASE_FORMATS } from './databases.js';
import { LEVEL_FIRST, LIBRARY_FORMATS } from './libraries.js';
import { LOGFMT, STRUCTURED_FORMATS } from './structured.js';
import { SYSTEM_FORMATS } from './system.js';
import { WEB_FORMATS } from './web.js';

/** Its pattern is learned from each log. The one here serves the lines that the learned one does not fit. */
export const GENERAL: BuiltInFormat = {
  name: 'general',
  description: 'any log with a timestamp near the start of its records; the other columns are learned from it',
  example: '2025-03-14 09:26:53,104 WARN  [http-2] shop.Stock - Only 3 left',
  patterns: [`${TIMED_LINE}${MESSAGE}`],
};

export const SPECIFIC_FORMATS: readonly BuiltInFormat[] = [
  ...STRUCTURED_FORMATS,
  ...WEB_FORMATS,
  ...DATABASE_FORMATS,
  ...SYSTEM_FORMATS,
  ...LIBRARY_FORMATS,
  LOGFMT,
];

export { LEVEL_FIRST };

export const BUILT_IN_FORMATS: readonly BuiltInFormat[] = [...SPECIFIC_FORMATS, GENERAL, LEVEL_FIRST];

export function findFormat(name: string): BuiltInFormat | undefined {
  return BUILT_IN_FORMATS.find((format) => format.name === name || format.aliases?.includes(name));
}

export function requireFormat(name: string): BuiltInFormat {
  const format = findFormat(name);
  if (format !== undefined) return format;
  const names = BUILT_IN_FORMATS.map((each) => each.name).join(', ');
  throw new IllegalArgumentException(`\`as\` names ${name}, but the formats are ${names}`);
}
