/** The offset that a zone had when its clocks showed a given time. The rules of regions come from `Intl`. */
import { bytesOf } from '../ascii.js';
import { UTC_NAMES } from './names.js';
import { DAY_MS, NONE, Timestamp } from './timestamp.js';
import { UsualSpellings } from './usual-spellings.js';

export interface Zone {
  /** Gives the timestamp this zone's offset, if it has enough of a date to tell. */
  apply(timestamp: Timestamp): void;
  /** Whether the offset is the same all that day. */
  isSteadyOn(timestamp: Timestamp): boolean;
}

const MOST_CACHED = 1 << 12;
const zones = new Map<string, Zone | undefined>();

/** `UTC`, an offset such as `+02:00` or `GMT-5`, an abbreviation such as `PDT`, or a region such as `Europe/Paris`. */
export function zoneNamed(name: string): Zone | undefined {
  if (!zones.has(name)) {
    // Names also come from logs, which may hold any number of wrong ones.
    if (zones.size === MOST_CACHED) zones.clear();
    zones.set(name, fixedZone(name) ?? regionZone(name));
  }
  return zones.get(name);
}

function fixedZone(name: string): Zone | undefined {
  // Their clocks change in summer, when logs say CEST, EEST and WEST.
  if (name === '' || ['CET', 'EET', 'WET'].includes(name)) return undefined;
  const read = new Timestamp();
  const bytes = bytesOf(`00:00 ${name}`);
  if (new UsualSpellings(read).read(bytes, 0, bytes.length, undefined) !== 'read') return undefined;
  const { zone, offset, month, region } = read;
  if (zone === 'none' || month !== NONE || region !== undefined) return undefined;
  return {
    apply(timestamp) {
      timestamp.zone = zone;
      timestamp.offset = offset;
    },
    isSteadyOn: () => true,
  };
}

function regionZone(timeZone: string): Zone | undefined {
  // Hosts take three letters for some region or other: CST for Chicago, IST for Kolkata.
  if (timeZone.length === 3 && !timeZone.endsWith('ET')) return undefined;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return UTC_NAMES.includes(format.resolvedOptions().timeZone) ? fixedZone('UTC') : new Region(format);
  } catch {
    return undefined;
  }
}

class Region implements Zone {
  /** Asking `Intl` takes microseconds, so its answers are kept, by instant. */
  private readonly offsets = new Map<number, number>();

  constructor(private readonly format: Intl.DateTimeFormat) {}

  /** As in Java, a time that the clocks skipped or showed twice gets the offset from before the change. */
  apply(timestamp: Timestamp): void {
    if (timestamp.month === NONE) return;
    const local = timestamp.localMs();
    const [before, after] = this.offsetsAround(local);
    const hasChanged = before !== after && this.offsetAt(local - 1000 * Math.max(before, after)) === after;
    timestamp.setOffset(hasChanged ? after : before);
  }

  isSteadyOn(timestamp: Timestamp): boolean {
    if (timestamp.month === NONE) return true;
    const [before, after] = this.offsetsAround(timestamp.localMs());
    return before === after;
  }

  /** Those of a day before and a day after the date. No zone changes twice within them. */
  private offsetsAround(local: number): [before: number, after: number] {
    const midnight = Math.floor(local / DAY_MS) * DAY_MS;
    return [this.offsetAt(midnight - DAY_MS), this.offsetAt(midnight + 2 * DAY_MS)];
  }

  private offsetAt(instant: number): number {
    let offset = this.offsets.get(instant);
    if (offset === undefined) {
      const text = this.format.format(instant);
      const signed = text.slice(text.lastIndexOf('GMT') + 3);
      const [hours, minutes = 0, seconds = 0] = signed.slice(1).split(':').map(Number);
      offset = (signed === '' || signed[0] === '+' ? 1 : -1) * (3600 * hours + 60 * minutes + seconds);
      if (this.offsets.size === MOST_CACHED) this.offsets.clear();
      this.offsets.set(instant, offset);
    }
    return offset;
  }
}
