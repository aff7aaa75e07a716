/**
 * Loops that pass over units, sixteen at a time. They read beyond their bounds, where another text may lie, and then
 * clamp the position, so what they saw there never shows.
 */
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { type Code, Label, type Local } from './encoder.js';
import {
  block,
  ge,
  increase,
  isZero,
  jump,
  jumpIf,
  leadingZeros,
  loop,
  lt,
  or,
  set,
  shl,
  sub,
  trailingZeros,
  when,
  whenAll,
} from './opcodes.js';

const LANES = 16;
const FEW_UNITS = 6;
const SPACE = 0x20;

/**
 * Moves the position forward over members, up to `stop`, which is at most `most` units away, and notes whether that
 * took it to the end of the text.
 */
export function emitSkipMembers(context: Context, members: CodePointSet, stop: Local, most: number): Code {
  const { position, bits, width, lanes } = context;
  const others = width.units.subtract(members);
  // A branch, where a minimum would make each run wait longer for the one before it.
  const clamp = when(ge(position, stop), set(position, stop), context.noteEnd(position));
  if (others.isEmpty) return [set(position, stop), clamp, context.chargeScan(1)];
  const again = new Label();
  const done = new Label();
  if (most === 1 || context.tests.laneTest(others) === null) {
    const step = [
      jumpIf(done, ge(position, stop)),
      jumpIf(done, isZero(context.isMember(members, context.load(position)))),
      increase(position, width.size),
    ];
    return [block(done, most === 1 ? step : loop(again, step, context.chargeScan(1), jump(again))), clamp];
  }
  const look = set(bits, lanes.bits(others, position));
  // With no bit set, the position moves 32 units, which is past `stop`.
  const advance = [increase(position, shl(trailingZeros(bits), width.shift)), clamp];
  if (most <= LANES) return [look, advance];
  const longRun = loop(
    again,
    set(bits, or(lanes.bits(others, position), shl(lanes.bits(others, position, LANES), LANES))),
    when(
      isZero(bits),
      increase(position, 2 * LANES * width.size),
      context.chargeScan(2),
      jumpIf(again, lt(position, stop)),
    ),
  );
  // A run that few units stop, and not a space, tends to be long. One of little but spaces tends to be one space.
  if (!width.wide && others.size <= FEW_UNITS && !others.has(SPACE)) return [longRun, advance];
  const anyRun = [look, when(isZero(bits), increase(position, LANES * width.size), longRun), advance];
  if (members.size > FEW_UNITS || !members.has(SPACE)) return anyRun;
  const isMemberAt = (offset: number): Code => context.isMember(members, context.load(position, offset));
  const takeOne = [increase(position, width.size), clamp, jump(done)];
  return block(done, whenAll([isMemberAt(0), isZero(isMemberAt(1))], takeOne), anyRun);
}

/** Moves `cursor` back to the nearest member at or before it. If there is none from `floor` on, it ends up below that. */
export function emitSeekBack(context: Context, members: CodePointSet, cursor: Local, floor: Code): Code {
  const { bits, width, fuel, lanes } = context;
  const again = new Label();
  const previousBlock = [increase(cursor, -LANES * width.size), increase(fuel, -1), jumpIf(again, ge(cursor, floor))];
  return [
    loop(
      again,
      set(bits, lanes.bits(members, sub(cursor, (LANES - 1) * width.size))),
      when(isZero(bits), previousBlock),
    ),
    set(cursor, sub(cursor, shl(sub(leadingZeros(bits), 32 - LANES), width.shift))),
  ];
}
