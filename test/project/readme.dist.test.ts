import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkExample, readmeExamples } from './readme-examples.js';

const folder = mkdtempSync(join(tmpdir(), 'kopi-readme-'));
beforeAll(() => {
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), join(folder, 'node_modules/kopi-regex'));
  symlinkSync(resolve('dist/kopi.js'), join(folder, 'node_modules/.bin/kopi'));
  cpSync('examples', join(folder, 'examples'), { recursive: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

const examples = readmeExamples();

test('the README shows a Pattern, a Scanner and the command line, with their output', () => {
  const shows = (...parts) => examples.some(({ code }) => parts.every((part) => code.includes(part)));
  expect([shows('Pattern', '// prints:'), shows('Scanner', '// prints:'), shows('npx kopi')]).toEqual([
    true,
    true,
    true,
  ]);
});

test.each(examples)('the $language example at line $line runs as written', (example) => checkExample(example, folder));

test("the README's links lead to files that exist", () => {
  const prose = readFileSync('README.md', 'utf8').replace(/```.*?```|`.*?`/gs, '');
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets).not.toEqual([]);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
