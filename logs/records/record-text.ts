/**
 * Shows the engine one record of a UTF-8 block at a time, and turns its answers back into byte offsets.
 *
 * A run of ASCII records is one text, searched by region with nothing decoded. Only a record with other characters
 * is decoded, so it costs its neighbours nothing.
 */

import { isAscii } from 'node:buffer';
import { type Search, Text } from '../../engine/internal.js';
import { asciiPrefixLength, writeCodePoint } from '../../scanner/internal.js';

/** @internal */
export class RecordText {
  /** What every search that is aimed through this must read. */
  readonly text = new Text();
  /** The selected record, as a region of `text`. */
  from = 0;
  to = 0;

  private bytes: Uint8Array = new Uint8Array(0);
  /** The ASCII bytes that `text` holds. `runEnd` is -1 while it holds a decoded record. */
  private runStart = 0;
  private runEnd = -1;
  private units = new Uint16Array(0);
  /** The byte offset of each of `units`, and of their end. */
  private offsets = new Int32Array(0);

  /** @param bytes Valid UTF-8 that will not change while it is loaded. */
  load(bytes: Uint8Array): void {
    this.bytes = bytes;
    if (isAscii(bytes)) this.showRun(0, bytes.length);
    else this.runEnd = -1;
  }

  /** Records must be selected in order. */
  select(start: number, end: number): void {
    if (end > this.runEnd) {
      const asciiEnd = start + asciiPrefixLength(this.bytes.subarray(start));
      if (end > asciiEnd) {
        this.showDecoded(start, end);
        return;
      }
      this.showRun(start, asciiEnd);
    }
    this.from = start - this.runStart;
    this.to = end - this.runStart;
  }

  /** Finds the first match in the selected record, as if that were all the text. */
  find(search: Search): boolean {
    search.from = this.from;
    search.to = this.to;
    return search.find(this.from, this.from, this.from);
  }

  /** What to add to an index in the selected record to get its byte offset, or -1 if only `offsetOf` can tell. */
  get byteBase(): number {
    return this.runEnd < 0 ? -1 : this.runStart;
  }

  /** The byte offset of an index in the selected record. The middle of a surrogate pair counts as its end. */
  offsetOf(index: number): number {
    return this.runEnd < 0 ? this.offsets[index] : this.runStart + index;
  }

  private showRun(start: number, end: number): void {
    this.runStart = start;
    this.runEnd = end;
    this.text.setUnits(this.bytes.subarray(start, end), end - start);
  }

  private showDecoded(start: number, end: number): void {
    if (this.units.length <= end - start) {
      this.units = new Uint16Array(end - start + 1024);
      this.offsets = new Int32Array(this.units.length);
    }
    const { bytes, units, offsets } = this;
    let length = 0;
    for (let at = start; at < end; ) {
      offsets[length] = at;
      const lead = bytes[at++];
      if (lead < 0x80) units[length++] = lead;
      else if (lead < 0xe0) units[length++] = ((lead & 0x1f) << 6) | (bytes[at++] & 0x3f);
      else {
        const first16 = ((lead & 0x0f) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f);
        const codePoint = lead < 0xf0 ? first16 : (first16 << 6) | (bytes[at++] & 0x3f);
        offsets[length + 1] = at;
        length = writeCodePoint(codePoint, units, length);
      }
    }
    offsets[length] = end;
    this.runEnd = -1;
    this.from = 0;
    this.to = length;
    this.text.setUnits(units, length);
  }
}
