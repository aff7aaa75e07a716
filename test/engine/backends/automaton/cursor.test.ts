import { expect, test } from 'vitest';
import { Pattern } from '../../../../engine/index.js';
import { answering } from '../../search/answered.js';

test('automata that take turns, or search inside a replacer, do not disturb each other through the cursor', () => {
  const [word, number] = ['[a-z]+', '\\d+'].map((source) => Pattern.compile(source, 0, { tier: 'automaton' }));
  const numbers = number.matcher('1 22 333');
  const backEnds = answering(word, () => {
    const replaced = word
      .matcher('ab, cd, ef')
      .replaceAll((match) => `${numbers.find() && numbers.group()}${word.matcher('-x-').replaceAll(match.group())}`);
    expect(replaced).toBe('1-ab-, 22-cd-, 333-ef-');
  });
  expect(backEnds).toEqual(['automaton']);
});
