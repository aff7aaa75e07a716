import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../playground/link.js';
import version1 from './fixtures/links-v1.json' with { type: 'json' };
import version2 from './fixtures/links-v2.json' with { type: 'json' };

test.each([...version1, ...version2])('a stored link keeps its meaning: $state.pattern', ({ fragment, state }) => {
  expect(decodeLink(fragment)).toEqual(state);
});

test('any state survives the address bar', () => {
  const text = fc.string({ unit: 'binary' });
  const states = fc.record({
    syntax: fc.constantFrom('regex', 'grok'),
    scope: fc.constantFrom('lines', 'text'),
    flags: fc.constantFrom('', 'i', 'uU'),
    pattern: fc.string(),
    text,
    replacement: text,
    definitions: text,
    wordBoundary: fc.constantFrom(undefined, 'jdk17'),
  });
  const roundTrip = fc.property(states, (state) => {
    expect(decodeLink(new URL(encodeLink(state), 'http://localhost/').hash)).toEqual(state);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test('a link is of version 2 only if version 1 cannot hold it', () => {
  expect(encodeLink(version1[0].state)).toMatch(/^#v=1&/);
  expect(encodeLink(version2[0].state)).toBe(version2[0].fragment);
});

test('a link of another version, or of none, is refused', () => {
  expect(() => decodeLink('#v=3&pattern=a')).toThrow('version 3');
  expect(() => decodeLink('#top')).toThrow('does not hold a playground link');
});
