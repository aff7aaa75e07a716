import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ownPatternMarkdown, readText } from '../../bench/own-pattern.js';
import { fillIn, objectionTo, publish } from '../../bench/report/publish.js';
import { faultsIn, speedUpOver } from '../../bench/report/results.js';
import { loadSections, saveSection } from '../../bench/report/store.js';

const folder = mkdtempSync(join(tmpdir(), 'kopi-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

const row = (name, ours, regexp) => ({ name, characters: 1, cells: { kopi: { nanoseconds: ours }, regexp } });
const rows = [
  row('far ahead', 1, { nanoseconds: 16 }),
  row('behind', 10, { nanoseconds: 5 }),
  row('level', 3, { nanoseconds: 3 }),
  row('alone', 1, { missing: 'timeout' }),
];
const suite = (name, conditions = {}) => ({
  name,
  title: `The ${name} suite`,
  runtime: 'Node 20',
  peer: 'regexp',
  conditions: { machine: 'A machine', peers: [], data: 'real', ...conditions },
  rows,
});
const squeezed = (text) => text.replace(/ +/g, ' ');

test('a speed-up has the mean, median and worst of the rows that both engines ran', () => {
  expect(speedUpOver(rows, 'regexp')).toEqual({ mean: expect.closeTo(2), median: 1, worst: 0.5, rows: 3 });
  expect(speedUpOver(rows, 'jdk')).toBeUndefined();
});

test('a wrong answer of ours is a fault, and a part that the build lacks is not', () => {
  const withOurs = (missing) => [{ ...suite('short'), rows: [{ name: 'a row', cells: { kopi: { missing } } }] }];
  expect(faultsIn(withOurs('differs'))).toEqual([expect.stringContaining('short, a row, kopi: differs')]);
  expect(faultsIn(withOurs('absent'))).toEqual([]);
});

test('separate runs add up, and a later one replaces an earlier', () => {
  for (const section of [suite('short', { machine: 'Another' }), suite('logs'), suite('short')])
    saveSection(folder, section);
  expect(loadSections(folder, ['logs', 'never run', 'short'])).toEqual([suite('logs'), suite('short')]);
});

test('only whole results of one machine may be published', () => {
  const wanted = ['logs', 'short'];
  expect(objectionTo([suite('logs'), suite('short')], wanted)).toBeUndefined();
  expect(objectionTo([suite('logs')], wanted)).toContain('--suite short');
  expect(objectionTo([suite('logs'), suite('short', { machine: 'Another' })], wanted)).toContain('different');
});

test('publishing rewrites the marked parts of the docs and nothing else', () => {
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const page = (part) => `Before\n<!-- generated: ${part} -->\nstale\n<!-- /generated -->\nAfter\n`;
  mkdirSync(join(folder, 'docs'));
  writeFileSync(join(folder, 'README.md'), page('headlines'));
  writeFileSync(join(folder, 'docs/performance.md'), page('summary'));
  publish([suite('short')], folder);
  for (const path of ['README.md', 'docs/performance.md']) {
    expect(read(path)).toMatch(/^Before\n<!-- generated: \w+ -->\n\| work .*<!-- \/generated -->\nAfter\n$/s);
    expect(squeezed(read(path))).toContain('| The short suite | Node 20 | RegExp | 2x | 1x | 0.5x | 3 of 4 |');
  }
  expect(squeezed(read('docs/benchmark-results.md'))).toContain('| behind | 1 | 10 ns | 5 ns | 0.5x |');
  expect(read('docs/bench.svg').match(/<circle/g)).toHaveLength(3);
  expect(() => fillIn(page('misspelt'), {})).toThrow('misspelt');
});

test("the table for a user's pattern says whose answer differs", () => {
  const table = ownPatternMarkdown({
    ...row('app.log', 2, { missing: 'differs', detail: 'counts 0, not 7' }),
    count: 7,
  });
  expect(squeezed(table)).toContain('| kopi-regex | 7 matches | 2 ns |');
  expect(table).toContain('DIFFERS: counts 0, not 7');
});

test("a user's file is read by its byte-order mark, and refused if it would be misread", () => {
  const read = (bytes) => {
    writeFileSync(join(folder, 'text'), bytes);
    return readText(join(folder, 'text'));
  };
  const wide = () => Buffer.from('\ufeffcafé', 'utf16le');
  expect(['café', '\ufeffcafé', wide(), wide().swap16()].map(read)).toEqual(Array(4).fill('café'));
  expect(() => read(Buffer.from('café', 'latin1'))).toThrow('not UTF-8');
  expect(() => readText(folder)).toThrow(`${folder} is a folder`);
  expect(() => readText(join(folder, 'missing'))).toThrow('There is no file');
});
