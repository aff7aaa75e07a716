/** Unicode never changes how an assigned character normalizes, so on these the host is a second judge. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { composeToOne, toNfc, toNfd } from '../../../engine/unicode/normalize.js';

const ALPHABET = [
  ...'aAeosuαωc\u0300\u0301\u0302\u0304\u0307\u0308\u0313\u031b\u0323\u0327\u0344\u0345\u00e5\u212b\u1e69\u1f82',
  ...'\u0915\u093c\u0958\u09c7\u09be\u0dd9\u0dcf\u0dca\u0f71\u0f72\u0f73\u1100\u1161\u11a7\u11a8\uac00\uac01',
  ...['\u{11099}', '\u{110ba}', '\u{1d15e}', '\u{2f800}', '\ud800', '\udc00'],
];
const texts = fc.array(fc.constantFrom(...ALPHABET), { maxLength: 6 }).map((parts) => parts.join(''));
const unitsOf = (text) => Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));

test('sequences normalize as the standard says', () => {
  fc.assert(
    fc.property(texts, (text) => {
      const composed = text.normalize('NFC');
      expect(toNfd(text)).toBe(text.normalize('NFD'));
      expect(toNfc(text)).toBe(composed);
      expect(composeToOne(unitsOf(`x${text}\udc00`), 1, 1 + text.length)).toBe(
        [...composed].length === 1 ? composed.codePointAt(0) : -1,
      );
    }),
    { numRuns: 20_000, seed: 1 },
  );
});

test('the longest decomposition composes to one', () => {
  expect(composeToOne(unitsOf('α\u0345\u0313\u0300'), 0, 4)).toBe(0x1f82);
});
