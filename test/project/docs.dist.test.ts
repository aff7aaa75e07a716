import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

describe.each(['README.md', 'docs/api.md', 'docs/pattern-sets.md', 'docs/coming-from-java.md'])('%s', (page) => {
  test.each(examplesIn(page))('the $language example at line $line runs as written', (example) =>
    checkExample(example, folder),
  );
});

const withoutBlocks = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```$/gms, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);

test.each(pages)('the links of %s lead to files and headings that exist', (page) => {
  const prose = withoutBlocks(page).replace(/(`+).*?\1/g, '');
  const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
  const isBroken = (link) => {
    const [path, anchor] = link.split('#');
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(links).not.toEqual([]);
  expect(links.filter(isBroken)).toEqual([]);
});
