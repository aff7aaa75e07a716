/** Reads Apache's `LogFormat` and nginx's `log_format`. */
import { ACCESS_TIME, ISO_TIME, QUOTED, REQUEST } from '../fragments.js';
import { DIGITS, type LayoutCursor } from './cursor.js';
import { decimal, type FieldPart, integer, type Part, word } from './parts.js';
import { strftimeParts } from './strftime.js';

const r = String.raw;

const REQUEST_LINE: Part = { raw: `(?<request>${REQUEST}|${QUOTED}|[^\\n]*?)` };
const EPOCH: FieldPart = { name: 'time', regex: r`\d++(?:\.\d++)?` };

const APACHE: Readonly<Record<string, Part>> = {
  ...{ a: word('client_ip'), A: word('server_ip'), h: word('client'), l: word('ident'), u: { name: 'user' } },
  ...{ r: REQUEST_LINE, m: word('method'), U: { name: 'path', regex: r`[^?\n]*?` }, H: word('protocol') },
  ...{ q: { name: 'query', regex: r`(?:\?\S*?)?` }, s: integer('status'), b: integer('bytes'), B: integer('bytes') },
  ...{ I: integer('received_bytes'), O: integer('sent_bytes'), S: integer('transferred_bytes') },
  ...{ D: integer('microseconds'), T: decimal('seconds'), p: integer('port'), P: integer('pid') },
  ...{ v: word('virtual_host'), V: word('server_name'), f: { name: 'filename' }, k: integer('keepalive_count') },
  ...{ L: word('log_id'), R: word('handler'), X: word('connection_status') },
};
/** The directives whose argument names a header, a cookie, a note or a variable. */
const APACHE_LOOKUPS = ['i', 'o', 'e', 'n', 'C', 'x', 'c', '^ti', '^to'];
const HEADERS: Readonly<Record<string, string>> = { referer: 'referrer', user_agent: 'agent' };
const UNITS: Readonly<Record<string, string>> = { s: 'seconds', ms: 'milliseconds', us: 'microseconds' };

export function readApache(cursor: LayoutCursor): Part[] {
  const parts: Part[] = [];
  while (!cursor.atEnd) {
    const start = cursor.at;
    if (cursor.take('%%')) parts.push('%');
    else if (cursor.take('%')) parts.push(...readDirective(cursor, start));
    else parts.push(cursor.takeText());
  }
  return parts;
}

function readDirective(cursor: LayoutCursor, start: number): Part[] {
  cursor.takeWhile(`<>!,${DIGITS}`);
  const argument = cursor.takeEnclosed('{', '}');
  const letter = cursor.text.slice(cursor.at, cursor.at + (cursor.sees('^') ? 3 : 1));
  cursor.at += letter.length;
  if (letter === 't') return apacheTime(argument?.replace('begin:', '').replace('end:', ''), cursor, start);
  if (letter === 'T' && argument !== undefined && Object.hasOwn(UNITS, argument)) return [integer(UNITS[argument])];
  if (letter === 'P' && argument?.endsWith('tid')) return [word('tid')];
  if (argument !== undefined && APACHE_LOOKUPS.includes(letter)) {
    const name = argument.toLowerCase().replaceAll('-', '_');
    return [{ name: Object.hasOwn(HEADERS, name) ? HEADERS[name] : name }];
  }
  if (!Object.hasOwn(APACHE, letter)) throw cursor.unknown(start);
  return [APACHE[letter]];
}

function apacheTime(format: string | undefined, cursor: LayoutCursor, start: number): Part[] {
  if (!format) return ['[', { name: 'time', regex: ACCESS_TIME }, ']'];
  if (['sec', 'msec', 'usec'].includes(format)) return [EPOCH];
  if (format.endsWith('sec_frac')) return [{ name: 'time', timeFormat: format[0] === 'm' ? 'SSS' : 'SSSSSS' }];
  return strftimeParts(format, (letter) => cursor.mistake(`Unknown conversion %${letter} in the layout's time`, start));
}

const NGINX_INTEGERS = `status body_bytes_sent bytes_sent bytes_received request_length remote_port server_port pid
  connection connection_requests content_length`;
const NGINX_DECIMALS = 'request_time gzip_ratio session_time connection_time';
const NGINX_WORDS = 'remote_addr server_addr host server_name scheme request_method server_protocol request_id pipe';
const NGINX: Readonly<Record<string, Part>> = {
  time_local: { name: 'time', regex: ACCESS_TIME },
  time_iso8601: { name: 'time', regex: ISO_TIME },
  msec: EPOCH,
  request: REQUEST_LINE,
};

/** Any name can be a variable, as configurations and modules define their own. It is also the field's name. */
export function readNginx(cursor: LayoutCursor): Part[] {
  const parts: Part[] = [];
  while (!cursor.atEnd) {
    const start = cursor.at;
    if (!cursor.take('$')) {
      parts.push(cursor.takeText());
      continue;
    }
    const name = cursor.takeEnclosed('{', '}') ?? cursor.takeWhile(`_${DIGITS}`, true);
    if (name === '') throw cursor.unknown(start);
    const hasTime = parts.some((part) => typeof part === 'object' && 'name' in part && part.name === 'time');
    parts.push(nginxVariable(name, hasTime));
  }
  return parts;
}

function nginxVariable(name: string, hasTime: boolean): Part {
  const isIn = (names: string) => names.replace('\n', '').split(' ').includes(name);
  if (name === 'request' || (Object.hasOwn(NGINX, name) && !hasTime)) return NGINX[name];
  if (isIn(NGINX_INTEGERS)) return integer(name);
  if (isIn(NGINX_DECIMALS) || name === 'msec') return decimal(name);
  if (!name.startsWith('upstream_')) return isIn(NGINX_WORDS) ? word(name) : { name };
  // A request that went to several servers has a list, which stays a string.
  const list = r`[\d.]++(?:(?:, | : )[\d.-]++)*+`;
  if (name.endsWith('_time')) return { ...decimal(name), regex: list };
  return name === 'upstream_status' ? { ...integer(name), regex: list } : { name };
}
