/** Turns a layout, as it stands in a program's logging configuration, into a format. */
import { Pattern } from '../../../engine/internal.js';
import type { Format } from '../format.js';
import { LayoutCursor } from './cursor.js';
import { readJul } from './jul.js';
import { readLog4j } from './log4j.js';
import { formatOf, type Part } from './parts.js';
import { readPython } from './python.js';
import { readApache, readNginx } from './web-servers.js';

const r = String.raw;

/** What configuration files put round a layout, which is group 1. */
const SETTINGS = [
  r`(?:LogFormat|CustomLog\s++\S++)\s++"(.*)"(?:\s++\S++)?`,
  r`<[Pp]attern>\s*+(.*?)\s*+</[Pp]attern>`,
  r`(?:<\w++\s[^>]*?)?(?:pattern|value)="([^"]*+)"(?:[^%]*>)?`,
  r`(?:[\w-]++\.)++(?:[Cc]onversionPattern|pattern|format|console|file)\s*+=\s*+(.*)`,
];
const NGINX_SETTING = r`log_format\s++\S++\s++(?:escape=\w++\s++)?(.*?)\s*+;?`;
const NGINX_STRING = r`'((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)"|(\S++)`;

/** The first whose sign is found reads the layout. Log4j and Apache share most of their letters, but not these. */
const DIALECTS: readonly { sign: string; read(cursor: LayoutCursor): Part[]; singleLine?: true }[] = [
  { sign: r`%\(\w++\)[-+#.\d]*+[a-z]|\A[^%$]*\{(?:message|asctime|levelname)[!:}]`, read: readPython },
  { sign: r`%[1-6]\$`, read: readJul },
  { sign: r`%[<>{]`, read: readApache, singleLine: true },
  { sign: r`%[-.\d]*+(?:[dn]|date|msg|message|level|logger)(?![a-zA-Z])`, read: readLog4j },
  { sign: r`%[hasbBUD](?![a-zA-Z])|"%r\\?"`, read: readApache, singleLine: true },
  { sign: r`\A[^%]*\z|\$[a-z]`, read: readNginx, singleLine: true },
  { sign: '', read: readLog4j },
];

/** @throws IllegalArgumentException that points at what is wrong */
export function layoutFormat(setting: string): Format {
  const layout = unwrapped(setting);
  const dialect = DIALECTS.find(({ sign }) => Pattern.compile(sign).matcher(layout).find()) ?? DIALECTS[0];
  return formatOf(dialect.read(new LayoutCursor(layout)), dialect.singleLine === true);
}

function unwrapped(setting: string): string {
  const inside = (regex: string): string | null => {
    const matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(setting.trim());
    return matcher.matches() ? matcher.group(1) : null;
  };
  const strings = inside(NGINX_SETTING) ?? inside(r`('[^']*\$.*');?`);
  if (strings === null) return SETTINGS.map(inside).find((layout) => layout !== null) ?? setting;
  const matcher = Pattern.compile(NGINX_STRING).matcher(strings);
  let layout = '';
  while (matcher.find()) layout += matcher.group(1) ?? matcher.group(2) ?? matcher.group(3);
  return layout;
}
