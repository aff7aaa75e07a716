/** A pattern in the letters of Java's `DateTimeFormatter`, as a regex that finds such timestamps and a way to read them. */
import { IllegalArgumentException, type Matcher, Pattern } from '../../../engine/internal.js';
import { type Letters, lettersOf, type Slots } from './format-letters.js';
import { dateMs, isDate, NONE, type Timestamp } from './timestamp.js';

/** A mistake in a pattern or a layout, with a mark under its place. */
export function mistakeAt(problem: string, text: string, index: number): IllegalArgumentException {
  return new IllegalArgumentException(`${problem}\n${text}\n${' '.repeat([...text.slice(0, index)].length)}^`);
}

/** A regex for just this text, which Java and grok read alike. */
export function literal(text: string): string {
  return Array.from(text, (each) => ('\\^$.|?*+()[]{}%'.includes(each) ? `\\${each}` : each)).join('');
}

export class TimeFormat {
  /** Has no groups, so that it can be part of another regex. */
  readonly regex: string;
  private readonly runs: Letters[] = [];
  private readonly matcher: Matcher;

  /** @throws IllegalArgumentException that points at what is wrong */
  constructor(pattern: string) {
    const parts = partsOf(pattern);
    const spell = (open: string) => parts.map((each) => (typeof each === 'string' ? each : `${open}${each.regex})`));
    this.runs = parts.filter((each) => typeof each !== 'string');
    this.regex = spell('(?:').join('');
    this.matcher = Pattern.compile(spell('(').join('')).matcher('');
  }

  /** Whether it can give a date or a clock, and not only parts of one. */
  get isSufficient(): boolean {
    const has = (...slots: (keyof Slots)[]) => slots.every((slot) => this.runs.some((run) => run.slot === slot));
    return has('month', 'day') || has('year', 'dayOfYear') || has('hour') || has('clockHour') || has('msOfDay');
  }

  read(text: string, into: Timestamp): boolean {
    const matcher = this.matcher.reset(text);
    if (!matcher.matches()) return false;
    into.clear();
    const slots: Slots = {};
    for (const [index, { slot, read }] of this.runs.entries()) {
      const digits = matcher.group(index + 1);
      if (digits === null) continue;
      const value = read(digits, into);
      if (Number.isNaN(value) || (slots[slot] ?? value) !== value) return false;
      slots[slot] = value;
    }
    return setDate(slots, into) && setClock(slots, into) && into.second < 60 && into.isValid();
  }
}

function partsOf(pattern: string): (string | Letters)[] {
  const parts: (string | Letters)[] = [];
  let depth = 0;
  for (let at = 0, next = 1; at < pattern.length; at = next++) {
    const character = pattern[at];
    const fail = (problem: string) => mistakeAt(`The time format ${problem}`, pattern, at);
    if (character.toLowerCase() !== character.toUpperCase() && character <= 'z') {
      while (pattern[next] === character) next++;
      // It pads the next field with spaces, as in syslog's `MMM ppd`.
      const letters = character === 'p' ? ` {0,${next - at - 1}}` : lettersOf(character, next - at);
      if (letters === undefined) throw fail(`cannot read ${pattern.slice(at, next)}. Plain text goes in 'quotes'.`);
      parts.push(letters);
    } else if (character === "'") {
      for (; pattern[next] !== "'" || pattern[next + 1] === "'"; next += pattern[next] === "'" ? 2 : 1) {
        if (next >= pattern.length) throw fail('has a quote that is not closed.');
      }
      parts.push(literal(pattern.slice(at + 1, next++).replaceAll("''", "'") || "'"));
    } else if (character === '[' || character === ']') {
      depth += character === '[' ? 1 : -1;
      if (depth < 0) throw fail('has a ] with no [ before it.');
      parts.push(character === '[' ? '(?:' : ')?');
    } else if ('{}#'.includes(character)) throw fail(`has the reserved character ${character}. It goes in 'quotes'.`);
    else parts.push(literal(character));
  }
  return [...parts, ')?'.repeat(depth)];
}

function setDate({ year = NONE, month, day, dayOfYear, weekday }: Slots, into: Timestamp): boolean {
  into.year = year;
  if (month !== undefined && day !== undefined) [into.month, into.day] = [month, day];
  else if (dayOfYear !== undefined && year !== NONE) {
    const date = new Date(dateMs(year, 1, dayOfYear));
    if (date.getUTCFullYear() !== year) return false;
    [into.month, into.day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  }
  if (weekday === undefined || year === NONE || !isDate(year, into.month, into.day)) return true;
  return new Date(dateMs(year, into.month, into.day)).getUTCDay() === weekday % 7;
}

/** A twelve-hour clock with no AM or PM is a common slip in logging configurations. Its digits are kept as they are. */
function setClock({ hour, clockHour, halfOfDay, minute, second, msOfDay, fraction }: Slots, into: Timestamp): boolean {
  if (msOfDay !== undefined) {
    const seconds = Math.floor(msOfDay / 1000);
    [into.hour, into.minute, into.second] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    [into.fraction, into.fractionDigits] = [msOfDay % 1000, 3];
    return true;
  }
  if (hour !== undefined && halfOfDay !== undefined && hour >= 12 !== (halfOfDay === 1)) return false;
  const twelve = clockHour === undefined || halfOfDay === undefined ? clockHour : (clockHour % 12) + 12 * halfOfDay;
  into.hour = hour ?? twelve ?? NONE;
  if (into.hour === NONE) return true;
  into.minute = minute ?? 0;
  into.second = second ?? NONE;
  return second === undefined ? fraction === undefined : minute !== undefined;
}
