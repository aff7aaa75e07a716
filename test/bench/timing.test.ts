import { expect, test } from 'vitest';
import { timeWarm } from '../../bench/timing.js';

/** An engine that reports these times in milliseconds, the last of them for ever. */
async function timeScripted(answerMs, ...times) {
  let asked = 0;
  const ask = async () => ['timed', times[Math.min(asked++, times.length - 1)] * 1e6, 1];
  const { kopi } = await timeWarm([['kopi', { ask, lastReplyMs: answerMs }]], 100);
  return { milliseconds: kopi.nanoseconds / 1e6, asked };
}

test('one stall of the machine changes no figure, wherever it falls', async () => {
  for (let at = 0; at < 8; at++) {
    expect((await timeScripted(1, ...Array(at).fill(1), 900, 1)).milliseconds).toBe(1);
  }
});

test('an engine is warmed up for as long as it gets faster', async () => {
  expect((await timeScripted(700, 370, 200, 90, 40)).milliseconds).toBe(40);
});

test('a hopeless row is timed once', async () => {
  expect(await timeScripted(900, 800)).toEqual({ milliseconds: 800, asked: 1 });
});
