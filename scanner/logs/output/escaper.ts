/** Copies a value and escapes it in one pass, four bytes at a time. Only control characters and two others may need it. */
import type { ByteBuffer } from '../byte-buffer.js';

/** Two words, which hold the longest spelling, `\u0000`. */
const SPELLING_BYTES = 8;
const EVERY_BYTE = 0x01010101;

/** @internal */
export class Escaper {
  private readonly firsts: number;
  private readonly seconds: number;
  /** What stands for each ASCII character, and its length. */
  private readonly spellings = new DataView(new ArrayBuffer(0x80 * SPELLING_BYTES));
  private readonly lengths = new Uint8Array(0x80);

  /** @param spell Gives the spelling of a control character, of `first` or of `second`. */
  constructor(first: string, second: string, spell: (character: string) => string) {
    this.firsts = EVERY_BYTE * first.charCodeAt(0);
    this.seconds = EVERY_BYTE * second.charCodeAt(0);
    for (let byte = 0; byte < 0x80; byte++) {
      const spelling = spell(String.fromCharCode(byte));
      this.lengths[byte] = spelling.length;
      for (let at = 0; at < spelling.length; at++) {
        this.spellings.setUint8(byte * SPELLING_BYTES + at, spelling.charCodeAt(at));
      }
    }
  }

  /** @returns Whether the value held none of the characters that may need escaping. */
  append(output: ByteBuffer, source: ByteBuffer, from: number, to: number): boolean {
    output.reserve(to - from);
    const { firsts, seconds } = this;
    const input = source.view;
    let { view } = output;
    let shift = output.length - from;
    let isPlain = true;
    for (let at = from; at < to; ) {
      const word = input.getInt32(at, true);
      view.setInt32(at + shift, word, true);
      // A subtraction sets the top bit of a byte that was too small for it, and spoils only later bytes.
      const borrows = (word - 0x20202020) | ((word ^ firsts) - 0x01010101) | ((word ^ seconds) - 0x01010101);
      const flags = borrows & ~word & 0x80808080;
      if (flags === 0) {
        at += 4;
        continue;
      }
      at += (31 - Math.clz32(flags & (~flags + 1))) >> 3;
      if (at >= to) break;
      isPlain = false;
      output.length = at + shift;
      output.reserve(to - at + SPELLING_BYTES);
      view = output.view;
      shift += this.spell(input.getUint8(at), view, at + shift) - 1;
      at++;
    }
    output.length = to + shift;
    return isPlain;
  }

  /** Returns the spelling's length. */
  private spell(byte: number, view: DataView, at: number): number {
    view.setInt32(at, this.spellings.getInt32(byte * SPELLING_BYTES, true), true);
    view.setInt32(at + 4, this.spellings.getInt32(byte * SPELLING_BYTES + 4, true), true);
    return this.lengths[byte];
  }
}
