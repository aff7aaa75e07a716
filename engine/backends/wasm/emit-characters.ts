/** Single characters, and several in a row. */
import type { Instruction } from '../../bytecode/decode.js';
import { Op } from '../../bytecode/instructions.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { type Code, Label } from './encoder.js';
import {
  add,
  and,
  block,
  eq,
  gt,
  i8x16,
  i16x8,
  increase,
  isZero,
  jump,
  jumpIf,
  load,
  load16,
  ne,
  or,
  set,
  shl,
  sub,
  v128,
  when,
  whenAll,
} from './opcodes.js';
import { asMaskedValue } from './set-tests.js';

/** One vector test costs about as much as this many compares. */
const VECTOR_PAYS_FROM = 3;

/** A pair's code point is its first half times 1,024, plus its second, less this. */
const PAIR_OFFSET = 0xd800 * 1024 + 0xdc00 - 0x10000;

/** What each unit of a row must be. Null stands for any unit. */
type UnitRow = readonly (CodePointSet | null)[];

/** The units that the instruction takes, or null if it does not take exactly one. */
export function singleUnitOf({ program, width }: Context, instruction: Instruction): CodePointSet | null {
  if (instruction.op === Op.Char) return width.restrict(CodePointSet.of(instruction.unit));
  if (instruction.op !== Op.Set && instruction.op !== Op.CodePoint) return null;
  const members = program.sets[instruction.set];
  return instruction.op === Op.CodePoint && width.involvesPairs(members) ? null : width.restrict(members);
}

export function emitFailUnlessFits(context: Context, bytes: Code): Code {
  const { position, to, fail } = context;
  const isShort = gt(add(position, bytes), to);
  return context.isInLook ? when(isShort, context.noteEnd(to), jump(fail)) : jumpIf(context.ranOut, isShort);
}

/** Tests several units in a row, with one bounds check, and runs `beforeMoving` before it moves past them. */
export function emitTakeUnits(context: Context, sets: readonly CodePointSet[], beforeMoving: Code): Code {
  if (sets.length === 0) return beforeMoving;
  const { size } = context.width;
  const tests = [emitFailUnlessFits(context, sets.length * size)];
  for (let at = 0; at < sets.length; at += 16 / size)
    tests.push(emitExpectRow(context, sets.slice(at, at + 16 / size), at));
  return [tests, beforeMoving, increase(context.position, sets.length * size)];
}

/** The row fits in one vector. */
function emitExpectRow(context: Context, row: readonly CodePointSet[], offset: number): Code {
  const compares = emitCompares(context, row, offset);
  if (compares.length < VECTOR_PAYS_FROM) return compares;
  const ranges = row.map((units) => (units.bounds.length === 2 ? units : null));
  const others = row.map((units, i) => (ranges[i] === null ? units : null));
  const rest = emitCompares(context, others, offset);
  return compares.length - rest.length < VECTOR_PAYS_FROM
    ? compares
    : [emitExpectRanges(context, ranges, offset), rest];
}

/** One branch for each unit, or for up to four bytes of known values. */
function emitCompares(context: Context, sets: UnitRow, offset: number): Code[] {
  const { position, width, fail } = context;
  const masked = sets.map((units) => units && asMaskedValue(units));
  const tests: Code[] = [];
  for (let at = 0; at < sets.length; ) {
    let count = 0;
    while (count < 4 / width.size && masked[at + count]) count++;
    if (count === 3) count = 2;
    if (count < 2) {
      const units = sets[at];
      if (units !== null)
        tests.push(jumpIf(fail, isZero(context.isMember(units, context.load(position, offset + at)))));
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
function emitExpectRanges(context: Context, ranges: UnitRow, offset: number): Code {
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
  if (width.wide && members.single > 0xffff) {
    const pair = String.fromCodePoint(members.single);
    const differs = ne(load(position), pair.charCodeAt(0) | (pair.charCodeAt(1) << 16));
    const endsAfterOne = gt(add(position, 4), context.textEnd);
    return [jumpIf(otherwise, or(differs, endsAfterOne)), increase(position, 4)];
  }
  const takeUnit = [
    jumpIf(otherwise, isZero(context.isMember(width.restrict(members), unit))),
    increase(position, width.size),
  ];
  if (!width.involvesPairs(members)) return [set(unit, context.load(position)), takeUnit];
  const taken = new Label();
  const takePair = [
    set(unit, sub(add(shl(unit, 10), context.load(position, 1)), PAIR_OFFSET)),
    jumpIf(otherwise, isZero(context.membership.testSupplementary(members, unit))),
    increase(position, 4),
    jump(taken),
  ];
  // The first test spares nearly every unit the second.
  const isPair = [eq(and(unit, 0xfc00), 0xd800), context.splitsPair(add(position, 2))];
  return [set(unit, context.load(position)), block(taken, whenAll(isPair, takePair), takeUnit)];
}
