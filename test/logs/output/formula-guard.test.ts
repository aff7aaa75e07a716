import { expect, test } from 'vitest';
import { extracted } from '../run-in-process.js';

/** The cell that a value becomes, alone and among enough rows for the SIMD renderer. */
async function cellOf(value: string, format: 'csv' | 'tsv', formulaGuard = true): Promise<string> {
  const table = async (rows: number) =>
    (await extracted('(.*)\\|(.*)', Buffer.from(`${value}|z\n`.repeat(rows)), { format, formulaGuard, header: false }))
      .text;
  const row = await table(1);
  expect(await table(400)).toBe(row.repeat(400));
  return row.replace(/[,\t]z\r?\n$/, '');
}

test.each([
  ['tsv', '"=40+2"', `'"=40+2"`],
  ['tsv', ' "@SUM(A1)"', `' "@SUM(A1)"`],
  ['tsv', '"unclosed', `'"unclosed`],
  ['tsv', '"', `'"`],
  ['tsv', '"a" "b', `'"a" "b`],
  ['tsv', 'x;=40+2,"=1"\\', `x;'=40+2,'"=1"\\\\`],
  ['csv', 'x;=40+2;', '"x;=40+2;"'],
  ['csv', 'x\t@A1', '"x\t@A1"'],
  ['csv', '=1;+A1 "é"', `"'=1;+A1 ""é"""`],
  ['csv', 'x; ＝40+2', '"x; ＝40+2"'],
  ['csv', '＝40+2', `'＝40+2`],
  ['csv', '－A1', `'－A1`],
  ['tsv', '＠A1', `'＠A1`],
  ['csv', ' =1', `' =1`],
] as const)('%s: %j', async (format, value, cell) => {
  expect(await cellOf(value, format)).toBe(cell);
});

test.each([
  ['tsv', '"Mozilla/5.0 (compatible; +http://example.org)"'],
  ['tsv', '"-"'],
  ['tsv', '{"a":1,"b":-2}'],
  ['csv', 'a;b=c;-5;-'],
  ['csv', 'Ａ - é'],
] as const)('%s leaves %j alone', async (format, value) => {
  expect(await cellOf(value, format)).toBe(value);
});

test('with the guard off nothing is added', async () => {
  expect([await cellOf('"=1,=2', 'tsv', false), await cellOf('x;=1', 'csv', false)]).toEqual(['"=1,=2', 'x;=1']);
});
