/** What only a replay can tell must not cost more than the search did. The answers are JDK 25's. */
import { expect, test, vi } from 'vitest';
import { Pattern, Scanner } from '../../../index.js';

const WORDS = 'some plain words '.repeat(60_000);

/** The interpreter's steps for the replays that `calls` makes. */
function replayedSteps(pattern, calls) {
  const replay = vi.spyOn(pattern.compiled.strategy.interpreter, 'replay');
  calls();
  return replay.mock.results.reduce((sum, { value }) => sum + value.input.steps, 0);
}

test.each([
  ['(\\w+)@\\1', true, {}],
  // The possessive run has moved the next find to the end.
  ['(\\w++)@\\1', false, {}],
  // The search is within the limit, and its replay is not.
  ['(\\w+)@\\1{2}', true, { tier: 'compiled', maxSteps: 100_000 }],
])('a matcher goes on working after %s has failed', (source, findsAgain, options) => {
  const matcher = Pattern.compile(source, 0, options).matcher('a'.repeat(20_000));
  expect([matcher.find(), matcher.find()]).toEqual([false, false]);
  expect(matcher.usePattern(Pattern.compile('a+')).find()).toBe(findsAgain);
});

test.each(['\\w+@\\w+', '\\w++@\\w+', '\\w+@\\d{2}'])('a second find() of %s fails with no replay', (source) => {
  const pattern = Pattern.compile(source);
  const matcher = pattern.matcher(WORDS);
  expect(replayedSteps(pattern, () => expect([matcher.find(), matcher.find()]).toEqual([false, false]))).toBe(0);
  expect(matcher.hitEnd()).toBe(true);
});

test('where to resume after a failure is learnt from the last few starts', () => {
  const pattern = Pattern.compile('\\w++@');
  const matcher = pattern.matcher(WORDS);
  const steps = replayedSteps(pattern, () => matcher.find() || matcher.usePattern(Pattern.compile('.')).find());
  expect(matcher.start()).toBe(WORDS.length - 1);
  expect(steps).toBeLessThan(5000);
});

test('a failed lookingAt() is not replayed if a match follows', () => {
  const pattern = Pattern.compile('\\w++!');
  const matcher = pattern.matcher('word?');
  expect(
    replayedSteps(pattern, () => matcher.lookingAt() || matcher.usePattern(Pattern.compile('w')).lookingAt()),
  ).toBe(0);
  expect(matcher.end()).toBe(1);
});

test.each([
  ['\\w+@\\w+', `${WORDS}a@b and more`, false],
  ['\\w+@\\w+', `${WORDS}a@b`, true],
  ['(\\w+)@\\1', `${'a'.repeat(20_000)} b@b and more`, false],
  ['x.*!|\\d', `${WORDS}x 1 and more`, true],
])('hitEnd() after a distant match of %s replays only what can reach the end', (source, text, hitEnd) => {
  const pattern = Pattern.compile(source);
  const matcher = pattern.matcher(text);
  expect(matcher.find()).toBe(true);
  expect(replayedSteps(pattern, () => expect(matcher.hitEnd()).toBe(hitEnd))).toBeLessThan(5000);
});

test('hitEnd() after each match does not read back from the end of the text each time', () => {
  const text = `${' '.repeat(300)}<!-- a comment -->`.repeat(200);
  const pattern = Pattern.compile('(?s)<!--.*?-->');
  const readBack = vi.spyOn(pattern.compiled.strategy.automatonBackend().automaton, 'firstUnfinished');
  const matcher = pattern.matcher(text);
  while (matcher.find()) expect(matcher.hitEnd()).toBe(false);
  const units = readBack.mock.calls.reduce((sum, [, , position, lowest]) => sum + position - lowest, 0);
  expect(units).toBeGreaterThan(0);
  expect(units).toBeLessThan(3 * text.length);
});

test.each([
  ['hitEnd()', (matcher) => matcher.hitEnd()],
  ['a failure', (matcher) => matcher.lookingAt()],
])('the replays for %s share one text, whatever other matchers do in between', (_, call) => {
  const pattern = Pattern.compile('b++', 0, { tier: 'automaton' });
  pattern.matcher('').find();
  const replay = vi.spyOn(pattern.compiled.strategy.interpreter, 'replay');
  const matcher = pattern.matcher(' b '.repeat(200));
  for (let i = 0; i < 10; i++) {
    expect(matcher.find() && call(matcher)).toBe(false);
    Pattern.compile('x').matcher('-'.repeat(300)).find();
  }
  expect(new Set(replay.mock.calls.map(([text]) => text)).size).toBe(1);
});

const DISTINCT = Array.from({ length: 4000 }, (_, i) => `word${i}`).join(' ');
const REPEATED_WORD = '\\b(\\w+)\\b.*\\b\\1\\b';

test.each(['hitEnd', 'requireEnd'])('the replay for %s() ends when the flag is set', (flag) => {
  const pattern = Pattern.compile(REPEATED_WORD, 0, { tier: 'compiled' });
  const matcher = pattern.matcher(`${DISTINCT} x x`);
  expect(matcher.find() && matcher.group()).toBe('x x');
  expect(replayedSteps(pattern, () => expect(matcher[flag]()).toBe(true))).toBeLessThan(1_000_000);
});

test('a replay that has ended at one flag is not asked about the other', () => {
  const matcher = Pattern.compile('x.*!|y$', 0, { tier: 'compiled' }).matcher('x y');
  expect([matcher.find(), matcher.hitEnd(), matcher.requireEnd()]).toEqual([true, true, true]);
});

test('a scanner finds what a matcher does, though the interpreter could not repeat the search', () => {
  const pattern = Pattern.compile(REPEATED_WORD, 0, { tier: 'compiled' });
  const find = () => expect(new Scanner(`${DISTINCT} x x`).findWithinHorizon(pattern, 0)).toBe('x x');
  expect(replayedSteps(pattern, find)).toBeLessThan(1_000_000);
});

test('a replay may take longer the longer its search did', () => {
  const pattern = Pattern.compile('(a+)+\\1!|x', 0, { tier: 'compiled' });
  const { allowances } = pattern.compiled.strategy;
  allowances.first = { ...allowances.first, base: 50_000 };
  const matcher = pattern.matcher(`${'a'.repeat(13)} x!`);
  expect(matcher.find()).toBe(true);
  expect(replayedSteps(pattern, () => expect(matcher.requireEnd()).toBe(false))).toBeGreaterThan(50_000);
});
