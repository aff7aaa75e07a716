/** Instructions as objects, for code that reads a program once. A `switch` on `op` narrows them to their operands. */
import { nextInstruction, OPERANDS, type Op } from './instructions.js';

type Operands<O extends Op> = { readonly [Name in (typeof OPERANDS)[O][number]]: number };

/** `Instruction<Op.Run>` has `set`, `min`, `max`, `flags` and `point`. It stands at `pc`, and another at `next`. */
export type Instruction<O extends Op = Op> = O extends Op
  ? { readonly op: O; readonly pc: number; readonly next: number } & Operands<O>
  : never;

export function decode(code: Int32Array, pc: number): Instruction {
  const op: Op = code[pc];
  const instruction: Record<string, number> = { op, pc, next: nextInstruction(code, pc) };
  let at = pc;
  for (const name of OPERANDS[op]) instruction[name] = code[++at];
  return instruction as Instruction;
}

export function* instructionsOf(code: Int32Array): Generator<Instruction, void> {
  for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) yield decode(code, pc);
}

/** The `default` of a `switch` that has to name every opcode: it compiles only when none is left over. */
export function unknownInstruction(instruction: never): never {
  throw new Error(`Unknown instruction ${JSON.stringify(instruction)}`);
}
