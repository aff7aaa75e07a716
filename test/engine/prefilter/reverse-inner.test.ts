import { expect, test } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { compiledMatches, planOf, scattered, spell } from './planning.js';

test.each([
  ['[a-e]+@\\w+', 'abcde', 1, Infinity],
  ['[a-e]{2,5}t?@', 'abcdet', 2, 6],
  ['([a-e]+ )*@', ' abcde', 0, Infinity],
  ['[a-e]+(?=@)', 'abcde', 1, Infinity],
])('%s is found by its @', (source, units, min, max) => {
  const { prefilter, leadIn } = planOf(source);
  expect(prefilter.tests.map((each) => spell(each.units))).toEqual(['@']);
  expect({ ...leadIn, units: spell(leadIn.units) }).toEqual({ units, min, max });
});

test('a backreference in the lead-in can hold any unit', () => {
  expect(planOf('([a-e]+)\\1@').leadIn.units.size).toBe(128);
});

test.each([
  ['begins with its rarest part', '@\\w+ \\w+'],
  ['has the rare part at a fixed offset', '\\w\\w@'],
  ['can do without it', '\\w+@?'],
  ['has it in one alternative only', '\\w+(?:@|\\w)'],
  ['forbids it', '\\w+(?!@)'],
])('it is not chosen for a pattern that %s', (_, source) => {
  expect(planOf(source).leadIn).toBeNull();
});

test('a plan that looks into a lookahead says how far', () => {
  expect(planOf('[a-e]+(?=t@)').reach).toBe(3);
  expect(planOf('[a-e]+(?!t@)').reach).toBe(1);
});

test.each([
  ['\\w+@\\w+', ['me@home', '@', 'x@', 'a@b@c'], ['me@home', 'a@b']],
  ['[a-z]{2,3}@', ['abcde@', 'a@', 'ab@cd@'], ['cde@', 'ab@', 'cd@']],
  ['[a-z]+(?=\\?!)', ['why?!', 'how?', '?!'], ['why']],
  ['[a-zĀăĆĉČď]+@', ['ăĆ@', 'aĂ@'], ['ăĆ@']],
])('%s misses no match', (source, words, matches) => {
  const { text, times } = scattered(words);
  expect(compiledMatches(source, text)).toEqual(times(matches));
});

test('a lead-in can be longer than the slice of one call', () => {
  const long = `${'a'.repeat(150_000)}@`;
  expect(compiledMatches('\\w+@', `b ${long} c`)).toEqual([long]);
});

test('an inner part in a lookahead can lie far past a region with transparent bounds', () => {
  const matcher = Pattern.compile('[a-c](?=[a-c]*#!)', 0, { tier: 'compiled' }).matcher('cabbca#!');
  expect(matcher.region(0, 1).useTransparentBounds(true).find()).toBe(true);
});
