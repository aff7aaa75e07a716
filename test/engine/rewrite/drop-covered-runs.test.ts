import { expect, test } from 'vitest';
import { dropCoveredRuns } from '../../../engine/rewrite/drop-covered-runs.js';
import { applying } from './show.js';

test.each([
  ['\\w+\\d*=', '[0-9A-Z_a-z]{1,}='],
  ['[a-c]*a?b{0,3}=', '[a-c]{0,}='],
])('%s becomes %s', (source, expected) => {
  expect(applying(dropCoveredRuns, source).after).toBe(expected);
});

test.each([
  ['.*\\s*=', 'only the second takes a line feed'],
  ['[ab]*a+', 'the second is required'],
  ['[ab]{0,3}a*', 'the first can stop short'],
  ['[ab]*?a*', 'the first is lazy'],
  ['[ab]*a*+', 'the second is possessive'],
  ['[ab]*(a*)', 'the second is captured'],
])('%s stays, as %s', (source) => {
  const { before, after } = applying(dropCoveredRuns, source);
  expect(after).toBe(before);
});
