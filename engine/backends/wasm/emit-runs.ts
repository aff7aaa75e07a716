/**
 * The `Run` instruction. What can follow a run decides how it backtracks: not at all if none of its own characters
 * can, and otherwise by searching for the next place where one can.
 */

import { SUPPLEMENTARY, SURROGATES } from '../../analysis/measure.js';
import { END_OF_TEXT } from '../../bytecode/first-units.js';
import { RunFlag } from '../../bytecode/instructions.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { emitTakeMember } from './emit-characters.js';
import { emitSeekBack, emitSkipMembers } from './emit-scans.js';
import { type Code, Label } from './encoder.js';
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
  load,
  loop,
  lt,
  min,
  select,
  set,
  sub,
  when,
} from './opcodes.js';
import { widenForLanes } from './set-tests.js';

/** No text that fits in a heap is this long, and a larger count would overflow an address. */
export const ENDLESS = 1 << 29;

export function emitRun(context: Context, pc: number): Code {
  return new Run(context, pc).emit();
}

class Run {
  private readonly context: Context;
  private readonly setIndex: number;
  private readonly min: number;
  private readonly max: number;
  private readonly flags: number;
  private readonly units: CodePointSet;
  private readonly follow: CodePointSet;
  private readonly canEndText: boolean;
  private readonly involvesPairs: boolean;
  /** Whether pairs have to be recognised on the way forward, to test them or to count them. */
  private readonly byCodePoint: boolean;
  private readonly noteFailsThrough: Code;

  constructor(context: Context, pc: number) {
    const { program, width } = context;
    this.context = context;
    [this.setIndex, this.min, this.max, this.flags] = program.code.subarray(pc + 1, pc + 5);
    const members = program.sets[this.setIndex];
    const follow = context.firstUnits(pc + 6);
    this.canEndText = follow.has(END_OF_TEXT);
    this.follow = width.unitsOf(follow.intersect(width.units));
    this.units = width.unitsOf(members);
    this.involvesPairs = width.involvesPairs(members);
    const takesAnyPair = members.contains(SURROGATES) && members.contains(SUPPLEMENTARY);
    this.byCodePoint = this.involvesPairs && !(takesAnyPair && this.min <= 1 && this.max >= ENDLESS);
    // An attempt that starts inside a pair and takes nothing tries an end that this run steps over.
    const missesEnds = this.involvesPairs && this.min === 0 && this.follow.overlaps(SURROGATES);
    const leading = this.flags & RunFlag.Leading && !missesEnds && !this.byCodePoint;
    this.noteFailsThrough = leading ? set(context.failsThrough, context.position) : [];
  }

  emit(): Code {
    if (this.min >= ENDLESS) return [this.context.noteEnd(this.context.to), jump(this.context.fail)];
    const onlyLongestHelps = !this.follow.overlaps(this.units);
    if (this.min === this.max || this.flags & RunFlag.Possessive || onlyLongestHelps) return this.takeLongest();
    return this.flags & RunFlag.Lazy ? this.emitLazy() : [this.takeLongest(), this.emitGivingBack()];
  }

  /** Leaves the shortest end in `low`. */
  private takeLongest(): Code {
    const { position, low, fail, width } = this.context;
    if (this.byCodePoint) return [this.takeRequired(), set(low, position), this.takeCodePoints(this.max - this.min)];
    return [
      set(low, add(position, this.min * width.size)),
      this.takeUnits(this.units, this.max),
      this.noteFailsThrough,
      this.min > 0 ? jumpIf(fail, lt(position, low)) : [],
    ];
  }

  private takeRequired(): Code {
    const { position, low, count, fail, width } = this.context;
    if (this.min === 0) return [];
    if (this.byCodePoint) return [this.takeCodePoints(this.min), jumpIf(fail, count)];
    return [
      set(low, add(position, this.min * width.size)),
      this.takeUnits(this.units, this.min),
      jumpIf(fail, lt(position, low)),
    ];
  }

  private takeUnits(units: CodePointSet, most: number): Code {
    const { context } = this;
    const { position, high, to, width } = context;
    if (most >= ENDLESS) return emitSkipMembers(context, units, to, most);
    return [
      set(high, add(position, min(sub(to, position), most * width.size))),
      emitSkipMembers(context, units, high, most),
    ];
  }

  /** Leaves in `count` how many it fell short of `most`. */
  private takeCodePoints(most: number): Code {
    const { context } = this;
    const { position, count, to } = context;
    if (most === 0) return [];
    const again = new Label();
    const done = new Label();
    const step = [jumpIf(done, ge(position, to)), emitTakeMember(context, this.setIndex, done), increase(count, -1)];
    return [
      set(count, most),
      block(done, loop(again, step, jumpIf(again, count))),
      context.chargeScan(sub(most, count)),
      context.noteEnd(position),
    ];
  }

  private emitGivingBack(): Code {
    const { context } = this;
    const { position, low, to, fail, width } = context;
    const resume = new Label();
    const seek = new Label();
    const found = new Label();
    const targets = widenForLanes(this.follow, width);
    const stepBack = increase(position, -width.size);
    const search = [
      this.canEndText ? jumpIf(found, eq(position, to)) : when(eq(position, to), stepBack),
      emitSeekBack(context, targets, position, low),
      jumpIf(fail, lt(position, low)),
    ];
    // Where the run must take one character and that is a pair, `low` lies inside it.
    const insidePair = this.min === 1 && !this.byCodePoint ? 1 : gt(position, low);
    const leavePair = when(and(insidePair, context.splitsPair(position)), stepBack, jumpIf(fail, lt(position, low)));
    return [
      jump(seek),
      context.place(resume),
      set(low, load(...context.poppedValue)),
      stepBack,
      context.place(seek),
      targets.contains(this.units) ? [] : block(found, search),
      this.involvesPairs ? leavePair : [],
      when(gt(position, low), context.pushChoice(resume, low)),
    ];
  }

  /** The frame holds how many characters the run may still take. */
  private emitLazy(): Code {
    const { context } = this;
    const { position, count, low, high, to, fail, width } = context;
    const resume = new Label();
    const seek = new Label();
    const exhausted = new Label();
    const bounded = this.max < ENDLESS;
    const passedOver = this.units.subtract(this.follow);
    const finishPair = when(context.splitsPair(position), increase(position, 2));
    const search = bounded
      ? [
          set(low, position),
          set(high, select(lt(count, sub(to, position)), add(position, count), to)),
          emitSkipMembers(context, passedOver, high, this.max - this.min),
          set(count, sub(count, sub(position, low))),
        ]
      : emitSkipMembers(context, passedOver, to, ENDLESS);
    return [
      this.takeRequired(),
      this.involvesPairs && !this.byCodePoint && this.min === 1 ? finishPair : [],
      bounded ? set(count, (this.max - this.min) * width.size) : [],
      jump(seek),
      context.place(resume),
      block(
        exhausted,
        bounded
          ? [set(count, load(...context.poppedValue)), jumpIf(fail, isZero(count)), increase(count, -width.size)]
          : [],
        jumpIf(exhausted, ge(position, to)),
        emitTakeMember(context, this.setIndex, exhausted),
        jump(seek),
      ),
      context.noteEnd(position),
      this.noteFailsThrough,
      jump(fail),
      context.place(seek),
      this.byCodePoint || passedOver.isEmpty ? [] : search,
      context.pushChoice(resume, bounded ? count : undefined),
    ];
  }
}
