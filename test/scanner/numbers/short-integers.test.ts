import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NOT_SHORT, SHORT_INTEGER_DIGITS, shortInteger } from '../../../scanner/numbers/short-integers.js';

test('a short integer has the value of its digits whatever stands before it, and all else is refused', () => {
  const anyAscii = fc.string({ unit: 'binary-ascii', minLength: SHORT_INTEGER_DIGITS });
  const unit = fc.oneof({ arbitrary: fc.constantFrom(...'0123456789'), weight: 20 }, fc.constantFrom(...'-+/:\0\x7f'));
  const digits = fc.string({ unit, minLength: 1, maxLength: 14, size: 'max' });
  fc.assert(
    fc.property(anyAscii, fc.constantFrom('', '-'), digits, (before, sign, digits) => {
      const token = sign + digits;
      const text = new DataView(new TextEncoder().encode(before + token).buffer);
      const expected =
        /^-?\d{1,12}$/.test(token) && Math.abs(Number(token)) < 2.1e9 ? Number(BigInt(token)) : NOT_SHORT;
      expect(shortInteger(text, before.length, text.byteLength)).toBe(expected);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
