/**
 * Reads the records that begin in a range of a file's bytes.
 *
 * Both ends of the range move forward to the next record's start, by one rule that looks at nothing before it. So
 * adjoining ranges stay adjoining, and together they hold every record once.
 */

import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import { CR, LF } from '../../engine/internal.js';
import { IOException } from '../../scanner/base/errors.js';
import { decodeAll } from '../base/decode.js';
import { LineCursor } from '../base/line-ends.js';
import type { RecordStart } from '../records/record-start.js';
import type { ByteRange } from '../types/io.js';
import { HEAD_BYTES, wideCharsetOf } from './encoding.js';
import { isGzip } from './gzip.js';
import { type OpenInput, regularFileOf } from './open.js';

const PROBE_BYTES = 1 << 12;

/** @internal */
export interface RangeOptions {
  readonly encoding: string | undefined;
  readonly recordStart: RecordStart | undefined;
  readonly maxRecord: number;
}

/**
 * @returns The reader, and the offset of its first byte.
 * @internal
 */
export function openRange(path: string | URL, range: ByteRange, options: RangeOptions): OpenInput & { start: number } {
  const descriptor = openSync(path, 'r');
  try {
    const size = regularFileOf(descriptor)?.size;
    if (size === undefined) throw new IOException('`byteRange` needs a regular file, in which it can seek');
    const file = new SeekableLog(descriptor, size, options);
    file.requireSplittable();
    const start = file.recordFrom(range.start);
    const end = file.recordFrom(range.end ?? size);
    let position = start;
    return {
      start,
      read(into) {
        const count = readSync(descriptor, into, 0, Math.min(into.length, end - position), position);
        position += count;
        return count;
      },
      close: () => closeSync(descriptor),
    };
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

class SeekableLog {
  constructor(
    private readonly descriptor: number,
    private readonly size: number,
    private readonly options: RangeOptions,
  ) {}

  requireSplittable(): void {
    const head = this.bytesAt(0, HEAD_BYTES);
    if (isGzip(head)) throw new IOException('`byteRange` cannot split gzip, which can be read only from its start');
    const charset = this.options.encoding ?? wideCharsetOf(head, () => {});
    if (charset !== undefined && decodeAll(Uint8Array.of(CR, LF), charset) !== '\r\n') {
      throw new IOException(`\`byteRange\` cannot split ${charset}, in which a line end is not one byte`);
    }
  }

  /** The start of the first record that begins at or after `offset`, or the file's size. */
  recordFrom(offset: number): number {
    if (offset === 0 || offset >= this.size) return Math.min(offset, this.size);
    let start = this.lineAround(offset - 1).next;
    while (start < this.size) {
      const { end, next } = this.lineAround(start);
      if (this.beginsRecord(start, end)) break;
      start = next;
    }
    return start;
  }

  private beginsRecord(start: number, end: number): boolean {
    const { recordStart, encoding, maxRecord } = this.options;
    if (recordStart === undefined) return true;
    const line = this.bytesAt(start, Math.min(end - start, maxRecord));
    return recordStart.matchesRaw(encoding === undefined ? line : Buffer.from(decodeAll(line, encoding)));
  }

  /** The end of the line that holds this byte, and the start of the next. */
  private lineAround(offset: number): { end: number; next: number } {
    for (let from = offset; ; from += PROBE_BYTES) {
      // One byte more, to tell a CR from a CRLF.
      const line = new LineCursor(this.bytesAt(from, PROBE_BYTES + 1));
      if (!line.advance()) return { end: this.size, next: this.size };
      if (line.end < PROBE_BYTES) return { end: from + line.end, next: from + line.next };
    }
  }

  private bytesAt(offset: number, count: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(count, this.size - offset)));
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, bytes.length, offset));
  }
}
