/** The default limit on steps must let through what JDK 25 answers in about a second. It finds no match in these. */
import { describe, expect, test } from 'vitest';
import { LIMIT_CASES } from '../../bench/patterns/step-limit-cases.js';
import { Pattern } from '../../engine/index.js';

test.each(['(?m)^(.+)$(?=[\\s\\S]*?^\\1$)', '^(11+?)\\1+$', '(?iu)(.{10,})\\1'])('%s is not refused', (source) => {
  const { text } = LIMIT_CASES.find(({ pattern }) => pattern === source);
  expect(Pattern.compile(source).matcher(text()).find()).toBe(false);
});

test.each([
  ['(?m)^(.+)$(?=[\\s\\S]*?^\\1$)', 'was served '],
  ['(?m)^(.+)$(?=[\\s\\S]*?^\\1$)', 'a été servi '],
  ['(?ms)^([^\\n]+)$.*^\\1$', 'was served '],
])('%s is not refused on long lines of "%s"', (source, filler) => {
  const lines = Array.from({ length: 3000 }, (_, index) => `request ${index} `.padEnd(80, filler));
  expect(Pattern.compile(source).matcher(lines.join('\n')).find()).toBe(false);
});

describe('a compiled step that passes many groups', () => {
  const passing = (groups, options) =>
    Pattern.compile(`(?:${'()'.repeat(groups)}a)*\\1!`, 0, { tier: 'compiled', ...options });
  const text = `${'a'.repeat(200)}!`;

  test('counts for more under the default limit', () => {
    const search = (groups) => {
      const pattern = passing(groups);
      const { allowances } = pattern.compiled.strategy;
      allowances.firstCompiled = { ...allowances.firstCompiled, base: 5000, perUnit: 0 };
      return () => pattern.matcher(text).matches();
    };
    expect(search(1)()).toBe(true);
    expect(search(500)).toThrow('maxSteps');
  });

  test('counts once under the maxSteps option, as in version 0.1.0', () => {
    expect(passing(500, { maxSteps: 5000 }).matcher(text).matches()).toBe(true);
  });
});

const WORDS = Array.from({ length: 100 }, (_, index) => `w${index * 7919}x`).join('|');

// Compiled code has its own copy of the arithmetic. limits.dist.test.ts has the interpreter, which is slow from source.
describe('compiled code', () => {
  /** The default limit with a smaller base, so that a runaway is over soon. */
  function withBase(source, base) {
    const pattern = Pattern.compile(source, 0, { tier: 'compiled' });
    const { allowances } = pattern.compiled.strategy;
    allowances.firstCompiled = { ...allowances.first, base };
    return pattern;
  }

  function stepsUntilRefused(pattern, text) {
    try {
      pattern.matcher(text).find();
    } catch (error) {
      expect(error.limit).toBe('maxSteps');
      return error.value;
    }
    throw new Error('The search was answered');
  }

  test('stops at the base, and not before', () => {
    const pattern = withBase('(a+)+\\1$', 3_000_000);
    expect(pattern.matcher(`${'a'.repeat(12)}!`).find()).toBe(false);
    expect(stepsUntilRefused(pattern, `${'a'.repeat(60)}!`)).toBe(3_000_000);
  });

  test('lets a search that makes headway take many times the base', () => {
    const text = `${'aaab '.repeat(400_000)}aa`;
    const matcher = withBase('(a+)+\\1$', 1_100_000).matcher(text);
    expect(matcher.find() && matcher.start()).toBe(text.length - 2);
  });

  test('lets a search come back over a text that it has read in one go', () => {
    const matcher = withBase('(?s)(b).*\\1!', 1_100_000).matcher(`bb!${'b'.repeat(3_000_000)}`);
    expect(matcher.find() && matcher.end()).toBe(3);
  });

  test.each([
    ['late in a long text', '(a+)+\\1$', `${'b '.repeat(2_000_000)}${'a'.repeat(60)}!`],
    ['beside a list of words', `(a*)*\\1b|${WORDS}`, `${'a'.repeat(100_000)}!b`],
  ])('does not let a runaway %s spend all that the text has earned', (_, source, text) => {
    // At a step a unit for each word of the program, either text would earn over 150 million.
    expect(stepsUntilRefused(withBase(source, 3_000_000), text)).toBeLessThan(75_000_000);
  });

  test('lets a search try a list of words at each position of a line from each start', () => {
    const line = `${'w7919x is no w0x or '.repeat(400)}\n`;
    expect(withBase(`.*(${WORDS}) \\1`, 1_100_000).matcher(line.repeat(10)).find()).toBe(false);
  });

  test('lets a search spend on a second pass what its first has earned', () => {
    const words = WORDS.replaceAll('|', '|\\s?');
    const pattern = withBase(`(?s)\\A(?=.*END)(?:(${words})\\1|.)*+$`, 1_100_000);
    expect(pattern.matcher(`${'w '.repeat(500_000)}END`).find()).toBe(true);
  });
});
