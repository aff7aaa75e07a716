import { expect, test } from 'vitest';
import { nibbleTables } from '../../../engine/prefilter/teddy.js';
import { compiledMatches, planOf, scattered } from './planning.js';

const WORDS = ['oolong', 'assam', 'rooibos', 'sencha', 'darjeeling', 'matcha', 'nilgiri', 'hojicha', 'earl', 'tisane'];

test('it serves a list of words made of common letters, in at most eight buckets', () => {
  const { prefilter } = planOf(WORDS.join('|'));
  expect(prefilter.kind).toBe('teddy');
  expect(prefilter.buckets.length).toBeLessThanOrEqual(8);
});

test('some bucket passes each word at every offset, and none passes another word', () => {
  const { prefilter } = planOf(WORDS.join('|'));
  const passes = (word) =>
    prefilter.offsets.reduce((buckets, offset) => {
      const { low, high } = nibbleTables(prefilter, offset);
      return buckets & low[word.charCodeAt(offset) & 15] & high[word.charCodeAt(offset) >> 4];
    }, 0xff) !== 0;
  expect([...WORDS, 'WATER!'].filter(passes)).toEqual(WORDS);
});

test.each([
  ['one word', 'oolong'],
  ['words that share a rare unit', 'a#b|c#d|e#f'],
  ['a list with an empty alternative', `${WORDS.join('|')}|`],
])('it is not chosen for %s', (_, source) => {
  expect(planOf(source).prefilter?.kind).not.toBe('teddy');
});

test.each([
  ['narrow', WORDS],
  ['wide', [...WORDS, 'улун']],
])('it misses no match in %s text', (_, words) => {
  const { text, times } = scattered([...words, 'oolonk']);
  expect(compiledMatches(words.join('|'), text)).toEqual(times(words));
});
