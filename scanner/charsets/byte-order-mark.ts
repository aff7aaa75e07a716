/** Picks a decoder by the first bytes of a stream, and waits for more only while they could still become a mark. */

import type { TextWindow } from '../sources/window.js';
import { concatBytes, type Decoder, NO_BYTES } from './decoder.js';

/** @internal */
export interface MarkChoice {
  readonly mark: readonly number[];
  /** @param offset The length of the mark, which is dropped. */
  open(offset: number): Decoder;
}

/** @internal */
export class ByteOrderMarkDecoder implements Decoder {
  private head: Uint8Array = NO_BYTES;
  private chosen: Decoder | null = null;

  /** @param choices The first that fits wins, so the last has the empty mark. */
  constructor(private readonly choices: readonly MarkChoice[]) {}

  write(bytes: Uint8Array, into: TextWindow): void {
    if (this.chosen !== null) this.chosen.write(bytes, into);
    else this.choose(this.head.length === 0 ? bytes : concatBytes(this.head, bytes), false, into);
  }

  end(into: TextWindow): void {
    if (this.chosen === null) this.choose(this.head, true, into);
    this.chosen?.end(into);
  }

  private choose(head: Uint8Array, atEnd: boolean, into: TextWindow): void {
    for (const { mark, open } of this.choices) {
      if (!mark.every((byte, at) => at >= head.length || head[at] === byte)) continue;
      if (head.length >= mark.length) {
        this.chosen = open(mark.length);
        this.chosen.write(head.subarray(mark.length), into);
        return;
      }
      if (!atEnd) {
        this.head = new Uint8Array(head);
        return;
      }
    }
  }
}
