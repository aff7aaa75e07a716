/** Byte-order marks, and a decoder that picks its charset by one. */

import type { TextWindow } from '../text/window.js';
import { concatBytes, type Decoder, NO_BYTES, type OnMalformed } from './decoder.js';
import { Utf8Decoder } from './utf8.js';
import { Utf16Decoder, Utf32Decoder } from './utf16-32.js';

export type UnicodeCharset = 'UTF-8' | 'UTF-16BE' | 'UTF-16LE' | 'UTF-32BE' | 'UTF-32LE';

export interface ByteOrderMark {
  readonly charset: UnicodeCharset;
  readonly bytes: readonly number[];
}

/** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
export const BYTE_ORDER_MARKS: readonly ByteOrderMark[] = [
  { charset: 'UTF-8', bytes: [0xef, 0xbb, 0xbf] },
  { charset: 'UTF-32BE', bytes: [0, 0, 0xfe, 0xff] },
  { charset: 'UTF-32LE', bytes: [0xff, 0xfe, 0, 0] },
  { charset: 'UTF-16BE', bytes: [0xfe, 0xff] },
  { charset: 'UTF-16LE', bytes: [0xff, 0xfe] },
];

/** The mark that `head` starts with, if any. */
export function byteOrderMarkOf(head: Uint8Array, marks = BYTE_ORDER_MARKS): ByteOrderMark | undefined {
  return marks.find(({ bytes }) => bytes.every((byte, at) => head[at] === byte));
}

/** Whether more bytes could make a mark, or a longer one, of `head`. */
export function mayBecomeMark(head: Uint8Array, marks = BYTE_ORDER_MARKS): boolean {
  return marks.some(({ bytes }) => head.length < bytes.length && head.every((byte, at) => bytes[at] === byte));
}

/**
 * Drops the mark, and waits for more bytes only while they could still become one.
 * @internal
 */
export class ByteOrderMarkDecoder implements Decoder {
  private head: Uint8Array = NO_BYTES;
  private chosen: Decoder | null = null;

  constructor(
    private readonly marks: readonly ByteOrderMark[],
    private readonly unmarked: UnicodeCharset,
    private readonly onMalformed: OnMalformed,
  ) {}

  write(bytes: Uint8Array, into: TextWindow): void {
    if (this.chosen !== null) {
      this.chosen.write(bytes, into);
      return;
    }
    const head = this.head.length === 0 ? bytes : concatBytes(this.head, bytes);
    if (mayBecomeMark(head, this.marks)) this.head = new Uint8Array(head);
    else this.choose(head, into);
  }

  end(into: TextWindow): void {
    (this.chosen ?? this.choose(this.head, into)).end(into);
  }

  private choose(head: Uint8Array, into: TextWindow): Decoder {
    const mark = byteOrderMarkOf(head, this.marks);
    const offset = mark?.bytes.length ?? 0;
    this.chosen = unicodeDecoder(mark?.charset ?? this.unmarked, this.onMalformed, offset);
    this.chosen.write(head.subarray(offset), into);
    return this.chosen;
  }
}

function unicodeDecoder(charset: UnicodeCharset, onMalformed: OnMalformed, offset: number): Decoder {
  if (charset === 'UTF-8') return new Utf8Decoder(onMalformed, offset);
  const order = charset.endsWith('BE') ? 'BE' : 'LE';
  return charset.startsWith('UTF-16')
    ? new Utf16Decoder(order, onMalformed, offset)
    : new Utf32Decoder(order, onMalformed, offset);
}
