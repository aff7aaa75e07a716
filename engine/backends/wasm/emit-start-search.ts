/** The code for a `StartPlan`: moves `start` to the next one worth trying, or leaves for `stop` if the slice has none. */
import { CR, LF } from '../../base/units.js';
import type { StartPlan } from '../../prefilter/plan.js';
import type { Prefilter } from '../../prefilter/prefilter.js';
import type { LeadIn } from '../../prefilter/reverse-inner.js';
import type { Context } from './context.js';
import { emitPrefilter } from './emit-prefilter.js';
import { emitSeekBack } from './emit-scans.js';
import { type Code, Label, type Local } from './encoder.js';
import {
  add,
  and,
  block,
  eq,
  gt,
  increase,
  jump,
  jumpIf,
  le,
  loop,
  ltUnsigned,
  max,
  min,
  or,
  set,
  sub,
  when,
  whenAll,
} from './opcodes.js';

export interface Slice {
  /** The last start of this call. */
  readonly sliceEnd: Local;
  /** Whether a scan from that start sees the last place where an inner part can be. */
  readonly seesAll: Code;
  /** Takes over with `start` at the first position not ruled out. */
  readonly stop: Label;
}

export function emitStartSearch(context: Context, { prefilter, leadIn, linesFirst }: StartPlan, slice: Slice): Code {
  if (prefilter === null) return [];
  if (leadIn !== null) return emitInnerSearch(context, prefilter, leadIn, slice);
  const { start, width, regionFrom } = context;
  const { sliceEnd, stop } = slice;
  const search = [
    emitPrefilter(context, prefilter, start, sliceEnd),
    when(gt(start, sliceEnd), set(start, add(sliceEnd, width.size)), jump(stop)),
  ];
  const looksBack = prefilter.kind === 'rareUnits' && prefilter.tests.some(({ offset }) => offset < 0);
  const chosen = new Label();
  const nextLine = linesFirst ? emitStepToNextLine(context, slice, chosen) : [];
  return looksBack ? block(chosen, jumpIf(chosen, le(start, regionFrom)), nextLine, search) : search;
}

/** From the end of a line that is not empty, goes to the next by branches, which the processor can run ahead of. */
function emitStepToNextLine(context: Context, { sliceEnd }: Slice, chosen: Label): Code {
  const { start, width } = context;
  const isAt = (offset: number, unit: number): Code => eq(context.load(start, offset), unit);
  const stepOver = (units: number): Code => [increase(start, units * width.size), jump(chosen)];
  const before = context.load(sub(start, width.size));
  const followsText = ltUnsigned(sub(before, CR + 1), 0x80 - (CR + 1));
  const staysInSlice = le(add(start, 2 * width.size), sliceEnd);
  return whenAll(
    [followsText, staysInSlice],
    when(isAt(0, LF), stepOver(1)),
    whenAll([isAt(0, CR), isAt(1, LF)], stepOver(2)),
  );
}

/**
 * Every match is a lead-in followed by the inner part that the prefilter finds. Say that the inner part begins nowhere
 * from `start + leadIn.min` up to, but not including, `candidate`. Then the lead-in of any match that starts between
 * `start` and `candidate` reaches to `candidate` or further, so that match starts
 *
 * 1. no more than `leadIn.max` before the candidate, and
 * 2. after the last unit before the candidate that a lead-in cannot hold.
 *
 * The starts from there to `candidate - leadIn.min` are a window, and all are tried before the next scan. That scan
 * begins after the candidate, and no walk back passes `start`, so the search stays linear.
 *
 * Where the scan finds nothing, the argument still holds of the last position that it looked at. That rules out most
 * of the slice, and leaves a window for an inner part that lies further on, if one can.
 */
function emitInnerSearch(context: Context, prefilter: Prefilter, leadIn: LeadIn, slice: Slice): Code {
  const { builder, start, width } = context;
  const { sliceEnd, seesAll, stop } = slice;
  const [windowEnd, candidate, lastCandidate, noneLeft] = Array.from({ length: 4 }, () => builder.local());
  const shortest = leadIn.min * width.size;
  const again = new Label();
  return loop(
    again,
    when(
      gt(start, windowEnd),
      set(candidate, add(start, shortest)),
      set(lastCandidate, add(sliceEnd, shortest)),
      emitPrefilter(context, prefilter, candidate, lastCandidate),
      set(noneLeft, and(gt(candidate, lastCandidate), seesAll)),
      set(candidate, min(candidate, lastCandidate)),
      set(windowEnd, sub(candidate, shortest)),
      emitRuleOutStarts(context, leadIn, candidate),
      jumpIf(stop, or(noneLeft, gt(start, sliceEnd))),
      jump(again),
    ),
  );
}

/** Moves `start` on by the two rules above. */
function emitRuleOutStarts(context: Context, { units, max: longest }: LeadIn, candidate: Local): Code {
  const { start, width } = context;
  const [cursor] = context.temporaries;
  const others = width.units.subtract(units);
  const raiseStart = (to: Code): Code => set(start, max(start, to));
  const walkBack = (): Code => [
    set(cursor, sub(candidate, width.size)),
    emitSeekBack(context, others, cursor, start),
    raiseStart(add(cursor, width.size)),
  ];
  return [longest < Infinity ? raiseStart(sub(candidate, longest * width.size)) : [], others.isEmpty ? [] : walkBack()];
}
