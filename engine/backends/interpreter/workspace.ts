/**
 * The stack and the registers. Making them costs more than a short search, so one search hands them on to the next:
 *
 * - From `acquire` to `release` a workspace is one search's alone. A search that starts meanwhile, or after another has
 *   thrown, gets a new one.
 * - After `release`, its registers can be read until the next `acquire`.
 * - It points to no text or program, and one that has grown large is not kept.
 */
import { Stack } from './stack.js';

const MOST_KEPT_BYTES = 1 << 18;

let idle: Workspace | null = null;

export class Workspace {
  readonly stack: Stack = new Stack();
  registers: Int32Array = new Int32Array(64);

  /** With an empty stack, and so many registers unset. */
  static acquire(registerCount: number): Workspace {
    const workspace = idle ?? new Workspace();
    idle = null;
    if (workspace.registers.length < registerCount) workspace.registers = new Int32Array(2 * registerCount);
    const { registers } = workspace;
    // For the usual few, a loop takes less time than a call of `fill`.
    for (let i = 0; i < registerCount; i++) registers[i] = -1;
    workspace.stack.height = 0;
    return workspace;
  }

  release(): void {
    if (4 * (this.stack.frames.length + this.registers.length) <= MOST_KEPT_BYTES) idle = this;
  }
}
