import { afterEach, describe, expect, test, vi } from 'vitest';
import { MemoryMap } from '../../../engine/backends/wasm/memory-map.js';
import { fastestCopier } from '../../../engine/backends/wasm/string-copier.js';
import { Arena } from '../../../engine/text/arena.js';
import { hasNativeBuffer } from '../../../engine/text/copier.js';
import { Text } from '../../../engine/text/text.js';

afterEach(() => {
  vi.unstubAllGlobals();
});

function unusable() {
  throw new Error('A polyfill was called');
}

const HOSTS = {
  'this host': {},
  'no TextEncoder': { TextEncoder: undefined },
  'a TextEncoder without encodeInto': { TextEncoder: class {} },
  'a polyfilled Buffer': { Buffer: { from: unusable, prototype: { ucs2Write: unusable } } },
  'neither of them': { TextEncoder: undefined, Buffer: undefined },
};

function makeHeap(textsCapacity) {
  const memory = new WebAssembly.Memory({ initial: Math.ceil((MemoryMap.Stack + textsCapacity) / 65_536) });
  return { buffer: memory.buffer, textsStart: MemoryMap.Stack, textsCapacity, copier: fastestCopier(memory) };
}

function arenaOn(globals) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const arena = new Arena(makeHeap, 1 << 20);
  arena.sharedHeap();
  vi.unstubAllGlobals();
  return arena;
}

function expectCopied(arena, string) {
  const text = new Text();
  text.setString(string);
  const bytes = Buffer.from(text.copyTo(arena).buffer, text.address, string.length * (text.wide ? 2 : 1));
  expect(text.wide).toBe(/[^\0-\x7f]/.test(string));
  expect(bytes.toString(text.wide ? 'utf16le' : 'latin1') === string).toBe(true);
}

const ascii = (length) => 'abcdefghijklmnopqrstuvwxyz\0\x7f\n'.repeat(length / 29 + 1).slice(0, length);

/** ASCII, and the same with one other unit first, in the middle or last. */
function variantsOf(length) {
  const places = length === 0 ? [] : [0, length >> 1, length - 1];
  const replaced = (at, unit) => ascii(at) + unit + ascii(length - at - 1);
  return [ascii(length), ...['\x80', 'Ā', '\ud800'].flatMap((unit) => places.map((at) => replaced(at, unit)))];
}

test("Node's Buffer counts as native even where its methods are wrapped, and a polyfill never does", () => {
  const { ucs2Write } = Buffer.prototype;
  Buffer.prototype.ucs2Write = function (...values) {
    return ucs2Write.apply(this, values);
  };
  const whenWrapped = hasNativeBuffer();
  Buffer.prototype.ucs2Write = ucs2Write;
  expect(whenWrapped).toBe(true);
  vi.stubGlobal('Buffer', HOSTS['a polyfilled Buffer'].Buffer);
  const whenPolyfilled = hasNativeBuffer();
  vi.unstubAllGlobals();
  expect(whenPolyfilled).toBe(false);
});

describe.each(Object.entries(HOSTS))('with %s', (_, globals) => {
  test('a string is copied whole, and is narrow only if it is ASCII', () => {
    const arena = arenaOn(globals);
    for (const length of [0, 1, 15, 16, 17, 1023, 1024, 1025, 4097, 8192, 8193, 40_001]) {
      for (const string of variantsOf(length)) expectCopied(arena, string);
    }
  });
});

test.each([
  ['stands still', 0],
  ['makes encodeInto look slow', 1000],
])('a clock that %s changes nothing in the copy', (_, tick) => {
  const arena = arenaOn({});
  let now = 0;
  vi.stubGlobal('performance', { now: () => (now += tick) });
  for (const string of variantsOf(70_001)) expectCopied(arena, string);
});
