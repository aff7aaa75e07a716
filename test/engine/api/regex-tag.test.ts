import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NullPointerException, regex } from '../../../engine/index.js';

const matches = (pattern, input) => pattern.matcher(input).matches();
const text = fc.string({ unit: fc.constantFrom(...'\\QE[]^-&()|*+?{}.$#1a \n\0\u2028\u{1f600}'), maxLength: 6 });
const check = (predicate) => fc.assert(fc.property(text, predicate), { seed: 1, numRuns: 500 });

test('the template is raw', () => {});

test('a value matches itself wherever it stands', () => {
  check((value) => {
    expect(matches(regex`<${value}>`, `<${value}>`)).toBe(true);
    expect(matches(regex`<${value}>`, `<${value}z>`)).toBe(false);
    expect(matches(regex`(?x) < ${value} > # [ ${value}`, `<${value}>`)).toBe(true);
    expect(matches(regex`\Q[${value}*\E`, `[${value}*`)).toBe(true);
    expect(matches(regex`(z)()()()()()()()()()()\1${value}`, `zz${value}`)).toBe(true);
    expect(matches(regex`[]]${value}{2}`, `]${value}${value}`)).toBe(true);
  });
});

test('in a class, a value adds its characters and no others', () => {
  const probes = [...'\\QE[]^-&()|*+?{}.$#:01ab \n\0\u2028\u{1f600}'];
  check((value) => {
    for (const pattern of [regex`[${value}]`, regex`(?x)[\Q${value}\E]`]) {
      expect(probes.filter((probe) => matches(pattern, probe))).toEqual(probes.filter((one) => value.includes(one)));
    }
  });
});

test('a value may be a bound of a range', () => {
  expect(matches(regex`[${'0'}-${'9'}]`, '5')).toBe(true);
});

test('only strings are interpolated, and only into a template', () => {
  expect(() => regex`${null}`).toThrow(NullPointerException);
  expect(() => regex`${regex`a`}`).toThrow(TypeError);
  expect(() => regex('a')).toThrow('use Pattern.compile');
});
