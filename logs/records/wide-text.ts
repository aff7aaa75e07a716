/**
 * A stretch of valid UTF-8 as UTF-16 units, with the way from an index in those to an offset in the bytes, and back.
 *
 * Most bytes of a log are ASCII even where every line has some that are not. So all are widened in bulk, and then
 * each longer character is put in, and the ASCII after it moved up. Each unit of such a character leaves a mark: the
 * index and the offset that follow it. From one mark to the next, offsets and indices differ by a constant.
 */

import { writeCodePoint } from '../../scanner/internal.js';
import { codePointAt, sequenceLength } from '../base/utf8.js';

/** From this many units on, a call into the host beats a loop. */
const BULK = 24;

/** @internal */
export class WideText {
  units = new Uint16Array(0);
  length = 0;
  /** Both ascend. Mark 0 is the start of the stretch. */
  private indices = new Int32Array(0);
  private offsets = new Int32Array(0);
  private markCount = 0;

  /** @param leads Where each character outside ASCII starts, between `start` and `end`. */
  decode(bytes: Uint8Array, start: number, end: number, leads: Int32Array): void {
    this.reserve(end - start, 2 * leads.length + 1);
    const { units, indices, offsets } = this;
    units.set(bytes.subarray(start, end));
    indices[0] = 0;
    offsets[0] = start;
    let marks = 1;
    let length = (leads.length > 0 ? leads[0] : end) - start;
    for (let each = 0; each < leads.length; each++) {
      const at = leads[each];
      const after = at + sequenceLength(bytes[at]);
      for (const written = writeCodePoint(codePointAt(bytes, at), units, length); length < written; marks++) {
        indices[marks] = ++length;
        offsets[marks] = after;
      }
      const runEnd = each + 1 < leads.length ? leads[each + 1] : end;
      if (runEnd - after >= BULK) units.copyWithin(length, after - start, runEnd - start);
      else for (let next = after; next < runEnd; next++) units[length + next - after] = bytes[next];
      length += runEnd - after;
    }
    this.length = length;
    this.markCount = marks;
  }

  /** The last mark at or before an offset, looking on from the mark `from`. */
  markAt(offset: number, from: number): number {
    let mark = from;
    while (mark + 1 < this.markCount && this.offsets[mark + 1] <= offset) mark++;
    return mark;
  }

  indexAt(mark: number): number {
    return this.indices[mark];
  }

  /** What to add to an index to get its offset, from this mark up to the next. */
  surplusAt(mark: number): number {
    return this.offsets[mark] - this.indices[mark];
  }

  /** For an index whose mark is among `first` to `last`. The middle of a surrogate pair counts as its end. */
  offsetOf(index: number, first: number, last = this.markCount - 1): number {
    const { indices } = this;
    let low = first;
    for (let high = last; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (indices[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return index + this.surplusAt(low);
  }

  private reserve(units: number, marks: number): void {
    if (this.units.length < units) this.units = new Uint16Array(units + (units >> 2));
    if (this.indices.length >= marks) return;
    this.indices = new Int32Array(marks + (marks >> 2));
    this.offsets = new Int32Array(this.indices.length);
  }
}
