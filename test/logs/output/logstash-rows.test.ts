import { describe, expect, it } from 'vitest';
import { extract, readFields } from '../../../logs/index.js';
import { cached, hasData, logstashDefinitions, specLines } from '../grok/logstash-data.js';

const PATTERN =
  '%{NOTSPACE:[cup][size]:int} %{WORD:tag}(?: %{WORD:tag})?(?: =%{INT:[@metadata][id]})?(?: %{GREEDYDATA:note})?';
const LINES = '2.5 hot oat =7 =1+1\n12345678901234567890 cold\n';

async function written(options: object, patterns: string | string[] = PATTERN, text = LINES): Promise<string> {
  let output = '';
  const collect = (bytes: Uint8Array) => {
    output += Buffer.from(bytes);
  };
  await extract(patterns, Buffer.from(text), { grok: true, shape: 'logstash', output: collect, ...options });
  return output;
}

async function read(pattern: string, text: string, options: object): Promise<object[]> {
  const records = [];
  for await (const record of readFields(pattern, Buffer.from(text), { shape: 'logstash', ...options }))
    records.push(record);
  return records;
}

it('writes JSON Lines, with every digit', async () => {
  const expected =
    '{"cup":{"size":2},"tag":["hot","oat"],"note":"=1+1"}\n{"cup":{"size":12345678901234567890},"tag":"cold"}\n';
  expect(await written({})).toBe(expected);
});

it('writes a table whose nested values are JSON text, and guards its formulas', async () => {
  expect((await written({ format: 'csv' })).split('\r\n')).toEqual([
    'cup,tag,note',
    '"{""size"":2}","[""hot"",""oat""]",\'=1+1',
    '"{""size"":12345678901234567890}",cold,',
    '',
  ]);
  expect(await written({ format: 'tsv' }, ['a%{INT:a:int}', 'b%{INT:b}'], 'a-1\nb2\n')).toBe('a\tb\n-1\t\n\t2\n');
  expect(await written({ format: 'csv' }, 'a%{INT:a}?', 'a\n')).toBe('a\r\n""\r\n');
});

it('shapes the matches of a scan, and of a pattern with no field', async () => {
  expect(await written({ scan: true }, '<%{DATA:[a][b]}>', '<x\ny> <>')).toBe('{"a":{"b":"x\\ny"}}\n{}\n');
  expect(await written({}, '%{INT}', '1\n')).toBe('{}\n');
});

it('lets `types` convert in place of Logstash, and takes a plain regex', async () => {
  const options = { grok: true, types: { '[a][n]': 'double' } };
  expect(await read('%{NUMBER:[a][n]:int}', '2.5\n', options)).toEqual([{ a: { n: 2.5 } }]);
  expect(await read('(?<a>x)?(?<b>y)', 'y\n', {})).toStrictEqual([{ b: 'y' }]);
});

it('refuses another shape', async () => {
  await expect(written({ shape: 'flat' })).rejects.toThrow('must be logstash, not flat');
});

describe.skipIf(!hasData)("Logstash's specs with nested names", () => {
  it('give their fields through extract, a pattern at a time', async () => {
    const definitionsOf = cached(logstashDefinitions);
    const lines = specLines().filter(({ set, text }) => set === 'ecs-v1' && !/[\r\n]/.test(text));
    const keyOf = ({ set, pattern }) => `${set} ${pattern}`;
    expect(lines.length).toBeGreaterThan(150);
    for (const key of new Set(lines.map(keyOf))) {
      const cases = lines.filter((line) => keyOf(line) === key);
      const [{ set, pattern }] = cases;
      const output = await written(
        { definitions: definitionsOf(set) },
        pattern,
        cases.map(({ text }) => `${text}\n`).join(''),
      );
      const records = output
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
      expect(records, key).toEqual(cases.map(({ fields }) => fields).filter((fields) => fields !== null));
    }
  });
});
