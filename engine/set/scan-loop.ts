/**
 * The filter's inner loop, and the chunk of symbols that it reads.
 *
 * Each step of a DFA waits for the load of the step before, so one run leaves most of a core idle. This runs over both
 * halves of the chunk at once. It makes no calls, which keeps its tables in registers: where a factor ends it only
 * takes a note, and at a cell that is not known yet it returns.
 */
import { charCodeOf } from '../base/strings.js';
import type { Units } from '../base/units.js';
import { HostCopier } from '../text/copier.js';
import { lazy } from '../unicode/packing.js';
import { symbolOf } from './symbols.js';

/** The most units that are turned into symbols at a time. */
export const CHUNK_LENGTH = 4096;
/** What a copier may write past the end. */
const SLACK = 64;

export interface ScanLoop {
  readonly symbols: Uint8Array;
  /** The first `noteCount` are pairs: a state in which a factor ends, and the index of the symbol that led to it. */
  readonly notes: Int32Array;
  noteCount: number;
  /** The states of the two runs. */
  left: number;
  right: number;
  /** Turns at most a chunk of the text into `symbols`. */
  load(text: string | Units, from: number, to: number): void;
  /** Runs from `index` and from `half + index`. Returns the index that it stopped at, which is `half` at the end. */
  run(table: Int32Array, classOf: Uint8Array, index: number, half: number): number;
}

/** There is only one, so that its buffers are constants to the host's compiler. */
export const sharedScanLoop: () => ScanLoop = /* @__PURE__ */ lazy(() => {
  const buffer = new ArrayBuffer(CHUNK_LENGTH + SLACK);
  const symbols = new Uint8Array(buffer);
  const notes = new Int32Array(2 * CHUNK_LENGTH);
  const copier = new HostCopier(buffer);
  return {
    symbols,
    notes,
    noteCount: 0,
    left: 0,
    right: 0,

    load(text, from, to) {
      const length = to - from;
      if (typeof text === 'string') {
        const copied = copier.copyAscii(length === text.length ? text : text.slice(from, to), symbols);
        for (let i = copied; i < length; i++) symbols[i] = symbolOf(charCodeOf(text, from + i));
      } else if (text.BYTES_PER_ELEMENT === 1) symbols.set(text.subarray(from, to));
      else for (let i = 0; i < length; i++) symbols[i] = symbolOf(text[from + i]);
    },

    run(table, classOf, index, half) {
      let left = this.left | 0;
      let right = this.right | 0;
      let count = this.noteCount | 0;
      let i = index | 0;
      for (; i < half; i++) {
        let nextLeft = table[(left + classOf[symbols[i]]) | 0];
        let nextRight = table[(right + classOf[symbols[(half + i) | 0]]) | 0];
        if (nextLeft <= 0 || nextRight <= 0) {
          if (nextLeft === 0 || nextRight === 0) break;
          if (nextLeft < 0) {
            notes[count++] = nextLeft = -nextLeft | 0;
            notes[count++] = i;
          }
          if (nextRight < 0) {
            notes[count++] = nextRight = -nextRight | 0;
            notes[count++] = half + i;
          }
        }
        left = nextLeft;
        right = nextRight;
      }
      this.left = left;
      this.right = right;
      this.noteCount = count;
      return i;
    },
  };
});
