/** A charset as table-decoder.ts runs it. table-format.ts says what the numbers mean. */
import { unpackSigned } from '../../engine/internal.js';
import { BYTE_VALUES, type CharsetTables, END, FROM_REPERTOIRE, OUTPUT_BITS } from './table-format.js';

/** @internal */
export interface Transducer {
  readonly name: string;
  /** The transition of a state on a byte is at 256 × state + byte. State 0 would be `END`, and is not used. */
  readonly transitions: Int32Array;
  /** The start state of each mode. */
  readonly modes: readonly number[];
  readonly pairs: readonly string[];
  /** Whether an ASCII byte between sequences is always itself. */
  readonly extendsAscii: boolean;
}

const ASCII_VALUES = 0x80;
const ONE_MALFORMED_BYTE = -1;

/** Unpacks the states that can be reached from `starts`, numbered in the order they are met. */
export function unpackTransducer(name: string, starts: readonly number[], tables: CharsetTables): Transducer {
  const numbers = new Map([[END, END]]);
  const numberOf = (state: number): number => {
    if (!numbers.has(state)) numbers.set(state, numbers.size);
    return numbers.get(state) as number;
  };
  const modes = starts.map(numberOf);
  const rows: Int32Array[] = [];
  // A map's iterator also visits the keys that are added on the way.
  for (const state of numbers.keys()) {
    rows.push(unpackState(state === END ? '' : tables.states[state - 1], tables.repertoire, numberOf));
  }
  const transitions = new Int32Array(rows.length * BYTE_VALUES);
  for (const [state, row] of rows.entries()) transitions.set(row, state * BYTE_VALUES);
  const extendsAscii = modes.length === 1 && rows[1].subarray(0, ASCII_VALUES).every((output, byte) => output === byte);
  return { name, transitions, modes, pairs: tables.pairs, extendsAscii };
}

function unpackState(packed: string, repertoire: string, numberOf: (state: number) => number): Int32Array {
  const row = new Int32Array(BYTE_VALUES);
  const runs = unpackSigned(packed);
  for (let at = 0, byte = 0; at < runs.length; at += 4) {
    const [count, target, first, step] = runs.slice(at, at + 4);
    const targetBits = numberOf(target) << OUTPUT_BITS;
    for (let next = first, end = byte + count; byte < end; byte++) {
      const output = step === FROM_REPERTOIRE ? (repertoire.codePointAt(next) as number) : next;
      row[byte] = targetBits | output;
      next += step !== FROM_REPERTOIRE ? step : output > 0xffff ? 2 : 1;
    }
  }
  return row;
}

/**
 * A charset in which each byte is the character of its number, but for those from 0x80 on that `exceptions` lists.
 * U+FFFD there is a byte that the charset leaves out.
 */
export function singleByteTransducer(name: string, exceptions: string): Transducer {
  const transitions = new Int32Array(2 * BYTE_VALUES);
  for (let byte = 0; byte < BYTE_VALUES; byte++) {
    const exception = exceptions[byte - ASCII_VALUES];
    transitions[BYTE_VALUES + byte] = exception === '\ufffd' ? ONE_MALFORMED_BYTE : (exception?.charCodeAt(0) ?? byte);
  }
  return { name, transitions, modes: [1], pairs: [], extendsAscii: true };
}
