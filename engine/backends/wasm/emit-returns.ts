/**
 * The ways out of a routine, and the count of steps that forces one of them.
 *
 * A step takes one from `fuel`. When that runs out, the routine does what `StepBudget.renew` does, and refuels with the
 * next instalment, or gives up.
 */
import { type Allowance, firstInstalment, INSTALMENT, isDefaultLimit, SAVED_BASE } from '../step-budget.js';
import { trialSteps } from './code-size.js';
import { type Context, FRAME_BYTES } from './context.js';
import type { Code, Local } from './encoder.js';
import { MemoryMap } from './memory-map.js';
import { add, and, f64, gt, increase, leave, load, lt, max, select, set, shr, store, sub, when } from './opcodes.js';
import { CallFlag, Report, Status } from './protocol.js';

export const report = (field: Report, value: Code): Code => store(0, 4 * field, value);
export const reported = (field: Report): Code => load(0, 4 * field);

/** While a call runs, `Report.Work` is its work plus the fuel that is left, so that a step changes only the fuel. */
export const addWork = (amount: Code): Code => report(Report.Work, add(reported(Report.Work), amount));
export const workSoFar = ({ fuel }: Context): Code => sub(reported(Report.Work), fuel);

export class Returns {
  /** The matches that this call has written. */
  readonly matchCount: Local;
  /** The latest start that was tried before any attempt saw the end of the text. */
  readonly undecided: Local;
  private readonly context: Context;
  private readonly allowance: Allowance;
  private readonly searches: boolean;

  /** `searches` is false for a routine that tries only its first start. */
  constructor(context: Context, allowance: Allowance, searches: boolean) {
    this.context = context;
    this.allowance = allowance;
    this.searches = searches;
    this.matchCount = context.builder.local();
    this.undecided = searches ? context.builder.local() : context.start;
  }

  emitFirstFuel(): Code {
    const { fuel, start } = this.context;
    const granted = firstInstalment(this.allowance);
    return [
      set(fuel, granted),
      f64.store(4 * Report.Granted, f64.constant(granted)),
      f64.store(4 * Report.Allowed, f64.constant(this.allowance.base)),
      [Report.Furthest, Report.LatestStart, Report.LatestScan].map((field) => report(field, start)),
    ];
  }

  emitReport(result: Code, undecided: Code = this.undecided): Code {
    return [report(Report.Undecided, this.context.indexOf(undecided)), this.emitReturn(result)];
  }

  /** Returns if the routine has matches, and so is only looking ahead for more. The next call takes that up again. */
  emitDeliverMatches(): Code {
    if (!this.searches) return [];
    return when(
      this.matchCount,
      report(Report.ResumeAt, this.context.indexOf(this.undecided)),
      report(Report.SawTextEnd, 0),
      this.emitReturn(this.matchCount),
    );
  }

  /** `whenStackIsFull` is null if the stack cannot grow between two checkpoints. */
  emitCheckpoint(whenStackIsFull: Status.OutOfSteps | Status.Declined | null): Code {
    const { fuel, stackTop, program } = this.context;
    // Between two checkpoints each word of the program pushes at most one frame.
    const isFull = gt(stackTop, MemoryMap.Tables - FRAME_BYTES * program.code.length);
    return [
      when(lt(fuel, 0), this.emitRefuel(), when(lt(fuel, 0), this.emitGiveUp(Status.OutOfSteps))),
      whenStackIsFull === null ? [] : when(isFull, this.emitGiveUp(whenStackIsFull)),
    ];
  }

  private emitReturn(result: Code): Code {
    return [report(Report.Work, workSoFar(this.context)), leave(result)];
  }

  private stepsTaken(): Code {
    return f64.sub(f64.load(4 * Report.Granted), f64.fromInt(this.context.fuel));
  }

  private emitRefuel(): Code {
    const { builder, start, position, fuel, bounds, width, program } = this.context;
    const { base, perUnit, cap, savedPerUnit } = this.allowance;
    const [furthest, more] = [builder.local(), builder.local()];
    const allowed = f64.load(4 * Report.Allowed);
    const granted = f64.load(4 * Report.Granted);
    const stepsFor = (bytes: Code, rate: number): Code =>
      f64.mul(f64.fromInt(shr(bytes, width.shift)), f64.constant(rate));
    const headway = max(sub(furthest, reported(Report.Furthest)), sub(start, reported(Report.LatestStart)));
    const savedAhead = f64.add(f64.constant(SAVED_BASE), stepsFor(sub(furthest, start), savedPerUnit));
    const most = isDefaultLimit(this.allowance)
      ? f64.add(this.stepsTaken(), f64.max(f64.constant(base), savedAhead))
      : f64.constant(cap);
    const instalment = f64.add(this.stepsTaken(), f64.constant(INSTALMENT));
    const next = f64.min(allowed, select(and(bounds, CallFlag.Trial), f64.constant(trialSteps(program)), instalment));
    return [
      set(furthest, max(reported(Report.Furthest), max(position, reported(Report.LatestScan)))),
      f64.store(4 * Report.Allowed, f64.min(f64.add(allowed, stepsFor(headway, perUnit)), most)),
      report(Report.Furthest, furthest),
      report(Report.LatestStart, start),
      set(more, f64.toIntSaturating(f64.sub(next, granted))),
      f64.store(4 * Report.Granted, f64.add(granted, f64.fromInt(more))),
      increase(fuel, more),
      addWork(more),
    ];
  }

  private emitGiveUp(status: Status): Code {
    const { context } = this;
    if (status === Status.Declined) return [this.emitDeliverMatches(), this.emitReturn(status)];
    return [
      this.emitDeliverMatches(),
      report(Report.Steps, f64.toIntSaturating(this.stepsTaken())),
      report(Report.Furthest, context.indexOf(reported(Report.Furthest))),
      this.emitReport(status),
    ];
  }
}
