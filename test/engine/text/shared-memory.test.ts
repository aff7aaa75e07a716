import { describe, expect, test, vi } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { Search } from '../../../engine/search/search.js';
import { Text, textOf } from '../../../engine/text/text.js';

const compiled = (source) => Pattern.compile(source, 0, { tier: 'compiled' });
const spans = (matcher) => [...matcher.results()].map((match) => [match.start(), match.end()]);

describe.each([
  ['one-byte', 'a'],
  ['two-byte', 'я'],
])('%s text', (_, letter) => {
  const run = compiled(`${letter}+`);
  const literal = compiled(letter.repeat(6));

  test('what an earlier text left behind the end never shows', () => {
    for (let length = 1; length <= 70; length++) {
      for (let i = 0; i < 20; i++) run.matcher(letter.repeat(200)).find();
      expect(spans(run.matcher(letter.repeat(length)))).toEqual([[0, length]]);
      expect(literal.matcher(' '.repeat(length) + letter.repeat(5)).find()).toBe(false);
    }
  });

  test('nothing outside a region shows', () => {
    const text = letter.repeat(200);
    const edges = compiled(`(?<!${letter})${letter}+(?!${letter})`);
    for (let from = 0; from < 40; from += 3) {
      for (let to = from + 1; to < from + 70; to++) {
        expect(spans(edges.matcher(text).region(from, to))).toEqual([[from, to]]);
        expect(literal.matcher(text).region(from, to).find()).toBe(to - from >= 6);
      }
    }
  });
});

test('thousands of matchers used in turn each keep their own text and matches', () => {
  const pattern = compiled('id(\\d+)');
  const matchers = Array.from({ length: 3000 }, (_, i) =>
    pattern.matcher([0, 1, 2, 3].map((turn) => `id${4 * i + turn}${(i % 3 ? ' ' : 'é').repeat(i % 2000)}.`).join('')),
  );
  for (let turn = 0; turn < 4; turn++) {
    for (const matcher of matchers) expect(matcher.find()).toBe(true);
    expect(matchers.map((matcher) => Number(matcher.group(1)))).toEqual(matchers.map((_, i) => 4 * i + turn));
  }
});

test('a replacer can match with the same pattern', () => {
  const word = compiled('[a-z]+');
  const replaced = word
    .matcher('ab cd '.repeat(500))
    .replaceAll((match) => word.matcher(`1${match.group()}2`).replaceAll('<$0>'));
  expect(replaced).toBe('1<ab>2 1<cd>2 '.repeat(500));
});

test.each([100, 5000, 3_000_000, 12_000_000])('two texts of %d units are not copied again at each turn', (length) => {
  const pattern = compiled('\\d');
  // A matcher would send a short string down the short path, where it has no copy of its own to keep.
  const searchIn = (string) => new Search(pattern.compiled, textOf(string));
  const searches = ['1', '2'].map((digit) => searchIn(digit.repeat(length)));
  const takeTurns = () => {
    for (let turn = 0; turn < 20; turn++) for (const search of searches) expect(search.find(turn)).toBe(true);
  };
  takeTurns();
  const moves = vi.spyOn(Text.prototype, 'noteCopy');
  takeTurns();
  // Only counts are compared, as a report of the arguments would spell out a whole heap.
  expect(moves.mock.calls.length).toBe(0);
  searchIn('3').find(0);
  expect(moves.mock.calls.length).toBe(1);
  moves.mockRestore();
});
