import { describe, expect, it } from 'vitest';
import { LimitExceededError } from '../../../engine/base/errors.js';
import { Grok } from '../../../logs/grok/grok.js';
import { cached, hasData, logstashDefinitions, specLines } from './logstash-data.js';

const parse = (expression: string, line: string) => Grok.compile(expression, { shape: 'logstash' }).parse(line);

it.each([
  [
    'nests',
    '%{INT:[a][b]} %{INT:[a][c][d]} %{INT:[e]} %{INT:f.g}',
    '1 2 3 4',
    { a: { b: '1', c: { d: '2' } }, e: '3', 'f.g': '4' },
  ],
  ['leaves out unset and empty fields', '(?<[a][b]>x)?(?<c>y*)(?<d>z)', 'z', { d: 'z' }],
  ['leaves out metadata', '%{INT:[@metadata][a]} %{INT:[b][@metadata]}', '1 2', { b: { '@metadata': '2' } }],
  ['lists a repeated name', '%{WORD:a} %{WORD:[a]} (?<a>x)?%{WORD:a}', 'p q r', { a: ['p', 'q', 'r'] }],
  ['does not list alternatives', '%{INT:a:int}|%{WORD:a}', 'x', { a: 'x' }],
  ['takes a called group once', '(?<a>\\d)\\g<a>', '12', { a: '2' }],
  ['lets . cross LF', 'a%{GREEDYDATA:rest}', 'ab\nc', { rest: 'b\nc' }],
  ['ignores the types that Logstash lacks', '%{INT:a:long} %{WORD:b:boolean}', '1 true', { a: '1', b: 'true' }],
  ['keeps a field whose parent has a value', '%{INT:a} %{INT:[a][b]}', '1 2', { a: ['1', { b: '2' }] }],
  ['keeps a value for a parent', '%{INT:[a][b]} %{INT:a}', '1 2', { a: [{ b: '1' }, '2'] }],
])('%s', (_, expression, line, fields) => {
  expect(parse(expression, line)).toStrictEqual(fields);
});

// As the documentation of Ruby's String#to_i and String#to_f has them.
it.each([
  ['int', '1.5', 1],
  ['int', ' -12ms', -12],
  ['int', '+1_000,5', 1000],
  ['int', '1__0', 1],
  ['int', '-0', 0],
  ['int', '0x1A', 0],
  ['int', 'none', 0],
  ['int', '', 0],
  ['int', '123456789012345678901234567890', 123456789012345678901234567890n],
  ['float', '45.67 degrees', 45.67],
  ['float', '123.45e1', 1234.5],
  ['float', '-.5e', -0.5],
  ['float', '1,5', 1],
  ['float', 'NaN', 0],
  ['float', '1e999', '1e999'],
])('converts :%s "%s"', (type, text, value) => {
  expect(parse(`%{GREEDYDATA:n:${type}}`, text).n).toBe(value);
});

it('takes the names of Object.prototype as data', () => {
  const fields = parse('%{INT:[__proto__][x]} %{INT:[constructor][y]} %{INT:toString}', '1 2 3');
  expect(JSON.stringify(fields)).toBe('{"__proto__":{"x":"1"},"constructor":{"y":"2"},"toString":"3"}');
  expect('x' in {}).toBe(false);
});

it('refuses another shape, and a name nested past the limit', () => {
  expect(() => Grok.compile('a', { shape: 'flat' } as never)).toThrow("shape must be 'logstash', not flat");
  expect(() => parse(`%{INT:${'[a]'.repeat(100_000)}}`, '1')).toThrow(LimitExceededError);
});

describe.skipIf(!hasData)("Logstash's specs", () => {
  it('all give their fields', () => {
    const definitionsOf = cached(logstashDefinitions);
    const grokOf = cached((set, pattern) =>
      Grok.compile(pattern, { definitions: definitionsOf(set), shape: 'logstash' }),
    );
    const lines = specLines();
    expect(lines).toHaveLength(457);
    for (const { set, pattern, text, fields } of lines) {
      expect(grokOf(set, pattern).parse(text), `${set} ${pattern} on ${text}`).toStrictEqual(fields);
    }
  });
});
