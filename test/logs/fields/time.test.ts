import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { settleCalendar } from '../../../logs/fields/time/calendar.js';
import { type TimeOptions, TimeReader } from '../../../logs/fields/time/time-reader.js';

/** As the timestamps of one file, last written to on that day. */
function read(texts: string[], options: TimeOptions = {}, modified = '2025-03-20'): string[] {
  const reader = new TimeReader(settleCalendar(texts, Date.parse(modified), options));
  return texts.map((text) => {
    const verdict = reader.readText(text);
    return verdict === 'read' ? String(reader.timestamp) : verdict;
  });
}

test.each([
  ['2025-03-14T09:26:53.104Z', '2025-03-14T09:26:53.104Z'],
  ['2025-03-14 09:26:53,100', '2025-03-14T09:26:53.100'],
  ['2025-03-14t09:26:53.1234567891-0330', '2025-03-14T09:26:53.123456789-03:30'],
  ['2025-03-14T09:26+01', '2025-03-14T09:26+01:00'],
  ['2025-03-14T09:26:53+01:00[Europe/Paris]', '2025-03-14T09:26:53+01:00'],
  ['2025-03-14 09:26:53 +0000 UTC', '2025-03-14T09:26:53+00:00'],
  ['2025-03-14-09.26.53.104210', '2025-03-14T09:26:53.104210'],
  ['2025/3/4 9:06:53', '2025-03-04T09:06:53'],
  ['20250314T092653Z', '2025-03-14T09:26:53Z'],
  ['20250314092653104', '2025-03-14T09:26:53.104'],
  ['250314 092653', '2025-03-14T09:26:53'],
  ['[14/Mar/2025:09:26:53 -0800]', '2025-03-14T09:26:53-08:00'],
  ['14/Mar/25:09:26:53', '2025-03-14T09:26:53'],
  ['14-MAR-25 09.26.53.104 PM', '2025-03-14T21:26:53.104'],
  ['Fri, 14 Mar 2025 09:26:53 GMT', '2025-03-14T09:26:53Z'],
  ['Fri Mar 14 09:26:53 PDT 2025', '2025-03-14T09:26:53-07:00'],
  ['Fri Mar 14 09:26:53 CST 2025', '2025-03-14T09:26:53'],
  ['Fri Mar 14 2025 09:26:53 GMT+0100', '2025-03-14T09:26:53+01:00'],
  ['March 14th, 2025 at 12:06:53\u202fAM', '2025-03-14T00:06:53'],
  ['14. März 2025 09:26', '2025-03-14T09:26'],
  ['2025年3月14日 09:26:53', '2025-03-14T09:26:53'],
  ['09:26:53 14-03-2025', '2025-03-14T09:26:53'],
  ['04.03.2025 09:26:53', '2025-03-04T09:26:53'],
  ['Mar  4 09:26:53', '2025-03-04T09:26:53'],
  ['2016-12-31 23:59:60', '2016-12-31T23:59:60'],
  ['2025-03-14', '2025-03-14'],
  ['09:26:53.104', '09:26:53.104'],
  ['999999999', '2001-09-09T01:46:39Z'],
  ['1741944413.10', '2025-03-14T09:26:53.10Z'],
  ['1741944413004', '2025-03-14T09:26:53.004Z'],
  ['1741944413104210337', '2025-03-14T09:26:53.104210337Z'],
  ['1.741944413104e+09', '2025-03-14T09:26:53.104Z'],
])('%s is %s', (text, iso) => expect(read([text])).toEqual([iso]));

test.each([
  '',
  '-',
  '812',
  '123456',
  '2025',
  'May',
  '1.2.3.4',
  '2025-02-29',
  '2025-13-01',
  '25:00',
  '09:26 +2500',
  '13:00 AM',
  '2025-03-14 soon',
])('"%s" is no time', (text) => expect(read([text])).toEqual(['invalid']));

describe('a date that can be read in several orders', () => {
  test.each([
    ['a day above 12', ['03/04/2024', '25/04/2024'], '2024-04-03'],
    ['a day above 12 in the middle', ['03/04/05', '03/25/05'], '2005-03-04'],
    ['a midnight', ['03/04/05 23:59', '04/04/05 00:01'], '2005-04-03T23:59'],
    ['years that would jump', ['03/04/05', '25/04/05'], '2005-04-03'],
    ['its readings being the same', ['04/04/2024'], '2024-04-04'],
  ])('is settled by %s', (_, texts, iso) => expect(read(texts)[0]).toBe(iso));

  test('is otherwise not guessed', () => {
    expect(read(['03/04/05 10:00', '03/06/05 11:00'])).toEqual(['ambiguous', 'ambiguous']);
    expect(read(['03/04/05'], { timeFormat: 'yy/MM/dd' })).toEqual(['2003-04-05']);
  });
});

describe('a missing year', () => {
  const years = (days: string[], modified: string, year?: number) =>
    read(days, { year }, modified).map((iso) => Number(iso.slice(0, 4)));

  test('is the latest that the age of the file allows', () => {
    expect(years(['Mar 1', 'Mar 20'], '2025-03-20')).toEqual([2025, 2025]);
    expect(years(['Mar 1', 'Jul 27'], '2025-03-20')).toEqual([2024, 2024]);
    expect(years(['Feb 28', 'Feb 29'], '2027-03-20')).toEqual([2024, 2024]);
  });

  test('turns at New Year, even with records out of order', () => {
    expect(years(['Dec 31', 'Jan 1', 'Dec 31', 'Jan 2'], '2025-01-02')).toEqual([2024, 2025, 2024, 2025]);
    expect(years(['Dec 31', 'Jan 1'], '2025-01-02', 2011)).toEqual([2011, 2012]);
    expect(years(['Mar 3', 'Jan 5', 'Nov 1'], '2025-01-02', 2011)).toEqual([2011, 2011, 2011]);
  });
});

test('a zone is for times that have none', () => {
  const texts = ['2025-01-14 09:26', '2025-07-14 09:26', '2025-07-14 09:26Z'];
  expect(read(texts, { zone: 'America/New_York' })).toEqual([
    '2025-01-14T09:26-05:00',
    '2025-07-14T09:26-04:00',
    '2025-07-14T09:26Z',
  ]);
  expect(['UTC', '+0530', 'GMT-3'].map((zone) => read(texts, { zone })[0].slice(16))).toEqual([
    'Z',
    '+05:30',
    '-03:00',
  ]);
});

test("a time format reads what JDK 25's DateTimeFormatter does, and refuses what it refuses", () => {
  const lines = readFileSync(new URL('fixtures/time-formats.tsv', import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
  const answers = lines.map((line) => {
    const [timeFormat, text] = line.split('\t');
    const reader = new TimeReader({ timeFormat });
    if (reader.readText(text) !== 'read') return `${timeFormat}\t${text}`;
    const [, date, clock, zone] = /^(\d{4}-\d\d-\d\d)?T?([\d:.]+)?(.+)?$/.exec(String(reader.timestamp)) as string[];
    // Java writes a fraction in threes, and leaves out seconds that are zero.
    const [whole, fraction = ''] = clock?.split('.') ?? [];
    const thousandths = fraction.padEnd(9, '0').replace(/(?:000)+$/, '');
    const time = thousandths ? `${whole}.${thousandths}` : whole?.replace(/(?<=:\d\d):00$/, '');
    return [timeFormat, text, date ?? null, time ?? null, zone ? reader.timestamp.offset : null].map(String).join('\t');
  });
  expect(answers).toEqual(lines);
});
