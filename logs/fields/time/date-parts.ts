/** The numbers of a date in the order in which they were written, and the dates that they can be. */
import { MINUS, POINT } from '../ascii.js';
import { isDate, NONE, type Timestamp } from './timestamp.js';

export type DateOrder = 'ymd' | 'dmy' | 'mdy';
export const DATE_ORDERS: readonly DateOrder[] = ['ymd', 'dmy', 'mdy'];

/** What reading a value came to. An `ambiguous` one is a date in more than one order. */
export type TimeVerdict = 'read' | 'invalid' | 'ambiguous';

/** As in POSIX, a two-digit year is from 1969 to 2068. */
const FIRST_SHORT_YEAR = 69;

export class DateParts {
  count = 0;
  /** The month, if a word gave it, and how many numbers came before that word. */
  namedMonth = NONE;
  private monthPlace = 0;
  /** The character between the first two numbers, or 0 if nothing was. */
  separator = 0;
  private readonly values = new Int32Array(3);
  /** Which number has four digits, if one has. */
  private yearPlace = NONE;

  clear(): void {
    this.count = this.separator = 0;
    this.namedMonth = this.yearPlace = NONE;
  }

  get isFull(): boolean {
    return this.count >= (this.namedMonth === NONE ? 3 : 2);
  }

  /** Whether the spelling alone leaves open which number is the day. */
  get isOrderOpen(): boolean {
    return this.namedMonth === NONE && this.count > 0 && this.yearPlace !== 0 && this.customaryOrder() === undefined;
  }

  add(value: number, digits: number): boolean {
    if (this.isFull || digits === 3 || digits > 4 || (digits === 4 && this.yearPlace !== NONE)) return false;
    if (digits === 4) this.yearPlace = this.count;
    this.values[this.count++] = value;
    return true;
  }

  addMonth(month: number): boolean {
    if (this.namedMonth !== NONE || this.count > 2) return false;
    this.namedMonth = month;
    this.monthPlace = this.count;
    return true;
  }

  /** @param order That of the log, if it is known. It counts only where the spelling leaves the order open. */
  resolve(order: DateOrder | undefined, into: Timestamp): TimeVerdict {
    if (this.namedMonth !== NONE) return this.resolveNamed(order, into) ? 'read' : 'invalid';
    if (this.count === 0) return 'read';
    const settled = this.yearPlace === 0 ? 'ymd' : (order ?? this.customaryOrder());
    if (settled !== undefined) return this.arrange(settled, into) ? 'read' : 'invalid';

    let found: DateOrder | undefined;
    let date = 0;
    for (const each of DATE_ORDERS) {
      if (!this.arrange(each, into)) continue;
      const other = 10_000 * into.year + 100 * into.month + into.day;
      if (found !== undefined && other !== date) return 'ambiguous';
      [found, date] = [each, other];
    }
    return found !== undefined && this.arrange(found, into) ? 'read' : 'invalid';
  }

  /** Spellings that are written in one order only: 240131, 0131, 01-31 and 31.01.2024. */
  private customaryOrder(): DateOrder | undefined {
    const { separator, count, values } = this;
    if (separator === 0 || (separator === MINUS && count === 2 && values[0] <= 12)) return 'ymd';
    return separator === POINT && this.yearPlace === 2 && values[1] <= 12 ? 'dmy' : undefined;
  }

  private resolveNamed(order: DateOrder | undefined, into: Timestamp): boolean {
    const { count, values, yearPlace } = this;
    if (count === 1) return yearPlace === NONE && setDate(into, NONE, this.namedMonth, values[0]);
    const year = yearPlace !== NONE ? yearPlace : order === 'ymd' && this.monthPlace === 1 ? 0 : 1;
    return count === 2 && setDate(into, this.yearAt(year), this.namedMonth, values[1 - year]);
  }

  private arrange(order: DateOrder, into: Timestamp): boolean {
    const { count, values, yearPlace } = this;
    if (count === 2 && yearPlace === NONE) {
      return order === 'dmy' ? setDate(into, NONE, values[1], values[0]) : setDate(into, NONE, values[0], values[1]);
    }
    if (count < 3 || (yearPlace !== NONE && yearPlace !== (order === 'ymd' ? 0 : 2))) return false;
    if (order === 'ymd') return setDate(into, this.yearAt(0), values[1], values[2]);
    const day = order === 'dmy' ? 0 : 1;
    return setDate(into, this.yearAt(2), values[1 - day], values[day]);
  }

  private yearAt(place: number): number {
    const value = this.values[place];
    return place === this.yearPlace ? value : value + (value < FIRST_SHORT_YEAR ? 2000 : 1900);
  }
}

function setDate(into: Timestamp, year: number, month: number, day: number): boolean {
  into.year = year;
  into.month = month;
  into.day = day;
  return isDate(year, month, day);
}
