import { expect, test } from 'vitest';
import { textOf } from '../../../engine/text/text.js';

test('the latest long text is shared, and only until the current job ends', async () => {
  const [one, other] = ['a', 'b'].map((letter) => letter.repeat(1000));
  const text = textOf(one);
  textOf('short');
  expect(textOf(one)).toBe(text);
  const latest = textOf(other);
  expect([text.string, latest.string]).toEqual([one, other]);
  await Promise.resolve();
  expect(textOf(other)).not.toBe(latest);
});
