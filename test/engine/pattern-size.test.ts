/** A long pattern must not be sent a slower way than a short one of its shape. `npm run bench:patterns` has the times. */
import { expect, test, vi } from 'vitest';
import { shortcutsOf } from '../../engine/backends/interpreter/shortcuts.js';
import { Pattern } from '../../engine/index.js';
import { CodePointSet } from '../../engine/unicode/code-point-set.js';
import { answering } from './search/answered.js';

const INTERPRETED = { tier: 'interpreter' } as const;
const scattered = (length) => Array.from({ length }, (_, i) => String.fromCodePoint(0x20000 + 2 * i));

test.each(['interpreter', 'compiled', 'automaton'] as const)(
  'on the %s tier, ten times the scattered alternatives copy under fifteen times the ranges',
  (tier) => {
    const union = vi.spyOn(CodePointSet.prototype, 'union');
    const [few, many] = [400, 4000].map((count) => {
      union.mockClear();
      const pattern = Pattern.compile(scattered(count).join('|'), 0, { tier });
      expect(pattern.matcher('a \u{20001} \u{20002}').replaceAll('-')).toBe('a \u{20001} -');
      return union.mock.results.reduce((sum, { value }) => sum + value.bounds.length, count);
    });
    union.mockRestore();
    expect(many).toBeLessThan(15 * few);
  },
);

test.each([8191, 8192, 8193, 20_000])('a literal of %i characters keeps them all, in order', (length) => {
  const word = Array.from({ length }, (_, i) => String.fromCharCode(0x4e00 + i)).join('');
  const matcher = Pattern.compile(`${word}s?`).matcher(`${word.slice(1)} ${word}s`);
  expect([matcher.find(), matcher.start(), matcher.end()]).toEqual([true, length, 2 * length + 1]);
});

test('a large class is not copied for each class around it', () => {
  const pattern = Pattern.compile(`${'[x'.repeat(240)}${scattered(100_000).join('')}${']'.repeat(240)}`);
  expect(pattern.matcher('wx\u{20001}\u{20002}').replaceAll('-')).toBe('w-\u{20001}-');
});

test('choices that only the length of a pattern has piled up get no guards', () => {
  const pattern = Pattern.compile(`${'(?:ab|'.repeat(240)}c${')*'.repeat(240)}`, 0, INTERPRETED);
  const guardAt = vi.spyOn(shortcutsOf(pattern.compiled.program), 'guardAt');
  expect(pattern.matcher('x').lookingAt()).toBe(true);
  expect(guardAt).not.toHaveBeenCalled();
});

test('a few dozen passes over a long program do not call for the memo table', () => {
  const pattern = Pattern.compile(`(?=${'(a?)'.repeat(1000)})\\w!`, 0, INTERPRETED);
  const withMemo = vi.spyOn(pattern.compiled.strategy.interpreter, 'searchWithMemo');
  expect(pattern.matcher('b'.repeat(50)).find()).toBe(false);
  expect(withMemo).not.toHaveBeenCalled();
});

test('alternatives that start with a run are not tried where it cannot begin', () => {
  const source = Array.from({ length: 5000 }, (_, i) => `\\d+x${i};`).join('|');
  const matcher = Pattern.compile(source, 0, { ...INTERPRETED, maxSteps: 1000 }).matcher('no digit until 12x3;');
  expect(matcher.find() && matcher.group()).toBe('12x3;');
});

test('a prefix that all alternatives share is compared once, however long', () => {
  const source = Array.from({ length: 2000 }, (_, i) => `${'a'.repeat(300)}${i};`).join('|');
  const matcher = Pattern.compile(source, 0, { ...INTERPRETED, maxSteps: 100_000 }).matcher(`${'a'.repeat(320)}1999;`);
  expect(matcher.find() && matcher.start()).toBe(20);
});

test('alternatives that start with the same run are not tried again from inside it', () => {
  const source = Array.from({ length: 2000 }, (_, i) => `.*x${i};`).join('|');
  const pattern = Pattern.compile(source, 0, { ...INTERPRETED, maxSteps: 500_000 });
  const matcher = pattern.matcher(`${'no such word '.repeat(10)}\nbut x1999;`);
  expect(matcher.find() && matcher.group()).toBe('but x1999;');
});

test('a class is not copied for each of its intersections', () => {
  const others = scattered(20_000).map((character) => `&&[^${character}]`);
  const pattern = Pattern.compile(`[[^x]${others.join('')}]`);
  expect(pattern.matcher('wx\u{20001}\u{20002}').replaceAll('-')).toBe('-x-\u{20002}');
});

test.each([
  ['(?<![\\p{L}\\p{N}])', '(?![\\p{L}\\p{N}])'],
  ['(?<![\\p{L}&&[^\\p{Lu}]])', '\\Q\\E(?![\\p{L}\\d\\]])'],
])('five thousand words between %s and %s share their classes', (before, after) => {
  const pattern = Pattern.compile(Array.from({ length: 5000 }, (_, i) => `${before}w${i}${after}`).join('|'));
  expect(pattern.matcher('\u00e9w42 w4999 w7\u00e9').replaceAll('-')).toBe('\u00e9w42 - w7\u00e9');
});

test('a large pattern that backtracks turns to the automaton before it is compiled', () => {
  const pattern = Pattern.compile(`${'(?:a|(b)c){0,3}'.repeat(1000)}!`);
  const compiled = vi.spyOn(pattern.compiled.strategy, 'compiledBackend');
  expect(pattern.matcher('a line with aab in it').find()).toBe(false);
  expect(compiled).not.toHaveBeenCalled();
});

test('the automaton follows ten thousand threads at once', () => {
  const pattern = Pattern.compile(`${'a?'.repeat(10_000)}!`, 0, { tier: 'automaton' });
  expect(answering(pattern, () => expect(pattern.matcher('aab aaa!').replaceFirst('-')).toBe('aab -'))).toEqual([
    'automaton',
  ]);
});

test('explain() lists each instruction of a long program on a line of its own', () => {
  const lines = Pattern.compile('a'.repeat(1000)).explain().bytecode.split('\n');
  expect(lines.map((line) => line.trim().split(/ +/)[1])).toEqual([...Array(1000).fill('Char'), 'Match']);
});
