/**
 * The format of charset-tables.json, which scripts/charsets/generate.ts learns from JDK 25's answers.
 *
 * Each charset is a finite-state transducer over bytes. A transition has a target and an output. While the target is a
 * state, the sequence goes on. Once it is `END`, the outputs on the way add up to a code point, or else the last is
 * negative and says what to do instead. A charset with shift sequences has several modes, each with a start state.
 */

export interface CharsetTables {
  /** Under a charset's name and aliases, with spaces between: the start state of each mode. Input begins in the first. */
  readonly charsets: Readonly<Record<string, readonly number[]>>;
  /** State n, at index n − 1: the transitions of its 256 bytes as packed `Run`s. Charsets share their equal states. */
  readonly states: readonly string[];
  /** The characters that follow no rule. Related charsets list them in one order, so most runs are stored once. */
  readonly repertoire: string;
  /** What the few sequences that stand for two characters give. */
  readonly pairs: readonly string[];
}

/** The next `count` bytes all lead to `target`, with the outputs `first`, `first` + `step` and so on. */
export type Run = [count: number, target: number, first: number, step: number];

/** As a run's step: its outputs are the characters of the repertoire from the index `first` on. */
export const FROM_REPERTOIRE = -1;

/** The target of the last byte of a sequence. */
export const END = 0;

// The negative outputs. From -1 to -4: that many bytes are malformed, and any others that were read are read again.
/** Less the number of the mode to go on in. */
export const FIRST_SHIFT = -8;
/** Less an index into `pairs`. */
export const FIRST_PAIR = -256;

// In memory a transition is one Int32: a negative output, or else the output below the target.
export const OUTPUT_BITS = 21;
export const MAX_STATES = 1 << (31 - OUTPUT_BITS);
export const BYTE_VALUES = 256;
