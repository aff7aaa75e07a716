/**
 * The text that a search reads. A back end that cannot read it where it lies asks for a copy, which has one byte a unit
 * if the text is all ASCII and else two, so that an index is always a Java index.
 */

import { lengthOf } from '../base/strings.js';
import type { Units } from '../base/units.js';
import { Arena, type Lease, SLOT_UNITS } from './arena.js';
import { type Heap, plainHeap } from './heap.js';

const SHARED_FROM = 256;
const SMALLEST_PLAIN_HEAP = 1 << 17;

/** For texts that compiled code has not asked for, so that a program which compiles nothing makes no large memory. */
const plainArena: Arena = /* @__PURE__ */ new Arena(plainHeap, SMALLEST_PLAIN_HEAP);

export class Text {
  length = 0;
  /** Changes whenever the content does. */
  version = 0;
  /** These two describe the copy, once `copyTo` has returned a heap. */
  wide = false;
  address = 0;
  string = '';
  source: Units | null = null;
  /** The units in the heap. For a `source`, the whole allocation. */
  private copy: Units | null = null;
  private copiedLength = -1;
  private lease: Lease | null = null;
  private generation = 0;
  /** The version for which memory was refused. Asking again would cost several full garbage collections. */
  private refusedVersion = -1;

  setString(string: string): void {
    this.string = string;
    this.source = null;
    this.length = lengthOf(string);
    this.lease = null;
    this.version++;
  }

  /**
   * A `Uint8Array` must hold ASCII only. The array stays the caller's, who calls again after every change.
   * `unchanged` says how many leading units are as they were, so that an append copies only the rest.
   */
  setUnits(units: Units, length: number, unchanged = 0): void {
    const wide = units.BYTES_PER_ELEMENT === 2;
    if (this.source === null || wide !== this.wide || length > (this.copy?.length ?? 0)) this.lease = null;
    this.string = '';
    this.source = units;
    this.length = length;
    this.wide = wide;
    this.copiedLength = Math.min(this.copiedLength, unchanged);
    this.version++;
  }

  /** The units, valid until another text is copied. Whatever lies past `length` is not part of the text. */
  units(): Units {
    if (this.source !== null) return this.source;
    const { lease } = this;
    const resident = lease !== null && lease.generation === this.generation;
    if (!resident && (lease === null || this.copyTo(lease.arena) === null)) this.copyString(plainArena);
    return this.copy as Units;
  }

  /** Makes sure that the text is resident in the arena. Returns its heap there, or null if the host has no memory. */
  copyTo<H extends Heap>(arena: Arena<H>): H | null {
    const { lease, source } = this;
    const resident = lease !== null && lease.generation === this.generation && lease.arena === arena;
    if (resident && this.copiedLength >= this.length) return lease.heap as H;
    if (this.refusedVersion === this.version) return null;
    if (source === null ? this.copyString(arena) : this.copyUnits(arena, source, resident)) {
      return (this.lease as Lease<H>).heap;
    }
    this.refusedVersion = this.version;
    return null;
  }

  private noteCopy(lease: Lease, address: number, copy: Units, wide: boolean): true {
    this.lease = lease;
    this.generation = lease.generation;
    this.address = address;
    this.copy = copy;
    this.wide = wide;
    this.copiedLength = this.length;
    return true;
  }

  private copyUnits(arena: Arena, source: Units, resident: boolean): boolean {
    const from = resident ? this.copiedLength : 0;
    if (!resident) {
      const capacity = Math.min(source.length, 2 * this.length + SLOT_UNITS);
      const allocation = arena.allocate(capacity * source.BYTES_PER_ELEMENT, this.lease?.arena === arena);
      if (allocation === null) return false;
      const { lease, address } = allocation;
      const copy = new (this.wide ? Uint16Array : Uint8Array)(lease.heap.buffer, address, capacity);
      this.noteCopy(lease, address, copy, this.wide);
    }
    (this.copy as Units).set(source.subarray(from, this.length), from);
    this.copiedLength = this.length;
    return true;
  }

  /** A short string that has lost its slot is in use for long, and so is allocated like a long one. */
  private copyString(arena: Arena): boolean {
    const { string, length } = this;
    const evicted = this.lease !== null && this.lease.arena === arena;
    if (length > SLOT_UNITS || evicted) return this.copyLongString(arena, evicted);
    const slot = arena.takeSlot();
    if (slot === null) return false;
    return slot.heap.copier.copyShort(string, slot.narrow, slot.wide)
      ? this.noteCopy(slot, slot.narrowAddress, slot.narrow, false)
      : this.noteCopy(slot, slot.wideAddress, slot.wide, true);
  }

  private copyLongString(arena: Arena, evicted: boolean): boolean {
    const { string, length } = this;
    const knownAscii = this.lease !== null && !this.wide;
    const allocation = arena.allocate(knownAscii ? length : 2 * length, evicted);
    if (allocation === null) return false;
    const { lease, address } = allocation;
    const { buffer, copier } = lease.heap;
    const narrow = new Uint8Array(buffer, address, length);
    const asciiLength = copier.copyAscii(string, narrow);
    if (asciiLength === length) return this.noteCopy(lease, address, narrow, false);
    const wide = new Uint16Array(buffer, address, length);
    // A copier's junk stays inside the allocation only if it starts at a multiple of 64 bytes.
    const kept = asciiLength & ~31;
    widenInPlace(narrow, wide, kept);
    copier.copyWide(string.slice(kept), wide.subarray(kept));
    return this.noteCopy(lease, address, wide, true);
  }
}

/** The arrays start at one address. The upper half of what is left never overlaps its destination, so `set` is direct. */
function widenInPlace(narrow: Uint8Array, wide: Uint16Array, length: number): void {
  for (let end = length; end > 0; ) {
    const start = end > SLOT_UNITS ? Math.ceil(end / 2) : 0;
    wide.set(narrow.subarray(start, end), start);
    end = start;
  }
}

let recentString = '';
let recentText: Text | null = null;

function forgetRecent(): void {
  recentString = '';
  recentText = null;
}

/**
 * A text that must never be set again. The latest long one is shared until the current job ends, so that a loop which
 * makes a matcher for each token, or tries many patterns on one document, does not copy the document each time.
 */
export function textOf(string: string): Text {
  const long = lengthOf(string) > SHARED_FROM;
  if (long && recentText !== null && string === recentString) return recentText;
  const text = new Text();
  text.setString(string);
  if (long) {
    if (recentText === null) Promise.resolve().then(forgetRecent);
    recentString = string;
    recentText = text;
  }
  return text;
}
