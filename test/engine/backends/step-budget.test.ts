import { expect, test } from 'vitest';
import { firstInstalment, fixedAllowance, StepBudget } from '../../../engine/backends/step-budget.js';

const DEFAULT = { base: 120e6, perUnit: 1000, cap: Infinity, savedPerUnit: 1000 };

/** The steps that a search is allowed, if after so many its start and its furthest look are at `whereAt(steps)`. */
function stepsAllowed(allowance, whereAt, enough = 2e10) {
  const budget = new StepBudget(allowance, 0);
  let allowed = firstInstalment(allowance);
  while (allowed < enough) {
    const renewed = budget.renew(allowed + 1, ...whereAt(allowed));
    if (renewed <= allowed) return allowed;
    allowed = renewed;
  }
  return Infinity;
}

const inMillions = (steps) => Math.round(steps / 1e6);

test('a search that makes no headway gets the base', () => {
  expect(stepsAllowed(DEFAULT, () => [0, 0])).toBe(120e6);
});

test.each([
  ['moves its start on', (at) => [at, at]],
  ['looks ever further from one start', (at) => [0, at]],
  ['moves its start on after a look at all the text', (at) => [at, Math.max(at, 1e6)]],
])('a search that %s is stopped only if a unit costs it more than it earns', (_, where) => {
  expect(stepsAllowed(DEFAULT, (steps) => where(steps / 999))).toBe(Infinity);
  expect(stepsAllowed(DEFAULT, (steps) => where(steps / 5000))).toBeLessThan(2e9);
});

test('a runaway after a long scan gets the base once more, unless savings are unbounded', () => {
  const whereAt = (steps) => Array(2).fill(Math.min(5e6, steps / 10));
  expect(inMillions(stepsAllowed(DEFAULT, whereAt))).toBe(50 + 120);
  expect(inMillions(stepsAllowed({ ...DEFAULT, savedPerUnit: 0 }, whereAt))).toBe(120 + 5000);
});

test('what a look ahead earns is saved', () => {
  expect(inMillions(stepsAllowed(DEFAULT, () => [0, 1e7]))).toBe(1 + 50 + 10_000);
});

test.each([1, 2_500_000])('no headway lifts a fixed limit of %i', (steps) => {
  expect(stepsAllowed(fixedAllowance(steps), (at) => [at, at])).toBe(steps);
});
