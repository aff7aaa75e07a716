import { expect, test } from 'vitest';
import { unrollSmallCounts } from '../../../engine/rewrite/unroll-small-counts.js';
import { applying } from './show.js';

test.each([
  ['\\d{3}', '[0-9][0-9][0-9]'],
  ['(?:a+,){2}', 'a{1,},a{1,},'],
])('%s becomes %s', (source, expected) => {
  expect(applying(unrollSmallCounts, source).after).toBe(expected);
});

test.each([
  ['a{2,3}', 'the count is a range'],
  ['a{17}', 'the count is large'],
  ['(ab){2}', 'it captures'],
  ['(?:a*){2}', 'an empty iteration would end the loop'],
  ['(?:a+,){2}+', 'its iterations are atomic'],
  ['\\w{5}', 'a run tests a set of several ranges faster'],
])('%s stays, as %s', (source) => {
  const { before, after } = applying(unrollSmallCounts, source);
  expect(after).toBe(before);
});
