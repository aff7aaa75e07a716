/** How much code a program makes, estimated without making it. Compiling takes time and memory in proportion. */
import { nextInstruction, Op, type Program } from '../../bytecode/instructions.js';

/** In bytes, as measured for wide text, which takes more, and with the constants that the code reads. */
const BYTES: Partial<Record<Op, number>> = {
  [Op.Char]: 10,
  [Op.Run]: 400,
  [Op.Fork]: 70,
  [Op.Assert]: 150,
  [Op.StepBack]: 120,
  [Op.BackReference]: 120,
};
const OTHER_BYTES = 16;

/** In the nanoseconds of `Cost`. Words are paid for in rewriting and planning, and bytes by the host too. */
const COST_BASE = 400_000;
const COST_PER_WORD = 3000;
const COST_PER_BYTE = 200;

export function codeSize({ code }: Program): number {
  let bytes = 0;
  for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) bytes += BYTES[code[pc] as Op] ?? OTHER_BYTES;
  return bytes;
}

/** What it takes to get from a program to code that runs, for one mode and width. */
export function compileCost(program: Program): number {
  return COST_BASE + COST_PER_WORD * program.code.length + COST_PER_BYTE * codeSize(program);
}
