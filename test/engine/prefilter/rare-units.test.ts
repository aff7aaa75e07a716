import { expect, test } from 'vitest';
import { compiledMatches, planOf, scattered, spell } from './planning.js';

const testsOf = (...args) => planOf(...args).prefilter.tests.map(({ offset, units }) => [offset, spell(units)]);

test('it tests the unit that the sample has least of', () => {
  expect(testsOf('tzt', 'tea'.repeat(1000))[0]).toEqual([1, 'z']);
  expect(testsOf('tzt', 'zzz'.repeat(1000))[0]).toEqual([0, 't']);
});

test('it tests several units where each is common', () => {
  expect(testsOf('neat').length).toBeGreaterThan(1);
});

test.each([
  ['(?m)^.', '\n\r'],
  ['(?md)^.', '\n'],
  ['(?<=#)[a-z]', '#'],
])('%s is found by the unit before it', (source, before) => {
  expect(testsOf(source)).toContainEqual([-1, before]);
});

test.each(['\\B[a-z]', '(?<!a#)[a-z]', '(?<=#|ab)[a-z]', '\\b[a-z ]'])(
  '%s says nothing of the unit before',
  (source) => {
    expect(planOf(source).prefilter?.tests.filter(({ offset }) => offset < 0) ?? []).toEqual([]);
  },
);

test('there is no prefilter where a match can be empty', () => {
  expect(planOf('z*').prefilter).toBeNull();
});

test('it misses no match, at the start of the text either', () => {
  const { text, times } = scattered(['quiz', 'quit', 'aquiz']);
  expect(compiledMatches('\\bquiz', `quiz ${text}`)).toEqual(['quiz', ...times(['quiz'])]);
});
