/** The string of the latest search on the short path, in a slot that is used again and again and so stays in the cache. */
import type { Slot } from '../../text/arena.js';
import { arena, type WasmHeap } from './memory.js';

export class RecentString {
  /** These three describe the copy. */
  heap: WasmHeap | null = null;
  address = 0;
  wide = false;
  private string = '';
  private slot: Slot<WasmHeap> | null = null;
  private generation = 0;
  private reader = 0;
  private readers = 0;

  /** A number for each pattern, as a reference would keep the latest one alive. */
  newReader(): number {
    this.readers = (this.readers + 1) & 0xffffff;
    return this.readers;
  }

  /**
   * Copies the string in, or returns false if the host has no memory. Comparing it with the one that is there costs
   * time, and pays only for the next find of a loop, or for another pattern, as in a list of rules.
   */
  load(string: string, isSequel: boolean, reader: number): boolean {
    const mayBeSame = isSequel || reader !== this.reader;
    this.reader = reader;
    let { slot } = this;
    if (slot === null || slot.generation !== this.generation) slot = this.takeSlot();
    else if (mayBeSame && string === this.string) return true;
    if (slot === null) return false;
    const isAscii = slot.heap.copier.copyShort(string, slot.narrow, slot.wide);
    this.address = isAscii ? slot.narrowAddress : slot.wideAddress;
    this.wide = !isAscii;
    this.string = string;
    return true;
  }

  private takeSlot(): Slot<WasmHeap> | null {
    const slot = arena.takeSlot();
    this.slot = slot;
    this.heap = slot?.heap ?? null;
    this.generation = slot?.generation ?? 0;
    return slot;
  }
}
