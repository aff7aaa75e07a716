import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NumberGrammar, plainInteger } from '../../../scanner/numbers/index.js';

import { plainLong } from '../../../scanner/numbers/plain.js';

const bytes = (text: string) => new TextEncoder().encode(text);
const double = (text: string, locale = 'en') => NumberGrammar.of(locale).plainDouble(bytes(text), 0, text.length);
const integer = (text: string) => plainInteger(bytes(text), 0, text.length);

it('reads back the shortest form of a double, without declining', () => {
  const values = fc.double({ min: 1e-200, max: 1e15, noNaN: true });
  fc.assert(
    fc.property(values, (value) => double(String(value)) === value && double(`-${value}`) === -value),
    { seed: 1, numRuns: 20_000 },
  );
});

it('rounds up to 20 digits as ECMAScript requires, or declines', () => {
  const text = fc.tuple(fc.bigInt(0n, 10n ** 20n - 1n), fc.integer({ min: -340, max: 320 })).map((p) => p.join('e'));
  fc.assert(
    fc.property(text, (token) => [Number(token), Number.NaN].includes(double(token))),
    { seed: 2, numRuns: 20_000 },
  );
});

it('leaves a tie, and what only just misses one, to the full grammar', () => {
  expect(double('9007199254740993')).toBeNaN();
  expect(double('9007199254740993.000000000000000000001')).toBeNaN();
});

it("uses the locale's decimal separator", () => {
  expect(double('1,5', 'de')).toBe(1.5);
  expect(double('1.500', 'de')).toBeNaN();
});

it('keeps the sign of a double zero, and has none for an integer', () => {
  expect(double('-0.0')).toBe(-0);
  expect(integer('-0')).toBe(0);
});

it.each(['', '-', '.', '+.', '1e', '1e+', 'e1', '1.2.3', '1,000', '--1', '1x', 'NaN'])('declines "%s"', (token) => {
  expect(double(token)).toBeNaN();
  expect(integer(token)).toBeNaN();
});

it('reads a long of any length exactly, and declines one near or past the ends of the range', () => {
  const long = (text: string) => plainLong(bytes(text), 0, text.length);
  fc.assert(
    fc.property(fc.bigInt(10n ** 9n, 9_223_372_035_999_999_999n), (value) => {
      return long(`${value}`) === value && long(`-${value}`) === -value;
    }),
    { seed: 3, numRuns: 2000 },
  );
  expect(long('-0000000000000000012')).toBe(-12n);
  for (const token of ['9223372036854775808', '1-23456789', '1+23456789', '-123456789', '12345678901234567x']) {
    expect(long(token)).toBeNull();
  }
});
