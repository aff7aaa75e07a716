/**
 * Drops terminal control sequences, as ECMA-48 delimits them, from UTF-8 that comes in pieces of any size.
 * A sequence never runs past the end of its line, so each line comes out the same wherever reading began.
 */
import { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';

const [BELL, ESCAPE, LEFT_BRACKET] = [0x07, 0x1b, 0x5b];
/** After ESC, these open a string, such as a window's title or a link's address. */
const STRING_OPENERS = Buffer.from(']PX^_');

type State = 'text' | 'escape' | 'intermediates' | 'parameters' | 'string';

/** @internal */
export class AnsiStripper {
  private state: State = 'text';
  /** Whether the last byte that was kept is a CR, and whether any was dropped since. */
  private isAfterCr = false;
  private hasDropped = false;

  /** Strips in place, and gives the new length. */
  strip(piece: Uint8Array): number {
    const bytes = Buffer.from(piece.buffer, piece.byteOffset, piece.length);
    let length = 0;
    for (let at = 0; at < bytes.length; ) {
      if (this.state !== 'text' || bytes[at] === ESCAPE) {
        if (this.drops(bytes[at])) at++;
        this.hasDropped = true;
        continue;
      }
      // A CR and an LF that had a sequence between them must stay two line ends.
      const wouldJoin = this.isAfterCr && this.hasDropped && bytes[at] === LF;
      if (wouldJoin) bytes[at] = CR;
      const next = wouldJoin ? at + 1 : bytes.indexOf(ESCAPE, at);
      const end = next < 0 ? bytes.length : next;
      if (length < at) bytes.copyWithin(length, at, end);
      length += end - at;
      at = end;
      this.isAfterCr = bytes[length - 1] === CR;
      this.hasDropped = wouldJoin;
    }
    return length;
  }

  /** False for a byte that is no part of the sequence, and so breaks it off. */
  private drops(byte: number): boolean {
    const { state } = this;
    this.state = 'text';
    if (byte === ESCAPE) this.state = 'escape';
    else if (byte === CR || byte === LF) return false;
    else if (state === 'string') this.state = byte === BELL ? 'text' : 'string';
    else if (byte < 0x20 || byte > 0x7e) return false;
    else if (state === 'parameters') this.state = byte < 0x40 ? 'parameters' : 'text';
    else if (byte < 0x30) this.state = 'intermediates';
    else if (state === 'escape' && byte === LEFT_BRACKET) this.state = 'parameters';
    else if (state === 'escape' && STRING_OPENERS.includes(byte)) this.state = 'string';
    return true;
  }
}

export function withoutAnsi(text: string): string {
  if (!text.includes('\x1b')) return text;
  const bytes = Buffer.from(text);
  return bytes.toString('utf8', 0, new AnsiStripper().strip(bytes));
}
