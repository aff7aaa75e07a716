/** The scan of each kind of prefilter, 32 positions a step. */
import type { ClassRun } from '../../prefilter/class-run.js';
import type { Prefilter } from '../../prefilter/prefilter.js';
import type { RareUnits } from '../../prefilter/rare-units.js';
import { nibbleTables, type Teddy } from '../../prefilter/teddy.js';
import type { Context } from './context.js';
import { type Code, Label, type Local, Type } from './encoder.js';
import {
  add,
  and,
  block,
  i8x16,
  increase,
  isZero,
  jump,
  jumpIf,
  le,
  loop,
  ltUnsigned,
  or,
  set,
  shl,
  shr,
  shrUnsigned,
  sub,
  trailingZeros,
  v128,
  when,
  xor,
} from './opcodes.js';

const BLOCK_UNITS = 32;

/** Moves `cursor` to the first position that passes the prefilter, or beyond `last`. It never moves back. */
export function emitPrefilter(context: Context, prefilter: Prefilter, cursor: Local, last: Local): Code {
  const { lanes } = context;
  switch (prefilter.kind) {
    case 'classRun':
      return emitClassRunScan(context, prefilter, cursor, last);
    case 'rareUnits':
      return emitBlockScan(
        context,
        cursor,
        last,
        (skip) => testRareUnits(context, prefilter, cursor, skip),
        i8x16.bitmask,
      );
    case 'teddy': {
      const nonZeroBits = (vector: Code): Code => xor(i8x16.bitmask(i8x16.eq(vector, lanes.splat(0))), 0xffff);
      return emitBlockScan(context, cursor, last, (skip) => testTeddy(context, prefilter, cursor, skip), nonZeroBits);
    }
  }
}

function testRareUnits({ lanes, width }: Context, { tests }: RareUnits, cursor: Local, skip: number): Code {
  // The offset of a load cannot be negative.
  const masks = tests.map(({ offset, units }) =>
    offset < 0 ? lanes.mask(units, sub(cursor, width.size), skip) : lanes.mask(units, cursor, skip + offset),
  );
  return masks.reduce((a, b) => v128.and(a, b));
}

function testTeddy({ lanes }: Context, teddy: Teddy, cursor: Local, skip: number): Code {
  const buckets = teddy.offsets.map((offset) => {
    const { low, high } = nibbleTables(teddy, offset);
    return lanes.byNibbles(low, high, cursor, skip + offset);
  });
  return buckets.reduce((a, b) => v128.and(a, b));
}

function moveToLowestBit({ bits, width }: Context, cursor: Local): Code {
  return increase(cursor, shl(trailingZeros(bits), width.shift));
}

/**
 * `candidates` is a vector whose bytes are not zero for the candidates among the sixteen positions from `skip` on, and
 * `bitsOf` makes a bit of each. The latest block with candidates is kept, as the next one is often in it too.
 */
function emitBlockScan(
  context: Context,
  cursor: Local,
  last: Local,
  candidates: (skip: number) => Code,
  bitsOf: (vector: Code) => Code,
): Code {
  const { builder, lanes, bits, width } = context;
  const again = new Label();
  const done = new Label();
  const [first, second] = [builder.local(Type.V128), builder.local(Type.V128)];
  const [blockStart, blockBits] = [builder.local(), builder.local()];
  const blockBytes = BLOCK_UNITS * width.size;
  const scan = lanes.hoisting(() => [
    loop(
      again,
      set(first, candidates(0)),
      set(second, candidates(16)),
      when(
        isZero(v128.anyTrue(v128.or(first, second))),
        increase(cursor, blockBytes),
        jumpIf(again, le(cursor, last)),
        jump(done),
      ),
    ),
    set(bits, or(bitsOf(first), shl(bitsOf(second), 16))),
  ]);
  return block(
    done,
    when(
      ltUnsigned(sub(cursor, blockStart), blockBytes),
      set(bits, shrUnsigned(blockBits, shr(sub(cursor, blockStart), width.shift))),
      when(bits, moveToLowestBit(context, cursor), jump(done)),
      set(cursor, add(blockStart, blockBytes)),
    ),
    scan,
    set(blockStart, cursor),
    set(blockBits, bits),
    moveToLowestBit(context, cursor),
  );
}

/** A bit stands for so many members in a row, and a shift and an and double that. Blocks overlap, so none is missed. */
function emitClassRunScan(context: Context, { units, length }: ClassRun, cursor: Local, last: Local): Code {
  const { lanes, bits, width } = context;
  const again = new Label();
  const doublings: Code[] = [];
  for (let known = 1; known < length; known *= 2) {
    doublings.push(set(bits, and(bits, shrUnsigned(bits, Math.min(known, length - known)))));
  }
  const nextBlock = increase(cursor, (BLOCK_UNITS + 1 - length) * width.size);
  return lanes.hoisting(() =>
    loop(
      again,
      set(bits, or(lanes.bits(units, cursor), shl(lanes.bits(units, cursor, 16), 16))),
      doublings,
      when(isZero(bits), nextBlock, jumpIf(again, le(cursor, last))),
      moveToLowestBit(context, cursor),
    ),
  );
}
