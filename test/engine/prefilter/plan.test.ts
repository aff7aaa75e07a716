import { expect, test } from 'vitest';
import { Pattern } from '../../../engine/index.js';
import { planFirstUnit } from '../../../engine/prefilter/plan.js';
import { compiledMatches, planOf, spell, targetFor } from './planning.js';

test('lines come first only where every match begins one', () => {
  expect(planOf('(?m)^\\w+ \\w+').linesFirst).toBe(true);
  expect(planOf('(?m)^a|b').linesFirst).toBe(false);
});

test('where failed attempts can leak a capture, only the first unit is tested', () => {
  const firstUnitPlan = (source) => planFirstUnit(Pattern.compile(source).compiled.program, targetFor());
  expect(firstUnitPlan('#(?=(a))z').prefilter.tests.map(({ offset, units }) => [offset, spell(units)])).toEqual([
    [0, '#'],
  ]);
  expect(firstUnitPlan('(?=(a))#').prefilter).toBeNull();
});

test('a final lookahead sees past a region only through transparent bounds', () => {
  const matcher = Pattern.compile('[a-z]+(?=#!)', 0, { tier: 'compiled' }).matcher('to tea#!');
  expect(matcher.region(0, 7).find()).toBe(false);
  expect(matcher.region(0, 6).useTransparentBounds(true).find() && matcher.group()).toBe('tea');
});

test('16,000 scattered alternatives are planned and compiled', () => {
  const characters = Array.from({ length: 16_000 }, (_, i) => String.fromCodePoint(0x20000 + 2 * i));
  expect(compiledMatches(characters.join('|'), 'a\u{20001}\u{20002}b')).toEqual(['\u{20002}']);
});

test('groups that nest deeper once they are rewritten are planned and compiled', () => {
  const level = `(?:${Array.from({ length: 23 }, (_, i) => `${'a'.repeat(i + 1)}b`).join('|')}|${'a'.repeat(24)}`;
  const source = `${level.repeat(60)}c${')'.repeat(60)}`;
  const word = `${'a'.repeat(24 * 60)}c`;
  expect(compiledMatches(source, `${word} aab`)).toEqual([word, 'aab']);
  expect(Pattern.compile(source).explain().strategy).toContain('SIMD');
});
