/**
 * The part of a stream that is in memory: text is appended at the end and dropped from the front.
 *
 * `units` is a `Uint8Array` exactly while all of the text is ASCII, and it never ends in the first half of a
 * surrogate pair whose second half may still come. No string that it hands out refers to more than one page.
 */

import { charCodeOf, isHighSurrogate, lengthOf, Text, type Units } from '../../engine/internal.js';
import { allocateUnits } from './allocate.js';
import { stringOf, writeIfAscii } from './units.js';

/** Strings are sliced from a string of at most this many units, which is all that a kept slice can pin. */
export const PAGE_LENGTH = 4096;
/** An array above this size is given up once it is mostly empty. */
const KEPT_CAPACITY = 1 << 18;
const NO_UNITS = /* @__PURE__ */ new Uint8Array(0);

/**
 * A place in the whole stream. An index into the window is a plain number, and goes down whenever text is dropped. An
 * offset stays true, and the compiler does not take a plain number for one.
 */
export type StreamOffset = number & { readonly isStreamOffset: true };

export const STREAM_START = 0 as StreamOffset;

/** @internal */
export class TextWindow {
  /** Valid up to `length`, and replaced by any append or drop. */
  units: Units = NO_UNITS;
  length = 0;
  /** The string of the units from `pageStart` to `pageEnd`. */
  page = '';
  pageStart = 0;
  pageEnd = 0;

  private dropped = 0;
  /** The array of the other width, kept because mixed text changes width often. */
  private spare: Units | null = null;
  /** The end of the last unit outside ASCII, or 0. */
  private wideEnd = 0;
  /** A high surrogate that waits for the next append, or 0. */
  private heldSurrogate = 0;
  private engineText: Text | null = null;
  /** How many leading units `engineText` has right, and whether that is all of them. */
  private unitsKnownToEngine = 0;
  private engineIsCurrent = false;

  offsetOf(index: number): StreamOffset {
    return (this.dropped + index) as StreamOffset;
  }

  /** Negative for text that has been dropped. */
  indexOf(offset: StreamOffset): number {
    return offset - this.dropped;
  }

  /** The window as a `Search` reads it. Always the same object; ask again after an append or a drop. */
  text(): Text {
    this.engineText ??= new Text();
    if (!this.engineIsCurrent) {
      this.engineText.setUnits(this.units, this.length, this.unitsKnownToEngine);
      this.unitsKnownToEngine = this.length;
      this.engineIsCurrent = true;
    }
    return this.engineText;
  }

  /** The text between two indices. Cheapest when calls move forward through the window. */
  slice(from: number, to: number): string {
    if (from < this.pageStart || to > this.pageEnd) {
      if (to - from > PAGE_LENGTH) return stringOf(this.units, from, to);
      this.turnPage(from);
    }
    return this.page.substring(from - this.pageStart, to - this.pageStart);
  }

  /** Makes `page` start at `from`. */
  turnPage(from: number): void {
    this.pageStart = from;
    this.pageEnd = Math.min(this.length, from + PAGE_LENGTH);
    this.page = stringOf(this.units, from, this.pageEnd);
  }

  /** Fills an empty window with all of the text, which is no longer than a page and so serves as the page. */
  setWhole(text: string): void {
    this.appendString(text);
    this.flush();
    this.page = text;
    this.pageEnd = text.length;
  }

  /** Appends bytes that are known to be ASCII. */
  appendAscii(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.flush();
    this.reserve(bytes.length, this.wideEnd > 0).set(bytes, this.length);
    this.length += bytes.length;
  }

  appendUnits(units: Uint16Array): void {
    if (units.length === 0) return;
    this.flush();
    let wideEnd = units.length;
    while (wideEnd > 0 && units[wideEnd - 1] < 0x80) wideEnd--;
    this.reserve(units.length, wideEnd > 0 || this.wideEnd > 0).set(units, this.length);
    this.commit(units.length, wideEnd);
  }

  appendString(text: string): void {
    if (text.length === 0) return;
    this.flush();
    if (this.wideEnd === 0 && writeIfAscii(text, this.reserve(text.length, false) as Uint8Array, this.length)) {
      this.length += text.length;
      return;
    }
    const units = this.reserve(text.length, true);
    const at = this.length;
    let wideEnd = 0;
    for (let i = 0; i < lengthOf(text); i++) {
      const unit = charCodeOf(text, i);
      units[at + i] = unit;
      if (unit >= 0x80) wideEnd = i + 1;
    }
    this.commit(text.length, wideEnd);
  }

  /** Releases a high surrogate that was held back. Call it at the end of the input. */
  flush(): void {
    if (this.heldSurrogate === 0) return;
    this.reserve(1, true)[this.length] = this.heldSurrogate;
    this.heldSurrogate = 0;
    this.wideEnd = ++this.length;
  }

  /** Drops the first `count` units, in time proportional to what remains. Every index goes down by `count`. */
  drop(count: number): void {
    if (count === 0) return;
    const rest = this.units.subarray(count, this.length);
    this.length -= count;
    this.dropped += count;
    this.wideEnd = Math.max(0, this.wideEnd - count);
    this.page = '';
    this.pageStart = this.pageEnd = 0;
    this.unitsKnownToEngine = 0;
    this.engineIsCurrent = false;

    const wide = this.wideEnd > 0;
    const oversized = this.units.length > Math.max(KEPT_CAPACITY, 8 * this.length);
    if (oversized || wide !== this.units instanceof Uint16Array) this.moveTo(rest, this.length, wide);
    else this.units.copyWithin(0, count, count + this.length);
  }

  private commit(count: number, wideEnd: number): void {
    if (wideEnd > 0) this.wideEnd = this.length + wideEnd;
    this.length += count;
    const last = this.units[this.length - 1];
    if (!isHighSurrogate(last)) return;
    this.heldSurrogate = last;
    this.length--;
  }

  private reserve(count: number, wide: boolean): Units {
    this.engineIsCurrent = false;
    const needed = this.length + count;
    if (needed > this.units.length || wide !== this.units instanceof Uint16Array) {
      this.moveTo(this.length === 0 ? NO_UNITS : this.units.subarray(0, this.length), needed, wide);
    }
    return this.units;
  }

  private moveTo(content: Units, needed: number, wide: boolean): void {
    let target: Units | null = null;
    if (wide !== this.units instanceof Uint16Array) {
      target = this.spare;
      this.spare = this.units.length <= KEPT_CAPACITY ? this.units : null;
      this.unitsKnownToEngine = 0;
    }
    if (target === null || target.length < needed) target = allocateUnits(needed + content.length, wide);
    if (content.length > 0) target.set(content);
    this.units = target;
  }
}
