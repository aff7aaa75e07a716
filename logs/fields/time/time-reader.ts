/** Reads the timestamps of one field of one input, and supplies the year and the zone where they have none. */
import type { ByteBuffer } from '../../base/byte-buffer.js';
import { bytesOf } from '../ascii.js';
import type { DateOrder, TimeVerdict } from './date-parts.js';
import { SameHour } from './same-hour.js';
import { TimeFormat } from './time-format.js';
import { isDate, NONE, Timestamp } from './timestamp.js';
import { UsualSpellings } from './usual-spellings.js';
import { type Zone, zoneNamed } from './zone.js';

/** What the user said about the timestamps. */
export interface TimeOptions {
  readonly timeFormat?: string;
  readonly zone?: string;
  readonly year?: number;
}

/** The first day of the twelve months in which dates with no year fall. */
export interface YearWindow {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/**
 * What an input's dates leave open, settled once from its start. With this, a timestamp's value depends on its own text
 * alone, and so is the same on any thread and in any part of the file.
 */
export interface Calendar extends Omit<TimeOptions, 'year'> {
  readonly order?: DateOrder;
  readonly window?: YearWindow;
}

export class TimeReader {
  /** The latest that was read. */
  readonly timestamp = new Timestamp();
  readonly usual = new UsualSpellings(this.timestamp);
  private readonly sameHour = new SameHour(this.timestamp);
  private readonly format: TimeFormat | undefined;
  private readonly zone: Zone | undefined;

  constructor(private readonly calendar: Calendar) {
    const { timeFormat, zone } = calendar;
    this.format = timeFormat === undefined ? undefined : new TimeFormat(timeFormat);
    this.zone = zone === undefined ? undefined : zoneNamed(zone);
  }

  read(source: ByteBuffer, start: number, end: number): TimeVerdict {
    return this.sameHour.read(source.view, start, end) ? 'read' : this.readAnew(source, start, end);
  }

  readText(text: string): TimeVerdict {
    return this.complete(this.readAsWritten(text, this.calendar.order));
  }

  /** Supplies nothing. */
  readAsWritten(text: string, order: DateOrder | undefined): TimeVerdict {
    this.sameHour.forget();
    if (this.format !== undefined) return this.format.read(text, this.timestamp) ? 'read' : 'invalid';
    const bytes = bytesOf(text);
    return this.usual.read(bytes, 0, bytes.length, order);
  }

  /** For a text that did not convert. */
  adviceOn(text: string): string {
    const verdict = this.readAsWritten(text, this.calendar.order);
    if (verdict === 'ambiguous') return 'The date can be read in more than one order: `timeFormat` says which.';
    if (verdict === 'read' && this.timestamp.region !== undefined) return 'Its zone is unknown.';
    if (verdict === 'read') return 'The year that was taken for it has no such day: `year` gives another.';
    const { timeFormat } = this.calendar;
    return timeFormat === undefined ? '`timeFormat` gives its spelling.' : `It is no time spelled ${timeFormat}.`;
  }

  private readAnew(source: ByteBuffer, start: number, end: number): TimeVerdict {
    if (this.format !== undefined) return this.readText(source.text(start, end));
    const { usual, sameHour, timestamp } = this;
    sameHour.forget();
    const verdict = this.complete(usual.read(source.bytes, start, end, this.calendar.order));
    const zone = timestamp.region === undefined ? this.zone : zoneNamed(timestamp.region);
    if (verdict === 'read' && (zone?.isSteadyOn(timestamp) ?? true))
      sameHour.remember(source.view, start, end, usual.places);
    return verdict;
  }

  private complete(verdict: TimeVerdict): TimeVerdict {
    const { timestamp } = this;
    if (verdict !== 'read') return verdict;
    if (timestamp.year === NONE && timestamp.month !== NONE) {
      const { window } = this.calendar;
      if (window === undefined) return 'invalid';
      const { month, day } = timestamp;
      const isNextYear = month < window.month || (month === window.month && day < window.day);
      timestamp.year = window.year + Number(isNextYear);
      if (!isDate(timestamp.year, month, day)) return 'invalid';
    }
    if (timestamp.zone !== 'none') return 'read';
    const zone = timestamp.region === undefined ? this.zone : zoneNamed(timestamp.region);
    zone?.apply(timestamp);
    return zone === undefined && timestamp.region !== undefined ? 'invalid' : 'read';
  }
}
