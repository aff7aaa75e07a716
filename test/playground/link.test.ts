import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../playground/link.js';
import links from './fixtures/links-v1.json' with { type: 'json' };

test.each(links)('a version 1 link keeps its meaning: $state.pattern', ({ fragment, state }) => {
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
  });
  const roundTrip = fc.property(states, (state) => {
    expect(decodeLink(new URL(encodeLink(state), 'http://localhost/').hash)).toEqual(state);
  });
  fc.assert(roundTrip, { seed: 1 });
});

test('a link of another version, or of none, is refused', () => {
  expect(() => decodeLink('#v=2&pattern=a')).toThrow('version 2');
  expect(() => decodeLink('#top')).toThrow('does not hold a playground link');
});
