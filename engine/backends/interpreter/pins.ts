/** The instructions that keep an earlier capture of a fixed-length loop. `LoopPlan.pinsGroup` says why. */
import type { State } from './state.js';

export function pin(state: State, capture: number, kept: number): void {
  const { registers } = state;
  if (registers[kept] >= 0) return;
  state.write(kept, registers[capture]);
  state.write(kept + 1, registers[capture + 1]);
}

export function unpin(state: State, capture: number, kept: number): void {
  const { registers } = state;
  if (registers[kept] < 0) return;
  registers[capture] = registers[kept];
  registers[capture + 1] = registers[kept + 1];
  registers[kept] = -1;
}
