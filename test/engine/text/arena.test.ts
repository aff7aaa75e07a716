import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena } from '../../../engine/text/arena.js';
import { plainHeap } from '../../../engine/text/heap.js';
import { Text } from '../../../engine/text/text.js';

const KB = 1024;
const MB = KB * KB;

/** An arena, and the heaps that it has made. The host refuses one of more than `most` bytes. */
function watchedArena(most = Infinity) {
  const heaps = [];
  const makeHeap = (capacity) => (capacity > most ? null : heaps[heaps.push(plainHeap(capacity)) - 1]);
  return { arena: new Arena(makeHeap, 64 * KB), heaps };
}

function textOfLength(length, letter = 'a') {
  const text = new Text();
  text.setString(letter.repeat(length));
  return text;
}

test('allocations lie inside their heap, and overlap only once the earlier lease is revoked', () => {
  const size = fc.oneof(
    fc.constant('slot'),
    fc.nat(40 * KB),
    fc.nat(300 * KB),
    fc.integer({ min: 7 * MB, max: 10 * MB }),
  );
  const property = fc.property(fc.array(fc.tuple(size, fc.boolean()), { maxLength: 60, size: 'max' }), (requests) => {
    const { arena } = watchedArena();
    let live = [];
    for (const [bytes, evicted] of requests) {
      const slot = bytes === 'slot' ? arena.takeSlot() : null;
      const { lease, address } = slot ? { lease: slot, address: slot.narrowAddress } : arena.allocate(bytes, evicted);
      const end = slot ? slot.wideAddress + slot.wide.byteLength : address + bytes;
      live = live.filter((each) => each.lease.generation === each.generation);
      const overlapping = live.filter(
        (each) => each.lease.heap === lease.heap && each.address < end && address < each.end,
      );
      expect([address % 64, end <= lease.heap.textsCapacity, overlapping.length]).toEqual([0, true, 0]);
      live.push({ lease, generation: lease.generation, address, end });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('the arena stays small while texts are used once, grows for those that come back, and shrinks again', () => {
  const { arena, heaps } = watchedArena();
  const useOnce = () => {
    for (let i = 0; i < 400; i++) textOfLength(10 * KB).copyTo(arena);
  };
  useOnce();
  expect(heaps).toHaveLength(1);
  const texts = Array.from({ length: 50 }, () => textOfLength(20 * KB));
  const places = () => texts.map((text) => [heaps.indexOf(text.copyTo(arena)), text.address]);
  for (let turn = 0; turn < 8; turn++) places();
  expect(places()).toEqual(places());
  expect(arena.sharedHeap().textsCapacity).toBeGreaterThan(MB);
  useOnce();
  expect(arena.sharedHeap().textsCapacity).toBeLessThan(MB / 2);
});

test('large texts take over one heap, and one that comes back gets its own', () => {
  const { arena } = watchedArena();
  const [first, second, third] = ['a', 'b', 'c'].map((letter) => textOfLength(5 * MB, letter));
  const heap = first.copyTo(arena);
  expect(second.copyTo(arena) === heap).toBe(true);
  const own = first.copyTo(arena);
  expect([own === heap, third.copyTo(arena) === heap, first.copyTo(arena) === own]).toEqual([false, true, true]);
  expect([first, second, third].map((text) => text.units()[0])).toEqual([0x61, 0x62, 0x63]);
});

test.each([MB, 5 * MB])('a text of %d units that the host has no heap for is still read, as are others', (length) => {
  const { arena } = watchedArena(MB);
  const text = textOfLength(length, 'x');
  expect(text.copyTo(arena)).toBeNull();
  expect(text.units()[length - 1]).toBe(0x78);
  expect(textOfLength(20 * KB).copyTo(arena)).not.toBeNull();
});
