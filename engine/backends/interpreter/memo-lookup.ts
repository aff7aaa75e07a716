/** Where the machine meets the memo table: looking a state up, and recording the successes of a scope as it ends. */
import { LookSlot, Op } from '../../bytecode/instructions.js';
import { MemoLayout } from '../../bytecode/layouts.js';
import { FRAME, Tag } from './stack.js';
import { FAILED, type State } from './state.js';
import { NO_SUCCESS } from './successes.js';

/** A lookup takes about as long as this many plain instructions. */
const MEMO_STEPS = 4;

/** Returns where to go on at `resumePosition`, or -1 if the state is known to fail. */
export function consultMemo(state: State, pc: number, position: number): number {
  const { memo, registers } = state;
  const point = state.program.code[pc + MemoLayout.Point];
  const { scope } = state.program.points[point];
  const row = memo.rowOf(point, registers, position);
  const next = pc + MemoLayout.Next;
  state.input.steps += MEMO_STEPS;
  if (scope.kind === 'search') return row.fail(position) ? state.goOn(next, position) : FAILED;
  if (scope.kind === 'lookBehind') {
    const serial = registers[scope.register + LookSlot.Serial];
    if (row.visits.get(position) === serial) return FAILED;
    row.visits.set(position, serial);
    return state.goOn(next, position);
  }
  if (row.hasFailed(position)) return FAILED;
  const success = row.successes.get(position);
  if (success === NO_SUCCESS) {
    state.stack.push(pc, position, row.id);
    return state.goOn(next, position);
  }
  return state.goOn(scope.end, memo.successes.redo(success, state));
}

/** Drops the frames above `height`. The states that they stand for have all led to `end`. */
export function cut(state: State, height: number, end: number): void {
  const { stack, registers, program } = state;
  if (!state.memoizes) {
    stack.height = height;
    return;
  }
  const { frames } = stack;
  const { successes, rows } = state.memo;
  const written = new Set<number>();
  /** The writes met since the latest state, which get their links only if an earlier state turns up. */
  const unlinked: number[] = [];
  let success = NO_SUCCESS;
  for (let at = stack.height - FRAME; at >= height; at -= FRAME) {
    const tag = frames[at];
    if (tag < 0 && !written.has(frames[at + 1])) {
      written.add(frames[at + 1]);
      unlinked.push(frames[at + 1]);
    } else if (tag >= 0 && program.code[tag] === Op.Memo) {
      if (success === NO_SUCCESS) success = successes.endingAt(end);
      for (const register of unlinked) success = successes.withWrite(success, register, registers[register]);
      unlinked.length = 0;
      rows[frames[at + 2]].successes.set(frames[at + 1], success);
    }
  }
  stack.height = height;
  for (const register of written) if (register < program.captureRegisters) stack.push(Tag.Wrote, register, 0);
}
