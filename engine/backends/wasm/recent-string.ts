/** The string of the latest search on the short path, in a slot that is used again and again and so stays in the cache. */
import type { Slot } from '../../text/arena.js';
import { arena, type WasmHeap } from './memory.js';

export class RecentString {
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
   * Copies the string in, and returns where it lies, or null if the host has no memory. Comparing it with the one that is
   * there costs time, and pays only for the next find of a loop, or for another pattern, as in a list of rules.
   */
  load(string: string, isSequel: boolean, reader: number): Slot<WasmHeap> | null {
    const mayBeSame = isSequel || reader !== this.reader;
    this.reader = reader;
    let { slot } = this;
    if (slot === null || slot.generation !== this.generation) {
      slot = this.slot = arena.takeSlot();
      if (slot === null) return null;
      this.generation = slot.generation;
    } else if (mayBeSame && string === this.string) return slot;
    this.wide = !slot.heap.copier.copyShort(string, slot.narrow, slot.wide);
    this.string = string;
    return slot;
  }
}
