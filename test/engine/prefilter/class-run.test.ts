import { expect, test } from 'vitest';
import { compiledMatches, planOf, scattered, spell } from './planning.js';

test('it serves a long stretch of common units', () => {
  const { prefilter } = planOf('[a-z]{12}');
  expect([prefilter.kind, prefilter.length, spell(prefilter.units)]).toEqual([
    'classRun',
    12,
    'abcdefghijklmnopqrstuvwxyz',
  ]);
});

test('it looks for no more than fits twice in a block', () => {
  expect(planOf('[a-z]{40}').prefilter.length).toBe(16);
});

test.each([
  ['a short stretch', '[a-z]{3}'],
  ['a stretch that may be short', '[a-z]{2,12}'],
  ['a stretch with a rare unit in it', '[a-z]{6}#[a-z]{6}'],
])('it is not chosen for %s', (_, source) => {
  expect(planOf(source).prefilter?.kind).not.toBe('classRun');
});

test('it misses no match that straddles two blocks', () => {
  const { text, times } = scattered(['percolations', 'percolation']);
  expect(compiledMatches('[a-z]{12}', text)).toEqual(times(['percolations']));
});
