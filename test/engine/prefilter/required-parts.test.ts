import { expect, test } from 'vitest';
import { leadingRun, requiredParts, unitBefore, unitOf } from '../../../engine/prefilter/required-parts.js';
import { Width } from '../../../engine/prefilter/width.js';
import { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import { rewritten } from './planning.js';

const partsOf = (source) => requiredParts(rewritten(source).root);

test('groups are opened, and choices, loops and pairs are no single unit', () => {
  expect(partsOf('a(b(c))(?:dd|e)f?😀').map(unitOf)).toEqual([0x61, 0x62, 0x63, -1, -1, -1]);
});

test.each([
  ['\\w+=', true],
  ['\\b(\\w*)=', true],
  ['\\w{1,9}=', false],
  ['-\\w+=', false],
  ['(?:ab)+=', false],
])('whether %s opens with an unbounded run is %s', (source, expected) => {
  expect(leadingRun(partsOf(source)) !== null).toBe(expected);
});

test.each([
  ['(?m)^a', 'a', '\n\r'],
  ['(?md)^a', 'a', '\n'],
  ['\\ba', 'a', '\n\r-'],
  ['(?<=x-)a', 'a', '-'],
  ['(?<!-)a', 'a', '\n\rx'],
  ['\\b-', '-', null],
  ['\\Ba', 'a', null],
  ['(?<!x-)a', 'a', null],
  ['(?<=-?)a', 'a', null],
])('before %s, which begins with %j, can stand %j of four units', (source, first, expected) => {
  const before = unitBefore(partsOf(source)[0], CodePointSet.of(first.charCodeAt(0)), new Width(false));
  expect(before && [...'\n\r-x'].filter((unit) => before.has(unit.charCodeAt(0))).join('')).toBe(expected);
});
