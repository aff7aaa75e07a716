import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkExample, examplesIn } from './doc-examples.js';
import { linkedProject } from './linked-project.js';

const folder = linkedProject('ajv', 'zod');
cpSync('examples', join(folder, 'examples'), { recursive: true });

test('the README shows a Pattern, a Scanner and the command line, with their output', () => {
  const examples = examplesIn('README.md');
  const shows = (...parts) => examples.some(({ code }) => parts.every((part) => code.includes(part)));
  expect([shows('Pattern', '// prints:'), shows('Scanner', '// prints:'), shows('npx kopi')]).toEqual([
    true,
    true,
    true,
  ]);
});

describe.each(['README.md', 'docs/api.md', 'docs/pattern-sets.md'])('%s', (page) => {
  test.each(examplesIn(page))('the $language example at line $line runs as written', (example) =>
    checkExample(example, folder),
  );
});

test("the README's links lead to files that exist", () => {
  const prose = readFileSync('README.md', 'utf8').replace(/```.*?```|`.*?`/gs, '');
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets).not.toEqual([]);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
