import { expect, test } from 'vitest';
import { PrefixExtractor } from '../../../engine/prefilter/prefixes.js';
import { requiredParts } from '../../../engine/prefilter/required-parts.js';
import { Width } from '../../../engine/prefilter/width.js';
import { rewritten, spell } from './planning.js';

const extract = (root, wide = false) => new PrefixExtractor(new Width(wide)).ofSequence(requiredParts(root));
const show = (set) => (set.size === 1 ? spell(set) : `[${spell(set)}]`);

test.each([
  ['tea', ['tea']],
  ['(?i)to', ['[Tt][Oo]']],
  ['(?:tea|milk)s', ['teas', 'milks']],
  ['ab?c', ['abc', 'ac']],
  ['a+b', ['a…']],
  ['a*b', ['a…', 'b']],
  ['(?:ab){2,}c', ['abab…']],
  ['\\ba(?!b)c', ['ac']],
  ['(a)\\1b', ['a…']],
  // An empty iteration ends the loop, so the second need not happen.
  ['(?:a?){2}b', ['…']],
  ['a'.repeat(30), [`${'a'.repeat(24)}…`]],
])('%s begins with one of %j', (source, expected) => {
  const shown = extract(rewritten(source).root).map(
    ({ units, exact }) => units.map(show).join('') + (exact ? '' : '…'),
  );
  expect(shown).toEqual(expected);
});

test('nothing is known of the offset after a character that may be a pair', () => {
  const { root } = rewritten('.x');
  expect(extract(root, false)[0].units).toHaveLength(2);
  expect(extract(root, true)[0].units).toHaveLength(1);
});

test('a product of many choices is merged, not multiplied out', () => {
  expect(extract(rewritten('(?:ab|cd|ef)'.repeat(10)).root).length).toBeLessThanOrEqual(48);
});

test('a tree of any depth takes bounded stack', () => {
  let { root } = rewritten('a');
  for (let depth = 0; depth < 50_000; depth++) root = { kind: 'atomic', body: root, start: 0, end: 1 };
  expect(extract(root)).toEqual([{ units: [], exact: false }]);
});
