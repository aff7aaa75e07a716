/** A timestamp with just the parts that its text had, and its spelling in ISO 8601. */
import { COLON, MINUS, PLUS, POINT, ZERO } from '../ascii.js';

/** In place of a part that the text did not have. */
export const NONE = -1;
export const DAY_MS = 86_400_000;
/** `9999-12-31T23:59:59.999999999+18:00:00`, rounded up to the four bytes that `writeIso` copies at a time. */
export const ISO_ROOM = 40;
export const MOST_FRACTION_DIGITS = 9;

const MAX_OFFSET = 18 * 3600;
const [UPPER_T, UPPER_Z] = [0x54, 0x5a];
/** The two digits of each number below 100, as one big-endian word. */
const PAIRS = Uint16Array.from({ length: 100 }, (_, value) => ((ZERO + value / 10) << 8) | (ZERO + (value % 10)));
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The calendar repeats after this many years, and `Date.UTC` takes a year below 100 for one after 1900. */
const CYCLE_YEARS = 400;
const CYCLE_MS = 146_097 * DAY_MS;

/** Filled anew for each value, so that reading one allocates nothing. */
export class Timestamp {
  year = NONE;
  month = NONE;
  day = NONE;
  hour = NONE;
  minute = NONE;
  second = NONE;
  /** The digits after the point, as a whole number. */
  fraction = 0;
  fractionDigits = 0;
  /** How the text gave its zone: not at all, as UTC by name, or as `offset`. */
  zone: 'none' | 'utc' | 'offset' = 'none';
  /** In seconds ahead of UTC. */
  offset = 0;
  /** A region, such as Europe/Paris, whose offset is still to be looked up. */
  region: string | undefined = undefined;

  /** The spelling, once it has been written. From then until `clear`, only the parts below the hour may change. */
  private readonly spelling = new DataView(new ArrayBuffer(ISO_ROOM));
  private readonly spellingBytes = new Uint8Array(this.spelling.buffer);
  private spellingLength = 0;
  private minuteAt = 0;

  clear(): void {
    this.spellingLength = 0;
    this.year = this.month = this.day = this.hour = this.minute = this.second = NONE;
    this.fraction = this.fractionDigits = this.offset = 0;
    this.zone = 'none';
    this.region = undefined;
  }

  setOffset(seconds: number): void {
    this.zone = 'offset';
    this.offset = seconds;
  }

  /** Sets the date and the clock to those of an instant in UTC. */
  setEpochSecond(seconds: number): void {
    const date = new Date(1000 * seconds);
    this.year = date.getUTCFullYear();
    this.month = date.getUTCMonth() + 1;
    this.day = date.getUTCDate();
    this.hour = date.getUTCHours();
    this.minute = date.getUTCMinutes();
    this.second = date.getUTCSeconds();
    this.zone = 'utc';
  }

  /** Whether the calendar and the clock have such a moment. A leap second is one. */
  isValid(): boolean {
    if (this.month === NONE ? this.hour === NONE : !isDate(this.year, this.month, this.day)) return false;
    return this.hour <= 23 && this.minute <= 59 && this.second <= 60 && Math.abs(this.offset) <= MAX_OFFSET;
  }

  /** The date and the clock in milliseconds since 1970, as if they were those of UTC. */
  localMs(): number {
    const seconds = 3600 * Math.max(0, this.hour) + 60 * Math.max(0, this.minute) + Math.max(0, this.second);
    return dateMs(this.year, this.month, this.day) + 1000 * seconds;
  }

  /** Gives the end of what it wrote. A date must have its year by now. */
  writeIso(view: DataView, start: number): number {
    const { spelling } = this;
    if (this.spellingLength === 0) this.spellingLength = this.spell(this.spellingBytes);
    const length = this.spellingLength;
    for (let at = 0; at < length; at += 4) view.setInt32(start + at, spelling.getInt32(at, true), true);
    if (this.second === NONE) return start + length;
    const minuteAt = start + this.minuteAt;
    view.setUint16(minuteAt, PAIRS[this.minute]);
    view.setUint16(minuteAt + 'mm:'.length, PAIRS[this.second]);
    const point = minuteAt + 'mm:ss'.length;
    for (let at = point + this.fractionDigits, rest = this.fraction; at > point; at--, rest = (rest / 10) | 0) {
      view.setUint8(at, ZERO + (rest % 10));
    }
    return start + length;
  }

  toString(): string {
    const length = this.writeIso(this.spelling, 0);
    return Reflect.apply(String.fromCharCode, undefined, this.spellingBytes.subarray(0, length));
  }

  /** Leaves the digits of the fraction to `writeIso`. */
  private spell(bytes: Uint8Array): number {
    let at = 0;
    if (this.month !== NONE) {
      const century = (this.year / 100) | 0;
      putPair(bytes, at, century);
      putPair(bytes, at + 2, this.year - 100 * century);
      at = putMarkedPair(bytes, at + 4, MINUS, this.month);
      at = putMarkedPair(bytes, at, MINUS, this.day);
      if (this.hour === NONE) return at;
      bytes[at++] = UPPER_T;
    }
    putPair(bytes, at, this.hour);
    this.minuteAt = at + 'HH:'.length;
    at = putMarkedPair(bytes, at + 2, COLON, this.minute);
    if (this.second !== NONE) at = putMarkedPair(bytes, at, COLON, this.second);
    if (this.fractionDigits > 0) {
      bytes[at] = POINT;
      at += 1 + this.fractionDigits;
    }
    if (this.zone === 'utc') bytes[at++] = UPPER_Z;
    return this.zone === 'offset' ? this.spellOffset(bytes, at) : at;
  }

  private spellOffset(bytes: Uint8Array, start: number): number {
    const seconds = Math.abs(this.offset);
    const minutes = (seconds / 60) | 0;
    putMarkedPair(bytes, start, this.offset < 0 ? MINUS : PLUS, (minutes / 60) | 0);
    const end = putMarkedPair(bytes, start + 3, COLON, minutes % 60);
    return seconds === 60 * minutes ? end : putMarkedPair(bytes, end, COLON, seconds % 60);
  }
}

/** With no year, 29 February is a date. */
export function isDate(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1 && year <= 9999)) return false;
  return day <= MONTH_DAYS[month - 1] || (month === 2 && day === 29 && (year === NONE || isLeapYear(year)));
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The start of a day in UTC. A day past the end of the month counts on into the next. */
export function dateMs(year: number, month: number, day: number): number {
  return Date.UTC(year + CYCLE_YEARS, month - 1, day) - CYCLE_MS;
}

function putPair(bytes: Uint8Array, at: number, value: number): void {
  const tens = (value / 10) | 0;
  bytes[at] = ZERO + tens;
  bytes[at + 1] = ZERO + value - 10 * tens;
}

function putMarkedPair(bytes: Uint8Array, at: number, mark: number, value: number): number {
  bytes[at] = mark;
  putPair(bytes, at + 1, value);
  return at + 3;
}
