/** Decodes every charset but the UTFs, by running its transducer. */
import { type OnMalformed, SequenceDecoder, writeCodePoint } from './decoder.js';
import { BYTE_VALUES, END, FIRST_PAIR, FIRST_SHIFT, OUTPUT_BITS } from './table-format.js';
import type { Transducer } from './transducer.js';

const OUTPUT_MASK = (1 << OUTPUT_BITS) - 1;

/** @internal */
export class TableDecoder extends SequenceDecoder {
  /** Where the transitions of the current mode's start state begin. */
  private startRow: number;

  constructor(
    private readonly transducer: Transducer,
    onMalformed: OnMalformed,
  ) {
    super(transducer.name, onMalformed, transducer.extendsAscii);
    this.startRow = transducer.modes[0] * BYTE_VALUES;
  }

  protected decode(bytes: Uint8Array, output: Uint16Array): number {
    const { transitions, modes, pairs } = this.transducer;
    const end = bytes.length;
    let { startRow } = this;
    let at = 0;
    let written = 0;
    while (at < end) {
      let transition = transitions[startRow + bytes[at]];
      // Most bytes are a character by themselves.
      if (transition >>> 16 === 0) {
        output[written++] = transition;
        at++;
        continue;
      }
      let next = at + 1;
      let sum = 0;
      while (transition >> OUTPUT_BITS > END && next < end) {
        sum += transition & OUTPUT_MASK;
        transition = transitions[(transition >> OUTPUT_BITS) * BYTE_VALUES + bytes[next++]];
      }
      if (transition >> OUTPUT_BITS > END) break;
      if (transition >= 0) {
        written = writeCodePoint(sum + transition, output, written);
      } else if (transition > FIRST_SHIFT) {
        output[written] = this.malformed(at, written);
        written++;
        next = at - transition;
      } else if (transition > FIRST_PAIR) {
        startRow = modes[FIRST_SHIFT - transition] * BYTE_VALUES;
      } else {
        const pair = pairs[FIRST_PAIR - transition];
        output[written++] = pair.charCodeAt(0);
        output[written++] = pair.charCodeAt(1);
      }
      at = next;
    }
    this.startRow = startRow;
    this.written = written;
    return at;
  }
}
