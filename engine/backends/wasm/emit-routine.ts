/** The function that `protocol.ts` describes: the loop over starts and the batch of matches, around one attempt. */

import type { Mode } from '../../base/query.js';
import { Op } from '../../bytecode/instructions.js';
import type { StartPlan } from '../../prefilter/plan.js';
import { SURROGATES } from '../../unicode/special-sets.js';
import type { Allowance } from '../step-budget.js';
import type { Context } from './context.js';
import { emitAttempt } from './emit-attempt.js';
import { addWork, Returns, report, reported, workSoFar } from './emit-returns.js';
import { emitStartSearch } from './emit-start-search.js';
import { type Code, Label } from './encoder.js';
import { HOST_SIGNATURES } from './host.js';
import { ENDLESS } from './memory-map.js';
import {
  add,
  and,
  block,
  either,
  eq,
  fill,
  gt,
  increase,
  jump,
  jumpIf,
  leave,
  loop,
  lt,
  min,
  ne,
  or,
  select,
  set,
  shl,
  store,
  sub,
  v128,
  when,
} from './opcodes.js';
import { CallFlag, Report, Status } from './protocol.js';

/** One call tries starts over this many units before it pauses, or stops looking ahead for more matches. */
const SLICE_UNITS = 1 << 16;
/** It pauses sooner once its attempts have taken this many steps. */
const SLICE_WORK = 1 << 20;
/** An attempt that fails after a prefilter has also stopped the scan, and misled the processor's branch predictor. */
const FALSE_CANDIDATE_WORK = 3;
/** Beyond this many registers, `memory.fill` clears them in less code than a store for each four. */
const MOST_CLEARED_BY_STORES = 256;

export interface RoutineOptions {
  readonly mode: Mode;
  /** Null if only the first start is tried. */
  readonly starts: StartPlan | null;
  readonly minLength: number;
  readonly startsByCodePoint: boolean;
  /** False if captures can leak from one attempt to the next, as a pause would lose them. */
  readonly canPause: boolean;
  /** Two quirks from `Traits`. The searches in which they can show are left to the interpreter. */
  readonly anchorMovesStart: boolean;
  readonly comparesBackwards: boolean;
  /** Whether a full stack counts as running out of steps, which spares the interpreter a run without its table. */
  readonly memoizesWhenFull: boolean;
  readonly allowance: Allowance;
}

export function emitRoutine(context: Context, options: RoutineOptions): Uint8Array<ArrayBuffer> {
  const body = new RoutineEmitter(context, options).emit();
  return context.builder.encodeModule(body, context.callsHost ? HOST_SIGNATURES : []);
}

class RoutineEmitter {
  private readonly context: Context;
  private readonly options: RoutineOptions;
  private readonly returns: Returns;

  constructor(context: Context, options: RoutineOptions) {
    this.context = context;
    this.options = options;
    this.returns = new Returns(context, options.allowance, options.starts !== null);
  }

  emit(): Code {
    const { starts } = this.options;
    return [this.emitPrologue(), starts === null ? this.emitOneAttempt() : this.emitSearch(starts)];
  }

  private emitPrologue(): Code {
    const { context, returns } = this;
    const { base, textEnd, regionFrom, regionTo, searchStart, bounds, start } = context;
    const transparent = and(bounds, CallFlag.Transparent);
    const resume = [
      set(start, context.addressOf(reported(Report.ResumeAt))),
      set(returns.undecided, context.addressOf(reported(Report.Undecided))),
      set(context.fuel, reported(Report.Fuel)),
    ];
    const begin = [set(start, searchStart), report(Report.SawTextEnd, 0), returns.emitFirstFuel()];
    return [
      [textEnd, regionFrom, regionTo, searchStart].map((local) => set(local, context.addressOf(local))),
      this.rareCases().map((isRare) => when(isRare, report(Report.Work, 0), leave(Status.Declined))),
      set(context.lookFrom, select(transparent, base, regionFrom)),
      set(context.lookTo, select(transparent, textEnd, regionTo)),
      this.options.starts === null ? begin : either(and(bounds, CallFlag.Resumed), resume, begin),
      report(Report.Work, context.fuel),
      this.emitClearCaptures(),
    ];
  }

  /** The conditions under which the interpreter has to run the search. */
  private rareCases(): Code[] {
    const { context, options } = this;
    const { base, regionFrom, bounds, width, program } = context;
    const seesPairs = options.startsByCodePoint || program.sets.some((members) => width.involvesPairs(members));
    const cases: Code[] = [];
    if (width.wide && seesPairs) cases.push(context.splitsPair(context.regionTo));
    if (width.wide && options.comparesBackwards) cases.push(context.splitsPair(context.searchStart));
    if (options.anchorMovesStart) cases.push(and(ne(and(bounds, CallFlag.Transparent), 0), gt(regionFrom, base)));
    return cases;
  }

  private emitClearCaptures(): Code {
    const { captures, program, lanes, instructions } = this.context;
    const { captureRegisters } = program;
    const alwaysWritten = 2 + instructions.filter(({ op }) => op === Op.SaveOnce).length;
    if (alwaysWritten === captureRegisters) return [];
    if (captureRegisters > MOST_CLEARED_BY_STORES) return fill(captures, 0xff, 4 * captureRegisters);
    return Array.from({ length: Math.ceil(captureRegisters / 4) }, (_, i) =>
      v128.store(captures, 16 * i, lanes.splat(0xff)),
    );
  }

  /** Falls through on failure, and otherwise writes the match's bounds and runs `onMatch`, which must jump. */
  private emitTry(onMatch: Code): Code {
    const { context, options } = this;
    const { position, start, captures, matched } = context;
    const failed = new Label();
    const whenFull = options.memoizesWhenFull ? Status.OutOfSteps : Status.Declined;
    const checkpoint = (stackCanGrow: boolean): Code => this.returns.emitCheckpoint(stackCanGrow ? whenFull : null);
    return [
      block(
        failed,
        block(
          matched,
          set(position, start),
          emitAttempt(context, options.mode, options.allowance, checkpoint),
          jump(failed),
        ),
        store(captures, 0, context.indexOf(start)),
        store(captures, 4, context.indexOf(position)),
        onMatch,
      ),
      addWork(options.starts?.prefilter ? FALSE_CANDIDATE_WORK : 1),
    ];
  }

  private emitOneAttempt(): Code {
    return [this.emitTry(this.returns.emitReport(1)), this.returns.emitReport(0)];
  }

  private emitSearch(starts: StartPlan): Code {
    const { context, options, returns } = this;
    const { start, position, searchStart, failsThrough, regionTo, width, builder } = context;
    const sawTextEnd = reported(Report.SawTextEnd);
    const { matchCount, undecided } = returns;
    const [sliceEnd, lastStart] = [builder.local(), builder.local()];
    const stop = new Label();
    const nextStart = new Label();
    // Only the start that was asked for may lie inside a pair.
    const skipsPairs = width.wide && options.startsByCodePoint;
    const insidePair = and(ne(start, searchStart), context.splitsPair(start));
    const noteUndecided = set(undecided, select(sawTextEnd, undecided, start));
    const endSlice = set(sliceEnd, min(sliceEnd, failsThrough));
    const onMatch = [
      increase(matchCount, 1),
      set(start, add(position, shl(eq(position, start), width.shift))),
      when(
        or(sawTextEnd, eq(matchCount, context.wanted)),
        report(Report.ResumeAt, context.indexOf(start)),
        returns.emitReport(matchCount),
      ),
      set(searchStart, start),
      increase(context.captures, 4 * context.program.captureRegisters),
      this.emitClearCaptures(),
      jump(nextStart),
    ];
    const isLastSlice = eq(sliceEnd, lastStart);
    const lastThatFits = sub(regionTo, options.minLength * width.size);
    // A start that is too near the end only for the sake of a lookahead could match if the text went on.
    const reach = Math.min(ENDLESS, starts.reach);
    const looksAhead = reach > options.minLength;
    // Through transparent bounds, a lookahead can find its inner part past the region.
    const seesAll = looksAhead ? and(isLastSlice, eq(context.lookTo, regionTo)) : isLastSlice;
    const search = loop(
      nextStart,
      jumpIf(stop, gt(start, sliceEnd)),
      emitStartSearch(context, starts, { sliceEnd, seesAll, stop }),
      skipsPairs && context.firstUnits(0).overlaps(SURROGATES)
        ? when(insidePair, increase(start, 2), jump(nextStart))
        : [],
      noteUndecided,
      set(failsThrough, start),
      this.emitTry(onMatch),
      options.canPause && context.pushes ? when(gt(workSoFar(context), SLICE_WORK), endSlice) : [],
      set(start, add(failsThrough, width.size)),
      jump(nextStart),
    );
    return [
      set(lastStart, looksAhead ? min(lastThatFits, sub(context.lookTo, reach * width.size)) : lastThatFits),
      set(sliceEnd, options.canPause ? min(lastStart, add(start, SLICE_UNITS * width.size)) : lastStart),
      block(stop, search),
      skipsPairs ? when(insidePair, increase(start, 2)) : [],
      noteUndecided,
      returns.emitDeliverMatches(),
      looksAhead ? when(and(isLastSlice, lt(lastStart, lastThatFits)), report(Report.SawTextEnd, 1)) : [],
      report(Report.ResumeAt, context.indexOf(start)),
      report(Report.Fuel, context.fuel),
      returns.emitReport(select(isLastSlice, 0, Status.Paused), min(undecided, regionTo)),
    ];
  }
}
