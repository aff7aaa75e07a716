import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_FORMATS } from '../../../logs/formats/built-in/index.js';
import { parsed, parsedText } from './parsed.js';

const programs = readFileSync(new URL('fixtures/programs.txt', import.meta.url), 'utf8')
  .split('\n== ')
  .slice(1)
  .map((section) => {
    const [title, ...lines] = section.trimEnd().split('\n');
    const log = `${lines.filter((line) => !line.startsWith('=> ')).join('\n')}\n`;
    return { title, log, meanings: lines.filter((line) => line.startsWith('=> ')).map((line) => line.slice(3)) };
  });

const meaningOf = ({ time, level, message }) =>
  `${time ?? '-'} ${level ?? '-'} ${message?.replaceAll('\n', '\\n').replaceAll('\t', '\\t').replaceAll('\x07', '\\a') ?? '-'}`;

test.each(programs)('$title', async ({ title, log, meanings }) => {
  const { records, formats, kept, problems } = await parsedText(log);
  expect(records.map(meaningOf)).toEqual(meanings);
  if (title.endsWith(': none')) {
    expect({ formats, kept, problems }).toEqual({
      formats: [],
      kept: log,
      problems: [expect.stringMatching(/^No format fits/)],
    });
  } else expect({ formats, kept, problems }).toEqual({ formats: [title.split(': ').at(-1)], kept: '', problems: [] });
});

test.each(BUILT_IN_FORMATS)(
  'the example of $name is found to be $name, also below a banner',
  async ({ name, example }) => {
    const alone = await parsedText(example);
    expect(alone).toMatchObject({ formats: [name], matched: 1, unmatched: 0, problems: [] });
    expect((await parsedText(example, { as: name })).records).toEqual(alone.records);

    const banner = '  _  _\n |_)(_)  Shop 1.4, built 2024-11-02 08:00:00\nCopyright the shop\nAll rights reserved\n';
    const below = await parsedText(banner + `${example}\n`.repeat(4));
    expect(below).toMatchObject({ formats: [name], matched: 4, kept: banner });
    expect(below.records[0]).toMatchObject({ time: alone.records[0].time, level: alone.records[0].level });
  },
);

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
