/** The types of fields, through the functions that users call. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type ExtractOptions, extract, type FieldType, Grok, readFields } from '../../../logs/index.js';

async function extracted(pattern: string, text: string, options: ExtractOptions) {
  const seen = { text: '', warnings: [] as string[] };
  await extract(pattern, Buffer.from(text), {
    output: (bytes) => (seen.text += Buffer.from(bytes).toString()),
    onProblem: ({ message }) => seen.warnings.push(message),
    ...options,
  });
  return seen;
}

async function objects(pattern: string, text: string, options: ExtractOptions) {
  const all = [];
  for await (const fields of readFields(pattern, Buffer.from(text), { onProblem() {}, ...options })) all.push(fields);
  return all;
}

const typed = (type: FieldType, text: string, options = {}) =>
  extracted('(?<v>.*)', text, { types: { v: type }, ...options });

describe('one conversion', () => {
  test.each([
    ['int', '5', 5],
    ['int', '5000000000', 5000000000],
    ['int', '9007199254740993', 9007199254740993n],
    ['float', '1,234.5', 1234.5],
    ['float', 'NaN', 'NaN'],
    ['int', '1.5', '1.5'],
  ])('grok :%s of %s is the same everywhere', async (type, text, value) => {
    const expression = `%{NOTSPACE:n:${type}}`;
    expect(Grok.compile(expression).parse(text)).toEqual({ n: value });
    expect(await objects(expression, text, { grok: true })).toEqual([{ n: value }]);
    const json = typeof value === 'string' ? `"${value}"` : value;
    expect((await extracted(expression, text, { grok: true })).text).toBe(`{"n":${json}}\n`);
  });

  test('grok :long is a bigint from readFields, and a number from Grok.parse', async () => {
    expect(await objects('%{INT:n:long}', '5', { grok: true })).toEqual([{ n: 5n }]);
    expect(Grok.compile('%{INT:n:long}').parse('5')).toEqual({ n: 5 });
  });

  test('float is a type, with the digits of a double', async () => {
    expect(await typed('float', '0.1234567890123')).toEqual({ text: '{"v":0.1234567890123}\n', warnings: [] });
  });

  test('the warning for an int that is too large names long', async () => {
    expect((await typed('int', '5000000000')).warnings).toEqual([expect.stringContaining('the type long')]);
    expect((await typed('int', 'many')).warnings).toEqual([expect.not.stringContaining('long')]);
  });
});

describe('json', () => {
  test('takes just what JSON.parse takes, and means the same', async () => {
    const spoiled = fc.tuple(
      fc.json(),
      fc.nat(40),
      fc.constantFrom('', ' ', ',', '"', '\\', '0', '-', '.', 'e', '}', '\t'),
    );
    const texts = fc
      .sample(spoiled, { seed: 1, numRuns: 2000 })
      .map(([json, at, other]) => json.slice(0, at) + other + json.slice(at + 1));
    const meaning = (text: string) => {
      try {
        return JSON.parse(text);
      } catch {
        return text;
      }
    };
    const lines = (await typed('json', `${texts.join('\n')}\n`)).text.trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line).v)).toEqual(texts.map(meaning));
  });

  test('keeps the digits of large integers, and any key as data', async () => {
    const text = '{ "id": 12345678901234567890, "__proto__": {"admin": true} }';
    expect((await typed('json', text)).text).toBe('{"v":{"id":12345678901234567890,"__proto__":{"admin":true}}}\n');
    const [{ v }] = await objects('(?<v>.*)', text, { types: { v: 'json' } });
    expect([v.id, v.admin, Object.keys(v)]).toEqual([12345678901234567890n, undefined, ['id', '__proto__']]);
  });

  test('nests 100 deep', async () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect((await typed('json', nested(100))).warnings).toEqual([]);
    expect((await typed('json', nested(100_000))).warnings).toEqual([expect.stringContaining('100 levels')]);
  });
});

test('logfmt is an object, and JSON text in a table', async () => {
  const text = String.raw`a=1 b="x \"y\"\n" zip=007 n="2" dry a=2.5 path=C:\tmp`;
  const value = { a: 1, b: 'x "y"\n', zip: '007', n: '2', dry: true, _a: 2.5, path: 'C:\\tmp' };
  expect(JSON.parse((await typed('logfmt', text)).text).v).toEqual(value);
  expect((await typed('logfmt', 'a=1 b=x', { format: 'csv' })).text).toBe('v\r\n"{""a"":1,""b"":""x""}"\r\n');
  expect((await typed('logfmt', 'just some words\na="open')).warnings).toEqual([expect.stringMatching(/^2 values/)]);
});

test('a time is settled by the rest of the input, or reported', async () => {
  expect((await typed('time', '03/04/2024\n25/04/2024')).text).toBe('{"v":"2024-04-03"}\n{"v":"2024-04-25"}\n');
  expect(await typed('time', '03/04/2024')).toEqual({
    text: '{"v":"03/04/2024"}\n',
    warnings: [expect.stringContaining('more than one order')],
  });
  expect(
    await objects(String.raw`(?<v>\w+ \d+ [\d:]+)`, 'Dec 31 23:59, Jan 1 00:01', {
      types: { v: 'time' },
      year: 2011,
      zone: 'UTC',
      scan: true,
    }),
  ).toEqual([{ v: '2011-12-31T23:59Z' }, { v: '2012-01-01T00:01Z' }]);
  await expect(typed('int', '1', { zone: 'UTC' })).rejects.toThrow('`zone` is for fields of the type time');
});

test('withSource adds the file and the line, and a field of that name gives way', async () => {
  expect(await objects('x(?<line>.)', 'xa\nno\n\x1b[1mx\x1b[0mb', { withSource: true, stripAnsi: true })).toEqual([
    { _line: 'a', file: '(stream)', line: 1 },
    { _line: 'b', file: '(stream)', line: 3 },
  ]);
});

test("a nested field gives way too, but only in Logstash's shape", async () => {
  const pattern = '%{WORD:[file][name]} %{INT:[pattern][id]}';
  const options = { grok: true, withSource: true, withPattern: true };
  const added = { pattern: 1, file: '(stream)', line: 1 };
  expect(await objects(pattern, 'menu 7', { ...options, shape: 'logstash' })).toEqual([
    { ...added, _file: { name: 'menu' }, _pattern: { id: '7' } },
  ]);
  expect(await objects(pattern, 'menu 7', options)).toEqual([
    { ...added, '[file][name]': 'menu', '[pattern][id]': '7' },
  ]);
});

test('a time does not depend on the one before it', async () => {
  const clocks = [
    '01:59:58.100',
    '01:59:59.2:0',
    '01:07:60.300',
    '01:61:00.400',
    '01:0;:00.500',
    '02:29:00.600',
    '02:31:00.7',
  ];
  const texts = ['2024-10-06', '2024-10-07'].flatMap((date) => clocks.map((clock) => `${date} ${clock}\n`));
  // Its clocks go from 02:00 to 02:30 on the first of these days.
  const options = { zone: 'Australia/Lord_Howe' };
  const alone = await Promise.all(texts.map(async (text) => (await typed('time', text, options)).text));
  expect((await typed('time', texts.join(''), options)).text).toBe(alone.join(''));
});
