/** What every kind of layout is read into, and how that becomes a format. */
import { IllegalArgumentException } from '../../../engine/internal.js';
import { literal, TimeFormat } from '../../fields/time/time-format.js';
import { Names } from '../../fields/value.js';
import { COMMON_FIELDS, type Format, LAYOUT, MORE } from '../format.js';
import { DATE_AND_TIME, groupName, QUOTED, TIME_OF_DAY } from '../fragments.js';

const r = String.raw;

export interface FieldPart {
  readonly name: string;
  /** By default, the shortest text on its line that lets the rest match. */
  readonly regex?: string;
  /** For a number, `-` or nothing is null. */
  readonly type?: 'int' | 'float';
  /** For a time, in the letters of `DateTimeFormatter`. Without it, the time is in a usual spelling. */
  readonly timeFormat?: string;
  readonly zone?: string;
}

/** Text as it stands, a field, or a regex that is put in as it is. */
export type Part = string | FieldPart | { readonly raw: string };

export const PADDING: Part = { raw: ' *' };
/** What stands between them may be missing. */
export const [OPTIONAL, END_OPTIONAL]: readonly Part[] = [{ raw: '(?:' }, { raw: ')?' }];
export const TIME: FieldPart = { name: 'time', regex: `${DATE_AND_TIME}|${TIME_OF_DAY}` };
export const LEVEL: FieldPart = { name: 'level', regex: r`[^\s\d]+?\d?|Level \d++` };

export function word(name: string): FieldPart {
  return { name, regex: r`\S*?` };
}

export function integer(name: string): FieldPart {
  return { name, type: 'int' };
}

export function decimal(name: string): FieldPart {
  return { name, type: 'float' };
}

/** @param singleLine Whether the program never writes more than the layout, as it would a stack trace. */
export function formatOf(given: readonly Part[], singleLine: boolean): Format {
  const parts = merged(given);
  const fields = parts.filter(isField);
  if (fields.length === 0 && !parts.some((part) => typeof part === 'object')) {
    throw new IllegalArgumentException('`layout` has no conversion in it, such as %m, %(message)s or $status');
  }
  const names = new Names(COMMON_FIELDS);
  const times = fields.filter(({ name }) => name === 'time');
  // A date here and a time of day there.
  const joined = times.length > 1 && times.slice(0, 2).every(({ timeFormat }) => timeFormat) ? times.slice(0, 2) : [];
  const nameOf = (part: FieldPart): string => {
    if (part === joined[1]) return `time${MORE}`;
    const isCommon = COMMON_FIELDS.includes(part.name) && fields.find(({ name }) => name === part.name) === part;
    return isCommon ? part.name : names.claim(groupName(part.name));
  };
  const pieces = parts.map((part, index) => {
    if (!isField(part)) return typeof part === 'string' ? literal(part) : part.raw;
    return fieldRegex(nameOf(part), part, singleLine, parts[index + 1]);
  });

  const message = parts.findIndex((part) => isField(part) && part.name === 'message');
  const endsInMessage = message >= 0 && parts.slice(message + 1).every((part) => part === PADDING);
  const trace = message < 0 ? r`(?:\n(?<message>.*))?` : r`(?<message${MORE}>\n.*)?`;
  const pattern = endsInMessage
    ? `${pieces.slice(0, message).join('')}(?<message>.*)`
    : r`${pieces.join('')}${singleLine ? '' : trace}\z`;
  const firstLine = parts.findIndex((part, index) => index === message || part === '\n');
  const head = firstLine < 0 ? parts : outsideOptional(parts.slice(0, firstLine));
  const isWholeLine = firstLine < 0 || (head.length === firstLine && firstLine !== message);
  return {
    name: LAYOUT,
    patterns: [pattern],
    start: pieces.slice(0, head.length).join('') + (isWholeLine ? r`\z` : ''),
    singleLine: singleLine || head.every((part) => part === PADDING),
    timeFormat: joined.length > 0 ? joined.map(({ timeFormat }) => timeFormat).join(' ') : times[0]?.timeFormat,
    zone: times[0]?.zone,
  };
}

/** The parts up to the first optional stretch that they leave open. */
function outsideOptional(parts: readonly Part[]): readonly Part[] {
  const opened: number[] = [];
  for (const [index, part] of parts.entries()) {
    if (part === OPTIONAL) opened.push(index);
    else if (part === END_OPTIONAL) opened.pop();
  }
  return parts.slice(0, opened[0]);
}

function isField(part: Part | undefined): part is FieldPart {
  return typeof part === 'object' && 'name' in part;
}

function fieldRegex(name: string, part: FieldPart, isEscaped: boolean, next: Part | undefined): string {
  const { regex, type, timeFormat } = part;
  if (timeFormat !== undefined) return `(?<${name}>${new TimeFormat(timeFormat).regex})`;
  if (type !== undefined)
    return r`(?:(?<${name}:${type}>${regex ?? r`-?\d+${type === 'int' ? '' : r`(?:\.\d+)?`}`})|[-?]?)`;
  if (isEscaped && typeof next === 'string' && next[0] === '"' && regex === undefined) return `(?<${name}>${QUOTED})`;
  return `(?<${name}>${regex ?? (name === 'message' ? '.*?' : r`[^\n]*?`)})`;
}

/** Joins the pieces of a time that only text separates. Each line break becomes a part, but for those at the end. */
function merged(given: readonly Part[]): Part[] {
  const parts: Part[] = [];
  const isPiece = (part: Part | undefined): part is FieldPart => isField(part) && part.timeFormat !== undefined;
  for (const part of given.flatMap<Part>((each) => (typeof each === 'string' ? [...each] : each))) {
    const last = parts.at(-1);
    const gap = typeof last === 'string' ? last : '';
    const earlier = parts.at(gap === '' ? -1 : -2);
    if (isPiece(part) && isPiece(earlier) && gap !== '\n') {
      const timeFormat = `${earlier.timeFormat}${quoteText(gap)}${part.timeFormat}`;
      parts.splice(gap === '' ? -1 : -2, 2, { ...earlier, timeFormat });
    } else if (typeof part === 'string' && gap !== '' && gap !== '\n' && part !== '\n') parts.splice(-1, 1, gap + part);
    else parts.push(part);
  }
  while (parts.at(-1) === '\n') parts.pop();
  // Editors and terminals take the spaces off the ends of lines.
  const last = parts.at(-1);
  return typeof last === 'string' && last.endsWith(' ') ? [...parts.slice(0, -1), last.trimEnd(), PADDING] : parts;
}

/** As plain text in a time format. */
function quoteText(text: string): string {
  const isPlain = [...text].every((each) => ' -/:.,_'.includes(each));
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}
