/** Where lines end, in bytes. A line ends at LF, at CRLF or at a CR that no LF follows. */

import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { type ByteKind, findBytes } from './find-bytes.js';

const CR_OR_LF: ByteKind = { values: [CR, LF], mask: 0xff };

/**
 * Steps through the lines of some bytes. The last needs no terminator.
 * @internal
 */
export class LineCursor {
  /** The current line, less its terminator, and where the next one starts. */
  start = 0;
  end = 0;
  next = 0;
  /** The offset of every CR and LF, and how many of them lie before `next`. */
  private readonly breaks: Int32Array;
  private passed = 0;

  constructor(private readonly bytes: Buffer) {
    this.breaks = findBytes(bytes, CR_OR_LF);
  }

  advance(): boolean {
    const { bytes, breaks } = this;
    if (this.next >= bytes.length) return false;
    this.start = this.next;
    if (this.passed === breaks.length) {
      this.end = this.next = bytes.length;
      return true;
    }
    const end = breaks[this.passed++];
    const hasNeighbour = this.passed < breaks.length && breaks[this.passed] === end + 1;
    const isCrLf = hasNeighbour && bytes[end] === CR && bytes[end + 1] === LF;
    if (isCrLf) this.passed++;
    this.end = end;
    this.next = isCrLf ? end + 2 : end + 1;
    return true;
  }
}

/** How many terminators the bytes hold. */
export function countLineEnds(bytes: Buffer): number {
  let count = 0;
  for (const lines = new LineCursor(bytes); lines.advance(); ) if (lines.next > lines.end) count++;
  return count;
}

/** Rewrites each terminator between two offsets as LF, in place, and gives the new end. */
export function endLinesInLf(bytes: Uint8Array, start: number, end: number): number {
  let written = start;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte !== CR || bytes[at + 1] !== LF) bytes[written++] = byte === CR ? LF : byte;
  }
  return written;
}

/** The offset after the last terminator at or after `from`, or 0. A final CR does not count: an LF may follow it. */
export function afterLastLineEnd(bytes: Buffer, from: number): number {
  const settled = bytes.subarray(from, bytes[bytes.length - 1] === CR ? -1 : undefined);
  const afterLf = settled.lastIndexOf(LF) + 1;
  const after = afterLf + settled.subarray(afterLf).lastIndexOf(CR) + 1;
  return after === 0 ? 0 : from + after;
}
