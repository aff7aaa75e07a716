/**
 * Loops that pass over units, sixteen at a time. They read beyond their bounds, where another text may lie, and then
 * clamp the position, so what they saw there never shows.
 */
import type { CodePointSet } from '../unicode/code-point-set.js';
import type { Context } from './context.js';
import { type Code, Label, type Local } from './encoder.js';
import { isMember, laneCost } from './membership.js';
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
  min,
  set,
  shl,
  store,
  sub,
  trailingZeros,
  when,
} from './opcodes.js';
import { Report } from './protocol.js';

const LANES = 16;

/** Moves the position forward over members, up to `stop`, which is at most `most` units away. */
export function emitSkipMembers(context: Context, members: CodePointSet, stop: Local, most: number): Code {
  const { position, bits, width, fuel, lanes } = context;
  const others = width.units.subtract(members);
  if (others.isEmpty) return [set(position, stop), store(0, 4 * Report.LatestScan, position)];
  const again = new Label();
  const done = new Label();
  const charge = [increase(fuel, -1), store(0, 4 * Report.LatestScan, position)];
  if (most === 1 || laneCost(others, width) === Infinity) {
    const step = [
      jumpIf(done, ge(position, stop)),
      jumpIf(done, isZero(isMember(members, width.load(position), width))),
      increase(position, width.size),
    ];
    return block(done, most === 1 ? step : loop(again, step, charge, jump(again)));
  }
  const look = set(bits, lanes.bits(others, position));
  const advance = increase(position, shl(trailingZeros(bits), width.shift));
  const clamp = set(position, min(position, stop));
  // With no bit set, the position moves 32 units, which is past `stop`.
  if (most <= LANES) return [look, advance, clamp];
  const nextBlock = [increase(position, LANES * width.size), charge, jumpIf(again, lt(position, stop))];
  return [loop(again, look, when(isZero(bits), nextBlock)), advance, clamp];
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
