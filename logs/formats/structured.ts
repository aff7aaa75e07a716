/** Finds the time, the level and the message among the keys of a JSON or logfmt record, by their usual names. */
import { readMembers, toJsonValue } from '../fields/json.js';
import { type Level, type LevelScale, levelOfNumber, levelTable } from '../fields/level.js';
import { readLogfmt } from '../fields/logfmt.js';
import { TimeReader } from '../fields/time/time-reader.js';
import { NONE } from '../fields/time/timestamp.js';
import { type Entry, Json, type Value } from '../fields/value.js';
import type { Format } from './format.js';

/** A record whose time is still as it was written. `others` has the log's own keys, which may repeat. */
export interface RawRecord {
  readonly time: string | null;
  readonly level: Level | null;
  readonly message: Value;
  readonly others: readonly Entry[];
}

type Role = 'time' | 'level' | 'message';

/** In lower case, the likeliest first. Those after the `|` also mean other things, and count only if their value fits. */
const KEYS: Readonly<Record<Role, string>> = {
  time: `time @timestamp timestamp ts @t __realtime_timestamp asctime datetime | t date instant timemillis eventtime
    event_time logtime log_time _time time_iso8601 time_local timeunixnano timegenerated startutc start_time starttime
    edgestarttimestamp created created_at written_at when`,
  level: `level log.level severity lvl levelname level_name loglevel log_level @l @level severitytext severity_text
    error_severity | priority s l sev levelno severitynumber log`,
  message: `message msg @message @m renderedmessage short_message textpayload | @mt messagetemplate event log text body
    m fields`,
};

const ROLES = new Map<string, { role: Role; rank: number; isSure: boolean }[]>();
for (const role of Object.keys(KEYS) as Role[]) {
  const keys = KEYS[role].replaceAll('\n', '').split(' ');
  for (const [rank, key] of keys.entries()) {
    if (key !== '' && key !== '|')
      ROLES.set(key, [...(ROLES.get(key) ?? []), { role, rank, isSure: rank < keys.indexOf('|') }]);
  }
}

/** A record can repeat a key any number of times. */
const MOST_CANDIDATES = 16;

interface Candidate {
  readonly entry: Entry;
  readonly rank: number;
  readonly isSure: boolean;
}

export function readStructured(text: string, structure: NonNullable<Format['structure']>): RawRecord | undefined {
  const entries = structure === 'logfmt' ? readLogfmt(text) : readMembers(text);
  if (entries === undefined) return undefined;
  if (structure === 'logfmt' && !text.trimStart().startsWith(`${entries[0][0]}=`)) return undefined;
  return structure === 'docker' ? dockerRecord(entries) : new Keys(entries).record();
}

function dockerRecord(entries: readonly Entry[]): RawRecord | undefined {
  const [log, time, stream] = ['log', 'time', 'stream'].map((name) => entries.find(([key]) => key === name));
  if (typeof log?.[1] !== 'string' || typeof time?.[1] !== 'string' || stream === undefined) return undefined;
  const lineEnd = log[1].endsWith('\r\n') ? 2 : Number(log[1].endsWith('\n'));
  const others = entries.filter((entry) => entry !== log && entry !== time);
  return { time: time[1], level: null, message: log[1].slice(0, log[1].length - lineEnd), others };
}

let probe: TimeReader | undefined;

class Keys {
  private readonly candidates: Record<Role, Candidate[]> = { time: [], level: [], message: [] };
  /** The entries that became one of the three, whole. */
  private readonly used: Entry[] = [];

  constructor(private readonly entries: readonly Entry[]) {
    for (const entry of entries) {
      for (const { role, rank, isSure } of ROLES.get(entry[0].toLowerCase()) ?? []) {
        if (entry[1] !== null && this.candidates[role].length < MOST_CANDIDATES)
          this.candidates[role].push({ entry, rank, isSure });
      }
    }
    for (const each of Object.values(this.candidates)) if (each.length > 1) each.sort((a, b) => a.rank - b.rank);
  }

  record(): RawRecord {
    const [time, level, message] = [this.time(), this.level(), this.message()];
    const isBlank = ([key, value]: Entry) => value === null && Object.hasOwn(KEYS, key);
    return { time, level, message, others: this.entries.filter((each) => !this.used.includes(each) && !isBlank(each)) };
  }

  private time(): string | null {
    const candidates = this.candidates.time;
    const [first] = candidates;
    if (candidates.length > 1 || first?.isSure === false) {
      probe ??= new TimeReader({});
      for (const { entry } of candidates) {
        const text = timeText(entry[1]);
        if (probe.readAsWritten(text, undefined) === 'invalid') continue;
        const date = probe.timestamp.month === NONE ? this.entry('date') : undefined;
        if (typeof date?.[1] !== 'string' || date === entry) return this.use(entry, text);
        return this.use(date, `${date[1]} ${this.use(entry, text)}`);
      }
    }
    return first?.isSure ? this.use(first.entry, timeText(first.entry[1])) : null;
  }

  private level(): Level | null {
    for (const { entry } of this.candidates.level) {
      const [key, value] = entry;
      // MongoDB's `s` is a level, but another program's can be anything.
      if (key.length === 1 && this.candidates.message.length === 0) continue;
      const inner = key === 'log' ? member(value, 'level') : value;
      const text = inner instanceof Json ? inner.text : (inner ?? '').trim();
      const scale = text !== '' && Number.isInteger(Number(text)) ? this.scaleOf(key) : undefined;
      const level = scale === undefined ? levelTable('word').getText(text) : levelOfNumber(Number(text), scale);
      if (level !== undefined) return key === 'log' ? level : this.use(entry, level);
    }
    // Serilog's compact format leaves out its usual level.
    return this.entry('@t') !== undefined && this.candidates.level.length === 0 ? 'INFO' : null;
  }

  private scaleOf(key: string): LevelScale | undefined {
    if (key === 'PRIORITY' || this.entry('short_message') !== undefined) return 'syslog';
    if (key === 'levelno') return 'python';
    if (key.toLowerCase() === 'severitynumber') return 'opentelemetry';
    if (key !== 'level') return undefined;
    return this.entry('reqId') !== undefined && this.entry('remoteAddr') !== undefined ? 'nextcloud' : 'pino';
  }

  private message(): Value {
    for (const { entry, isSure } of this.candidates.message) {
      const [key, value] = entry;
      const inner = key === 'fields' ? member(value, 'message') : null;
      if (inner !== null) return inner;
      if (key === 'MESSAGE' && value instanceof Json) return this.use(entry, journalText(value));
      if (isSure || (typeof value === 'string' && key !== 'fields')) return this.use(entry, value);
    }
    return null;
  }

  private entry(name: string): Entry | undefined {
    return this.entries.find(([key]) => key === name);
  }

  private use<Result>(entry: Entry, result: Result): Result {
    this.used.push(entry);
    return result;
  }
}

function member(value: Value, name: string): Value {
  return (value instanceof Json && readMembers(value.text)?.find(([key]) => key === name)?.[1]) || null;
}

/** MongoDB wraps its times in `$date`, and Log4j 2 and Google Cloud split theirs into seconds and nanoseconds. */
function timeText(value: Value): string {
  if (!(value instanceof Json)) return value ?? '';
  if (value.text[0] !== '{') return value.text;
  const inner = member(value, '$date') ?? member(value, '$numberLong');
  if (inner !== null) return timeText(inner);
  const seconds = member(value, 'epochSecond') ?? member(value, 'seconds');
  const nanos = member(value, 'nanoOfSecond') ?? member(value, 'nanos');
  return seconds === null ? value.text : `${timeText(seconds)}.${timeText(nanos).padStart(9, '0')}`;
}

/** journald gives a message that has control characters as an array of its bytes. */
function journalText(json: Json): Value {
  const bytes = toJsonValue(json);
  const areBytes = Array.isArray(bytes) && bytes.every((each) => typeof each === 'number' && (each & 0xff) === each);
  return areBytes ? new TextDecoder().decode(Uint8Array.from(bytes as number[])) : json;
}
