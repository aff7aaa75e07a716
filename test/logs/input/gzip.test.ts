/** All the text that was packed before a fault is given. So does `gzip -dc`, but for the last 32 KiB before a bad block. */
import { constants, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { replace } from '../../../logs/index.js';
import { collected, cutUp, extracted, file, messagesOf } from '../run-in-process.js';

const linesOf = (count: number) => Array.from({ length: count }, (_, index) => `cup ${index}\n`).join('');
const join = (...parts: (Uint8Array | string)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const unfinished = (text: string, level = 6) => gzipSync(text, { finishFlush: constants.Z_SYNC_FLUSH, level });
/** A block of deflate's reserved type. */
const BAD_BLOCK = Buffer.alloc(20, 0xff);

const copied = (input) => collected((options) => replace('never', '', input, options));

describe.each([
  ['two lines', 'a\nb\n'],
  ['many steps', linesOf(70_000)],
])('%s', (_, text) => {
  const packed = gzipSync(text);
  test.each([
    ['text after it', join(packed, 'tail'), 'followed by something else'],
    ['one byte after it', join(packed, '\n'), 'followed by something else'],
    ['a wrong checksum', join(packed.subarray(0, -8), 'four', packed.subarray(-4)), 'damaged'],
    ['a wrong length', join(packed.subarray(0, -4), 'four'), 'damaged'],
    ['a bad block', join(unfinished(text), BAD_BLOCK), 'damaged'],
    ['a bad second member', join(gzipSync(text.slice(0, -2)), unfinished(text.slice(-2)), BAD_BLOCK), 'damaged'],
  ])('with %s', async (_, bytes, reason) => {
    for (const input of [file('bad.gz', bytes), cutUp(bytes, [3, 50_000])]) {
      const outcome = await copied(input);
      expect([outcome.text === text, messagesOf(outcome)]).toEqual([true, [expect.stringContaining(reason)]]);
    }
  });
});

test('a stream that is too long to keep loses nothing either', async () => {
  const text = `${'x'.repeat(999)}\n`.repeat(9000);
  const bytes = join(unfinished(text, 0), BAD_BLOCK);
  const outcome = await copied([bytes.subarray(0, -500), bytes.subarray(-500)].values());
  expect([outcome.text === text, outcome.summary.errors]).toEqual([true, 1]);
});

test('the last record is whole when the fault lies behind it', async () => {
  const { text } = await extracted('#.*', join(gzipSync('#1\n#2\n at x'), 'tail'), { recordStart: '#' });
  expect(text).toBe('{"0":"#1"}\n{"0":"#2\\n at x"}\n');
});
