/** A backreference: a loop of compares, or for wide text whose case is folded a call to the host. */
import type { Instruction } from '../../bytecode/decode.js';
import { FOLDINGS, type Op } from '../../bytecode/instructions.js';
import type { Context } from './context.js';
import { emitFailUnlessFits } from './emit-characters.js';
import { type Code, Label } from './encoder.js';
import { Host } from './host.js';
import { add, and, block, ge, increase, isZero, jump, jumpIf, load8, loop, lt, ne, set, shl, sub } from './opcodes.js';
import type { Tables } from './tables.js';

export function emitBackReference(context: Context, { register, folding }: Instruction<Op.BackReference>): Code {
  const { position, width, fail, fuel } = context;
  const [source, end] = context.temporaries;
  const [from, to] = [context.read(register), context.read(register + 1)];
  const bytes = shl(sub(to, from), width.shift);
  const prepare = [jumpIf(fail, lt(from, 0)), emitFailUnlessFits(context, bytes), set(end, add(position, bytes))];
  const folds = FOLDINGS[folding] !== 'none';
  if (folds && width.wide) {
    const askHost = context.askHost(Host.FoldedBackReference, from, to, folding, context.indexOf(position));
    return [prepare, askHost, set(position, end)];
  }
  const read = (address: Code): Code =>
    folds ? load8(load8(address), lowerCaseTable(context.tables)) : context.load(address);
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
  return [prepare, set(source, context.addressOf(from)), block(done, loop(again, compareOne, jump(again)))];
}

function lowerCaseTable(tables: Tables): number {
  return tables.addressOf('lower case', 128, (table) => {
    for (let unit = 0; unit < 128; unit++) table[unit] = unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit;
  });
}
