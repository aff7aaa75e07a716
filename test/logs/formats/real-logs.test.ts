import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parsed } from './parsed.js';

const DATA = new URL('../../../../shared/data/logs/', import.meta.url);

describe.runIf(existsSync(DATA))('real logs, against the patterns that come with them', () => {
  const LEVELS = { V: 'TRACE', D: 'DEBUG', I: 'INFO', W: 'WARN', E: 'ERROR', notice: 'INFO', error: 'ERROR' };
  const logs = existsSync(DATA) ? JSON.parse(readFileSync(new URL('formats.json', DATA), 'utf8')) : [];

  /** The year, where the log has one, and then the rest of an ISO timestamp. */
  function timeOf({ date, time, month, day }) {
    const iso = (text) => new Date(`${text} UTC`).toISOString().slice(0, 19);
    if (month !== undefined) return iso(`${month} ${day} 2001 ${time}`).slice(4);
    if (date === undefined)
      return time.endsWith('+0000') ? `${iso(time.slice(0, -6).replace(':', ' '))}+00:00` : iso(time);
    const clock = time.replace(/^(\d\d)(\d\d)/, '$1:$2:').replace(',', '.');
    return `${date.replace(/^(\d\d)\/?(\d\d)\/?(\d\d)$/, '20$1-$2-$3')}T${clock}`;
  }

  test.each(logs)('$file', async ({ file, pattern, lines, matched }) => {
    const regex = new RegExp(pattern);
    const text = readFileSync(new URL(file, DATA), 'utf8');
    const expected = text.split(/\r?\n/).flatMap((line) => regex.exec(line)?.groups ?? []);
    const { records, unmatched, problems } = await parsed(new URL(file, DATA));
    expect([records.length, unmatched, problems]).toEqual([matched, lines - matched, []]);
    const isRight = ({ time, level, message }, index) => {
      const groups = expected[index];
      return (
        time.endsWith(timeOf(groups)) &&
        level === (LEVELS[groups.level] ?? groups.level ?? null) &&
        message === (groups.content ?? null)
      );
    };
    expect(records.filter((record, index) => !isRight(record, index)).slice(0, 3)).toEqual([]);
  });
});
