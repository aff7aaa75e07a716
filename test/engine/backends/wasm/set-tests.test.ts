import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SetTests } from '../../../../engine/backends/wasm/set-tests.js';
import { Pattern } from '../../../../engine/index.js';
import { Width } from '../../../../engine/prefilter/width.js';
import { CodePointSet } from '../../../../engine/unicode/code-point-set.js';

/** Where saturation, signs and nibbles could go wrong, and their neighbours. */
const EDGES = [0, 0x10, 0x30, 0x7e, 0x80, 0xff, 0x17f, 0x7fff, 0x8030, 0xff30, 0xff80, 0xfffd];
const UNITS = EDGES.flatMap((edge) => [edge, edge + 1, edge + 2]);
const unit = fc.constantFrom(...UNITS);
const range = fc.oneof(
  unit.map((only) => [only, only]),
  fc.tuple(unit, unit).map((ends) => ends.sort((a, b) => a - b)),
);
const set = fc.array(range, { minLength: 1, maxLength: 12, size: 'max' }).map(CodePointSet.fromRanges);

test('the complement of a set that lanes can test for can be tested for too', () => {
  const width = new Width(true);
  for (let members = 1; members < 14; members++) {
    const tests = new SetTests(width);
    const widened = tests.widen(CodePointSet.of(...Array.from({ length: members }, (_, i) => 0x100 + 5 * i)));
    expect(tests.laneTest(width.units.subtract(widened))).not.toBeNull();
  }
});

test.each([
  ['narrow', UNITS.filter((each) => each < 0x80)],
  ['wide', UNITS],
])('compiled code takes the members of a class from %s text, and nothing else', (_, units) => {
  const text = units.map((each) => String.fromCharCode(each).repeat(3)).join('');
  const property = fc.property(set, fc.boolean(), (members, negated) => {
    const ranges = members.ranges().map((ends) => ends.map((end) => `\\x{${end.toString(16)}}`).join('-'));
    const pattern = Pattern.compile(`[${negated ? '^' : ''}${ranges.join('')}]+`, 0, { tier: 'compiled' });
    const others = [...text].filter((character) => members.has(character.charCodeAt(0)) === negated);
    expect(pattern.matcher(text).replaceAll('')).toBe(others.join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
