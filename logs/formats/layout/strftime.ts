/** The conversions of C's `strftime`, in the letters of `DateTimeFormatter`. */
import type { Part } from './parts.js';

export const STRFTIME: Readonly<Record<string, string>> = {
  ...{ Y: 'yyyy', y: 'yy', m: 'MM', b: 'MMM', h: 'MMM', B: 'MMMM', d: 'dd', e: '[ ]d', j: 'DDD', a: 'EEE', A: 'EEEE' },
  ...{ H: 'HH', k: '[ ]H', I: 'hh', l: '[ ]h', M: 'mm', S: 'ss', p: 'a', z: 'xx', Z: 'z' },
  ...{ F: 'yyyy-MM-dd', D: 'MM/dd/yy', T: 'HH:mm:ss', R: 'HH:mm', r: 'hh:mm:ss a' },
};

export function strftimeParts(format: string, unknown: (letter: string) => Error): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < format.length; at++) {
    if (format[at] !== '%' || format[++at] === '%') parts.push(format[at]);
    else if (format[at] === 's') parts.push({ name: 'time', regex: '\\d++' });
    else if (Object.hasOwn(STRFTIME, format[at])) parts.push({ name: 'time', timeFormat: STRFTIME[format[at]] });
    else throw unknown(format[at] ?? '');
  }
  return parts;
}
