/** Turns a header that names the columns, as W3C's `#Fields:` and Zeek's `#fields` do, into a pattern for the rows. */
import { Names } from '../fields/value.js';
import { COMMON_FIELDS, type Format, MORE } from './format.js';
import { groupName } from './fragments.js';

const r = String.raw;

/** The columns that hold numbers, by the ends of their names. */
const INTEGERS = ['status', 'bytes', 'port', '_p', '_pkts', '_len', 'status_code', 'content-len'];
const DECIMALS = ['time-taken', 'duration', 'time-to-first-byte'];
const TIMES = ['time', 'ts', 'date-time', 'datetime'];
/** Far more than any program writes. The rows below a header with more are unmatched. */
const MOST_COLUMNS = 1000;

/** Zeek separates by tabs, Exchange by commas, and the others by white space. */
const STYLES = {
  tabs: { cell: r`[^\t]*+`, gap: r`\t`, hasQuotes: false },
  commas: { cell: '[^,]*+', gap: ',', hasQuotes: true },
  spaces: { cell: r`\S++`, gap: r`[ \t]++`, hasQuotes: true },
};

/** @param header The whole line. */
export function withHeader(format: Format, header: string): Format {
  const list = header.slice(format.headerMark?.length).trim();
  const style = format.headerMark?.endsWith('\t')
    ? 'tabs'
    : list.includes(',') && !list.includes(' ')
      ? 'commas'
      : 'spaces';
  const titles = list
    .replaceAll(style === 'commas' ? ',' : '\t', ' ')
    .split(' ')
    .filter(Boolean);
  if (titles.length > MOST_COLUMNS) return format;
  const { cell, gap, hasQuotes } = STYLES[style];
  const column = (group: string) =>
    r`(?>-(?=${gap}|\z)|(?=${gap}|\z)${hasQuotes ? `|"(?<${group}>(?:[^"]++|"")*+)"` : ''}|(?<${group}>${cell}))`;

  const names = new Names(COMMON_FIELDS);
  const stems = titles.map((title) => (title.endsWith('-local') ? title.slice(0, -'-local'.length) : title));
  const [date, time] = [stems.indexOf('date'), stems.findIndex((stem) => TIMES.includes(stem.toLowerCase()))];
  const isOneSpan = date >= 0 && time === date + 1;
  const columns = titles.flatMap((title, index) => {
    if (isOneSpan && index === date) return `(?<time>${cell}${gap}${cell})`;
    if (date >= 0 && index === time) return isOneSpan ? [] : column(`time${MORE}`);
    if (index === date || index === time) return column('time');
    const has = (ends: string[]) => ends.some((end) => title.endsWith(end));
    return column(names.claim(groupName(title)) + (has(INTEGERS) ? ':int' : has(DECIMALS) ? ':float' : ''));
  });
  return { ...format, patterns: [r`${columns.join(gap)}[ \t]*+\z`] };
}

/** W3C prescribes UTC for `date` and `time`. Those who depart from it name the columns otherwise, or say so above. */
export function zoneOfHeader(lines: readonly string[]): string | undefined {
  const header =
    lines
      .find((line) => line.startsWith('#Fields:'))
      ?.replaceAll('\t', ' ')
      .split(' ') ?? [];
  return header.includes('date') && header.includes('time') && !lines.includes('#Time Format: Local')
    ? 'UTC'
    : undefined;
}
