/** A scanner falls back on loops without a word, so these call the kernels themselves. */
import { describe, expect, test } from 'vitest';
import { CodePointSet, javaWhitespace } from '../../../engine/internal.js';
import { findUnitsWithSimd } from '../../../scanner/simd/find-units.js';
import { LONGEST_STRETCH } from '../../../scanner/simd/kernel.js';
import { readNumbersWithSimd } from '../../../scanner/simd/read-numbers.js';
import { Random } from '../../fuzz/random.js';

const ASCII = [0, 9, 0x1c, 0x20, 0x2c, 0x61, 0x7f];
/** Some have a low byte, or a sign, that would pass for something else in a byte. */
const WIDE = [0x80, 0xa0, 0x120, 0x1680, 0x2003, 0x2007, 0x202c, 0x3000, 0x3001, 0x8020, 0xffff];
const SETS = [
  javaWhitespace(),
  CodePointSet.range(0x2c, 0x2c),
  CodePointSet.range(0x7f, 0x8020),
  CodePointSet.range(0, 0),
];

describe.each([
  ['narrow', Uint8Array, ASCII],
  ['wide', Uint16Array, [...ASCII, ...WIDE]],
])('on %s units', (_, Units, alphabet) => {
  test('members and edges are found in any stretch, with the sets taking turns', () => {
    const random = new Random(1);
    const units = Units.from({ length: 70_000 }, () => random.pick(alphabet));
    const into = new Int32Array(LONGEST_STRETCH);
    for (let round = 0; round < 100; round++) {
      const [set, edges, from] = [random.pick(SETS), random.chance(0.5), random.below(65_000)];
      const length = round < 4 ? LONGEST_STRETCH : random.between(1, 130);
      const isMember = (at) => at < from || set.has(units[at]);
      const expected = Array.from({ length }, (_, index) => from + index).filter((at) =>
        edges ? isMember(at) !== isMember(at - 1) : isMember(at),
      );
      const count = findUnitsWithSimd(units, from, from + length, set, edges, into);
      expect([count, ...into.subarray(0, count)]).toEqual([expected.length, ...expected]);
    }
  });

  function read(tokens: string[], gap: string, point: string): number[] {
    const units = Units.from(tokens.join(gap), (character) => character.charCodeAt(0));
    const bounds = new Int32Array(2 * tokens.length);
    for (const [index, { length }] of tokens.entries()) {
      const start = index === 0 ? 0 : bounds[2 * index - 1] + gap.length;
      bounds.set([start, start + length], 2 * index);
    }
    const numbers = new Float64Array(bounds.length);
    expect(readNumbersWithSimd(units, bounds, point.charCodeAt(0), numbers)).toBe(true);
    return [...numbers];
  }

  test.each(['', '-', '7.'])('a plain number has ECMAScript’s value and all else is NaN, with %j between', (gap) => {
    const random = new Random(2);
    const characters = [
      ...'01234567890123456789012345678901234567890123456789.-+/:e',
      Units === Uint8Array ? ',' : 'ı',
    ];
    const tokens = random.list(300, 300, () => random.pick(['', '-', '+', '.']) + random.text(characters, 0, 17));
    const expected = tokens.flatMap((token) => {
      const isPlain = /^[-+]?\d*\.?\d*$/.test(token) && /^\d{1,15}$/.test(token.replace(/\D/g, ''));
      const value = isPlain ? Number(token) : Number.NaN;
      return [token.includes('.') ? Number.NaN : value + 0, value];
    });
    expect(expected.filter(Number.isFinite).length).toBeGreaterThan(100);
    expect(read(tokens, gap, '.')).toEqual(expected);
  });

  test('only a decimal has a negative zero, and the point is the one given', () => {
    expect(read(['-0', '1,5', '1.5'], ' ', ',')).toEqual([0, -0, Number.NaN, 1.5, Number.NaN, Number.NaN]);
  });

  test('the most tokens that a batch can hold fit', () => {
    expect(read(Array(LONGEST_STRETCH).fill(''), ',', '.')).toEqual(Array(2 * LONGEST_STRETCH).fill(Number.NaN));
  });
});
