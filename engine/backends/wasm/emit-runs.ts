/**
 * The `Run` instruction. A run has one choice point, however long it is. The frame holds the end that is being tried
 * and what bounds the others, and backtracking moves on to the next end that `RunPlan` holds worth trying.
 */

import { decode, type Instruction } from '../../bytecode/decode.js';
import { assertionFacts, Op } from '../../bytecode/instructions.js';
import { planRun, type RunPlan } from '../../prefilter/run-ends.js';
import { LINE_TERMINATORS } from '../../unicode/special-sets.js';
import type { Context } from './context.js';
import { emitTakeMember } from './emit-characters.js';
import { emitSeekBack, emitSkipMembers } from './emit-scans.js';
import { type Code, Label, type Local } from './encoder.js';
import { ENDLESS } from './memory-map.js';
import {
  add,
  and,
  block,
  eq,
  ge,
  gt,
  increase,
  isZero,
  jump,
  jumpIf,
  loop,
  lt,
  min,
  set,
  sub,
  when,
} from './opcodes.js';

export function emitRun(context: Context, run: Instruction<Op.Run>): Code {
  if (run.min >= ENDLESS) return [context.noteEnd(context.to), jump(context.fail)];
  return new RunEmitter(context, run).emit();
}

class RunEmitter {
  private readonly context: Context;
  private readonly run: Instruction<Op.Run>;
  private readonly plan: RunPlan;
  /** Whether a `^` for lines comes next, as in `[\s\S]*?^`. Then only the ends after a terminator are worth a step. */
  private readonly endsAtLineStart: boolean;

  constructor(context: Context, run: Instruction<Op.Run>) {
    this.context = context;
    this.run = run;
    this.plan = planRun(run, context.program.sets[run.set], context.firstUnits(run.next), context.width);
    const next = decode(context.program.code, run.next);
    this.endsAtLineStart = next.op === Op.Assert && assertionFacts(next.assertion).kind === 'lineStart';
  }

  emit(): Code {
    const [bound, spare] = this.context.temporaries;
    switch (this.plan.ends) {
      case 'longestOnly':
        return this.takeLongest(bound, spare);
      case 'longestFirst':
        return [this.takeLongest(bound, spare), this.emitGivingBack(bound)];
      case 'shortestFirst':
        return [this.takeShortest(bound, spare), this.emitTakingMore(bound, spare)];
    }
  }

  /** Moves to the longest end and leaves the shortest in `shortestEnd`, or fails. */
  private takeLongest(shortestEnd: Local, spare: Local): Code {
    const { min: least, max: most } = this.run;
    if (!this.plan.byCodePoint) return this.takeUnits(most, shortestEnd, spare, this.noteCoveredStarts());
    return [
      this.takeShortest(shortestEnd, spare),
      set(shortestEnd, this.context.position),
      this.takeCodePoints(most - least, spare),
    ];
  }

  /** Moves to the shortest end, or fails. */
  private takeShortest(spare: Local, otherSpare: Local): Code {
    const { position, fail } = this.context;
    const { min: least } = this.run;
    if (least === 0) return [];
    if (this.plan.byCodePoint) return [this.takeCodePoints(least, spare), jumpIf(fail, spare)];
    // A run that takes every pair whole needs one character at most, which may be a pair.
    const finishPair = this.plan.involvesPairs ? when(this.context.splitsPair(position), increase(position, 2)) : [];
    return [this.takeUnits(least, spare, otherSpare, []), finishPair];
  }

  /** Takes up to `most` units, runs `then`, and fails if that falls short of `shortestEnd`, which it sets. */
  private takeUnits(most: number, shortestEnd: Local, limit: Local, then: Code): Code {
    const { context, run } = this;
    const { position, to, fail, width } = context;
    const bounded = most < ENDLESS;
    return [
      set(shortestEnd, add(position, run.min * width.size)),
      bounded ? set(limit, add(position, min(sub(to, position), most * width.size))) : [],
      emitSkipMembers(context, this.plan.units, bounded ? limit : to, most),
      then,
      run.min > 0 ? jumpIf(fail, lt(position, shortestEnd)) : [],
    ];
  }

  /** Takes up to `most` characters, and leaves in `shortfall` how many fewer there were. */
  private takeCodePoints(most: number, shortfall: Local): Code {
    const { context } = this;
    const { position, to } = context;
    if (most === 0) return [];
    const again = new Label();
    const done = new Label();
    const step = [jumpIf(done, ge(position, to)), emitTakeMember(context, this.run.set, done), increase(shortfall, -1)];
    return [
      set(shortfall, most),
      block(done, loop(again, step, jumpIf(again, shortfall))),
      context.chargeScan(sub(most, shortfall)),
      context.noteEnd(position),
    ];
  }

  /** Runs where the position is the run's longest end. */
  private noteCoveredStarts(): Code {
    return this.plan.coversStarts ? set(this.context.failsThrough, this.context.position) : [];
  }

  /**
   * A greedy run. At `seek`, every end after the position has failed or cannot help, and none lies before `shortestEnd`.
   *
   *     resume: shortestEnd = the frame's value; position -= 1; before a `^`, move back to the start of the line
   *     seek:   move back to a unit that can follow, and out of a pair; fail if that is before shortestEnd
   *             if a shorter end is left, push (resume, position, shortestEnd)
   */
  private emitGivingBack(shortestEnd: Local): Code {
    const { context, plan } = this;
    const { position, to, fail, width } = context;
    const resume = new Label();
    const seek = new Label();
    const found = new Label();
    const follow = context.tests.widen(plan.follow);
    const stepBack = increase(position, -width.size);
    const failIfTooShort = jumpIf(fail, lt(position, shortestEnd));
    const moveBack = [
      plan.canEndRegion ? jumpIf(found, eq(position, to)) : when(eq(position, to), stepBack),
      emitSeekBack(context, follow, position, shortestEnd),
      failIfTooShort,
    ];
    // The run itself may begin inside a pair. But where it needs one character and counted a unit, that end is no end.
    const mayNotSplit = this.run.min === 1 && !plan.byCodePoint ? 1 : gt(position, shortestEnd);
    return [
      jump(seek),
      context.place(resume),
      set(shortestEnd, context.poppedValue()),
      stepBack,
      this.endsAtLineStart ? this.moveToLineStart(shortestEnd) : [],
      context.place(seek),
      follow.contains(plan.units) ? [] : block(found, moveBack),
      plan.involvesPairs ? when(and(mayNotSplit, context.splitsPair(position)), stepBack, failIfTooShort) : [],
      when(gt(position, shortestEnd), context.pushChoice(resume, shortestEnd)),
    ];
  }

  /**
   * A lazy run. At `seek`, every end before the position has failed or cannot help. If the run has a maximum, `left` is
   * how many more characters it may take, times the size of a unit.
   *
   *     resume: left = the frame's value; before a `^`, move on to the end of the line; take one member, or fail
   *     seek:   move on over members that cannot follow
   *             push (resume, position, left)
   */
  private emitTakingMore(left: Local, limit: Local): Code {
    const { context, run, plan } = this;
    const { position, to, fail, width } = context;
    const resume = new Label();
    const seek = new Label();
    const exhausted = new Label();
    const bounded = run.max < ENDLESS;
    const useless = plan.units.subtract(plan.follow);
    const moveOn = (): Code =>
      bounded
        ? [
            set(limit, add(position, min(sub(to, position), left))),
            increase(left, position),
            emitSkipMembers(context, useless, limit, run.max - run.min),
            set(left, sub(left, position)),
          ]
        : emitSkipMembers(context, useless, to, ENDLESS);
    return [
      bounded ? set(left, (run.max - run.min) * width.size) : [],
      jump(seek),
      context.place(resume),
      bounded ? [set(left, context.poppedValue()), jumpIf(fail, isZero(left)), increase(left, -width.size)] : [],
      this.endsAtLineStart && !bounded && !plan.byCodePoint ? this.moveToLineEnd() : [],
      block(exhausted, jumpIf(exhausted, ge(position, to)), emitTakeMember(context, run.set, exhausted), jump(seek)),
      context.noteEnd(position),
      this.noteCoveredStarts(),
      jump(fail),
      context.place(seek),
      plan.byCodePoint || useless.isEmpty ? [] : moveOn(),
      context.pushChoice(resume, bounded ? left : undefined),
    ];
  }

  /** Moves back to just after a terminator, or to `shortestEnd`. Up to the region's start `^` needs no terminator. */
  private moveToLineStart(shortestEnd: Local): Code {
    const { context } = this;
    const { position, width } = context;
    return when(
      ge(shortestEnd, context.from),
      increase(position, -width.size),
      emitSeekBack(context, context.tests.widen(width.restrict(LINE_TERMINATORS)), position, shortestEnd),
      increase(position, width.size),
      when(lt(position, shortestEnd), set(position, shortestEnd)),
    );
  }

  /** Moves on over the members that are no terminators. */
  private moveToLineEnd(): Code {
    const { context, plan } = this;
    const skip = emitSkipMembers(context, plan.units.subtract(LINE_TERMINATORS), context.to, ENDLESS);
    return when(ge(context.position, context.from), skip);
  }
}
