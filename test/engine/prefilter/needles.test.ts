import { expect, test } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { needlesOf } from '../../../engine/prefilter/needles.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { answering } from '../search/answered.js';

test.each([
  ['id=\\d+ timeout', [[' timeout'], ['id=']]],
  ['\\b(Opera|Safari)/\\d', [['Opera', 'Safari'], ['/']]],
  ['a\\dbb\\dccc\\ddddd', [['dddd'], ['ccc'], ['bb']]],
  ['(?:ab)+\\d', [['ab']]],
  ['\\w+@', [['@']]],
  ['Id\\d(?i)Word', [['word'], ['id']]],
  ['Été\\d(?i)Word', [['word']]],
  ['(?iu)word', null],
  ['(?:word)?\\d', null],
  ['word|\\d', null],
  ['(?=word)\\w', null],
  ['(?<!word)\\w', null],
  ['\\x{dc00}', null],
  [[...'abcdefghijklmnopqrstuvwxy'].join('|'), null],
])('every match of %s has one of each of %j', (source, needles) => {
  expect(needlesOf(parsePattern(source, 0).root)?.choices ?? null).toEqual(needles);
});

test('once a search has failed, strings without a needle reach no back end', () => {
  const pattern = Pattern.compile('(\\w+) timed out');
  const finds = (input) => pattern.matcher(input).find();
  expect(answering(pattern, () => expect(finds('all is well')).toBe(false))).toEqual(['interpreter']);
  expect(answering(pattern, () => expect(finds('all is still well')).toBe(false))).toEqual([]);
  expect(answering(pattern, () => expect(finds('it timed out')).toBe(true))).toEqual(['interpreter']);
});

test('a string that lacks any one choice is ruled out, in either case if the pattern ignores it', () => {
  const pattern = Pattern.compile('(?i)Mozilla.*(?:Bot|Spider)');
  const finds = (input) => pattern.matcher(input).find();
  finds('');
  for (const input of ['Mozilla/5.0 Safari', 'a BOT', 'MOZİLLA bot']) {
    expect(answering(pattern, () => expect(finds(input)).toBe(false))).toEqual([]);
  }
  expect(['İ mOZILLA sPIDER', 'Σmozilla BOTΣ', 'bot Mozilla'].map(finds)).toEqual([true, true, false]);
});

test('needles that are nearly always there are no longer looked for', () => {
  const pattern = Pattern.compile('\\d+ \\d');
  for (let i = 0; i < 3000; i++) pattern.matcher('a b').find();
  expect(answering(pattern, () => pattern.matcher('ab').find())).toHaveLength(1);
});
