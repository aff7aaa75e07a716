import { expect, test } from 'vitest';
import { flatChildren, flatten } from '../../../engine/rewrite/flatten.js';
import { rewrite } from '../../../engine/rewrite/index.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { show } from './show.js';

const rootOf = (source) => parsePattern(source, 0).root;

test.each([
  ['abc', 'abc'],
  ['(?i)a1', '[Aa]1'],
  ['(?:a)', 'a'],
  ['(a)', '(a)'],
])('%s becomes %s', (source, expected) => {
  expect(show(flatten(rootOf(source)))).toBe(expected);
});

test.each([
  ['a|(?:b|(?:(?:c|d)))', ['a', 'b', 'c', 'd']],
  ['a(?:.(?:c)?)(?:d|e)', ['a', '[^\\x{a}\\x{d}\\x{85}\\x{2028}-\\x{2029}]', '(?:c){0,1}', 'd|e']],
  ['a|(b|c)', ['a', '(b|c)']],
])('the flat children of %s are %j', (source, expected) => {
  expect(flatChildren(rootOf(source)).map(show)).toEqual(expected);
});

test('a group under ? stays, since only a group can be backtracked into there', () => {
  expect(show(rewrite(rootOf('(?:a+b)?')))).toBe('(?:a{1,}b){0,1}');
});
