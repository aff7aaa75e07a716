/** The default limit on steps must let through what JDK 25 answers in about a second. It finds no match in these. */
import { expect, test } from 'vitest';
import { LIMIT_CASES } from '../../bench/patterns/step-limit-cases.js';
import { allowedSteps } from '../../engine/base/query.js';
import { Pattern } from '../../engine/index.js';

test.each(['(?m)^(.+)$(?=[\\s\\S]*?^\\1$)', '^(11+?)\\1+$'])('%s is not refused', (source) => {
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

test.each([
  ['interpreter', 50_000_000 + 150 * 1_000_000],
  ['compiled', 300_000_000],
] as const)('on the %s tier, a runaway does not add what a long text earns it to the floor', (tier, mostSteps) => {
  const { allowances } = Pattern.compile('(a*)*\\1b', 0, { tier }).compiled.strategy;
  const allowance = tier === 'compiled' ? allowances.firstCompiled : allowances.first;
  expect(allowedSteps(allowance, 1_000_000)).toBeLessThanOrEqual(mostSteps);
  // A search that tries each start once still has its hundred steps a unit, and fifty million to spare.
  expect(allowedSteps(allowance, 1e8)).toBeGreaterThan(50_000_000 + 100 * 1e8);
});

test.each(['interpreter', 'compiled'] as const)('the %s tier stops at the floor, and not before', (tier) => {
  const pattern = Pattern.compile('(a+)+\\1$', 0, { tier });
  const { allowances } = pattern.compiled.strategy;
  allowances.first = allowances.firstCompiled = { base: 0, perUnit: 1, floor: 100_000, cap: Infinity };
  expect(pattern.matcher(`${'a'.repeat(8)}!`).find()).toBe(false);
  expect(() => pattern.matcher(`${'a'.repeat(30)}!`).find()).toThrow('maxSteps is 100000');
});
