/** The instructions that keep an earlier capture of a fixed-length loop. `compile-repeat.ts` says why. */
import { Op } from '../bytecode/instructions.js';
import type { State } from './state.js';

export function handlePin(state: State, pc: number, position: number): number {
  const { registers, stack } = state;
  const { code } = state.program;
  const capture = code[pc + 1];
  const other = code[pc + 2];
  if (code[pc] === Op.SkipPinIfUneven) {
    const choice = registers[code[pc + 3]];
    const uneven = position - registers[other] !== registers[capture + 1] - registers[capture];
    if (uneven && choice < stack.height && stack.frames[choice] >= 0) stack.frames[choice + 2] = code[pc + 4];
    return pc + 5;
  }
  if (code[pc] === Op.Unpin) unpin(state, capture, other);
  else if (registers[other] < 0) {
    state.write(other, registers[capture]);
    state.write(other + 1, registers[capture + 1]);
  }
  return pc + 3;
}

export function unpin(state: State, capture: number, pin: number): void {
  const { registers } = state;
  if (registers[pin] < 0) return;
  registers[capture] = registers[pin];
  registers[capture + 1] = registers[pin + 1];
  registers[pin] = -1;
}
