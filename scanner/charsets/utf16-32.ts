/** UTF-16 and UTF-32 in one known byte order, as Java decodes them. Byte-order marks are dealt with before these. */

import { isHighSurrogate, isLowSurrogate } from '../../engine/internal.js';
import { type OnMalformed, SequenceDecoder, writeCodePoint } from './decoder.js';

export type ByteOrder = 'BE' | 'LE';

/** @internal */
export class Utf16Decoder extends SequenceDecoder {
  /** Which of a unit's two bytes is the high one. */
  private readonly high: number;

  constructor(order: ByteOrder, onMalformed: OnMalformed, offset = 0) {
    super(`UTF-16${order}`, onMalformed, false, offset);
    this.high = order === 'BE' ? 0 : 1;
  }

  protected decode(bytes: Uint8Array, output: Uint16Array): number {
    const { high } = this;
    const low = 1 - high;
    let at = 0;
    let written = 0;
    while (at + 2 <= bytes.length) {
      let unit = (bytes[at + high] << 8) | bytes[at + low];
      if (isHighSurrogate(unit)) {
        if (at + 4 > bytes.length) break;
        const second = (bytes[at + 2 + high] << 8) | bytes[at + 2 + low];
        if (isLowSurrogate(second)) {
          output[written++] = unit;
          unit = second;
        } else {
          // The JDK loses the unit after an unpaired high surrogate too: D800 0041 is one U+FFFD.
          unit = this.malformed(at, written);
        }
        at += 2;
      } else if (isLowSurrogate(unit)) {
        unit = this.malformed(at, written);
      }
      output[written++] = unit;
      at += 2;
    }
    this.written = written;
    return at;
  }
}

/** @internal */
export class Utf32Decoder extends SequenceDecoder {
  private readonly littleEndian: boolean;

  constructor(order: ByteOrder, onMalformed: OnMalformed, offset = 0) {
    super(`UTF-32${order}`, onMalformed, false, offset);
    this.littleEndian = order === 'LE';
  }

  protected decode(bytes: Uint8Array, output: Uint16Array): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    let written = 0;
    for (; at + 4 <= bytes.length; at += 4) {
      // The JDK lets a surrogate through: 0000D800 is U+D800.
      const value = view.getUint32(at, this.littleEndian);
      written = writeCodePoint(value > 0x10ffff ? this.malformed(at, written) : value, output, written);
    }
    this.written = written;
    return at;
  }
}
