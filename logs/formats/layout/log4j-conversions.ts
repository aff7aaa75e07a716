/** The conversion words of Log4j's and Logback's pattern layouts, and the fields that they write. */
import { zoneNamed } from '../../fields/time/zone.js';
import { DATE_AND_TIME } from '../fragments.js';
import { type FieldPart, integer, LEVEL, type Part, TIME, word } from './parts.js';

const r = String.raw;

/** Takes the options in braces after the word. */
type Conversion = (options: readonly string[]) => Part[];

const NAMED_DATES = ['DEFAULT', 'ISO8601', 'ABSOLUTE', 'COMPACT', 'DATE', 'STRICT', 'US_MONTH'];

/** Log4j gives the zone in braces of its own, and Logback after a comma, unless the format is quoted. */
function date([given = '', second]: readonly string[]): Part[] {
  // Spring Boot writes ${LOG_DATEFORMAT_PATTERN:-yyyy-MM-dd}.
  const first = given.startsWith('${') ? given.slice(given.indexOf(':-') + 2, -1) : given;
  const isQuoted = first.startsWith('"');
  const formatEnd = isQuoted ? first.indexOf('"', 1) + 1 : first.lastIndexOf(',');
  const after = formatEnd > 0 ? first.slice(formatEnd).replace(',', '').trim() : '';
  const hasZone = zoneNamed(after) !== undefined && after !== 'Z';
  const format = isQuoted ? first.slice(1, formatEnd - 1) : hasZone ? first.slice(0, formatEnd) : first;
  const zone = second ?? (hasZone ? after : undefined);
  if (format.startsWith('UNIX')) return [{ name: 'time', regex: r`\d++` }];
  if (format === '') return [{ name: 'time', regex: DATE_AND_TIME, zone }];
  if (NAMED_DATES.some((name) => format.startsWith(name))) return [{ ...TIME, zone }];
  // To Log4j, n after the seconds is a digit of their fraction.
  const digits = format.length - format.indexOf('n');
  const isFraction = format.endsWith('n') && format.slice(0, -digits - 1).endsWith('ss');
  return [{ name: 'time', timeFormat: isFraction ? format.slice(0, -digits) + 'S'.repeat(digits) : format, zone }];
}

/** `%X{user}` is the field user. Logback's `%X{user:-nobody}` has a default. */
function mapped(name: string): Conversion {
  return ([key]) => [{ name: key === undefined || key.includes(',') ? name : key.split(':-')[0] }];
}

/** Log4j can rename the levels, as in `%level{WARN=Careful}`. Those that we then do not know are kept as they are. */
function level([option = '']: readonly string[]): Part[] {
  return [option.includes('=') && !option.startsWith('l') ? { name: 'level' } : LEVEL];
}

function field(part: FieldPart): Conversion {
  return () => [part];
}

const WORDS: readonly (readonly [string, Conversion])[] = [
  ['d date', date],
  ['p le level', level],
  ['m msg message', field({ name: 'message' })],
  ['n', () => ['\n']],
  ['c lo logger', field(word('logger'))],
  ['C class', field(word('class'))],
  ['M method', field(word('method'))],
  ['F file', field(word('source_file'))],
  ['L line', field(integer('source_line'))],
  ['l location', field({ name: 'location' })],
  ['t tn thread threadName', field({ name: 'thread' })],
  ['T tid threadId', field(integer('tid'))],
  ['tp threadPriority', field(integer('thread_priority'))],
  ['pid processId', field(integer('pid'))],
  ['r relative', field(integer('elapsed_ms'))],
  ['N nano', field(integer('nano_time'))],
  ['ms micros', field(word('microseconds'))],
  ['sn sequenceNumber lsn', field(integer('sequence'))],
  ['u uuid', field(word('uuid'))],
  ['fqcn', field(word('logger_class'))],
  ['endOfBatch', field(word('end_of_batch'))],
  ['x NDC', field({ name: 'context' })],
  ['cn contextName', field({ name: 'context_name' })],
  ['marker markerSimpleName', field({ name: 'marker' })],
  ['kvp maskedKvp', field({ name: 'pairs' })],
  ['correlationId', field({ name: 'correlation' })],
  ['applicationName esb', field({ name: 'application' })],
  ['X mdc MDC', mapped('mdc')],
  ['K map MAP', mapped('map')],
  ['property', mapped('property')],
  ['R repeat', ([text = '', count]) => [text.repeat(Math.min(Number(count) || 0, 1000))]],
  // A stack trace is written straight after what stands before it, and is read as more of the message.
  ['ex exception throwable xEx xException xThrowable rEx rException rThrowable wEx wex caller', () => []],
  ['nopex nopexception', () => []],
];

export const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map(
  WORDS.flatMap(([words, conversion]) => words.split(' ').map((each) => [each, conversion] as const)),
);

const COLORS = 'black red green yellow blue magenta cyan white gray'.split(' ');

/** These hold a layout of their own, whose text they colour, shorten or rewrite. */
export const WRAPPERS: readonly string[] = [
  ...COLORS.flatMap((color) => [color, `bold${color[0].toUpperCase()}${color.slice(1)}`]),
  ...'highlight style clr replace enc encode maxLen maxLength equals equalsIgnoreCase'.split(' '),
];

/** These write the layout that they hold only if its fields are not empty. */
export const CONDITIONALS: readonly string[] = ['notEmpty', 'varsNotEmpty', 'variablesNotEmpty'];
