import { expect, test, vi } from 'vitest';
import { Tables, TablesFull } from '../../../../engine/backends/wasm/tables.js';

const filledWith = (byte) => (table) => table.fill(byte);

function contentOf(tables, heap) {
  tables.installIn(heap);
  return [...new Uint8Array(heap)];
}

test('a table is written once, and keeps its address as others are added', () => {
  const tables = new Tables(2, 100);
  const write = vi.fn(filledWith(1));
  const address = tables.addressOf('ones', 2, write);
  tables.addressOf('twos', 50, filledWith(2));
  expect([address, tables.addressOf('ones', 2, write)]).toEqual([2, 2]);
  expect(write).toHaveBeenCalledOnce();
});

test('each heap gets the tables that it lacks, and all of a new generation', () => {
  const tables = new Tables(1, 4);
  const [early, late] = [new ArrayBuffer(5), new ArrayBuffer(5)];
  tables.addressOf('ones', 2, filledWith(1));
  expect(contentOf(tables, early)).toEqual([0, 1, 1, 0, 0]);
  tables.addressOf('twos', 2, filledWith(2));
  for (const heap of [early, late]) expect(contentOf(tables, heap)).toEqual([0, 1, 1, 2, 2]);
  expect(() => tables.addressOf('threes', 1, filledWith(3))).toThrow(TablesFull);
  tables.empty();
  tables.addressOf('threes', 1, filledWith(3));
  expect([tables.generation, contentOf(tables, early)[1]]).toEqual([1, 3]);
});
