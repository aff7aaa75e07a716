/** Where lines end, in bytes. A line ends at LF, at CRLF or at a CR that no LF follows. */

import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';

/**
 * Steps through the lines of some bytes. The last needs no terminator.
 * @internal
 */
export class LineCursor {
  /** The current line, less its terminator. */
  start = 0;
  end = 0;
  /** The first LF and CR that are not behind the current line, so that each is searched for once. */
  private nextLf = -1;
  private nextCr = -1;

  /** @param next Where the line after the current one starts. */
  constructor(
    private readonly bytes: Buffer,
    public next = 0,
  ) {}

  advance(): boolean {
    const start = this.next;
    const { length } = this.bytes;
    if (start >= length) return false;
    if (this.nextLf < start) this.nextLf = this.find(LF, start);
    if (this.nextCr < start) this.nextCr = this.find(CR, start);
    const end = Math.min(this.nextLf, this.nextCr);
    this.start = start;
    this.end = end;
    this.next = Math.min(length, this.nextLf === end + 1 ? end + 2 : end + 1);
    return true;
  }

  private find(byte: number, from: number): number {
    const at = this.bytes.indexOf(byte, from);
    return at < 0 ? this.bytes.length : at;
  }
}

/** How many terminators the bytes hold. */
export function countLineEnds(bytes: Buffer): number {
  let count = 0;
  for (const lines = new LineCursor(bytes); lines.advance(); ) if (lines.next > lines.end) count++;
  return count;
}

/** The offset after the last terminator at or after `from`, or 0. A final CR does not count: an LF may follow it. */
export function afterLastLineEnd(bytes: Buffer, from: number): number {
  const settled = bytes.subarray(from, bytes[bytes.length - 1] === CR ? -1 : undefined);
  const afterLf = settled.lastIndexOf(LF) + 1;
  const after = afterLf + settled.subarray(afterLf).lastIndexOf(CR) + 1;
  return after === 0 ? 0 : from + after;
}
