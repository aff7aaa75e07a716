/**
 * Reads a timestamp in any usual spelling, from bytes.
 *
 * There are hundreds of spellings, but they are made of the same few things in different orders. So this does not try
 * them in turn: one pass takes each number, word and offset for what its place allows. A number before a colon begins
 * the clock, a sign after the clock begins the offset, and any other number belongs to the date, whose order is
 * settled last. A word or number that has no place makes the whole text invalid.
 */
import {
  afterDigits,
  COLON,
  COMMA,
  isDigit,
  isLetter,
  MINUS,
  PLUS,
  POINT,
  SLASH,
  SPACE,
  valueOfDigits,
} from '../ascii.js';
import { WordTable } from '../word-table.js';
import { type DateOrder, DateParts, type TimeVerdict } from './date-parts.js';
import { readEpoch, readTai64n } from './epoch.js';
import { AMBIGUOUS_ZONES, MONTH_WORDS, UTC_NAMES, WEEKDAYS, ZONE_OFFSETS } from './names.js';
import { type ClockPlaces, NOWHERE } from './same-hour.js';
import { MOST_FRACTION_DIGITS, NONE, type Timestamp } from './timestamp.js';

interface Word {
  readonly kind: 'month' | 'halfOfDay' | 'utc' | 'zone' | 'filler';
  readonly value: number;
}

/** In place of the offset after something that has no place in a timestamp. */
const FAILED = 1 << 30;
const LONGEST_TIMESTAMP = 100;
const [AT_SIGN, CLOSING_BRACKET] = [0x40, 0x5d];
const PUNCTUATION = new Uint8Array(0x80);
for (const mark of ' \t,-./:_|()[]"\'@') PUNCTUATION[mark.charCodeAt(0)] = 1;

function wordTable(): WordTable<Word> {
  const entry = (words: string, kind: Word['kind'], value = 0) => [words.toLowerCase(), { kind, value }] as const;
  const weekdays = WEEKDAYS.flatMap((name) => [name, name.slice(0, 3)]);
  return new WordTable<Word>([
    entry([...weekdays, ...AMBIGUOUS_ZONES, 'tues thur thurs t at st nd rd th 年 月 日'].join(' '), 'filler'),
    entry('am', 'halfOfDay', 0),
    entry('pm', 'halfOfDay', 12),
    entry(UTC_NAMES.join(' '), 'utc'),
    ...Object.entries(ZONE_OFFSETS).map(([name, hours]) => entry(name, 'zone', 3600 * hours)),
    ...MONTH_WORDS.map((words, index) => entry(words, 'month', index + 1)),
  ]);
}

let words: WordTable<Word> | undefined;

export class UsualSpellings {
  readonly date = new DateParts();
  /** Of the latest text. */
  readonly places: ClockPlaces = { minute: NOWHERE, second: NOWHERE, fraction: NOWHERE, fractionEnd: NOWHERE };
  private readonly words: WordTable<Word>;
  private bytes: Uint8Array = new Uint8Array(0);
  private end = 0;
  private dateFollowsClock = false;

  constructor(private readonly into: Timestamp) {
    words ??= wordTable();
    this.words = words;
  }

  read(bytes: Uint8Array, start: number, end: number, order: DateOrder | undefined): TimeVerdict {
    const { into, date } = this;
    if (end - start > LONGEST_TIMESTAMP) return 'invalid';
    into.clear();
    date.clear();
    this.places.second = this.places.fraction = NOWHERE;
    if (bytes[start] === AT_SIGN && readTai64n(bytes, start, end, into)) return 'read';
    if (isDigit(bytes[start]) && readEpoch(bytes, start, end, into)) return 'read';
    this.bytes = bytes;
    this.end = end;
    this.dateFollowsClock = false;
    let at = start;
    for (let before = SPACE; at < end; ) {
      const byte = bytes[at];
      if (isDigit(byte)) at = this.readNumber(at, before);
      else if ((byte === PLUS || byte === MINUS) && this.isOffset(at)) at = this.readOffset(at);
      else if (byte < 0x80 && PUNCTUATION[byte] === 1) at++;
      else at = this.readWord(at);
      before = byte;
    }
    if (at === FAILED) return 'invalid';
    const verdict = date.resolve(order, into);
    return verdict !== 'read' || into.isValid() ? verdict : 'invalid';
  }

  private readNumber(start: number, before: number): number {
    const { bytes, date, end } = this;
    const next = afterDigits(bytes, start, end);
    const digits = next - start;
    if (this.into.hour === NONE) {
      // The colon of 31/Jan/24:10:00:00 comes after the year.
      const endsDate = before === SLASH || (date.count === 2 && before === date.separator && before !== SPACE);
      const isHour = digits <= 2 && next < end && bytes[next] === COLON && !endsDate;
      if (isHour || date.isFull) return digits > 2 ? this.readCompactClock(start, next) : this.readClock(start, next);
    } else this.dateFollowsClock = true;
    if (date.count === 0 && date.namedMonth === NONE && digits >= 4 && this.isCompactDate(digits, next)) {
      return this.readCompactDate(start, next);
    }
    if (date.count === 1) date.separator = before;
    return date.add(valueOfDigits(bytes, start, next), digits) ? next : FAILED;
  }

  /** Four digits are a month and a day, as glog has them, only before a clock. */
  private isCompactDate(digits: number, next: number): boolean {
    return digits > 4 || (next + 3 < this.end && this.bytes[next] === SPACE && this.bytes[next + 3] === COLON);
  }

  /** MMdd, yyMMdd, or yyyyMMdd with perhaps the clock straight after it. */
  private readCompactDate(start: number, next: number): number {
    const { bytes, date } = this;
    const digits = next - start;
    // By themselves, six digits are more likely some other number.
    if (digits === 5 || digits === 7 || (digits === 6 && next === this.end)) return FAILED;
    const month = start + Math.min(digits, 8) - 4;
    if (month > start) date.add(valueOfDigits(bytes, start, month), month - start);
    date.add(valueOfDigits(bytes, month, month + 2), 2);
    date.add(valueOfDigits(bytes, month + 2, month + 4), 2);
    return digits > 8 ? this.readCompactClock(month + 4, next) : next;
  }

  /** HHmm, or HHmmss with perhaps a fraction. */
  private readCompactClock(start: number, next: number): number {
    const { bytes, into } = this;
    if (next - start !== 4 && next - start < 6) return FAILED;
    into.hour = valueOfDigits(bytes, start, start + 2);
    into.minute = valueOfDigits(bytes, start + 2, start + 4);
    if (next === start + 4) return next;
    into.second = valueOfDigits(bytes, start + 4, start + 6);
    return next > start + 6 ? this.readFraction(start + 6) : this.readMarkedFraction(next);
  }

  private readClock(start: number, afterHour: number): number {
    const { bytes, into, end } = this;
    const mark = bytes[afterHour];
    const afterMinute = afterDigits(bytes, afterHour + 1, end);
    const minuteDigits = afterMinute - afterHour - 1;
    if ((mark !== COLON && mark !== POINT && mark !== MINUS) || minuteDigits < 1 || minuteDigits > 2) return FAILED;
    into.hour = valueOfDigits(bytes, start, afterHour);
    into.minute = valueOfDigits(bytes, afterHour + 1, afterMinute);
    if (!this.hasDigitAfter(afterMinute, mark)) return afterMinute;
    const afterSecond = afterDigits(bytes, afterMinute + 1, end);
    if (afterSecond - afterMinute > 3) return FAILED;
    into.second = valueOfDigits(bytes, afterMinute + 1, afterSecond);
    this.places.minute = afterHour + 1;
    if (afterSecond - afterHour === ':mm:ss'.length) this.places.second = afterMinute + 1;
    return this.readMarkedFraction(afterSecond);
  }

  private readMarkedFraction(at: number): number {
    if (this.hasDigitAfter(at, POINT) || this.hasDigitAfter(at, COMMA)) return this.readFraction(at + 1);
    if (!this.hasDigitAfter(at, COLON)) return at;
    // After a colon it is a count of milliseconds, which some programs do not pad.
    const next = this.readFraction(at + 1);
    this.into.fractionDigits = Math.max(3, this.into.fractionDigits);
    return next;
  }

  private readFraction(start: number): number {
    const { bytes, into } = this;
    const next = afterDigits(bytes, start, this.end);
    into.fractionDigits = Math.min(next - start, MOST_FRACTION_DIGITS);
    into.fraction = valueOfDigits(bytes, start, start + into.fractionDigits);
    this.places.fraction = start;
    this.places.fractionEnd = start + into.fractionDigits;
    return next;
  }

  /** In `10:00:00 31-01-2024` and `10:00:00 2024-01-31`, a minus sign is part of the date. */
  private isOffset(at: number): boolean {
    const { bytes, date, into } = this;
    if (into.hour === NONE || into.zone === 'offset' || !this.hasDigitAfter(at, bytes[at])) return false;
    return bytes[at] === PLUS || bytes[at - 1] === SPACE || date.isFull || !this.dateFollowsClock;
  }

  private readOffset(sign: number): number {
    const { bytes, end } = this;
    let next = afterDigits(bytes, sign + 1, end);
    const digits = next - sign - 1;
    const afterHours = digits > 2 ? next - 2 : next;
    let minutes = valueOfDigits(bytes, afterHours, next);
    if (digits <= 2 && this.hasDigitAfter(next, COLON)) {
      next = afterDigits(bytes, afterHours + 1, end);
      minutes = next === afterHours + 3 ? valueOfDigits(bytes, afterHours + 1, next) : FAILED;
    }
    if (digits > 4 || minutes > 59) return FAILED;
    const seconds = 3600 * valueOfDigits(bytes, sign + 1, afterHours) + 60 * minutes;
    this.into.setOffset(bytes[sign] === MINUS ? 0 - seconds : seconds);
    return next;
  }

  private readWord(start: number): number {
    const { bytes, into, end } = this;
    const spaceLength = this.noBreakSpaceAt(start);
    if (spaceLength > 0) return start + spaceLength;
    let next = start;
    while (next < end && (isLetter(bytes[next]) || (bytes[next] >= 0x80 && this.noBreakSpaceAt(next) === 0))) next++;
    const word = this.words.get(bytes, start, next);
    if (word === undefined) return into.hour !== NONE && bytes[next] === SLASH ? this.readRegion(start) : FAILED;
    if (word.kind === 'month') return this.date.addMonth(word.value) ? next : FAILED;
    if (word.kind === 'halfOfDay') {
      if (into.hour === NONE || (into.hour > 12 && word.value === 0)) return FAILED;
      if (into.hour <= 12) into.hour = (into.hour % 12) + word.value;
    } else if (into.zone === 'none' && word.kind === 'utc') into.zone = 'utc';
    else if (into.zone === 'none' && word.kind === 'zone') into.setOffset(word.value);
    return next;
  }

  /** A name such as America/Port-au-Prince. */
  private readRegion(start: number): number {
    const { bytes, end } = this;
    let next = start;
    while (next < end && bytes[next] !== SPACE && bytes[next] !== CLOSING_BRACKET) next++;
    this.into.region = String.fromCharCode(...bytes.subarray(start, next));
    return next;
  }

  /** The length of a U+00A0 or U+202F, which recent locale data puts before AM and PM; or 0. */
  private noBreakSpaceAt(at: number): number {
    const { bytes } = this;
    if (bytes[at] === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
    return bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2] === 0xaf ? 3 : 0;
  }

  private hasDigitAfter(at: number, mark: number): boolean {
    return at + 1 < this.end && this.bytes[at] === mark && isDigit(this.bytes[at + 1]);
  }
}
