/**
 * Finds the header that is in force at a place in a log whose columns can change, as W3C's do with each `#Fields:`.
 * A job sees only its own block, so it is told the last header before that.
 */
import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { byteOrderMarkOf } from '../../scanner/internal.js';
import { findLines } from '../base/line-ends.js';
import { validUtf8 } from '../base/utf8.js';

const SEARCH_BYTES = 1 << 18;
const LONGEST_HEADER = 1 << 16;
const LONGEST_BYTE_ORDER_MARK = 4;

/** The last line that begins with the mark, in bytes that begin with a line. */
export function lastHeaderIn(bytes: Buffer, mark: string): string | undefined {
  const start = lastStart(bytes, mark, true);
  return start < 0 ? undefined : lineAt(bytes, start);
}

/** The same for a file up to the start of a line, searching backwards. */
export function lastHeaderBefore(end: number, mark: string, bytesAt: (offset: number, count: number) => Buffer) {
  const first = byteOrderMarkOf(bytesAt(0, LONGEST_BYTE_ORDER_MARK))?.bytes.length ?? 0;
  for (let to = end; to > first; to -= SEARCH_BYTES) {
    const from = Math.max(first, to - SEARCH_BYTES);
    // Pieces overlap by a mark, so each is seen whole, with the byte before it.
    const start = lastStart(bytesAt(from, Math.min(to + mark.length, end) - from), mark, from === first);
    if (start >= 0) return lineAt(bytesAt(from + start, LONGEST_HEADER), 0);
  }
  return undefined;
}

function lastStart(bytes: Buffer, mark: string, beginsLine: boolean): number {
  let at = bytes.lastIndexOf(mark);
  while (at > 0 && bytes[at - 1] !== LF && bytes[at - 1] !== CR) at = bytes.lastIndexOf(mark, at - 1);
  return at === 0 && !beginsLine ? -1 : at;
}

function lineAt(bytes: Buffer, start: number): string {
  const [length = 0] = findLines(bytes.subarray(start, start + LONGEST_HEADER)).ends;
  return validUtf8(bytes.subarray(start, start + length)).toString();
}
