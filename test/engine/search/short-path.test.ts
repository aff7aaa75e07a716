import { expect, test, vi } from 'vitest';
import { NOT_ALL_FOUND } from '../../../engine/backends/answer.js';
import { Pattern, StringBuilder } from '../../../engine/index.js';
import { Random } from '../../fuzz/random.js';

/** All that can be seen of a replacement and a split. */
function outcome(pattern, input, replacement) {
  const matcher = pattern.matcher(input);
  const replaced = matcher.replaceAll(replacement);
  const state = [matcher.hasMatch(), matcher.hitEnd(), matcher.appendTail(new StringBuilder()).toString()];
  const resumed = matcher.usePattern(Pattern.compile('(?s).|')).find() && matcher.start();
  return [replaced, state, resumed, pattern.split(input), pattern.split(input, -1), pattern.split(input, 2)];
}

// The interpreter's loop of finds is the reference here, and test/jdk holds that to the JDK's answers.
test.each([
  ['\\s*,\\s*', ';'],
  ['(a)|(b)', '[$2$1]'],
  ['\\w{2},', '$0$0'],
  ['^a+', ''],
  ['(?>(a))b|,', '$1'],
  ['[^a]\\b', '\\$'],
  ['a$|,', '-'],
])('finding all matches of %s at once gives what a loop of finds does', (source, replacement) => {
  const [atOnce, reference] = ['compiled', 'interpreter'].map((tier) => Pattern.compile(source, 0, { tier }));
  const findAll = vi.spyOn(atOnce.compiled.strategy.shortPath, 'findAll');
  const random = new Random(1);
  for (let i = 0; i < 150; i++) {
    const input = random.text([...'aab ,,', ...(i % 3 ? [] : ['é', '😀'])], 0, i % 25 ? 12 : 1200);
    expect(outcome(atOnce, input, replacement), input).toEqual(outcome(reference, input, replacement));
  }
  expect(findAll.mock.results.filter(({ value }) => value !== NOT_ALL_FOUND).length).toBeGreaterThan(300);
});

test('a replacement that names a missing group is an error at a match, and only there, however often it is used', () => {
  const pattern = Pattern.compile('a', 0, { tier: 'compiled' });
  for (let i = 0; i < 3; i++) {
    expect(() => pattern.matcher('a').replaceAll('$1')).toThrow('No group 1');
    expect(pattern.matcher('b').replaceAll('$1')).toBe('b');
  }
});

test('a matcher has its own groups however many searches come between its match and the reads', () => {
  const pattern = Pattern.compile('(\\d+)-(x)?(\\w+)', 0, { tier: 'compiled' });
  const matchers = Array.from({ length: 3000 }, (_, i) => pattern.matcher(`${' '.repeat(i % 7)}${i}-n${i}`));
  const reads = [
    (matcher, i) => expect([1, 2, 3].map((group) => matcher.group(group))).toEqual([`${i}`, null, `n${i}`]),
    (matcher, i) => expect([matcher.start(1), matcher.end(2)]).toEqual([i % 7, -1]),
    (matcher, i) => expect(matcher.toMatchResult().group(3)).toBe(`n${i}`),
    (matcher, i) => expect([matcher.hitEnd(), matcher.group(0)]).toEqual([true, `${i}-n${i}`]),
  ];
  for (const matcher of matchers) expect(matcher.find()).toBe(true);
  expect(new Set(matchers.map(({ slab }) => slab)).size).toBeGreaterThan(3);
  for (const [i, matcher] of matchers.entries()) reads[i % reads.length](matcher, i);
});
