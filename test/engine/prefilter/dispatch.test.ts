import { expect, test } from 'vitest';
import { UnitDispatch } from '../../../engine/prefilter/dispatch.js';
import { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import { spell } from './planning.js';

const setOf = (letters) => CodePointSet.of(...[...letters].map((letter) => letter.charCodeAt(0)));
const branchesOf = (firsts, from, possible) =>
  new UnitDispatch(firsts.map(setOf))
    .branches(from, setOf(possible))
    .map(({ units, alternative, needsChoice }) => `${spell(units)}:${alternative}${needsChoice ? '?' : ''}`);

test('alternatives that begin differently need no choice point', () => {
  expect(branchesOf(['a', 'b', 'cd'], 0, 'abcde')).toEqual(['a:0', 'b:1', 'cd:2', 'e:-1']);
});

test('a unit goes to the first alternative that has it, with a choice if a later one has it too', () => {
  expect(branchesOf(['ab', 'c', 'bc'], 0, 'abc')).toEqual(['b:0?', 'a:0', 'c:1?']);
});

test('a retry skips the alternatives that cannot take the contested unit', () => {
  expect(spell(new UnitDispatch(['ab', 'c', 'bc'].map(setOf)).contested(0))).toBe('b');
  expect(branchesOf(['ab', 'c', 'bc'], 1, 'b')).toEqual(['b:2']);
});
