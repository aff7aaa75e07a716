import { getEventListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { IllegalStateException } from '../../engine/index.js';
import { AsyncScanner, InputMismatchException } from '../../scanner/index.js';

async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

function endless() {
  const state = { pulls: 0, released: false };
  async function* chunks() {
    try {
      for (;;) yield `${state.pulls++}\n`;
    } finally {
      state.released = true;
    }
  }
  return { state, scanner: new AsyncScanner(chunks()) };
}

test('the source is read only as far as the answers need', async () => {
  const { state, scanner } = endless();
  await nextTurn();
  expect(state.pulls).toBe(0);
  expect([await scanner.nextInt(), await scanner.nextInt()]).toEqual([0, 1]);
  await nextTurn();
  expect(state.pulls).toBe(2);
});

test('an answer that the window holds is given without waiting', async () => {
  const scanner = new AsyncScanner('a b c');
  await scanner.next();
  expect(await Promise.race([scanner.next(), 'waited'])).toBe('b');
});

test('calls that are not awaited are answered in order, and a failure stops no later one', async () => {
  const scanner = new AsyncScanner(['1', '2 x', ' 3\nend']);
  const calls = [scanner.nextInt(), scanner.nextInt(), scanner.next(), scanner.nextLine(), scanner.next()];
  const answers = await Promise.all(calls.map((call) => call.catch((error) => error)));
  expect(answers).toEqual([12, expect.any(InputMismatchException), 'x', ' 3', 'end']);
});

test.each<[string, (scanner: AsyncScanner) => AsyncIterable<unknown>]>([
  ['the scanner', (scanner) => scanner],
  ['tokens()', (scanner) => scanner.tokens()],
  ['lines()', (scanner) => scanner.lines()],
  ['findAll()', (scanner) => scanner.findAll('\\d+')],
])('leaving a loop over %s early releases the source', async (_, items) => {
  const { state, scanner } = endless();
  for await (const _item of items(scanner)) break;
  expect(state.released).toBe(true);
  await expect(scanner.next()).rejects.toThrow(IllegalStateException);
});

test('a web stream is read, and cancelled and unlocked on close', async () => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ pull: (controller) => controller.enqueue(Buffer.from('é\n')), cancel });
  const scanner = new AsyncScanner(stream);
  expect(await scanner.nextLine()).toBe('é');
  await scanner[Symbol.asyncDispose]();
  expect([cancel.mock.calls.length, stream.locked, scanner.ioException()]).toEqual([1, false, null]);
});

test('closing wakes a waiting read and destroys a Node stream', async () => {
  const stream = new PassThrough();
  const scanner = new AsyncScanner(stream);
  const waiting = expect(scanner.nextLine()).rejects.toThrow('Scanner closed');
  await scanner.close();
  await waiting;
  expect([stream.destroyed, scanner.ioException()]).toEqual([true, null]);
});

test('aborting rejects waiting and later reads with the reason, and releases the source', async () => {
  const stream = new PassThrough();
  const controller = new AbortController();
  const scanner = new AsyncScanner(stream, { signal: controller.signal });
  stream.write('a b ');
  const waiting = scanner.nextLine();
  await nextTurn();
  const reason = new Error('enough');
  controller.abort(reason);
  await expect(waiting).rejects.toBe(reason);
  await expect(scanner.next()).rejects.toBe(reason);
  expect(stream.destroyed).toBe(true);
  await expect(new AsyncScanner('a', { signal: controller.signal }).next()).rejects.toBe(reason);
});

test('a scanner that has reached the end lets go of its signal', async () => {
  const { signal } = new AbortController();
  expect(await collect(new AsyncScanner('a b', { signal }))).toEqual(['a', 'b']);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('a stream that fails before the first read shows in ioException()', async () => {
  const stream = createReadStream(new URL('./no such file', import.meta.url));
  const scanner = new AsyncScanner(stream);
  await new Promise<void>((resolve) => stream.on('close', resolve));
  expect(await collect(scanner.lines())).toEqual([]);
  expect(scanner.ioException()).toMatchObject({ code: 'ENOENT' });
});

test('a long match is answered when its source falls silent', async () => {
  async function* message() {
    yield '"';
    for (let i = 0; i < 3000; i++) yield 'a'.repeat(100);
    yield '"';
    await new Promise(() => {});
  }
  expect(await new AsyncScanner(message()).findWithinHorizon('"a*"', 0)).toHaveLength(300_002);
});
