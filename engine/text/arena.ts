/**
 * Decides where each copy of a text lives. Nothing is ever freed or finalised. Space is leased, a lease is revoked by
 * raising its generation, and a text that finds its lease revoked copies itself in again. So nothing here points to a
 * text, and nothing can leak.
 *
 * The invariant: two allocations overlap only if the lease of the earlier one was revoked before the later was made.
 *
 * - Short strings take turns in a few slots.
 * - Other texts are bump-allocated under one lease, and wrapping round evicts them all.
 * - A large text has a whole heap, which the next large text takes over, as fresh pages cost far more than the copy.
 */
import type { Heap } from './heap.js';

/** A text is resident for as long as `generation` has the value that it had when the text was copied in. */
export interface Lease<H extends Heap = Heap> {
  readonly arena: Arena<H>;
  readonly heap: H;
  generation: number;
}

export interface Allocation<H extends Heap = Heap> {
  readonly lease: Lease<H>;
  readonly address: number;
}

/** A place for one short string, with its views made in advance, as making one costs as much as the copy. */
export interface Slot<H extends Heap = Heap> extends Lease<H> {
  readonly narrowAddress: number;
  readonly wideAddress: number;
  readonly narrow: Uint8Array;
  readonly wide: Uint16Array;
}

export const SLOT_UNITS = 1024;
const SLOT_COUNT = 16;
const ALIGNMENT = 64;
/** A narrow copy, a wide one, and what a copier may write past that. */
const SLOT_BYTES = 3 * SLOT_UNITS + ALIGNMENT;
const SLOTS_BYTES = SLOT_COUNT * SLOT_BYTES;
const LARGEST_SHARED_TEXT = 8 << 20;
const CACHED_SIZE = 1 << 20;
const LARGEST_SIZE = 1 << 29;
/** When more than this share of the bytes allocated was for texts that came back, they are evicted too often. */
const THRASHING_SHARE = 1 / 4;

/** A small arena stays in the CPU cache; a large one spares live texts from being copied in again. */
function nextArenaSize(size: number, usedBytes: number, recopiedBytes: number): number {
  if (recopiedBytes > usedBytes * THRASHING_SHARE) return size * 2;
  return recopiedBytes > 0 ? size : size / 2;
}

function powerOfTwoFrom(bytes: number): number {
  return 2 ** (32 - Math.clz32(bytes - 1));
}

export class Arena<H extends Heap = Heap> {
  private readonly makeHeap: (textsCapacity: number) => H | null;
  private readonly smallestHeap: number;
  private readonly smallestSize: number;
  /** The lease of all that is bump-allocated. Null until the first text, and for good if the host refuses the heap. */
  private shared: Lease<H> | null = null;
  private refused = false;
  private slots: Slot<H>[] = [];
  private nextSlot = 0;
  /** How many bytes are bump-allocated before wrapping round, and what has become of them since it last did. */
  private size: number;
  private usedBytes = 0;
  private recopiedBytes = 0;
  /** Held weakly, so that the memory goes some time after the last large text. */
  private large: WeakRef<Lease<H>> | null = null;

  /** `makeHeap` returns null if the host refuses. `smallestHeap` is in bytes, and a power of two. */
  constructor(makeHeap: (textsCapacity: number) => H | null, smallestHeap: number) {
    this.makeHeap = makeHeap;
    this.smallestHeap = smallestHeap;
    this.smallestSize = Math.min(CACHED_SIZE, smallestHeap);
    this.size = this.smallestSize;
  }

  /** The heap of all but the large texts, made on first use. Null if the host has refused it. */
  sharedHeap(): H | null {
    if (this.shared === null && !this.refused) this.refused = !this.replaceHeap(this.smallestHeap);
    return this.shared?.heap ?? null;
  }

  takeSlot(): Slot<H> | null {
    if (this.shared === null && this.sharedHeap() === null) return null;
    this.nextSlot = (this.nextSlot + 1) % SLOT_COUNT;
    const slot = this.slots[this.nextSlot];
    slot.generation++;
    return slot;
  }

  /** `evicted` says that the text has been here before. Returns null if the host refuses the memory. */
  allocate(bytes: number, evicted: boolean): Allocation<H> | null {
    if (this.sharedHeap() === null) return null;
    const aligned = Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (aligned > LARGEST_SHARED_TEXT) return this.allocateHeap(aligned, evicted);
    if (evicted) this.recopiedBytes += aligned;
    if (this.usedBytes + aligned > this.size) this.wrapRound(aligned);
    if (aligned > this.size) return null;
    const lease = this.shared as Lease<H>;
    const address = lease.heap.textsStart + SLOTS_BYTES + this.usedBytes;
    this.usedBytes += aligned;
    return { lease, address };
  }

  /** Evicts all that is bump-allocated, and picks a size of at least `bytes`, if the host has the memory. */
  private wrapRound(bytes: number): void {
    const lease = this.shared as Lease<H>;
    lease.generation++;
    const proposed = Math.ceil(nextArenaSize(this.size, this.usedBytes, this.recopiedBytes));
    const size = Math.min(LARGEST_SIZE, Math.max(this.smallestSize, bytes, proposed));
    const capacity = lease.heap.textsCapacity - SLOTS_BYTES;
    const needed = Math.max(this.smallestHeap, powerOfTwoFrom(size));
    const replaced = (needed > capacity || needed < capacity / 4) && this.replaceHeap(needed);
    this.size = replaced ? size : Math.min(size, capacity);
    this.usedBytes = 0;
    this.recopiedBytes = 0;
  }

  private replaceHeap(capacity: number): boolean {
    const heap = this.makeHeap(SLOTS_BYTES + capacity);
    if (heap === null) return false;
    for (const slot of this.slots) slot.generation++;
    this.slots = Array.from({ length: SLOT_COUNT }, (_, i) => {
      const narrowAddress = heap.textsStart + i * SLOT_BYTES;
      const wideAddress = narrowAddress + SLOT_UNITS;
      const narrow = new Uint8Array(heap.buffer, narrowAddress, SLOT_UNITS);
      const wide = new Uint16Array(heap.buffer, wideAddress, SLOT_UNITS);
      return { arena: this, heap, generation: 0, narrowAddress, wideAddress, narrow, wide };
    });
    this.shared = { arena: this, heap, generation: 0 };
    return true;
  }

  /** A text that comes back gets a heap that no other takes over, so a large text is copied at most twice. */
  private allocateHeap(bytes: number, evicted: boolean): Allocation<H> | null {
    let lease = evicted ? undefined : this.large?.deref();
    if (lease === undefined || lease.heap.textsCapacity < bytes) {
      // Doubling spares texts that grow little by little a new heap each.
      const doubled = Math.min(2 * (lease?.heap.textsCapacity ?? 0), LARGEST_SIZE);
      const heap = this.makeHeap(Math.max(bytes, doubled));
      if (heap === null) return null;
      lease = { arena: this, heap, generation: 0 };
      if (!evicted && typeof WeakRef === 'function') this.large = new WeakRef(lease);
    }
    lease.generation++;
    return { lease, address: lease.heap.textsStart };
  }
}
