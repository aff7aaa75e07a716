/** Entering and leaving lookaround, and the starts that a lookbehind tries. */
import { LookFlag, LookSlot } from '../../bytecode/instructions.js';
import { LookLayout, StepBackLayout, SweepEndLayout, SweepLayout } from '../../bytecode/layouts.js';
import { offsetByCodePoints } from './characters.js';
import { FAILED, type State } from './state.js';

export function enterLook(state: State, pc: number, position: number): void {
  const { input, registers, stack } = state;
  const register = state.program.code[pc + LookLayout.Register];
  const flags = state.program.code[pc + LookLayout.Flags];
  registers[register + LookSlot.Height] = stack.height;
  registers[register + LookSlot.Position] = position;
  registers[register + LookSlot.From] = input.from;
  registers[register + LookSlot.To] = input.to;
  registers[register + LookSlot.Serial] = ++state.lookSerial;
  stack.push(pc, position, 0);
  state.lookDepth++;
  if (input.query.transparent && flags & LookFlag.Behind) input.from = 0;
  else if (input.query.transparent) input.to = input.length;
  // Whatever the body does: `a(?!b)` on `a`.
  if (flags === LookFlag.Negated && position >= input.to) input.requireEnd = true;
}

export function leaveLook(state: State, register: number): number {
  const { input, registers } = state;
  input.from = registers[register + LookSlot.From];
  input.to = registers[register + LookSlot.To];
  state.lookDepth--;
  return registers[register + LookSlot.Position];
}

export function firstStartBehind(state: State, pc: number, position: number): number {
  const { input } = state;
  const { code } = state.program;
  const nearest = stepBack(state, pc, position, code[pc + StepBackLayout.Min]);
  const furthest = Math.max(stepBack(state, pc, position, code[pc + StepBackLayout.Max]), input.from);
  return nearest < furthest ? FAILED : tryStart(state, pc, Math.min(nearest, input.length), furthest);
}

export function nextStartBehind(state: State, pc: number, failedStart: number, furthest: number): number {
  const { input } = state;
  const { code, sets } = state.program;
  if (!sets[code[pc + StepBackLayout.Set]].has(input.units[failedStart - 1])) return FAILED;
  const byCodePoint = code[pc + StepBackLayout.ByCodePoint] === 1;
  return tryStart(state, pc, byCodePoint ? offsetByCodePoints(input, failedStart, -1) : failedStart - 1, furthest);
}

/** The subtraction wraps as the JDK's does: `(?<=a+b)c` matches `aabc`, and `(?<=a+b+)c` matches nothing. */
function stepBack({ program, input }: State, pc: number, position: number, length: number): number {
  if (program.code[pc + StepBackLayout.ByCodePoint] === 0) return (position - length) | 0;
  return position - Math.abs(offsetByCodePoints(input, position, -length | 0) - position);
}

function tryStart(state: State, pc: number, start: number, furthest: number): number {
  if (start < furthest) return FAILED;
  if (start > furthest) state.stack.push(pc, start, furthest);
  return start;
}

/**
 * Whether a lookbehind's body can end at `position`, without trying all its starts anew at each position. The body is
 * run from one start at a time. `SweepEnd` notes where it ends and then fails, so every path is followed and control
 * comes back here, and the memo table sees to it that no path is followed twice. The starts that have had their turn
 * form one range, which grows until an end at `position` is known or no start is left that could lead to one.
 */
export function sweep(state: State, pc: number, position: number): number {
  const { code, sets } = state.program;
  const { units, from } = state.input;
  const earliest = Math.max((position - code[pc + SweepLayout.Max]) | 0, from);
  if (earliest > position) return FAILED;
  const progress = state.memo.sweepAt(pc, position);
  const knownStart = progress.startByEnd.get(position) - 1;
  if (knownStart >= earliest) return state.goOn(code[pc + SweepLayout.Target], position);
  // That start is too far back for the JDK, but its paths may have hidden those of a nearer one.
  if (knownStart >= 0) return state.goOn(code[pc + SweepLayout.Verify], position);

  if (progress.high <= position) progress.current = progress.high++;
  else {
    const alphabet = sets[code[pc + SweepLayout.Set]];
    const guard = state.shortcuts.guardAt(pc + SweepLayout.Next);
    // A start at which the body cannot begin has its turn without being run.
    do {
      const before = progress.low - 1;
      if (before < earliest || (before < position && !alphabet.has(units[before]))) return FAILED;
      progress.current = progress.low = before;
      state.input.steps++;
    } while (progress.low < position && !guard.admitsUnit(units[progress.low]));
  }
  state.stack.push(pc, position, 0);
  return state.goOn(pc + SweepLayout.Next, progress.current);
}

export function noteSweptEnd(state: State, pc: number, position: number): void {
  const { startByEnd, current } = state.memo.sweepAt(state.program.code[pc + SweepEndLayout.Sweep], position);
  startByEnd.set(position, current + 1);
}
