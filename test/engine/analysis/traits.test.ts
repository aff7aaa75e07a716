import { expect, test } from 'vitest';
import { streamTraitsOf } from '../../../engine/analysis/stream-traits.js';
import { traitsOf } from '../../../engine/analysis/traits.js';
import { parsePattern } from '../../../engine/syntax/parse.js';

test.each([
  ['(?>(a))b|c', true],
  ['(?!(a))', true],
  ['(?=(a)|b)c', true],
  ['(?:(a)b){2}c|d', true],
  ['(?:(?=(a))\\w)+c', true],
  ['\\1?(?=(a))b', true],
  ['(ab)+c', false],
  ['(a|b)+c', false],
  ['(?<=(\\w+)=)\\d', false],
  ['(?>(a+))b', false],
])('whether a capture of %s can leak is %s, for a search and for a stream', (source, leaks) => {
  const tree = parsePattern(source, 0);
  const traits = traitsOf(tree);
  expect([traits.leaksCaptures, streamTraitsOf(tree, traits).leaksBetweenStarts]).toEqual([leaks, leaks]);
});

test.each([
  ['(a+)*\\w{1,5000}', 1],
  ['(.*a){12}', 12],
  ['(?:(?:a|b){3}c){2,5}|(?:a|b){7}', 15],
  ['(?:a{100}){100}', 1],
  ['(?<=a{1,9})', 10],
])('the counts of %s multiply its states by %i', (source, factor) => {
  expect(traitsOf(parsePattern(source, 0)).countFactor).toBe(factor);
});
