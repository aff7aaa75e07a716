/**
 * Cuts a stream of bytes into blocks of whole records, so that each block can be worked on by itself, on any thread.
 *
 * What a run prints never depends on where the cuts fall. Of a record that is too long, only enough is kept to show
 * that it is, so memory is bounded whatever the input.
 */

import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import type { ByteBuffer, Spares } from '../base/byte-buffer.js';
import { afterLastLineEnd, countLineEnds } from '../base/line-ends.js';
import { characterStart, LONGEST_CHARACTER } from '../base/utf8.js';
import type { RecordStart } from '../records/record-start.js';

/** @internal */
export interface Cut {
  readonly data: ByteBuffer;
  /** How many lines were left out of the first record, which is too long. */
  readonly omittedLines: number;
  /** `more` follows, the input is `done`, or it broke off and this block is the record that was `cut` short. */
  readonly ending: 'more' | 'done' | 'cut';
}

/** @internal */
export interface CutOptions {
  /** Whether a block may end between any two characters, and not only between records. */
  readonly anywhere: boolean;
  readonly recordStart: RecordStart | undefined;
  readonly maxRecord: number;
  readonly blockSize: number;
  readonly spares: Spares;
}

/** @internal */
export class Cutter {
  /** Begins at the start of a record. */
  private pending: ByteBuffer;
  /** Where the whole lines in `pending` end. They all belong to one record. */
  private linesEnd = 0;
  private omittedLines = 0;

  constructor(private readonly options: CutOptions) {
    this.pending = options.spares.take();
  }

  /** Where the next bytes go. */
  space(size = this.options.blockSize): Buffer {
    const { pending } = this;
    pending.reserve(size);
    return pending.bytes.subarray(pending.length, pending.length + size);
  }

  /** Takes in bytes that were put in `space()`, and gives the records that they complete. */
  add(count: number): Cut | undefined {
    const { pending, options } = this;
    const unsearched = Math.max(this.linesEnd, pending.length - 1);
    pending.length += count;
    if (options.anywhere) return this.cutAt(this.lastCharacterEnd());

    const oldLinesEnd = this.linesEnd;
    this.linesEnd = Math.max(oldLinesEnd, afterLastLineEnd(pending.content(), unsearched));
    const block = this.cutAt(this.lastRecordStart(oldLinesEnd));
    if (block === undefined) this.omitExcess(oldLinesEnd);
    return block;
  }

  /** Gives the whole lines that wait to learn what follows them, when nothing is expected soon. */
  flushLines(): Cut | undefined {
    const { bytes, length } = this.pending;
    return this.cutAt(bytes[length - 1] === CR ? length : this.linesEnd);
  }

  /** The last block. After a `cut`, it holds only what may be incomplete. */
  *finish(ending: 'done' | 'cut'): Generator<Cut> {
    const whole = ending === 'cut' && this.options.recordStart === undefined ? this.flushLines() : undefined;
    if (whole !== undefined) yield whole;
    yield { data: this.pending, omittedLines: this.omittedLines, ending };
  }

  /** A final CR is held back too, so that a CRLF is counted as one line end. */
  private lastCharacterEnd(): number {
    const { bytes, length } = this.pending;
    const last = bytes[length - 1];
    return last === CR ? length - 1 : last < 0x80 ? length : characterStart(bytes, length - 1);
  }

  /** The start of the last record that is known to begin in the whole lines from `from` on, or 0. */
  private lastRecordStart(from: number): number {
    const { recordStart } = this.options;
    if (recordStart === undefined) return this.linesEnd;
    const { bytes } = this.pending;
    for (let next = this.linesEnd; next > from; ) {
      const line = lineBefore(bytes, next, from);
      const start = line.byteOffset - bytes.byteOffset;
      if (recordStart.matchesRaw(line, () => lineBefore(bytes, start, 0))) return start;
      next = start;
    }
    return 0;
  }

  private omitExcess(oldLinesEnd: number): void {
    const { pending } = this;
    const enough = this.options.maxRecord + LONGEST_CHARACTER;
    if (oldLinesEnd > enough && this.linesEnd > oldLinesEnd) {
      this.omittedLines += countLineEnds(pending.bytes.subarray(oldLinesEnd, this.linesEnd));
      pending.remove(oldLinesEnd, this.linesEnd);
      this.linesEnd = oldLinesEnd;
    }
    // The last character stays: it may be incomplete, or a CR.
    if (pending.length - this.linesEnd > enough + 2 * LONGEST_CHARACTER) {
      const { bytes, length } = pending;
      pending.remove(characterStart(bytes, this.linesEnd + enough), characterStart(bytes, length - 1));
    }
  }

  private cutAt(offset: number): Cut | undefined {
    if (offset === 0) return undefined;
    const { pending: data, omittedLines } = this;
    this.pending = this.options.spares.take();
    this.pending.append(data, offset, data.length);
    this.linesEnd = Math.max(0, this.linesEnd - offset);
    this.omittedLines = 0;
    data.length = offset;
    return { data, omittedLines, ending: 'more' };
  }
}

/** The line whose terminator ends at `next`, or as much of it as lies after `from`. */
function lineBefore(bytes: Buffer, next: number, from: number): Buffer {
  const end = Math.max(from, bytes[next - 1] === LF && bytes[next - 2] === CR ? next - 2 : next - 1);
  let start = end;
  while (start > from && bytes[start - 1] !== LF && bytes[start - 1] !== CR) start--;
  return bytes.subarray(start, end);
}
