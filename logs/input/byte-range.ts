/**
 * Reads the records that begin in a range of a file's bytes.
 *
 * Both ends of the range move forward to the next record's start, by one rule that depends on the file alone. So
 * adjoining ranges stay adjoining, and together they hold every record once.
 */

import { Buffer } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { CR, LF } from '../../engine/internal.js';
import { decodeAll, IOException } from '../../scanner/internal.js';
import { AnsiStripper } from '../base/ansi.js';
import { countLineEnds, findLines } from '../base/line-ends.js';
import type { RecordStart } from '../records/record-start.js';
import type { ByteRange } from '../types/io.js';
import { lastHeaderBefore } from './header-lines.js';
import type { OpenInput } from './reader.js';
import { RegularFile } from './regular-file.js';
import { HEAD_BYTES, isGzip, refusePacked, wideCharsetOf } from './sniff.js';

const PROBE_BYTES = 1 << 12;
const COUNT_BYTES = 1 << 18;

/** @internal */
export interface RangeOptions {
  readonly encoding: string | undefined;
  readonly recordStart: RecordStart | undefined;
  readonly maxRecord: number;
  readonly stripsAnsi?: boolean;
}

/** @internal */
export interface OpenRange {
  /** Closing it closes the file. */
  readonly reader: OpenInput;
  /** The offset of its first byte. */
  readonly start: number;
  /** Whether it is all of the file. */
  readonly isWhole: boolean;
  /** All that comes before the range, read only as it is asked for. */
  chunksBefore(): Iterable<Uint8Array>;
  /** Reads all that comes before the range. */
  countLinesBefore(): number;
  /** The last line before the range that begins with the mark. */
  headerBefore(mark: string): string | undefined;
}

/** @internal */
export function openRange(path: string | URL, range: ByteRange, options: RangeOptions): OpenRange {
  const file = new SeekableLog(path, options);
  try {
    const { size } = file;
    const isAll = range.start === 0 && (range.end ?? size) >= size;
    const obstacle = isAll ? undefined : file.obstacleToCutting();
    if (obstacle !== undefined) {
      throw new IOException(`\`byteRange\` cannot split ${obstacle}. Its one part is 0:${size}.`);
    }
    const start = file.recordFrom(range.start);
    const end = file.recordFrom(range.end ?? size);
    return {
      reader: new RegularFile(file.descriptor, start, end),
      start,
      isWhole: start === 0 && end === size,
      chunksBefore: () => file.chunksUpTo(start),
      countLinesBefore: () => file.countLines(start),
      headerBefore: (mark) => lastHeaderBefore(start, mark, (offset, count) => file.bytesAt(offset, count)),
    };
  } catch (error) {
    file.close();
    throw error;
  }
}

/** @internal */
export class SeekableLog {
  readonly size: number;
  readonly descriptor: number;

  constructor(
    path: string | URL,
    private readonly options: RangeOptions,
  ) {
    // Asked first, because opening a FIFO waits for its writer.
    const stats = statSync(path);
    if (stats.isDirectory()) throw new IOException('Is a directory');
    if (!stats.isFile()) throw new IOException('`byteRange` needs a regular file, in which it can seek');
    this.size = stats.size;
    this.descriptor = openSync(path, 'r');
  }

  /**
   * Why the file can be read only as a whole, if that is so.
   * @throws IOException if it cannot be read at all
   */
  obstacleToCutting(): string | undefined {
    const head = this.bytesAt(0, HEAD_BYTES);
    if (isGzip(head)) return 'gzip, which can be read only from its start';
    refusePacked(head);
    const charset = this.options.encoding ?? wideCharsetOf(head);
    if (charset === undefined || decodeAll(Uint8Array.of(CR, LF), charset) === '\r\n') return undefined;
    return `${charset}, in which a line end is not the byte that it is in ASCII`;
  }

  /** @param end The start of a line. */
  countLines(end: number): number {
    let count = 0;
    for (let offset = 0; offset < end; offset += COUNT_BYTES) {
      // The byte before is read again, so that a CRLF across the seam counts once.
      const overlap = Math.min(offset, 1);
      const bytes = this.bytesAt(offset - overlap, overlap + Math.min(COUNT_BYTES, end - offset));
      count += countLineEnds(bytes) - countLineEnds(bytes.subarray(0, overlap));
    }
    return count;
  }

  *chunksUpTo(end: number): Generator<Uint8Array> {
    for (let offset = 0; offset < end; offset += COUNT_BYTES) {
      yield this.bytesAt(offset, Math.min(COUNT_BYTES, end - offset));
    }
  }

  close(): void {
    closeSync(this.descriptor);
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
    const { recordStart } = this.options;
    return recordStart?.matchesRaw(this.textOf(start, end), () => this.lineBefore(start)) ?? true;
  }

  private lineBefore(next: number): Buffer {
    const end = next - (next > 1 && this.bytesAt(next - 2, 2).toString() === '\r\n' ? 2 : 1);
    for (let from = end; from > 0; from -= PROBE_BYTES) {
      const probe = Math.max(0, from - PROBE_BYTES);
      const bytes = this.bytesAt(probe, from - probe);
      const lineEnd = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR));
      if (lineEnd >= 0) return this.textOf(probe + lineEnd + 1, end);
    }
    return this.textOf(0, end);
  }

  /** A line as the run will read it. */
  private textOf(start: number, end: number): Buffer {
    const { encoding, maxRecord, stripsAnsi } = this.options;
    const line = this.bytesAt(start, Math.min(end - start, maxRecord));
    const text = encoding === undefined ? line : Buffer.from(decodeAll(line, encoding));
    return stripsAnsi ? text.subarray(0, new AnsiStripper().strip(text)) : text;
  }

  /** The end of the line that holds this byte, and the start of the next. */
  private lineAround(offset: number): { end: number; next: number } {
    for (let from = offset; ; from += PROBE_BYTES) {
      // One byte more, to tell a CR from a CRLF.
      const { starts, ends } = findLines(this.bytesAt(from, PROBE_BYTES + 1));
      if (ends.length === 0) return { end: this.size, next: this.size };
      if (ends[0] < PROBE_BYTES) return { end: from + ends[0], next: from + starts[1] };
    }
  }

  bytesAt(offset: number, count: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(count, this.size - offset)));
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, bytes.length, offset));
  }
}
