/** Settles, from the timestamps at the start of an input, the order of its dates and the year that they leave out. */
import { DATE_ORDERS, type DateOrder } from './date-parts.js';
import { type Calendar, type TimeOptions, TimeReader, type YearWindow } from './time-reader.js';
import { DAY_MS, dateMs, isLeapYear, NONE } from './timestamp.js';

const YEAR_MS = 365 * DAY_MS;
/** Stands in for the missing year while dates are compared. It has a 29 February. */
const SOME_LEAP_YEAR = 2000;
/** A date up to this far before the one above it is out of order. One further back is in the next year. */
const DISORDER_MS = 92 * DAY_MS;
/** How far before its first record a log's other records may always lie. */
const SLACK_MS = 7 * DAY_MS;

/**
 * @param texts The field's values in the sample, in order.
 * @param modified When the input was last written to, in milliseconds since 1970.
 * @param known The order, if the format has one.
 */
export function settleCalendar(
  texts: readonly string[],
  modified: number,
  options: TimeOptions,
  known?: DateOrder,
): Calendar {
  const { timeFormat, zone } = options;
  const reader = new TimeReader({ timeFormat });
  const order = known ?? (timeFormat === undefined ? settleOrder(texts, modified, reader) : undefined);
  const days: (readonly [month: number, day: number])[] = [];
  let latestDated: number | undefined;
  for (const text of texts) {
    if (reader.readAsWritten(text, order) !== 'read') continue;
    const { year, month, day } = reader.timestamp;
    if (month === NONE) continue;
    if (year === NONE) days.push([month, day]);
    else latestDated = dateMs(year, month, day);
  }
  // Where some records have their year, they date the log better than its file does.
  const age = latestDated === undefined || days.length === 0 ? modified : Math.min(modified, latestDated + YEAR_MS / 2);
  return { timeFormat, zone, order, window: settleWindow(days, age, options.year) };
}

/** Whether there are some, and each has its year and one order, so that more of them would settle nothing. */
export function leaveNothingOpen(texts: readonly string[], timeFormat: string | undefined): boolean {
  const reader = new TimeReader({ timeFormat });
  const isWhole = (text: string) =>
    reader.readAsWritten(text, undefined) === 'read' &&
    reader.timestamp.year !== NONE &&
    !reader.usual.date.isOrderOpen;
  return texts.length > 0 && texts.every(isWhole);
}

/**
 * Each test in turn rules out the orders that fail it, unless all do. The tests are those that a true reading passes
 * nearly always; that one reading merely looks likelier settles nothing.
 */
function settleOrder(texts: readonly string[], modified: number, reader: TimeReader): DateOrder | undefined {
  const { timestamp, usual } = reader;
  const open = texts.filter((text) => reader.readAsWritten(text, undefined) !== 'invalid' && usual.date.isOrderOpen);
  if (open.length === 0) return undefined;
  const momentsIn = (order: DateOrder): number[] =>
    open.flatMap((text) => {
      if (reader.readAsWritten(text, order) !== 'read') return [];
      if (timestamp.year === NONE) timestamp.year = SOME_LEAP_YEAR;
      return [timestamp.localMs()];
    });
  reader.readAsWritten(open[0], undefined);
  // With no year, ymd is mdy.
  const orders = DATE_ORDERS.filter((order) => order !== 'ymd' || usual.date.count === 3);
  let readings = orders.map((order) => ({ order, moments: momentsIn(order) }));
  const mostValid = Math.max(...readings.map(({ moments }) => moments.length));
  const tests: ((moments: number[]) => boolean)[] = [
    (moments) => moments.length === mostValid,
    (moments) => Math.max(...moments) < modified + YEAR_MS,
    (moments) => moments.some((moment, index) => index > 0 && crossesMidnight(moments[index - 1], moment)),
    (moments) => Math.max(...moments) - Math.min(...moments) < YEAR_MS,
  ];
  for (const test of tests) {
    const passed = readings.filter(({ moments }) => test(moments));
    if (passed.length > 0) readings = passed;
  }
  return readings.length === 1 ? readings[0].order : undefined;
}

function crossesMidnight(earlier: number, later: number): boolean {
  return Math.floor(later / DAY_MS) === Math.floor(earlier / DAY_MS) + 1 && later - earlier < DAY_MS;
}

/**
 * The sample's dates are laid out in order, across New Year if they cross it. Unless the user names the first one's
 * year, it is the latest in which the sample is no newer than the file. The window then opens shortly before the
 * earliest, leaving the rest of twelve months to what follows; but if the file is too old for that, the spare months
 * go before it, for records that are out of order.
 */
function settleWindow(days: readonly (readonly [number, number])[], modified: number, given?: number): YearWindow {
  // A clock in another zone can be ahead of the file's time.
  const latest = modified + DAY_MS;
  if (days.length === 0)
    return given === undefined ? windowFrom(latest - YEAR_MS + DAY_MS) : windowFrom(dateMs(given, 1, 1));
  let yearsOn = 0;
  const dates = days.map(([month, day], index) => {
    const step = dateMs(SOME_LEAP_YEAR, month, day) - dateMs(SOME_LEAP_YEAR, ...days[Math.max(0, index - 1)]);
    yearsOn += step < -DISORDER_MS ? 1 : step > YEAR_MS - SLACK_MS ? -1 : 0;
    return { yearsOn, month, day };
  });
  const momentsFrom = (year: number) => dates.map(({ yearsOn, month, day }) => dateMs(year + yearsOn, month, day));
  const fits = (year: number) =>
    Math.max(...momentsFrom(year)) <= latest &&
    dates.every(({ yearsOn, month, day }) => month !== 2 || day !== 29 || isLeapYear(year + yearsOn));
  const newest = new Date(latest).getUTCFullYear();
  // Leap years are at most eight apart.
  const year = given ?? Array.from({ length: 9 }, (_, back) => newest - back).find(fits) ?? newest;
  const moments = momentsFrom(year);
  const [first, last] = [Math.min(...moments), Math.max(...moments)];
  const end = Math.max(given === undefined ? latest : first + YEAR_MS, last + YEAR_MS / 2);
  return windowFrom(
    Math.min(first, Math.max(last - YEAR_MS + DAY_MS, Math.min(first - SLACK_MS, end - YEAR_MS + DAY_MS))),
  );
}

function windowFrom(moment: number): YearWindow {
  const date = new Date(moment);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
