/** Holds the members that PublicNames.java listed from JDK 25 against ours. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Matcher, Pattern, PatternSyntaxException } from '../../../engine/index.js';

const members = readFileSync(new URL('./fixtures/public-names.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.trim().split(' '));

const pattern = Pattern.compile('a');
const CLASSES = { Pattern, Matcher };
const INSTANCES = {
  Pattern: pattern,
  Matcher: pattern.matcher(''),
  MatchResult: pattern.matcher('').toMatchResult(),
  PatternSyntaxException: new PatternSyntaxException('', '', 0),
};

test('the recording covers all four types', () => {
  expect(new Set(members.map(([type]) => type))).toEqual(new Set(Object.keys(INSTANCES)));
});

test.each(members)('%s has the %s %s', (type, kind, name, value) => {
  if (kind === 'constant') expect(CLASSES[type][name]).toBe(Number(value));
  else expect((kind === 'static' ? CLASSES : INSTANCES)[type][name]).toBeTypeOf('function');
});
