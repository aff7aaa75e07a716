import { afterEach, expect, test, vi } from 'vitest';
import { RegularFile } from '../../../logs/input/regular-file.js';
import { extracted, file } from '../run-in-process.js';

afterEach(() => vi.restoreAllMocks());

const LINES = 12_000;
const LOG = file('long.log', Array.from({ length: LINES }, (_, index) => `${index} ${'x'.repeat(1000)}\n`).join(''));

test.each([
  [0, false],
  [1000, true],
])('if a read takes %i ms, reading ahead is %s, and gives the same records', async (readMs, isAhead) => {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const { readAt } = RegularFile.prototype;
  vi.spyOn(RegularFile.prototype, 'readAt').mockImplementation(function (...values) {
    clock += readMs;
    return readAt.apply(this, values);
  });
  const asked = vi.spyOn(RegularFile.prototype, 'readsInBackground');
  const first = await extracted('^\\d+', LOG, { byteRange: { start: 0, end: 11e6 } });
  expect(asked).toHaveLastReturnedWith(isAhead);
  const second = await extracted('^\\d+', LOG, { byteRange: { start: 11e6 } });
  expect(first.text + second.text === Array.from({ length: LINES }, (_, index) => `{"0":"${index}"}\n`).join('')).toBe(
    true,
  );
});
