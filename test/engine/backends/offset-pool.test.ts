import { expect, test } from 'vitest';
import { copyOffsets, offsetPool } from '../../../engine/backends/offset-pool.js';

test('no part of a slab is handed out twice, whatever the sizes', () => {
  const sizes = Array.from({ length: 300 }, (_, i) => (i % 100 === 50 ? 10_000 : 2 + 2 * (i % 70)));
  const parts = sizes.map((size, i) => {
    const at = offsetPool.allocate(size);
    copyOffsets(new Int32Array(size + 1).fill(i, 1), 1, offsetPool.slab.offsets, at, size);
    return offsetPool.slab.offsets.subarray(at, at + size);
  });
  expect(parts.map((part, i) => part.filter((offset) => offset === i).length)).toEqual(sizes);
});
