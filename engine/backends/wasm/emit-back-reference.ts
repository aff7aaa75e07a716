/** A backreference: a loop of compares, or for wide text whose case is folded, one compare and a call to the host. */
import type { Instruction } from '../../bytecode/decode.js';
import { FOLDINGS, type Op } from '../../bytecode/instructions.js';
import { foldCase } from '../../unicode/case.js';
import type { Context } from './context.js';
import { emitFailUnlessFits } from './emit-characters.js';
import { type Code, Label } from './encoder.js';
import { Host } from './host.js';
import {
  add,
  and,
  block,
  ge,
  gt,
  increase,
  isZero,
  jump,
  jumpIf,
  load8,
  loop,
  lt,
  ne,
  set,
  shl,
  sub,
  when,
} from './opcodes.js';

export function emitBackReference(context: Context, { register, folding }: Instruction<Op.BackReference>): Code {
  const { position, width, fail, fuel } = context;
  const [source, end] = context.temporaries;
  const [from, to] = [context.read(register), context.read(register + 1)];
  const bytes = shl(sub(to, from), width.shift);
  const prepare = [
    jumpIf(fail, lt(from, 0)),
    emitFailUnlessFits(context, bytes),
    set(end, add(position, bytes)),
    set(source, context.addressOf(from)),
  ];
  const folds = FOLDINGS[folding] !== 'none';
  const read = (address: Code): Code =>
    folds ? load8(context.load(address), foldingTable(context)) : context.load(address);
  if (folds && width.wide) {
    const askHost = context.askHost(Host.FoldedBackReference, from, to, folding, context.indexOf(position));
    return [
      prepare,
      when(gt(end, position), jumpIf(fail, ne(read(position), read(source))), askHost),
      set(position, end),
    ];
  }
  const done = new Label();
  const again = new Label();
  const compareOne = [
    jumpIf(done, ge(position, end)),
    jumpIf(fail, ne(read(position), read(source))),
    increase(position, width.size),
    increase(source, width.size),
    // Every fourth compare counts as a step.
    set(fuel, sub(fuel, isZero(and(source, 3 * width.size)))),
  ];
  return [prepare, block(done, loop(again, compareOne, jump(again)))];
}

/**
 * The low byte of each unit with its case folded. That decides for ASCII, and otherwise tells most units apart. A pair's
 * first half is its own entry, as it is the same in both cases of a supplementary letter.
 */
function foldingTable({ tables, width }: Context): number {
  const { size } = width.units;
  return tables.addressOf(`folded ${size}`, size, (table) => {
    for (let unit = 0; unit < size; unit++) table[unit] = foldCase(unit);
  });
}
