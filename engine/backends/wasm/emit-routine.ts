/**
 * The function that `Search` calls (see `protocol.ts`): the loop over starts, the batch of matches, and the budget of
 * steps around the code of one attempt.
 */

import { SURROGATES } from '../../analysis/measure.js';
import { type Allowance, allowedSteps, type Mode } from '../../base/query.js';
import { nextInstruction, Op } from '../../bytecode/instructions.js';
import type { StartPlan } from '../../prefilter/plan.js';
import { Layout } from '../../text/heap.js';
import { type Context, FRAME_BYTES } from './context.js';
import { emitAttempt } from './emit-attempt.js';
import { emitStartSearch } from './emit-start-search.js';
import { type Code, Label, type Local, Type } from './encoder.js';
import { HOST_SIGNATURES } from './host.js';
import {
  add,
  and,
  block,
  eq,
  f64,
  fill,
  gt,
  increase,
  isZero,
  jump,
  jumpIf,
  leave,
  load,
  loop,
  lt,
  max,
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
import { Bounds, Report, Status } from './protocol.js';

/** One call tries starts over this many units before it pauses, or stops looking ahead for more matches. */
const SLICE_UNITS = 1 << 16;
const MOST_FUEL = 2 ** 30;

export interface RoutineShape {
  readonly mode: Mode;
  /** Null if only the first start is tried. */
  readonly plan: StartPlan | null;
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

const report = (field: Report, value: Code): Code => store(0, 4 * field, value);
const reported = (field: Report): Code => load(0, 4 * field);
const addWork = (amount: Code): Code => report(Report.Work, add(reported(Report.Work), amount));

export function emitRoutine(context: Context, shape: RoutineShape): Uint8Array<ArrayBuffer> {
  const body = new RoutineEmitter(context, shape).emit();
  return context.builder.encodeModule(body, context.width.wide ? HOST_SIGNATURES : []);
}

class RoutineEmitter {
  private readonly context: Context;
  private readonly shape: RoutineShape;
  private readonly matchCount: Local;
  /** The latest start that was tried before any attempt saw the end of the text. */
  private readonly undecided: Local;
  private readonly lastStart: Local;
  private readonly sliceEnd: Local;
  private readonly allowedMore: Local;
  /** Leaves with the matches found so far, if there are any. */
  private readonly stop = new Label();

  constructor(context: Context, shape: RoutineShape) {
    const { builder } = context;
    this.context = context;
    this.shape = shape;
    this.matchCount = builder.local();
    this.undecided = builder.local();
    this.lastStart = builder.local();
    this.sliceEnd = builder.local();
    this.allowedMore = builder.local(Type.F64);
  }

  emit(): Code {
    const { plan } = this.shape;
    return [this.emitPrologue(), plan === null ? this.emitOneAttempt() : this.emitSearch(plan)];
  }

  private emitPrologue(): Code {
    const { context } = this;
    const { base, textEnd, regionFrom, regionTo, searchStart, bounds, start, width, program } = context;
    const transparent = and(bounds, Bounds.Transparent);
    const firstFuel = Math.min(MOST_FUEL, Math.floor(allowedSteps(this.shape.allowance, 0)));
    const resume = [
      set(start, context.addressOf(reported(Report.ResumeAt))),
      set(this.undecided, context.addressOf(reported(Report.Undecided))),
      set(context.sawTextEnd, reported(Report.SawTextEnd)),
      set(context.fuel, reported(Report.Fuel)),
    ];
    const begin = [
      set(start, searchStart),
      set(context.fuel, firstFuel),
      f64.store(4 * Report.Granted, f64.constant(firstFuel)),
      report(Report.Furthest, start),
      report(Report.LatestScan, start),
    ];
    const decline = [report(Report.Work, 0), leave(Status.Declined)];
    const seesPairs = this.shape.startsByCodePoint || program.sets.some((members) => width.involvesPairs(members));
    return [
      [textEnd, regionFrom, regionTo, searchStart].map((local) => set(local, context.addressOf(local))),
      width.wide && seesPairs ? when(context.splitsPair(regionTo), decline) : [],
      this.shape.anchorMovesStart ? when(transparent, when(gt(regionFrom, base), decline)) : [],
      this.shape.comparesBackwards && width.wide ? when(context.splitsPair(searchStart), decline) : [],
      set(context.lookFrom, select(transparent, base, regionFrom)),
      set(context.lookTo, select(transparent, textEnd, regionTo)),
      set(context.captures, Layout.Results),
      this.shape.plan === null
        ? begin
        : [when(and(bounds, Bounds.Resumed), resume), when(isZero(and(bounds, Bounds.Resumed)), begin)],
      report(Report.Work, context.fuel),
      this.emitClearCaptures(),
    ];
  }

  /** While a call runs, `Report.Work` is its work plus the fuel that is left, so that a step changes only the fuel. */
  private emitReturn(result: Code): Code {
    return [report(Report.Work, sub(reported(Report.Work), this.context.fuel)), leave(result)];
  }

  private emitClearCaptures(): Code {
    const { captures, program, lanes } = this.context;
    const { code, captureRegisters } = program;
    let alwaysWritten = 2;
    for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) if (code[pc] === Op.SaveOnce) alwaysWritten++;
    if (alwaysWritten === captureRegisters) return [];
    if (captureRegisters > 256) return fill(captures, 0xff, 4 * captureRegisters);
    return Array.from({ length: Math.ceil(captureRegisters / 4) }, (_, i) =>
      v128.store(captures, 16 * i, lanes.splat(0xff)),
    );
  }

  /** Falls through on failure, and otherwise writes the match's bounds and runs `onMatch`, which must jump. */
  private emitTry(onMatch: Code): Code {
    const { context } = this;
    const { position, start, captures, matched } = context;
    const failed = new Label();
    const attempt = emitAttempt(context, this.shape.mode, (stackCanGrow) => this.emitCheckpoint(stackCanGrow));
    return block(
      failed,
      block(matched, set(position, start), attempt, jump(failed)),
      store(captures, 0, context.indexOf(start)),
      store(captures, 4, context.indexOf(position)),
      onMatch,
    );
  }

  private emitReport(undecided: Code, result: Code): Code {
    const { context } = this;
    return [
      report(Report.Undecided, context.indexOf(undecided)),
      report(Report.SawTextEnd, context.sawTextEnd),
      this.emitReturn(result),
    ];
  }

  private emitOneAttempt(): Code {
    const { start } = this.context;
    return [this.emitTry(this.emitReport(start, 1)), addWork(1), this.emitReport(start, 0)];
  }

  private emitSearch(plan: StartPlan): Code {
    const { context, shape, stop, matchCount, undecided, lastStart, sliceEnd } = this;
    const { start, position, searchStart, failsThrough, sawTextEnd, regionTo, width } = context;
    const nextStart = new Label();
    const startSearch = emitStartSearch(context, plan, { sliceEnd, lastStart, stop });
    // Only the start that was asked for may lie inside a pair.
    const skipsPairs = width.wide && shape.startsByCodePoint;
    const insidePair = and(ne(start, searchStart), context.splitsPair(start));
    const onMatch = [
      increase(matchCount, 1),
      set(start, add(position, shl(eq(position, start), width.shift))),
      when(
        or(sawTextEnd, eq(matchCount, context.wanted)),
        report(Report.ResumeAt, context.indexOf(start)),
        this.emitReport(undecided, matchCount),
      ),
      set(searchStart, start),
      increase(context.captures, 4 * context.program.captureRegisters),
      this.emitClearCaptures(),
      jump(nextStart),
    ];
    const search = loop(
      nextStart,
      jumpIf(stop, gt(start, sliceEnd)),
      startSearch,
      skipsPairs && context.firstUnits(0).overlaps(SURROGATES)
        ? when(insidePair, increase(start, 2), jump(nextStart))
        : [],
      set(undecided, select(sawTextEnd, undecided, start)),
      set(failsThrough, start),
      this.emitTry(onMatch),
      addWork(1),
      set(start, add(failsThrough, width.size)),
      jump(nextStart),
    );
    return [
      set(lastStart, sub(regionTo, shape.minLength * width.size)),
      set(sliceEnd, shape.canPause ? min(lastStart, add(start, SLICE_UNITS * width.size)) : lastStart),
      block(stop, search),
      skipsPairs ? when(insidePair, increase(start, 2)) : [],
      set(undecided, select(sawTextEnd, undecided, start)),
      this.emitDeliverMatches(),
      report(Report.ResumeAt, context.indexOf(start)),
      report(Report.Fuel, context.fuel),
      this.emitReport(min(undecided, regionTo), select(eq(sliceEnd, lastStart), 0, Status.Paused)),
    ];
  }

  /** Gives up looking ahead, if that is what the routine is doing. */
  private emitDeliverMatches(): Code {
    const { context, matchCount } = this;
    if (this.shape.plan === null) return [];
    return when(
      matchCount,
      report(Report.ResumeAt, context.indexOf(this.undecided)),
      report(Report.SawTextEnd, 0),
      this.emitReturn(matchCount),
    );
  }

  private emitCheckpoint(stackCanGrow: boolean): Code {
    const { context, allowedMore } = this;
    const { fuel, position, stackTop, searchStart, program } = context;
    const { base, perUnit, cap } = this.shape.allowance;
    const granted = f64.load(4 * Report.Granted);
    const furthest = reported(Report.Furthest);
    const distance = f64.fromInt(sub(context.indexOf(furthest), context.indexOf(searchStart)));
    const allowed = f64.min(f64.constant(cap), f64.add(f64.constant(base), f64.mul(f64.constant(perUnit), distance)));
    const giveUp = [
      this.emitDeliverMatches(),
      report(Report.Steps, f64.toIntSaturating(f64.sub(granted, f64.fromInt(fuel)))),
      report(Report.Furthest, context.indexOf(furthest)),
      this.emitReport(this.shape.plan === null ? context.start : this.undecided, Status.OutOfSteps),
    ];
    const decline = [this.emitDeliverMatches(), this.emitReturn(Status.Declined)];
    const refuel = [
      report(Report.Furthest, max(furthest, max(position, reported(Report.LatestScan)))),
      set(allowedMore, f64.min(f64.sub(allowed, granted), f64.constant(MOST_FUEL))),
      f64.store(4 * Report.Granted, f64.add(granted, allowedMore)),
      increase(fuel, f64.toIntSaturating(allowedMore)),
      addWork(f64.toIntSaturating(allowedMore)),
      when(lt(fuel, 0), giveUp),
    ];
    // Between two checkpoints each word of the program pushes at most one frame.
    const stackLimit = Layout.Tables - FRAME_BYTES * program.code.length;
    return [
      when(lt(fuel, 0), refuel),
      stackCanGrow ? when(gt(stackTop, stackLimit), this.shape.memoizesWhenFull ? giveUp : decline) : [],
    ];
  }
}
