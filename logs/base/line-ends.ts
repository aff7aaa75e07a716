/** Where lines end, in bytes. A line ends at LF, at CRLF or at a CR that no LF follows. */

import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { type ByteKind, findBytes } from './find-bytes.js';

const CR_OR_LF: ByteKind = { values: [CR, LF], mask: 0xff };

/**
 * Line `n` runs from `starts[n]` to `ends[n]`, and its terminator from there to `starts[n + 1]`.
 * @internal
 */
export interface Lines {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/**
 * The last line needs no terminator.
 * @internal
 */
export function findLines(bytes: Uint8Array): Lines {
  const breaks = findBytes(bytes, CR_OR_LF);
  const table = new Int32Array(2 * breaks.length + 3);
  const [starts, ends] = [table.subarray(0, breaks.length + 2), table.subarray(breaks.length + 2)];
  let count = 0;
  for (let each = 0; each < breaks.length; each++) {
    const end = breaks[each];
    const hasNeighbour = each + 1 < breaks.length && breaks[each + 1] === end + 1;
    if (hasNeighbour && bytes[end] === CR && bytes[end + 1] === LF) each++;
    ends[count++] = end;
    starts[count] = breaks[each] + 1;
  }
  if (starts[count] < bytes.length) {
    ends[count++] = bytes.length;
    starts[count] = bytes.length;
  }
  return { starts: starts.subarray(0, count + 1), ends: ends.subarray(0, count) };
}

/** How many terminators the bytes hold. */
export function countLineEnds(bytes: Uint8Array): number {
  const { ends } = findLines(bytes);
  return ends.at(-1) === bytes.length ? ends.length - 1 : ends.length;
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
