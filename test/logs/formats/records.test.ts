/** What `parse` makes of records, once it knows their format. */
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { logFile, parsed, parsedText } from './parsed.js';

const ACCESS = '192.0.2.7 - - [14/Mar/2025:09:26:53 +0000] "GET / HTTP/1.1" 200 -\n';
const APP = '2025-03-14 09:26:53 INFO [main] shop.Till - ready\n';

test('what fits no record is counted and kept, and blank lines are neither', async () => {
  const result = await parsedText(`${ACCESS}\nhalf a li\n${ACCESS}${ACCESS}`);
  expect(result).toMatchObject({ matched: 3, unmatched: 1, kept: 'half a li\n', firstUnmatched: { line: 3 } });
});

test("another program's line is a record, and under `as` unmatched, but never a continuation", async () => {
  const other = '2025/03/14 09:26:54 [warn] no paper\n';
  const log = `Mar 14 09:26:53 till sshd[812]: ready\n`.repeat(9) + other;
  expect((await parsedText(log)).records[9]).toEqual({
    time: '2025-03-14T09:26:54',
    level: 'WARN',
    message: 'no paper',
  });
  expect(await parsedText(log, { as: 'syslog' })).toMatchObject({ matched: 9, kept: other });
});

test('colours are dropped, also from what Docker has escaped', async () => {
  const colored = await parsedText(
    '\x1b[2m2025-03-14 09:26:53\x1b[0m \x1b[33mWARN\x1b[0m \x1b]8;;http://a\x1b\\low\x1b]8;;\x07\n',
  );
  expect(colored.records).toEqual([{ time: '2025-03-14T09:26:53', level: 'WARN', message: 'low' }]);
  const docker = await parsedText(
    '{"log":"\\u001b[31mlow\\u001b[0m\\r\\n","stream":"stderr","time":"2025-03-14T09:26:53Z"}',
  );
  expect(docker.records).toEqual([{ time: '2025-03-14T09:26:53Z', level: null, message: 'low', stream: 'stderr' }]);
});

describe('keys from the log', () => {
  test('are only data, and overwrite nothing', async () => {
    const line =
      '{"msg":"a","message":"b","level":"loud","file":"f","_file":"g","__proto__":{"x":1},"2":2,"2":3,"id":12345678901234567890}';
    const path = logFile(line);
    expect((await parsed(path, { withSource: true })).text).toBe(
      '{"time":null,"level":null,"message":"b","msg":"a","_level":"loud","_file":"f","__file":"g","__proto__":{"x":1},' +
        `"2":2,"_2":3,"id":12345678901234567890,"file":${JSON.stringify(path)},"line":1}\n`,
    );
  });

  test('get the columns of a table, and those that come later go into the last', async () => {
    const log = `${'{"msg":"=1+1","user":{"id": 7}}\n'.repeat(1000)}{"msg":"late","cups":2}\n`;
    const rows = (await parsedText(log, { format: 'csv' })).text.split('\r\n');
    expect([rows[0], rows[1], rows[1001]]).toEqual([
      'time,level,message,user,_extra',
      `,,'=1+1,"{""id"":7}",`,
      ',,late,,"{""cups"":2}"',
    ]);
  });

  test("may hold Python's NaN", async () => {
    expect((await parsedText('{"msg": "a", "loss": NaN, "range": [-Infinity, -1]}')).records).toMatchObject([
      { loss: 'NaN', range: ['-Infinity', -1] },
    ]);
  });

  test('can be converted and shaped', async () => {
    const log = 'ts=1741944413 msg="{\\"a\\":1}" [pot][size]=2 due=14.03.2025 note=\n';
    const { records } = await parsedText(log, { types: { message: 'json', due: 'time' }, shape: 'logstash' });
    expect(records).toEqual([{ time: '2025-03-14T09:26:53Z', message: { a: 1 }, pot: { size: 2 }, due: '2025-03-14' }]);
  });
});

test("in Logstash's shape, a log's keys stay out of our fields", async () => {
  const log = '{"msg":"a","level":"info","[level]":"x","[message][id]":2}\n';
  const { records } = await parsedText(log, { shape: 'logstash' });
  expect(records).toEqual([{ level: 'INFO', message: 'a', _level: 'x', _message: { id: 2 } }]);
});

test('each input has its own format, and a table has the columns of all', async () => {
  const { formats, text } = await parsed(
    [logFile(gzipSync(APP)), logFile('WARNING:shop:low\n'), [Buffer.from(ACCESS)]],
    { format: 'tsv' },
  );
  expect(formats).toEqual(['general', 'python', 'access']);
  expect(text.split('\n').slice(0, 3)).toEqual([
    'time\tlevel\tmessage\tthread\tlogger\t_extra',
    '2025-03-14T09:26:53\tINFO\tready\tmain\tshop.Till\t',
    '\tWARN\tlow\t\tshop\t',
  ]);
  expect(text.split('\n')[3]).toContain('"status":200');
});

test('a pipe that stays open is read once its format shows, and not before', async () => {
  const pipe = new PassThrough();
  const formats: string[] = [];
  const running = parsed(pipe, { onFormat: ({ format }) => formats.push(format) });
  pipe.write('Starting up\n');
  setTimeout(() => pipe.write(ACCESS), 1100);
  await vi.waitUntil(() => formats.length > 0, { timeout: 30_000 });
  pipe.end(ACCESS);
  expect([formats, await running]).toMatchObject([['access'], { matched: 2, kept: 'Starting up\n' }]);
});

test('a gzip file that is cut short within the sample gives its records, and then the error', async () => {
  const packed = gzipSync(ACCESS.repeat(50));
  expect(await parsed(logFile(packed.subarray(0, -4)))).toMatchObject({ matched: 50, errors: 1 });
});

describe('a part of a file is read as within the whole', () => {
  const day = (index: number) => new Date(Date.UTC(2024, 11, 20, index)).toUTCString().split(' ');
  const logs = {
    'a year that ends after the sample': Array.from({ length: 1500 }, (_, index) => {
      const [, date, month, , clock] = day(Math.floor(index / 4));
      return `\x1b[1m${month} ${date} ${clock}\x1b[0m till shop[1]: order ${index}\r\n${index % 5 ? '' : '\tat zoë\r\n'}`;
    }).join(''),
    'an order that only the start settles': `25/04/2024 10:00:00 INFO first\n${'03/05/2024 10:00:00 INFO later\n'.repeat(1500)}`,
    'lines in pieces': ['P a', 'P b', 'F c', 'F \tat d']
      .map((line) => `2025-03-14T09:26:53Z stdout ${line}\n`)
      .join('')
      .repeat(401),
    'columns that change': `\ufeff${['date time c-ip sc-status', 'time sc-bytes date', 'date time cs(User-Agent)']
      .map(
        (names, index) =>
          `#Fields: ${names}\n#Date: now\n${`${['2025-03-14 09:26:53 a 200', '09:26:54 512 2025-03-15', '2025-03-16 09:26:55 #Fields:'][index]}\n`.repeat(500)}`,
      )
      .join('')}`,
  };
  const lastRecords = {
    'a year that ends after the sample': { time: '2025-01-04T14:00:00', message: 'order 1499', line: 1800 },
    'an order that only the start settles': { time: '2024-05-03T10:00:00', line: 1501 },
    'lines in pieces': { message: 'abc\n\tat d', line: 1601 },
    'columns that change': { time: '2025-03-16T09:26:55Z', 'cs(User-Agent)': '#Fields:', line: 1506 },
  };

  test.each(Object.keys(logs))('%s', async (name) => {
    const bytes = Buffer.from(logs[name]);
    const path = logFile(bytes);
    const whole = await parsed(path, { withSource: true });
    expect(whole).toMatchObject({ unmatched: 0, problems: [] });
    expect(whole.records.at(-1)).toMatchObject(lastRecords[name]);

    let joined = '';
    const size = Math.ceil(bytes.length / 7);
    for (let start = 0; start < bytes.length; start += size) {
      joined += (await parsed(path, { withSource: true, byteRange: { start, end: start + size } })).text;
    }
    expect(joined).toBe(whole.text);

    const chunks = Array.from({ length: Math.ceil(bytes.length / 97) }, (_, at) =>
      bytes.subarray(97 * at, 97 * at + 97),
    );
    const streamed = await parsed([chunks], { withSource: true, year: 2024 });
    expect(streamed.records).toEqual(whole.records.map((record) => ({ ...record, file: '(stream)' })));
  });
});

test.each([
  [{ as: 'sislog' }, 'but the formats are docker, json'],
  [{ as: 'syslog', layout: '%m' }, '`as` cannot be used with `layout`'],
  [{ zone: 'Mars/Olympus' }, '`zone` must be'],
  [{ zone: 'CST' }, '`zone` must be'],
  [{ timeFormat: 'yyyy' }, 'neither a date nor an hour'],
  [{ types: { level: 'int' } }, 'cannot change level'],
  [{ grok: true }, 'Unknown option grok'],
])('%j is refused', async (options, message) => {
  await expect(parsedText(APP, options)).rejects.toThrow(message);
});

test('a line that lacks a learned column keeps all of its message', async () => {
  const log = (gap: string, odd: string) =>
    Array.from(
      { length: 20 },
      (_, index) => `2025-03-14 09:26:53 INFO ${index < 19 ? `shop.Till${gap}ok ${index}` : odd}\n`,
    ).join('');
  expect((await parsedText(log(': ', 'Starting up'))).records[19]).toMatchObject({
    logger: null,
    message: 'Starting up',
  });
  expect((await parsedText(log(' - ', 'till.exe *64 - up'))).records[19]).toMatchObject({
    logger: 'till.exe *64',
    message: 'up',
  });
});

const LOG4J = '09:26:53.104 [main] INFO  shop.Till - ready';

test.each([
  ['log4j', LOG4J, '09:26:54.104 [main] ERROR  - no paper', { level: 'ERROR', logger: null }],
  ['log4j', LOG4J, '09:26:54.104 [main] NOTICE shop.Till - no paper', { level: 'INFO', logger: 'shop.Till' }],
  [
    'tomcat',
    '14-Mar-2025 09:26:53.104 INFO [main] shop.Till.open ready',
    '14-Mar-2025 09:26:54.104 GRAVE [main] shop.Till.print no paper',
    { time: '2025-03-14T09:26:54.104', logger: 'shop.Till.print' },
  ],
  ['mysql', '250314  9:26:53 [Note] ready', '250314  9:26:54  InnoDB: no paper', { message: 'InnoDB: no paper' }],
  [
    'glog',
    'I0314 09:26:53.104210       1 till.go:41] ready',
    'E0314 09:26:54.104210       1 my till.go:41] no paper',
    { level: 'ERROR', message: '1 my till.go:41] no paper' },
  ],
  [
    'general',
    APP.trim(),
    '2025-03-14\u00a009:26:54\u00a0WARN\u00a0no paper',
    { time: '2025-03-14T09:26:54', level: 'WARN' },
  ],
])('an odd record of %s does not vanish into the message above it (%#)', async (format, usual, odd, fields) => {
  const { formats, records } = await parsedText(`${`${usual}\n`.repeat(30)}${odd}\n`);
  expect(formats).toEqual([format]);
  expect(records.slice(29)).toMatchObject([{ message: 'ready' }, { message: 'no paper', ...fields }]);
});

test.each([
  [
    '2025-03-14T09:26:53.104Z  INFO 812 --- [my shop] [           main] shop.Till : ready',
    { application: 'my shop', thread: 'main', trace: null },
  ],
  ['2025-03-14 09:26:53.104 UTC [812] ada@example.org@shop LOG:  ready', { user: 'ada@example.org', database: 'shop' }],
  [
    '[Fri Mar 14 09:26:53.104210 2025] [proxy:error] [pid 812] (32)Broken pipe: [client 192.0.2.7:50114] lost',
    { client: '192.0.2.7', client_port: 50114, message: '(32)Broken pipe: [client 192.0.2.7:50114] lost' },
  ],
  ['192.0.2.7,10.0.0.5 - - [14/Mar/2025:09:26:53 +0000] "-" 408 -', { client: '192.0.2.7,10.0.0.5', status: 408 }],
])('the fields of %s', async (line, fields) => {
  expect((await parsedText(line)).records).toMatchObject([fields]);
});

test.each([
  [['5', '200', '12345'], ''],
  [['17', '18', '19'], ''],
  [['192.0.2.7', '10.0.0.5', '10.0.0.6'], ''],
  [['21.5', '22', '19.25'], ''],
  [['104,a1', '377,b2', '920,c3'], '.104'],
])('a column of %j after the time and a comma is told from a fraction', async (cells, fraction) => {
  const { records } = await parsedText(cells.map((cell) => `2025-03-14 09:26:53,${cell},ready\n`).join(''));
  const [{ time, ...others }] = records;
  expect([records.length, time]).toEqual([3, `2025-03-14T09:26:53${fraction}`]);
  expect(Object.values(others).join()).toContain(cells[0].split(',').at(-1));
});
