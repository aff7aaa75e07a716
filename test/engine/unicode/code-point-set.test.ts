import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CodePointSet } from '../../../engine/unicode/code-point-set.js';
import { GrowingSet } from '../../../engine/unicode/growing-set.js';

const members = fc.array(fc.nat(24), { maxLength: 20 });

test('overlaps and contains agree with the members', () => {
  const property = fc.property(members, members, (left, right) => {
    const [a, b] = [CodePointSet.of(...left), CodePointSet.of(...right.slice(0, 3))];
    expect(a.overlaps(b)).toBe([...b].some((member) => left.includes(member)));
    expect(a.contains(b)).toBe([...b].every((member) => left.includes(member)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a growing set holds all that was added, at each step', () => {
  const property = fc.property(fc.array(fc.array(fc.nat(200), { maxLength: 6 }), { maxLength: 30 }), (lists) => {
    const growing = new GrowingSet();
    const all: number[] = [];
    for (const list of lists) {
      expect(growing.overlaps(CodePointSet.of(...list))).toBe(list.some((member) => all.includes(member)));
      growing.add(CodePointSet.of(...list));
      all.push(...list);
    }
    expect(growing.toSet().bounds).toEqual(CodePointSet.of(...all).bounds);
  });
  fc.assert(property, { seed: 1 });
});
