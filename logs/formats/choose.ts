/** Settles the format that an input is read with: the one that was given or found, and what to do with foreign lines. */
import { GENERAL } from './built-in/index.js';
import { startOf } from './compile.js';
import { detectFormat } from './detect.js';
import { type Format, LAYOUT } from './format.js';
import { anyOf, TIMED_START } from './fragments.js';
import { learnFormat } from './general/learn.js';

/**
 * Other programs often write into the same file. A line of theirs that begins with a time is no continuation: it is a
 * record of the general format, or unmatched if the user has named another. A layout says all about its own lines.
 *
 * @returns Undefined where nothing fits.
 */
export function chooseFormat(lines: readonly string[], given?: Format, timeFormat?: string): Format | undefined {
  if (given?.name === LAYOUT) return given;
  const isNamed = given !== undefined && given.name !== GENERAL.name;
  const format = isNamed ? given : given ? (learnFormat(lines, timeFormat) ?? given) : detectFormat(lines, timeFormat);
  if (format === undefined || format.headerMark !== undefined) return format;
  const start = startOf(format);
  return {
    ...format,
    start: start === undefined || format.writer !== undefined ? start : anyOf([start, TIMED_START]),
    fallbacks: [...(format.fallbacks ?? []), ...(isNamed ? [] : GENERAL.patterns)],
  };
}
