/**
 * The ways out of a routine, and the count of steps that forces one of them.
 *
 * A step takes one from `fuel`. When that runs out, the routine works out what `Allowance` gives it for the distance
 * that it has looked ahead by now, and refuels with as much of that as it has not been granted yet, or gives up. The
 * first fuel is the allowance's floor, so a refuelling need not know of it.
 */
import { type Allowance, allowedSteps } from '../../base/query.js';
import { type Context, FRAME_BYTES } from './context.js';
import { type Code, type Local, Type } from './encoder.js';
import { MemoryMap } from './memory-map.js';
import { add, f64, gt, increase, leave, load, lt, max, set, store, sub, when } from './opcodes.js';
import { Report, Status } from './protocol.js';

const MOST_FUEL = 2 ** 30;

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
    const granted = Math.min(MOST_FUEL, Math.floor(allowedSteps(this.allowance, 0)));
    return [
      set(fuel, granted),
      f64.store(4 * Report.Granted, f64.constant(granted)),
      report(Report.Furthest, start),
      report(Report.LatestScan, start),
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

  private emitRefuel(): Code {
    const { context } = this;
    const { base, perUnit, cap } = this.allowance;
    const more = context.builder.local(Type.F64);
    const granted = f64.load(4 * Report.Granted);
    const furthest = reported(Report.Furthest);
    const distance = f64.fromInt(sub(context.indexOf(furthest), context.indexOf(context.searchStart)));
    const allowed = f64.min(f64.constant(cap), f64.add(f64.constant(base), f64.mul(f64.constant(perUnit), distance)));
    return [
      report(Report.Furthest, max(furthest, max(context.position, reported(Report.LatestScan)))),
      set(more, f64.min(f64.sub(allowed, granted), f64.constant(MOST_FUEL))),
      f64.store(4 * Report.Granted, f64.add(granted, more)),
      increase(context.fuel, f64.toIntSaturating(more)),
      addWork(f64.toIntSaturating(more)),
    ];
  }

  private emitGiveUp(status: Status): Code {
    const { context } = this;
    if (status === Status.Declined) return [this.emitDeliverMatches(), this.emitReturn(status)];
    return [
      this.emitDeliverMatches(),
      report(Report.Steps, f64.toIntSaturating(f64.sub(f64.load(4 * Report.Granted), f64.fromInt(context.fuel)))),
      report(Report.Furthest, context.indexOf(reported(Report.Furthest))),
      this.emitReport(status),
    ];
  }
}
