import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN_FORMATS } from '../../../logs/formats/built-in/index.js';
import { parsedText } from './parsed.js';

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
