/** Decodes every charset but the UTFs, by running its transducer. */
import { type OnMalformed, SequenceDecoder, writeCodePoint } from './decoder.js';
import { BYTE_VALUES, END, FIRST_PAIR, FIRST_SHIFT, OUTPUT_BITS } from './table-format.js';
import type { Transducer } from './transducer.js';

const OUTPUT_MASK = (1 << OUTPUT_BITS) - 1;

/** @internal */
export class TableDecoder extends SequenceDecoder {
  readonly hasModes: boolean;
  /** Where the transitions of the current mode's start state begin. */
  private startRow: number;

  constructor(
    private readonly transducer: Transducer,
    onMalformed: OnMalformed,
  ) {
    super(transducer.name, onMalformed, transducer.extendsAscii);
    this.hasModes = transducer.modes.length > 1;
    this.startRow = transducer.modes[0] * BYTE_VALUES;
  }

  protected decode(bytes: Uint8Array, output: Uint16Array): number {
    this.written = 0;
    for (let at = 0; ; ) {
      at = this.decodeShortSequences(bytes, at, output);
      const next = at < bytes.length ? this.decodeSequence(bytes, at, output) : at;
      if (next === at) return at;
      at = next;
    }
  }

  /** Nearly all text: sequences of one or two bytes that give one unit. A loop with no call in it is much faster. */
  private decodeShortSequences(bytes: Uint8Array, from: number, output: Uint16Array): number {
    const { transitions } = this.transducer;
    const { startRow } = this;
    const last = bytes.length - 1;
    let { written } = this;
    let at = from;
    for (; at < last; at = (at + 1) | 0) {
      let unit = transitions[(startRow + bytes[at]) | 0];
      if (unit >>> 16 !== 0) {
        if (unit >> OUTPUT_BITS <= END) break;
        const second = transitions[((unit >> OUTPUT_BITS) * BYTE_VALUES + bytes[at + 1]) | 0];
        unit = ((unit & OUTPUT_MASK) + second) | 0;
        if ((unit | second) >>> 16 !== 0) break;
        at = (at + 1) | 0;
      }
      output[written] = unit;
      written = (written + 1) | 0;
    }
    this.written = written;
    return at;
  }

  /** Any one sequence. Returns where the next starts, or `at` if the bytes end before this one does. */
  private decodeSequence(bytes: Uint8Array, at: number, output: Uint16Array): number {
    const { transitions, modes, pairs } = this.transducer;
    let transition = transitions[this.startRow + bytes[at]];
    let next = at + 1;
    let sum = 0;
    while (transition >> OUTPUT_BITS > END) {
      if (next === bytes.length) return at;
      sum += transition & OUTPUT_MASK;
      transition = transitions[(transition >> OUTPUT_BITS) * BYTE_VALUES + bytes[next++]];
    }
    if (transition >= 0) {
      this.written = writeCodePoint(sum + transition, output, this.written);
    } else if (transition > FIRST_SHIFT) {
      this.written = writeCodePoint(this.malformed(at, this.written), output, this.written);
      return at - transition;
    } else if (transition > FIRST_PAIR) {
      this.startRow = modes[FIRST_SHIFT - transition] * BYTE_VALUES;
    } else {
      const pair = pairs[FIRST_PAIR - transition];
      output[this.written++] = pair.charCodeAt(0);
      output[this.written++] = pair.charCodeAt(1);
    }
    return next;
  }
}
