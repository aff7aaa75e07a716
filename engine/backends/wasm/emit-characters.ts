/** Single characters and backreferences. */
import { FOLDINGS, Op } from '../../bytecode/instructions.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { type Code, Label } from './encoder.js';
import { Host } from './host.js';
import {
  add,
  and,
  block,
  call,
  either,
  eq,
  ge,
  gt,
  i8x16,
  i16x8,
  increase,
  isZero,
  jump,
  jumpIf,
  load,
  load8,
  load16,
  loop,
  lt,
  ne,
  or,
  set,
  shl,
  shrUnsigned,
  sub,
  v128,
  when,
} from './opcodes.js';
import { asMaskedValue, isMember } from './set-tests.js';
import { tableAddress } from './tables.js';

/** One vector test costs about as much as this many compares. */
const VECTOR_PAYS_FROM = 3;

/** The units that the instruction takes, or null if it does not take exactly one. */
export function singleUnitOf({ program, width }: Context, pc: number): CodePointSet | null {
  const op = program.code[pc];
  if (op !== Op.Char && op !== Op.Set && op !== Op.CodePoint) return null;
  const members = op === Op.Char ? CodePointSet.of(program.code[pc + 1]) : program.sets[program.code[pc + 1]];
  return op === Op.CodePoint && width.involvesPairs(members) ? null : members.intersect(width.units);
}

export function emitFailUnlessRoom(context: Context, bytes: Code): Code {
  return when(gt(add(context.position, bytes), context.to), context.noteEnd(context.to), jump(context.fail));
}

/** Tests several units in a row, with one bounds check, and leaves the position where it is. */
export function emitExpectUnits(context: Context, sets: readonly CodePointSet[]): Code {
  const lanes = 16 / context.width.size;
  const tests = [emitFailUnlessRoom(context, sets.length * context.width.size)];
  for (let at = 0; at < sets.length; at += lanes) {
    const part = sets.slice(at, at + lanes);
    const compares = emitCompares(context, part, at);
    const isRange = part.map((units) => units.bounds.length === 2);
    const others = emitCompares(
      context,
      part.map((units, i) => (isRange[i] ? null : units)),
      at,
    );
    if (compares.length - others.length < VECTOR_PAYS_FROM) tests.push(compares);
    else
      tests.push(
        emitExpectRanges(
          context,
          part.map((units, i) => (isRange[i] ? units : null)),
          at,
        ),
        others,
      );
  }
  return tests;
}

/** One branch for each unit, or for up to four bytes of known values. Null stands for any unit. */
function emitCompares(
  { position, width, fail }: Context,
  sets: readonly (CodePointSet | null)[],
  offset: number,
): Code[] {
  const masked = sets.map((units) => units && asMaskedValue(units));
  const tests: Code[] = [];
  for (let at = 0; at < sets.length; ) {
    let count = 0;
    while (count < 4 / width.size && masked[at + count]) count++;
    if (count === 3) count = 2;
    if (count < 2) {
      const units = sets[at];
      if (units !== null) tests.push(jumpIf(fail, isZero(isMember(units, width.load(position, offset + at), width))));
      at++;
      continue;
    }
    let value = 0;
    let ignored = 0;
    for (let i = 0; i < count; i++) {
      value |= (masked[at + i]?.value ?? 0) << (8 * width.size * i);
      ignored |= (masked[at + i]?.ignored ?? 0) << (8 * width.size * i);
    }
    const loadAll = count * width.size === 4 ? load : load16;
    tests.push(jumpIf(fail, ne(or(loadAll(position, (offset + at) * width.size), ignored), value)));
    at += count;
  }
  return tests;
}

/** Each lane against a range of its own, so that a whole timestamp takes one branch. */
function emitExpectRanges(context: Context, ranges: readonly (CodePointSet | null)[], offset: number): Code {
  const { position, width, fail, lanes } = context;
  const perLane = (value: (first: number, last: number) => number): Code =>
    lanes.constant(
      Array.from({ length: 16 }, (_, byte) => {
        const [first, end] = ranges[byte >> width.shift]?.bounds ?? [0, 0x10000];
        return (value(first, end - 1) >> (8 * (byte % width.size))) & 0xff;
      }),
    );
  const { sub: subtract, subSaturating } = width.wide ? i16x8 : i8x16;
  const aboveFirst = subtract(
    v128.load(position, offset * width.size),
    perLane((first) => first),
  );
  return jumpIf(
    fail,
    v128.anyTrue(
      subSaturating(
        aboveFirst,
        perLane((first, last) => last - first),
      ),
    ),
  );
}

/** Takes one member, of one unit or two, or jumps to `otherwise`. The position must be before the end. */
export function emitTakeMember(context: Context, setIndex: number, otherwise: Label): Code {
  const { position, unit, width, program } = context;
  const members = program.sets[setIndex];
  const takeUnit = [
    jumpIf(otherwise, isZero(isMember(members.intersect(width.units), unit, width))),
    increase(position, width.size),
  ];
  if (!width.involvesPairs(members)) return [set(unit, width.load(position)), takeUnit];
  const takePair = [
    set(unit, call(Host.MemberSize, setIndex, position, context.textEnd)),
    jumpIf(otherwise, isZero(unit)),
    increase(position, unit),
  ];
  return [set(unit, width.load(position)), either(ne(and(unit, 0xfc00), 0xd800), takeUnit, takePair)];
}

export function emitBackReference(context: Context, register: number, folding: number): Code {
  const { position, low, high, count, unit, width, fail, fuel } = context;
  const prepare = [
    set(low, load(...context.register(register))),
    set(high, load(...context.register(register + 1))),
    jumpIf(fail, lt(low, 0)),
    set(count, shl(sub(high, low), width.shift)),
    emitFailUnlessRoom(context, count),
  ];
  const folds = FOLDINGS[folding] !== 'none';
  if (folds && width.wide) {
    const { base, textEnd } = context;
    return [
      prepare,
      set(unit, call(Host.FoldedBackReference, base, textEnd, low, high, folding, context.indexOf(position))),
      set(fuel, sub(fuel, shrUnsigned(unit, 1))),
      jumpIf(fail, eq(and(unit, 1), 0)),
      increase(position, count),
    ];
  }
  const read = (address: Code): Code => (folds ? load8(load8(address), lowerCaseTable()) : width.load(address));
  const done = new Label();
  const compare = new Label();
  return [
    prepare,
    set(low, context.addressOf(low)),
    set(high, add(position, count)),
    block(
      done,
      loop(
        compare,
        jumpIf(done, ge(position, high)),
        jumpIf(fail, ne(read(position), read(low))),
        increase(position, width.size),
        increase(low, width.size),
        increase(fuel, -1),
        jump(compare),
      ),
    ),
  ];
}

function lowerCaseTable(): number {
  return tableAddress('lower case', 128, (table) => {
    for (let unit = 0; unit < 128; unit++) table[unit] = unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit;
  });
}
