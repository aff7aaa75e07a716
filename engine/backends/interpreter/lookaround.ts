/** Entering and leaving lookaround, and the starts that a lookbehind tries. */
import { LookFlag, LookSlot } from '../../bytecode/instructions.js';
import { offsetByCodePoints } from './characters.js';
import { FAILED, type State } from './state.js';

export function enterLook(state: State, pc: number, position: number): void {
  const { reader, registers, stack } = state;
  const register = state.program.code[pc + 1];
  const flags = state.program.code[pc + 2];
  registers[register + LookSlot.Height] = stack.height;
  registers[register + LookSlot.Position] = position;
  registers[register + LookSlot.From] = reader.from;
  registers[register + LookSlot.To] = reader.to;
  registers[register + LookSlot.Serial] = ++state.lookSerial;
  stack.push(pc, position, 0);
  state.lookDepth++;
  if (reader.query.transparent && flags & LookFlag.Behind) reader.from = 0;
  else if (reader.query.transparent) reader.to = reader.length;
  // Whatever the body does: `a(?!b)` on `a`.
  if (flags === LookFlag.Negated && position >= reader.to) reader.requireEnd = true;
}

export function leaveLook(state: State, register: number): number {
  const { reader, registers } = state;
  reader.from = registers[register + LookSlot.From];
  reader.to = registers[register + LookSlot.To];
  state.lookDepth--;
  return registers[register + LookSlot.Position];
}

/** The subtractions wrap as the JDK's do: `(?<=a+b)c` matches `aabc`, and `(?<=a+b+)c` matches nothing. */
export function firstStartBehind(state: State, pc: number, position: number): number {
  const { reader } = state;
  const { code } = state.program;
  const back = (length: number): number =>
    code[pc + 3] === 1
      ? position - Math.abs(offsetByCodePoints(reader, position, -length | 0) - position)
      : (position - length) | 0;
  const nearest = back(code[pc + 1]);
  const furthest = Math.max(back(code[pc + 2]), reader.from);
  return nearest < furthest ? FAILED : startBehind(state, pc, Math.min(nearest, reader.length), furthest);
}

export function startBehind(state: State, pc: number, start: number, furthest: number): number {
  if (start < furthest) return FAILED;
  if (start > furthest) state.stack.push(pc, start, furthest);
  return start;
}

/**
 * Runs the lookbehind's body from each start up to `position` that has not had its turn. `SweepEnd` notes where the
 * body can end and then fails, so every path is followed, and the memo table sees to it that this happens once.
 */
export function sweep(state: State, pc: number, position: number): number {
  const { code } = state.program;
  const { from } = state.reader;
  const { failed: ends, notes: progress } = state.memo.rowOfInstruction(pc);
  if (((position - code[pc + 2]) | 0) > from) return FAILED;
  const start = Math.max(from, progress.get(0));
  if (start > position) return ends.has(position) ? state.goOn(code[pc + 3], position) : FAILED;
  progress.set(0, start + 1);
  state.stack.push(pc, position, 0);
  return state.goOn(pc + 4, start);
}
