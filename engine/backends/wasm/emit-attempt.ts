/**
 * One attempt at one start: the program's instructions in order, each in a nest of blocks so that a forward jump is a
 * plain branch. Backward jumps and backtracking go through one dispatcher, which is also where the steps are checked.
 */

import type { Mode } from '../../base/query.js';
import type { Allowance } from '../step-budget.js';
import { type Context, FRAME_BYTES, UNDO } from './context.js';
import { InstructionEmitter } from './emit-instructions.js';
import { type Code, Label } from './encoder.js';
import { MemoryMap } from './memory-map.js';
import {
  block,
  eq,
  increase,
  isZero,
  jump,
  jumpByIndex,
  jumpIf,
  load,
  loop,
  openBlock,
  set,
  store,
  when,
} from './opcodes.js';

/** Falls through when the attempt fails. `checkpoint` runs on entry and at every backward jump or backtrack. */
export function emitAttempt(
  context: Context,
  mode: Mode,
  allowance: Allowance,
  checkpoint: (stackCanGrow: boolean) => Code,
): Code {
  const { stackTop, resumeAt, position, dispatch, fail, ranOut, fuel } = context;
  const emitter = new InstructionEmitter(context, mode);
  const instructions = emitter.emitAll(allowance);
  const entry = new Label();
  const failed = new Label();
  const pop = new Label();
  const backtrack = loop(
    pop,
    jumpIf(failed, eq(stackTop, MemoryMap.Stack)),
    increase(stackTop, -FRAME_BYTES),
    set(resumeAt, load(stackTop)),
    set(position, load(stackTop, 4)),
    when(eq(resumeAt, UNDO), store(position, 0, context.poppedValue()), jump(pop)),
    increase(fuel, -1),
    jump(dispatch),
  );
  const body = [
    checkpoint(emitter.jumpsBack),
    openBlock(fail),
    openBlock(ranOut),
    context.placed.map(openBlock).reverse(),
    context.resumable.size === 0
      ? []
      : block(
          entry,
          jumpIf(entry, isZero(resumeAt)),
          jumpByIndex(resumeAt, [entry, ...context.resumable.keys()], entry),
        ),
    instructions,
    context.place(ranOut),
    context.noteEnd(context.regionTo),
    context.place(fail),
    context.pushes ? backtrack : [],
  ];
  return [
    set(stackTop, MemoryMap.Stack),
    set(resumeAt, 0),
    block(failed, context.pushes || emitter.jumpsBack ? loop(dispatch, body) : body),
  ];
}
