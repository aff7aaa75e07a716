/** The rare cases of two-byte text that compiled code leaves to the interpreter's own functions. */

import { Mode } from '../../base/query.js';
import { assertionFacts, FOLDINGS } from '../../bytecode/instructions.js';
import { Text } from '../../text/text.js';
import { holds } from '../interpreter/assertions.js';
import { takeBackReference } from '../interpreter/characters.js';
import { TracedInput } from '../interpreter/traced-input.js';
import type { WasmHeap } from './memory.js';

/** Each returns its steps, doubled, plus 1 for success. */
export enum Host {
  Boundary,
  FoldedBackReference,
}

const HOST_CALL_STEPS = 4;

export const HOST_SIGNATURES: readonly (readonly [string, number])[] = [
  ['boundary', 6],
  ['foldedBackReference', 6],
];

export function hostFunctions(heap: WasmHeap): WebAssembly.ModuleImports {
  const units = new Uint16Array(heap.buffer);
  // Making an input costs more than most questions, and the next is usually about the same stretch of memory.
  let recent: TracedInput | null = null;
  const inputOf = (base: number, end: number, from: number, to: number): TracedInput => {
    if (recent === null || recent.units.byteOffset !== base || 2 * recent.length !== end - base) {
      const text = new Text();
      text.setUnits(units.subarray(base >> 1, end >> 1), (end - base) >> 1);
      const query = { mode: Mode.Find, start: 0, from, to, previousEnd: 0, last: 0 };
      recent = new TracedInput(text, { ...query, transparent: false, anchoring: true });
    }
    recent.from = from;
    recent.to = to;
    recent.steps = 0;
    recent.forgetMarks();
    return recent;
  };
  return {
    memory: heap.memory,
    boundary: (base: number, end: number, from: number, to: number, assertion: number, index: number): number => {
      const input = inputOf(base, end, from, to);
      return Number(holds(assertionFacts(assertion), input, index)) + 2 * input.steps;
    },
    foldedBackReference: (
      base: number,
      end: number,
      from: number,
      to: number,
      folding: number,
      index: number,
    ): number => {
      const input = inputOf(base, end, 0, (end - base) >> 1);
      return (
        Number(takeBackReference(input, from, to, FOLDINGS[folding], index) >= 0) + 2 * (input.steps + HOST_CALL_STEPS)
      );
    },
  };
}
