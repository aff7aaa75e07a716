import type { CompiledPattern } from '../compiled-pattern.js';
import type { Mode } from '../query.js';
import type { Text } from '../text/text.js';
import type { Entry } from './protocol.js';

export interface Routine {
  readonly enter: Entry;
  readonly words: Int32Array;
  readonly largestBatch: number;
}

/** Hands out compiled routines. Null means that the interpreter has to run the search, which so far is always. */
export class CompiledTier {
  readonly pattern: CompiledPattern;

  constructor(pattern: CompiledPattern) {
    this.pattern = pattern;
  }

  routineFor(_text: Text, _mode: Mode, _to: number): Routine | null {
    return null;
  }
}
