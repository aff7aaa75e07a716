import { nextInstruction, Op, type Program } from './instructions.js';
import { BranchLayout } from './layouts.js';

const PLAIN = [Op.Char, Op.Set, Op.CodePoint, Op.Assert, Op.Save];

/**
 * How many words of a program are in alternatives that an index tells apart, because they have no choice of their own.
 * At one position only a few of those run, however many there are.
 */
export function wordsInLists({ code, chains }: Program): number {
  let words = 0;
  for (const start of chains.flat()) {
    let pc = start;
    while (PLAIN.includes(code[pc])) pc = nextInstruction(code, pc);
    // Each has a fork before it and a jump after it.
    if (code[pc] === Op.Jump) words += pc - start + 2 * BranchLayout.Next;
  }
  return words;
}
