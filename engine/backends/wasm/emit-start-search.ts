/** The code for a `StartPlan`: moves `start` to the next one worth trying, or leaves for `stop` if the slice has none. */
import { CR, LF } from '../../base/units.js';
import type { Prefix, StartPlan } from '../../prefilter/plan.js';
import type { Filter } from '../../prefilter/prefilter.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { emitSeekBack } from './emit-scans.js';
import { type Code, Label, type Local, Type } from './encoder.js';
import {
  add,
  and,
  block,
  eq,
  gt,
  i8x16,
  increase,
  isZero,
  jump,
  jumpIf,
  le,
  loop,
  ltUnsigned,
  max,
  min,
  or,
  set,
  shl,
  shr,
  shrUnsigned,
  sub,
  trailingZeros,
  v128,
  when,
  whenAll,
  xor,
} from './opcodes.js';

export interface Slice {
  /** The last start of this call, and of the whole search. */
  readonly sliceEnd: Local;
  readonly lastStart: Local;
  /** Takes over with `start` at the first position not ruled out. */
  readonly stop: Label;
}

export function emitStartSearch(context: Context, { filter, prefix, linesFirst }: StartPlan, slice: Slice): Code {
  if (filter === null) return [];
  if (prefix !== null) return emitInnerSearch(context, filter, prefix, slice);
  const { start, width, regionFrom } = context;
  const { sliceEnd, stop } = slice;
  const search = [
    emitScan(context, filter, start, sliceEnd),
    when(gt(start, sliceEnd), set(start, add(sliceEnd, width.size)), jump(stop)),
  ];
  const looksBack = filter.kind === 'probes' && filter.probes.some(({ offset }) => offset < 0);
  const chosen = new Label();
  const nextLine = linesFirst ? emitStepToNextLine(context, slice, chosen) : [];
  return looksBack ? block(chosen, jumpIf(chosen, le(start, regionFrom)), nextLine, search) : search;
}

/** From the end of a line that is not empty, goes to the next by branches, which the processor can run ahead of. */
function emitStepToNextLine({ start, width }: Context, { sliceEnd }: Slice, chosen: Label): Code {
  const isAt = (offset: number, unit: number): Code => eq(width.load(start, offset), unit);
  const stepOver = (units: number): Code => [increase(start, units * width.size), jump(chosen)];
  const before = width.load(sub(start, width.size));
  const followsText = ltUnsigned(sub(before, CR + 1), 0x80 - (CR + 1));
  const hasRoom = le(add(start, 2 * width.size), sliceEnd);
  return whenAll(
    [followsText, hasRoom],
    when(isAt(0, LF), stepOver(1)),
    whenAll([isAt(0, CR), isAt(1, LF)], stepOver(2)),
  );
}

/** Each candidate opens a window of starts, which are all tried before the scan goes on. */
function emitInnerSearch(context: Context, filter: Filter, prefix: Prefix, { sliceEnd, lastStart, stop }: Slice): Code {
  const { start, position: candidate, high: lastCandidate, low: cursor, width } = context;
  const windowEnd = context.builder.local();
  const least = prefix.min * width.size;
  const stops = width.units.subtract(prefix.units);
  const walkBack = [
    set(cursor, sub(candidate, width.size)),
    emitSeekBack(context, stops, cursor, start),
    set(start, max(start, add(cursor, width.size))),
  ];
  const retry = new Label();
  return loop(
    retry,
    when(
      gt(start, windowEnd),
      set(candidate, add(start, least)),
      set(lastCandidate, add(sliceEnd, least)),
      emitScan(context, filter, candidate, lastCandidate),
      // Past the slice anything may be a candidate.
      set(candidate, min(candidate, add(lastCandidate, width.size))),
      set(windowEnd, sub(candidate, least)),
      prefix.max < 1 << 20 ? set(start, max(start, sub(candidate, prefix.max * width.size))) : [],
      stops.isEmpty ? [] : walkBack,
      when(gt(windowEnd, sliceEnd), set(start, min(start, windowEnd)), jumpIf(stop, eq(sliceEnd, lastStart))),
      when(gt(start, windowEnd), set(start, add(windowEnd, width.size))),
      jumpIf(stop, gt(start, sliceEnd)),
      jump(retry),
    ),
  );
}

/** Moves `cursor` to the first position that passes the filter, or beyond `last`. */
function emitScan(context: Context, filter: Filter, cursor: Local, last: Local): Code {
  const { lanes, bits, width } = context;
  const again = new Label();
  const found = new Label();
  const advance = increase(cursor, shl(trailingZeros(bits), width.shift));
  if (filter.kind === 'streak') {
    const step = (33 - filter.length) * width.size;
    return lanes.hoisting(() =>
      loop(
        again,
        emitStreakBits(context, filter.units, filter.length, cursor),
        when(isZero(bits), increase(cursor, step), jumpIf(again, le(cursor, last))),
        advance,
      ),
    );
  }
  const { builder } = context;
  const [first, second] = [builder.local(Type.V128), builder.local(Type.V128)];
  // The latest block with candidates is kept, as the next one is often in it too.
  const [blockStart, blockBits] = [builder.local(), builder.local()];
  const blockBytes = 32 * width.size;
  const bitsOf = (vector: Code): Code =>
    filter.kind === 'probes' ? i8x16.bitmask(vector) : xor(i8x16.bitmask(i8x16.eq(vector, lanes.splat(0))), 0xffff);
  const scan = lanes.hoisting(() => [
    loop(
      again,
      set(first, emitCandidates(context, filter, cursor, 0)),
      set(second, emitCandidates(context, filter, cursor, 16)),
      when(
        isZero(v128.anyTrue(v128.or(first, second))),
        increase(cursor, blockBytes),
        jumpIf(again, le(cursor, last)),
        jump(found),
      ),
    ),
    set(bits, or(bitsOf(first), shl(bitsOf(second), 16))),
  ]);
  return block(
    found,
    when(
      ltUnsigned(sub(cursor, blockStart), blockBytes),
      set(bits, shrUnsigned(blockBits, shr(sub(cursor, blockStart), width.shift))),
      when(bits, advance, jump(found)),
      set(cursor, add(blockStart, blockBytes)),
    ),
    scan,
    set(blockStart, cursor),
    set(blockBits, bits),
    advance,
  );
}

/** Leaves a bit for each of 32 positions at which `length` members in a row are in sight. */
function emitStreakBits({ lanes, bits }: Context, units: CodePointSet, length: number, cursor: Local): Code {
  const code = [set(bits, or(lanes.bits(units, cursor), shl(lanes.bits(units, cursor, 16), 16)))];
  for (let known = 1; known < length; known *= 2) {
    code.push(set(bits, and(bits, shrUnsigned(bits, Math.min(known, length - known)))));
  }
  return code;
}

/** A vector whose bytes are not zero for the candidates among sixteen positions. */
function emitCandidates(
  context: Context,
  filter: Filter & { kind: 'probes' | 'buckets' },
  cursor: Local,
  skip: number,
): Code {
  const { lanes, width } = context;
  const vectors =
    filter.kind === 'probes'
      ? filter.probes.map(({ offset, units }) =>
          offset < 0 ? lanes.mask(units, sub(cursor, width.size), skip) : lanes.mask(units, cursor, skip + offset),
        )
      : filter.offsets.map((offset) => {
          const [low, high] = nibbleTables(filter.buckets.map(({ units }) => units[offset]));
          return lanes.byNibbles(low, high, cursor, skip + offset);
        });
  return vectors.reduce((a, b) => v128.and(a, b));
}

/** Bit `i` of an entry says that the nibble occurs in the low byte of some member of set `i`. */
function nibbleTables(sets: readonly CodePointSet[]): [number[], number[]] {
  const low = Array<number>(16).fill(0);
  const high = Array<number>(16).fill(0);
  sets.forEach((units, bucket) => {
    for (const [first, last] of units.ranges()) {
      for (let unit = first; unit <= Math.min(last, first + 0xff); unit++) {
        low[unit & 15] |= 1 << bucket;
        high[(unit >> 4) & 15] |= 1 << bucket;
      }
    }
  });
  return [low, high];
}
