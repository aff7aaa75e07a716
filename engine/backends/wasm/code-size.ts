/** How much code a program makes, estimated without making it. Compiling takes time and memory in proportion. */
import { nextInstruction, Op, type Program } from '../../bytecode/instructions.js';
import { Cost } from '../costs.js';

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
const FULL_PRICE_UP_TO = 4_000_000;
const BYTES_PER_SLOWDOWN = 30_000;
const MOST_SLOWDOWN = 5;
const TRIAL_BASE = 6_000_000;
const TRIAL_PER_BYTE = 100;

export function codeSize({ code }: Program): number {
  let bytes = 0;
  for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) bytes += BYTES[code[pc] as Op] ?? OTHER_BYTES;
  return bytes;
}

/**
 * What a pattern must have cost before it is compiled: what compiling takes, for one mode and width. A large one gets
 * a discount, as it gains the most, and a pattern that has run for this long is likely to go on.
 */
export function compilePrice(program: Program): number {
  const cost = COST_BASE + COST_PER_WORD * program.code.length + COST_PER_BYTE * codeSize(program);
  return Math.min(cost, FULL_PRICE_UP_TO + cost / 128);
}

/** Between two steps, large code passes many branches that nothing counts, and misses the processor's caches. */
export function stepCost(program: Program): number {
  return Math.floor(Cost.CompiledStep * Math.min(MOST_SLOWDOWN, 1 + codeSize(program) / BYTES_PER_SLOWDOWN));
}

/**
 * A host optimises hot code in the background, but never moves a running call over to it, and one long attempt would stay
 * in code of half the speed or less. So a routine's first long search is begun again once the optimiser has had time.
 */
export function trialSteps(program: Program): number {
  return TRIAL_BASE + TRIAL_PER_BYTE * codeSize(program);
}
