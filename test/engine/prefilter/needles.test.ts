import { expect, test } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { needlesOf } from '../../../engine/prefilter/needles.js';
import { parse } from '../../../engine/syntax/parse.js';
import { answering } from '../search/answered.js';

test.each([
  ['id=\\d+ timeout', [' timeout']],
  ['\\b(Opera|Safari)/\\d', ['Opera', 'Safari']],
  ['(?:ab)+\\d', ['ab']],
  ['\\w+@', ['@']],
  ['(?i)word', null],
  ['(?:word)?\\d', null],
  ['word|\\d', null],
  ['(?=word)\\w', null],
  ['(?<!word)\\w', null],
  ['\\x{dc00}', null],
  ['a1|b2|c3|d4|e5|f6|g7', null],
])('every match of %s has one of %j', (source, needles) => {
  expect(needlesOf(parse(source, 0).root)).toEqual(needles);
});

test('once a search has failed, strings without a needle reach no back end', () => {
  const pattern = Pattern.compile('(\\w+) timed out');
  const finds = (input) => pattern.matcher(input).find();
  expect(answering(pattern, () => expect(finds('all is well')).toBe(false))).toEqual(['interpreter']);
  expect(answering(pattern, () => expect(finds('all is still well')).toBe(false))).toEqual([]);
  expect(answering(pattern, () => expect(finds('it timed out')).toBe(true))).toEqual(['interpreter']);
});

test('needles that are nearly always there are no longer looked for', () => {
  const pattern = Pattern.compile('\\d+ \\d');
  for (let i = 0; i < 100; i++) pattern.matcher('a b').find();
  expect(answering(pattern, () => pattern.matcher('ab').find())).toHaveLength(1);
});
