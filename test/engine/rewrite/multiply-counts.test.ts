import { expect, test } from 'vitest';
import { multiplyCounts } from '../../../engine/rewrite/multiply-counts.js';
import { applying } from './show.js';

test.each([
  ['(?:a{1000}){1000}', 'a{1000000,1000000}'],
  ['(?:(?:a{2}){3}){4}', 'a{24,24}'],
])('%s becomes %s', (source, expected) => {
  expect(applying(multiplyCounts, source).after).toBe(expected);
});

test.each([
  ['(a{2}){3}', 'it captures'],
  ['(?:a{2,3}){3}', 'the inner count is a range'],
  ['(?:a{2}){2,3}', 'the outer count is a range'],
  ['(?:(?:ab){2}){3}', 'it repeats more than a set'],
  ['(?:a{65536}){65536}', 'the product overflows'],
])('%s stays, as %s', (source) => {
  const { before, after } = applying(multiplyCounts, source);
  expect(after).toBe(before);
});
