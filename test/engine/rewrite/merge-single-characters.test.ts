import { expect, test } from 'vitest';
import { mergeSingleCharacters } from '../../../engine/rewrite/merge-single-characters.js';
import { parsePattern } from '../../../engine/syntax/parse.js';
import { applying } from './show.js';

test.each([
  ['a|b|c', '[a-c]'],
  ['a|b|xy|c|e', '[a-b]|xy|[ce]'],
])('%s becomes %s', (source, expected) => {
  expect(applying(mergeSingleCharacters, source).after).toBe(expected);
});

test.each([
  ['a|ab|b', 'a longer alternative has its turn between them'],
  ['(a)|(b)', 'they capture'],
  ['a||b', 'an empty alternative has its turn between them'],
])('%s stays, as %s', (source) => {
  const { before, after } = applying(mergeSingleCharacters, source);
  expect(after).toBe(before);
});

test('many scattered characters become one set', () => {
  const characters = Array.from({ length: 16_000 }, (_, i) => 0x20000 + 2 * i);
  const { root } = parsePattern(characters.map((character) => String.fromCodePoint(character)).join('|'), 0);
  expect([...mergeSingleCharacters(root).set]).toEqual(characters);
});
