/** What each run of letters in a `DateTimeFormatter` pattern matches, in English, and what its text means. */
import { AMBIGUOUS_ZONES, MONTHS, WEEKDAYS, ZONE_OFFSETS } from './names.js';
import { MOST_FRACTION_DIGITS, type Timestamp } from './timestamp.js';
import { zoneNamed } from './zone.js';

type DateSlot = 'year' | 'month' | 'day' | 'dayOfYear' | 'weekday';
type ClockSlot = 'hour' | 'clockHour' | 'halfOfDay' | 'minute' | 'second' | 'msOfDay' | 'fraction';

/** The values that a text gave. Two runs for one slot must agree. */
export type Slots = Partial<Record<DateSlot | ClockSlot | 'other', number>>;

export interface Letters {
  readonly regex: string;
  readonly slot: keyof Slots;
  /** The slot's value, or NaN. Fractions and zones go straight into the timestamp. */
  read(text: string, into: Timestamp): number;
}

const COLON_OFFSET = '[+-]\\d\\d:\\d\\d';
/** By the count of X or x. */
const OFFSETS = [
  '[+-]\\d\\d(?:\\d\\d)?',
  '[+-]\\d{4}',
  COLON_OFFSET,
  '[+-]\\d{4}(?:\\d\\d)?',
  `${COLON_OFFSET}(?::\\d\\d)?`,
];
const ZONE_ID = `(?:UTC|GMT|UT)?${COLON_OFFSET}|[A-Za-z][\\w/+-]*`;

/** Undefined for letters that Java refuses, and for those that no log has: weeks, quarters and periods of the day. */
export function lettersOf(letter: string, count: number): Letters | undefined {
  switch (letter) {
    // The week-based Y is nearly always a slip for y.
    case 'y':
    case 'u':
    case 'Y':
      if (count === 2) return { regex: '\\d\\d', slot: 'year', read: (text) => 2000 + Number(text) };
      return number('year', count, Math.max(4, count), 9999, letter === 'u' ? 0 : 1);
    case 'M':
    case 'L':
      return count <= 2 ? number('month', count, 2, 12, 1) : name('month', MONTHS, count);
    case 'd':
      return number('day', count, 2, 31, 1);
    case 'D':
      return number('dayOfYear', count, 3, 366, 1);
    case 'E':
      return name('weekday', WEEKDAYS, count);
    case 'e':
    case 'c':
      return count <= 2 ? undefined : name('weekday', WEEKDAYS, count);
    case 'G':
      return count <= 4 ? { regex: count < 4 ? 'AD' : 'Anno Domini', slot: 'other', read: () => 0 } : undefined;
    case 'a':
      return count === 1 ? { regex: '[AP]M', slot: 'halfOfDay', read: (text) => Number(text === 'PM') } : undefined;
    case 'H':
      return number('hour', count, 2, 23);
    case 'k': {
      const hour = number('hour', count, 2, 24, 1);
      return hour && { ...hour, read: (text, into) => hour.read(text, into) % 24 };
    }
    case 'h':
      return number('clockHour', count, 2, 12, 1);
    case 'K':
      return number('clockHour', count, 2, 11);
    case 'm':
      return number('minute', count, 2, 59);
    case 's':
      return number('second', count, 2, 59);
    case 'A':
      return number('msOfDay', count, 8, 86_399_999);
    case 'S':
      return fraction(count, count);
    case 'n':
      return fraction(count, MOST_FRACTION_DIGITS);
    case 'X':
      return count <= 5 ? zone(`Z|${OFFSETS[count - 1]}`) : undefined;
    case 'x':
      return count <= 5 ? zone(OFFSETS[count - 1]) : undefined;
    case 'Z':
      return count <= 3 ? lettersOf('x', 2) : lettersOf(count === 4 ? 'O' : 'X', count);
    case 'O':
      if (count === 1) return zone('GMT(?:[+-]\\d\\d?(?::\\d\\d)?)?');
      return count === 4 ? zone(`GMT(?:${COLON_OFFSET})?`) : undefined;
    case 'V':
      return count === 2 ? zone(ZONE_ID) : undefined;
    case 'z':
      return count <= 3 ? zone(ZONE_ID) : undefined;
    default:
      return undefined;
  }
}

function number(slot: keyof Slots, count: number, width: number, most: number, least = 0): Letters | undefined {
  const read = (text: string) => (Number(text) >= least && Number(text) <= most ? Number(text) : Number.NaN);
  return count > width ? undefined : { regex: `\\d{${count},${width}}`, slot, read };
}

/** Five letters would be the initial alone, which several months share. */
function name(slot: keyof Slots, fullNames: readonly string[], count: number): Letters | undefined {
  const names = count === 4 ? fullNames : fullNames.map((each) => each.slice(0, 3));
  return count > 4 ? undefined : { regex: names.join('|'), slot, read: (text) => names.indexOf(text) + 1 };
}

function fraction(least: number, digits: number): Letters | undefined {
  const read = (text: string, into: Timestamp): number => {
    [into.fraction, into.fractionDigits] = [Number(text), digits];
    return into.fraction / 10 ** digits;
  };
  return least > MOST_FRACTION_DIGITS ? undefined : { regex: `\\d{${least},${digits}}`, slot: 'fraction', read };
}

function zone(regex: string): Letters {
  const read = (text: string, into: Timestamp): number => {
    if (text[0] === '+' || text[0] === '-') return readOffset(text, into);
    if (Object.hasOwn(ZONE_OFFSETS, text)) {
      if (into.zone === 'none') into.setOffset(3600 * ZONE_OFFSETS[text]);
    } else if (zoneNamed(text) !== undefined) into.region = text;
    else if (!AMBIGUOUS_ZONES.includes(text)) return Number.NaN;
    return 0;
  };
  return { regex, slot: 'other', read };
}

function readOffset(text: string, into: Timestamp): number {
  const digits = text.slice(1).replaceAll(':', '');
  const [hours, minutes, seconds] = [0, 2, 4].map((at) => Number(digits.slice(at, at + 2)));
  const offset = 3600 * hours + 60 * minutes + seconds;
  into.setOffset(text[0] === '-' ? 0 - offset : offset);
  return minutes > 59 || seconds > 59 ? Number.NaN : 0;
}
