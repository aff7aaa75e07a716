import { expect, test } from 'vitest';
import { measure } from '../../../engine/analysis/measure.js';
import { Pattern } from '../../../engine/index.js';
import { factorPrefixes } from '../../../engine/rewrite/factor-prefixes.js';
import { rewrite } from '../../../engine/rewrite/index.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { applying } from './show.js';

test.each([
  ['foo|bar|fox', 'fo<o|x>|bar'],
  ['ab|abc|a', 'a<b<|c>|>'],
  ['ab|abc|ab|abd', 'ab<|c|d>'],
])('%s becomes %s', (source, expected) => {
  expect(applying(factorPrefixes, source).after).toBe(expected);
});

test.each([
  ['ab|[a-c]x|ac', 'the last would pass one that can match where it does'],
  ['ab|c*d|ac', 'the last would pass one whose start is unknown'],
  ['(a)b|(a)c', 'the prefixes are different groups'],
])('%s stays, as %s', (source) => {
  const { before, after } = applying(factorPrefixes, source);
  expect(after).toBe(before);
});

test('tries inside tries leave a tree that later stages can recurse over', () => {
  const prefixes = Array.from({ length: 23 }, (_, i) => `${'a'.repeat(i + 1)}b`).join('|');
  const source = `${`(?:${prefixes}|${'a'.repeat(24)}`.repeat(60)}c${')'.repeat(60)}`;
  expect(measure(rewrite(parsePattern(source, 0).root)).height).toBeLessThan(300);
  const pattern = Pattern.compile(source);
  expect(pattern.explain().linear).toBe(true);
  expect(pattern.matcher(`${'a'.repeat(24 * 60)}c`).matches()).toBe(true);
});
