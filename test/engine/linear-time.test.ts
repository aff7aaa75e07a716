import { describe, expect, test, vi } from 'vitest';
import { RUNAWAY_CASES, textOf as runawayText } from '../../bench/runaway/cases.js';
import { Mode } from '../../engine/base/query.js';
import { LimitExceededError, Pattern } from '../../engine/index.js';
import { textOf } from '../../engine/text/text.js';

const TIERS = ['interpreter', 'automaton', 'compiled', 'auto'] as const;

function stepsOf(source, input) {
  const query = { mode: Mode.Find, start: 0, from: 0, to: input.length, previousEnd: 0, last: 0 };
  const { compiled } = Pattern.compile(source, 0, { tier: 'interpreter', memoThreshold: 0 });
  return compiled.strategy.interpreter.replay(textOf(input), { ...query, transparent: false, anchoring: true }, 'match')
    .input.steps;
}

describe.each(RUNAWAY_CASES)('$kind', (runaway) => {
  test('ten times the text takes at most twelve times the steps', () => {
    const [short, long] = [1000, 10_000].map((length) => stepsOf(runaway.pattern, runawayText(runaway, length)));
    expect(long).toBeLessThanOrEqual(12 * short);
  });

  test.each(TIERS)('answers within a linear number of steps on the %s tier', (tier) => {
    const length = 20_000;
    // Patterns whose captures can leak do 5 million steps before they turn to the memo table.
    const pattern = Pattern.compile(runaway.pattern, 0, { tier, maxSteps: 5_000_000 + 600 * length });
    expect(pattern.explain().linear).toBe(true);
    expect(pattern.matcher(runawayText(runaway, length)).find()).toBe(runaway.found);
  });
});

test.each([
  ['a large maximum', '^(?:\\w+\\s?){1,5000}$', (n) => `ab cd ${'a'.repeat(n)}!`],
  ['a long bounded run', 'a{1,1000000}b', (n) => `b${'a'.repeat(n)}`],
  ['a long bounded lazy run', 'a{1,1000000}?b', (n) => `b${'a'.repeat(n)}`],
  ['exact counts in a nest', '(?:a{100}){100}', (n) => `${'a'.repeat(9999)}b`.repeat(n / 2000)],
  ['boundaries among marks', '\\b\\d', (n) => `a${'\u0301'.repeat(n)}`],
])('%s does not multiply the steps', (_, source, input) => {
  const text = input(20_000);
  expect(stepsOf(source, text)).toBeLessThan(100 * text.length);
});

describe.each(TIERS)('on the %s tier', (tier) => {
  test('a bad line does not hide the matches around it', () => {
    const bad = `${'a'.repeat(60)}?\n`;
    const matcher = Pattern.compile('(?m)^(\\w+ ?)+!$', 0, { tier }).matcher(
      `one!\n${bad}two words!\n${bad}${bad}end!`,
    );
    expect([...matcher.results()].map((match) => match.group(1))).toEqual(['one', 'words', 'end']);
  });

  test('a runaway backreference is stopped by name, and the matcher goes on working', () => {
    const matcher = Pattern.compile('(a*)*\\1b', 0, { tier, maxSteps: 100_000 }).matcher(`${'a'.repeat(200)}!b`);
    expect(() => matcher.matches()).toThrow(LimitExceededError);
    expect(() => matcher.matches()).toThrow(/maxSteps is 100000\b.*backreference/);
    expect(matcher.hasMatch()).toBe(false);
    expect(matcher.reset('aab').matches()).toBe(true);
  });
});

test.each([
  ['(?<=b.*)a$', 'a'],
  ['\\b[^a]$', '\u0301'],
])('compiled code does not keep handing %s over, each time to look back to the start', (source, unit) => {
  const pattern = Pattern.compile(source, 0, { tier: 'compiled' });
  const handOvers = vi.spyOn(pattern.compiled.strategy.interpreter, 'searchWithMemo');
  expect(pattern.matcher(`a${unit.repeat(20_000)}`).find()).toBe(false);
  expect(handOvers.mock.calls.length).toBeGreaterThan(0);
  expect(handOvers.mock.calls.length).toBeLessThan(100);
});

test.each([
  ['(a)\\1', /backreference/],
  ['\\X+', /grapheme cluster/],
  ['a\\b{g}', /\\b\{g\}/],
  ['(?<=(a+))b', /lookbehind/],
  ['(?:a|bc){1,20000}', /counts/],
])('explain() says why %s is outside the guarantee', (source, reason) => {
  const { linear, nonLinearReasons } = Pattern.compile(source).explain();
  expect(linear).toBe(false);
  expect(nonLinearReasons.join()).toMatch(reason);
});

test('large counts are not unrolled', () => {
  expect(Pattern.compile('(?:(?:a|bc){1000}){1000}').compiled.program.code.length).toBeLessThan(100);
});
