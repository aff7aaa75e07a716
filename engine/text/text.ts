/**
 * The text that a search reads: one byte a unit if it is all ASCII, else two, so that an index is always a Java index.
 * It is copied into a heap in bulk, and only when a search needs it there.
 */

import type { Units } from '../base/units.js';
import { type Loan, SLOT_UNITS, type Slot, takeRoom, takeSlot } from './arena.js';
import type { Heap } from './heap.js';

/** Below this length a loop beats the fixed cost of a call into the host. */
const BULK_COPY_FROM = 12;
/** ASCII is tried in pieces that double from this size, so that little is wasted on a text that is not. */
const FIRST_PIECE = 4096;
const SHARED_FROM = 256;

const encoder: TextEncoder = /* @__PURE__ */ new TextEncoder();

export class Text {
  length = 0;
  /** Changes whenever the content does. */
  version = 0;
  /** These two hold once `settle` has returned. */
  wide = false;
  address = 0;
  string = '';
  source: Units | null = null;
  /** The units in the heap. For a `source`, the whole room. */
  private copy: Units | null = null;
  private copiedLength = -1;
  private loan: Loan | null = null;
  private serial = 0;

  setString(string: string): void {
    this.string = string;
    this.source = null;
    this.length = string.length;
    this.loan = null;
    this.version++;
  }

  /**
   * A `Uint8Array` must hold ASCII only. The array stays the caller's, who calls again after every change.
   * `unchanged` says how many leading units are as they were, so that an append copies only the rest.
   */
  setUnits(units: Units, length: number, unchanged = 0): void {
    const wide = units instanceof Uint16Array;
    if (this.source === null || wide !== this.wide || length > (this.copy?.length ?? 0)) this.loan = null;
    this.string = '';
    this.source = units;
    this.length = length;
    this.wide = wide;
    this.copiedLength = Math.min(this.copiedLength, unchanged);
    this.version++;
  }

  /** The units, valid until another text is searched. Whatever lies past `length` is not part of the text. */
  units(): Units {
    if (this.source !== null) return this.source;
    this.settle();
    return this.copy as Units;
  }

  /** Makes sure that the text is in a heap, and returns that heap. */
  settle(): Heap {
    const { loan } = this;
    const housed = loan !== null && loan.serial === this.serial;
    if (housed && this.copiedLength >= this.length) return loan.heap;
    if (this.source !== null) return this.copyUnits(this.source, housed);
    return this.length <= SLOT_UNITS && loan === null ? this.copyShortString() : this.copyLongString();
  }

  private moveIn(loan: Loan, address: number, copy: Units, wide: boolean): Heap {
    this.loan = loan;
    this.serial = loan.serial;
    this.address = address;
    this.copy = copy;
    this.wide = wide;
    this.copiedLength = this.length;
    return loan.heap;
  }

  private copyUnits(source: Units, housed: boolean): Heap {
    const from = housed ? this.copiedLength : 0;
    if (!housed) {
      const capacity = Math.min(source.length, 2 * this.length + SLOT_UNITS);
      const { loan, address } = takeRoom(capacity * source.BYTES_PER_ELEMENT, this.loan !== null);
      this.moveIn(loan, address, viewOf(loan.heap, address, capacity, this.wide), this.wide);
    }
    (this.copy as Units).set(source.subarray(from, this.length), from);
    this.copiedLength = this.length;
    return (this.loan as Loan).heap;
  }

  private copyShortString(): Heap {
    const slot = takeSlot();
    if (copyShortAscii(this.string, slot)) return this.moveIn(slot, slot.address, slot.narrow, false);
    copyWide(this.string, slot.heap, slot.wide);
    return this.moveIn(slot, slot.address, slot.wide, true);
  }

  private copyLongString(): Heap {
    const { string, length } = this;
    const again = this.loan !== null;
    const { loan, address } = takeRoom(again && !this.wide ? length : 2 * length, again);
    const narrow = viewOf(loan.heap, address, length, false);
    if (copyLongAscii(string, narrow as Uint8Array)) return this.moveIn(loan, address, narrow, false);
    const wide = viewOf(loan.heap, address, length, true);
    copyWide(string, loan.heap, wide);
    return this.moveIn(loan, address, wide, true);
  }
}

function viewOf(heap: Heap, address: number, length: number, wide: boolean): Units {
  const { buffer } = heap.bytes;
  return wide ? new Uint16Array(buffer, address, length) : new Uint8Array(buffer, address, length);
}

function copyShortAscii(string: string, { narrow }: Slot): boolean {
  const { length } = string;
  if (length >= BULK_COPY_FROM) {
    const { read, written } = encoder.encodeInto(string, narrow);
    return read === length && written === length;
  }
  let allBits = 0;
  for (let i = 0; i < length; i++) {
    const unit = string.charCodeAt(i);
    narrow[i] = unit;
    allBits |= unit;
  }
  return allBits < 0x80;
}

function copyLongAscii(string: string, into: Uint8Array): boolean {
  for (let start = 0, size = FIRST_PIECE; start < string.length; start += size, size *= 2) {
    const piece = string.slice(start, start + size);
    if (encoder.encodeInto(piece, into.subarray(start, start + piece.length)).read !== piece.length) return false;
  }
  return true;
}

function copyWide(string: string, heap: Heap, into: Units): void {
  if (heap.nodeBuffer !== null && string.length >= 2 * BULK_COPY_FROM) {
    heap.nodeBuffer.write(string, into.byteOffset, 2 * string.length, 'utf16le');
  } else for (let i = 0; i < string.length; i++) into[i] = string.charCodeAt(i);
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
  const long = string.length > SHARED_FROM;
  if (long && recentText !== null && string === recentString) return recentText;
  const text = new Text();
  text.setString(string);
  if (long) {
    if (recentText === null) queueMicrotask(forgetRecent);
    recentString = string;
    recentText = text;
  }
  return text;
}
