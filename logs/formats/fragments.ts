/** Pieces of regex that the formats share. Java and grok read them alike, and none but `MESSAGE` crosses a line. */
import { isDigit, isLetter } from '../fields/ascii.js';
import { LEVEL_WORDS } from '../fields/level.js';
import { AMBIGUOUS_ZONES, MONTH_WORDS, WEEKDAYS, ZONE_OFFSETS } from '../fields/time/names.js';

const r = String.raw;

export function anyOf(alternatives: Iterable<string>): string {
  return `(?:${[...new Set(alternatives)].join('|')})`;
}

export const MESSAGE = '(?<message>.*)';
export const LEVEL_WORD = `(?i:${LEVEL_WORDS.join('|')})`;
/** What lies between double quotes, with backslash escapes. */
export const QUOTED = r`[^"\\\n]*+(?:\\[^\n][^"\\\n]*+)*+`;
/** What lies between square brackets, which may nest twice more, less the padding after it. */
export const BRACKETED = r`(?: *+(?:[^\[\] \n]++|\[(?:[^\[\]\n]++|\[[^\[\]\n]*+\])*+\]))*+`;

/** A number, where a `-` stands for none. */
export function numberOrDash(name: string, type: 'int' | 'float' = 'int'): string {
  return r`(?:(?<${name}:${type}>-?\d++${type === 'float' ? r`(?:\.\d++)?` : ''})|-)`;
}

/** Fields that each take one word, with a space between them. */
export function words(names: string): string {
  return names
    .split(' ')
    .map((name) => name.split(':'))
    .map(([name, type]) => (type === undefined ? r`(?<${name}>\S++)` : numberOrDash(name, type as 'int' | 'float')))
    .join(' ');
}

/** Fields that are each in double quotes, with a space between them. */
export function quoted(names: string): string {
  return names
    .split(' ')
    .map((name) => `"(?<${name}>${QUOTED})"`)
    .join(' ');
}

/** An HTTP request line, within quotes. */
export const REQUEST = r`(?<method>[A-Z][A-Z_-]*+) (?<path>[^ \n]++) HTTP/(?<version>[\d.]++)`;

const YEAR = r`(?:19|2\d)\d\d`;
const ANY_YEAR = r`(?:${YEAR}|\d\d)`;
const MONTH_STEMS = MONTH_WORDS.flatMap((names) => names.split(' ')).map((name) => name.slice(0, 3));
const MONTH = r`(?i:${anyOf(MONTH_STEMS)}[a-z]{0,6})\.?`;
const WEEKDAY = `${anyOf(WEEKDAYS.map((name) => name.slice(0, 3)))}[a-z]{0,6},? {1,2}`;
/** In `09:26:53,192.0.2.7` the comma ends a column. */
const FRACTION = r`(?:\.\d++|,\d++(?!\.\d)|:\d{1,3}(?!\d))`;
const HALF_OF_DAY = r`(?:[ \u00a0\u202f]?[AaPp][Mm]\b)`;
const ZONE_NAME = anyOf(['UTC', 'GMT', 'Z', ...Object.keys(ZONE_OFFSETS), ...AMBIGUOUS_ZONES]);
const OFFSET = r`(?: ?[+-][01]\d:?[0-5]\d|[+-][01]\d)(?!\d)`;
const ZONE = r`(?:Z(?![a-z])|${OFFSET})?(?: ${ZONE_NAME}\b(?:${OFFSET})?|\[[A-Z][a-z]++/[\w/-]++\])?`;
const CLOCK = r`[0-2]?\d:(?:[0-5]?\d:[0-6]?\d${FRACTION}?|[0-5]\d)(?!\d)${HALF_OF_DAY}?`;
const MONTH_AND_DAY = r`(?:0[1-9]|1[0-2])[0-3]\d`;
const BEFORE_CLOCK = r`(?:T| - | at |, | {1,2}|::|\] ?\[|[-_:@|,/\t\u00a0])`;

const NUMERIC_DATE = r`${YEAR}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]${ANY_YEAR}`;
const DATE = anyOf([
  NUMERIC_DATE,
  `${YEAR}${MONTH_AND_DAY}`,
  r`${YEAR}年\d\d?月\d\d?日`,
  r`\d\d?(?:[-/ ]|\. )?${MONTH}(?:[-/ ]?${ANY_YEAR}|, ${YEAR})?`,
  r`(?:${YEAR}[-/ ])?${MONTH}(?:[-/]| {1,2})\d\d?(?:st|nd|rd|th)?(?:(?:[-/]|,? )${YEAR})?`,
  r`[0-3]\d[-/.][0-3]\d`,
]);

/** A date and a time of day, in any spelling that usual-spellings.ts reads. */
export const DATE_AND_TIME = anyOf([
  r`${WEEKDAY}[A-Z][a-z]{2} {1,2}\d\d? ${CLOCK}${ZONE} ${YEAR}(?!\d)${ZONE}`,
  r`[A-Z][a-z]{2} {1,2}\d\d? \d\d:\d\d:\d\d ${YEAR}(?= [A-Za-z]|[:\]])`,
  `(?:${WEEKDAY})?${DATE}${BEFORE_CLOCK}${CLOCK}${ZONE}`,
  r`${YEAR}[-.]\d\d[-.]\d\d[-_ T][0-2]\d[.-][0-5]\d[.-][0-6]\d${FRACTION}?${ZONE}`,
  r`(?:${YEAR}${MONTH_AND_DAY}[-T_: ]?|\d\d${MONTH_AND_DAY}[-_ ])[0-2]\d[0-5]\d[0-6]\d(?:\.?\d++)?${ZONE}`,
  r`\d\d${MONTH_AND_DAY} {1,2}${CLOCK}`,
  r`(?=\d\d?:\d\d:)${CLOCK},? (?:${NUMERIC_DATE})(?!\d)`,
  '@4000000[0-9a-f]{17}',
]);
/** The part of it that most logs use. */
export const YEAR_FIRST = r`${YEAR}[-/]\d\d[-/]\d\d[T \u00a0]${CLOCK}${ZONE}`;
export const DATE_ALONE = r`${YEAR}[-/.]\d\d[-/.]\d\d(?!\d)`;
export const TIME_OF_DAY = r`[0-2]?\d:[0-5]\d(?::[0-6]\d${FRACTION}?${HALF_OF_DAY}?|${HALF_OF_DAY})(?!:?\d)${ZONE}`;
/** From 2001 to 2033, in seconds or a finer unit. */
export const EPOCH = r`1\d{9}(?:\d{3}){0,3}(?:\.\d++)?(?!\w)`;

/** The spellings that many formats fix. They are much shorter than `DATE_AND_TIME`, and so quicker to compile. */
export const ISO_TIME = r`\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d++)?(?:Z|[+-]\d\d:?\d\d)?`;
export const SYSLOG_TIME = r`[A-Z][a-z]{2} [ \d]?\d(?: \d{4})? \d\d:\d\d:\d\d(?:\.\d++)?`;
export const ACCESS_TIME = r`\d\d/[A-Za-z]{3}/\d{4}[: ]\d\d:\d\d:\d\d(?:\.\d++)?(?: [+-]\d{4})?`;
export const C_TIME = r`[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]?\d \d\d:\d\d:\d\d(?:\.\d++)? \d{4}`;

/** A level that is plainly one, with what sets it off: `ERROR `, `[warn] ` or `Error: `, but not `Error in…`. */
export const MARKED_LEVEL = r`(?:[\[<] *+(?=\w++ *+[\]>])|(?=[A-Z]{3}|[A-Za-z]++:))(?<level>${LEVEL_WORD})(?: *+[\]>]:?(?: -(?= ))?|:| ++[-|:](?= )|(?=[\s\u00a0]))`;

/** The commonest spellings, by which a line of some other format is known among those of a log. */
const COMMON_TIME = anyOf([
  r`\d{4}[-/]\d\d[-/]\d\d[T \u00a0]\d\d:\d\d:\d\d(?:[.,]\d++)?(?:Z| UTC|${OFFSET})?`,
  C_TIME,
  SYSLOG_TIME,
]);
export const TIMED_START = r`\[?${COMMON_TIME}`;
export const TIMED_LINE = r`\[?(?<time>${COMMON_TIME})\]?(?: ?[-:|,](?=\s))?[ \t\u00a0]*+(?:${MARKED_LEVEL}[ \t\u00a0]*+)?`;

/** What the further lines of a stack trace begin with. */
export const TRACE_LINE = r`(?:[ \t]|Caused by: |[a-z][\w$]*+(?:\.[\w$]+)+(?:Error|Exception)\b)`;

/** A name from a log or a layout, with `_` for each character that the name of a grok group cannot have. */
export function groupName(name: string): string {
  // As in cs(User-Agent).
  const isCall = name.indexOf('(') === name.lastIndexOf('(') && name.indexOf(')') === name.length - 1;
  const allowed = isCall && name.includes('(') ? '_-.@()' : '_-.@';
  const isAllowed = (code: number, each: string) =>
    isLetter(code) || isDigit(code) || code > 0x7f || allowed.includes(each);
  return Array.from(name, (each) => (isAllowed(each.charCodeAt(0), each) ? each : '_')).join('') || '_';
}
