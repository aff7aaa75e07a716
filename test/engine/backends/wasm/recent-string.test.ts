import { expect, test } from 'vitest';
import { arena } from '../../../../engine/backends/wasm/memory.js';
import { RecentString } from '../../../../engine/backends/wasm/recent-string.js';
import { Text } from '../../../../engine/text/text.js';

function loaded(recent, string, isSequel, reader) {
  expect(recent.load(string, isSequel, reader)).toBe(true);
  const Units = recent.wide ? Uint16Array : Uint8Array;
  return String.fromCharCode(...new Units(recent.heap.buffer, recent.address, string.length));
}

test('the slot holds the string that was asked for, whoever asked last', () => {
  const recent = new RecentString();
  const readers = [recent.newReader(), recent.newReader()];
  for (const isSequel of [false, true]) {
    for (const string of ['one', 'two', 'два', 'two']) {
      for (const reader of readers) expect(loaded(recent, string, isSequel, reader)).toBe(string);
    }
  }
});

test('once other texts have taken its slot, it copies the string again and leaves theirs alone', () => {
  const recent = new RecentString();
  const reader = recent.newReader();
  recent.load('mine', false, reader);
  const other = new Text();
  while (other.address !== recent.address) {
    other.setString('other');
    other.copyTo(arena);
  }
  expect(loaded(recent, 'mine', true, reader)).toBe('mine');
  expect(String.fromCharCode(...other.units().subarray(0, 5))).toBe('other');
});
