import { expect, test } from 'vitest';
import { findBytes } from '../../../logs/base/find-bytes.js';
import { Random } from '../../fuzz/random.js';

test.each([0, 1, 511, 512, 543, 65_536, 65_537])('every byte of a kind is found among %i', (length) => {
  const random = new Random(length);
  const bytes = Uint8Array.from({ length }, () => random.pick([10, 13, 0xc3, 0xff, 0x80, 0x8a]));
  for (const [kind, wanted] of [
    [{ values: [10, 13], mask: 0xff }, [10, 13]],
    [{ values: [0xc0, 0xc0], mask: 0xc0 }, [0xc3, 0xff]],
  ]) {
    const expected = [...bytes.keys()].filter((at) => wanted.includes(bytes[at]));
    expect(findBytes(bytes, kind).join() === expected.join()).toBe(true);
  }
});

test('more offsets than the kernel holds at once', () => {
  const offsets = findBytes(new Uint8Array(600_000), { values: [0, 0], mask: 0xff });
  expect([offsets.length, offsets.every((offset, index) => offset === index)]).toEqual([600_000, true]);
});
