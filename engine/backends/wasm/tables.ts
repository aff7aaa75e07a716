/**
 * The constant data of all compiled patterns, at the same addresses in every heap, and each distinct table once.
 * When the space is full it is emptied, and a new generation begins in which older code has to be compiled again.
 */
import { type Heap, Layout } from '../../text/heap.js';

const CAPACITY = Layout.Texts - Layout.Tables;
const MOST_TABLES = 16_384;

let addresses = new Map<string, number>();
let content = new Uint8Array(0);
let used = 0;

export let generation = 0;

/** Thrown past the code generator when the tables of one pattern do not fit into what is left. */
export class TablesFull extends Error {}

/** `key` must tell apart any two tables that differ. */
export function tableAddress(key: string, size: number, write: (table: Uint8Array) => void): number {
  let address = addresses.get(key);
  if (address === undefined) {
    if (used + size > CAPACITY || addresses.size === MOST_TABLES) throw new TablesFull();
    if (used + size > content.length) {
      const larger = new Uint8Array(Math.min(CAPACITY, 2 * (used + size)));
      larger.set(content);
      content = larger;
    }
    write(content.subarray(used, used + size));
    address = Layout.Tables + used;
    addresses.set(key, address);
    used += size;
  }
  return address;
}

export function vectorAddress(bytes: readonly number[]): number {
  return tableAddress(String.fromCharCode(0, ...bytes), 16, (table) => table.set(bytes));
}

export function emptyTables(): void {
  addresses = new Map();
  content = new Uint8Array(0);
  used = 0;
  generation++;
}

export function copyTablesTo(heap: Heap): void {
  const from = heap.tablesGeneration === generation ? heap.tablesSize : 0;
  heap.bytes.set(content.subarray(from, used), Layout.Tables + from);
  heap.tablesGeneration = generation;
  heap.tablesSize = used;
}
