/** The default limit on steps must let through what JDK 25 answers in about a second. It finds no match in these. */
import { expect, test } from 'vitest';
import { LIMIT_CASES } from '../../bench/patterns/step-limit-cases.js';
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
