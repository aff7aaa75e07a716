/** The two parts of lookaround that are more than keeping and restoring registers. */
import type { Instruction } from '../../bytecode/decode.js';
import { LookFlag, type Op } from '../../bytecode/instructions.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import type { Context } from './context.js';
import { emitTakeUnits } from './emit-characters.js';
import { type Code, Label } from './encoder.js';
import { block, gt, increase, isZero, jump, jumpIf, lt, max, set, sub, when } from './opcodes.js';

/** Lookaround for a fixed string of units, the usual kind, needs no stack. */
export function emitPeek(context: Context, units: readonly CodePointSet[], flags: number): Code {
  const { position, fail, width } = context;
  const [lookedFrom] = context.temporaries;
  const absent = flags & LookFlag.Negated ? new Label() : fail;
  const stepBack = [increase(position, -units.length * width.size), jumpIf(absent, lt(position, context.from))];
  context.fail = absent;
  const test = [flags & LookFlag.Behind ? stepBack : [], emitTakeUnits(context, units, [])];
  context.fail = fail;
  return [
    set(lookedFrom, position),
    absent === fail ? test : block(absent, test, jump(fail)),
    set(position, lookedFrom),
  ];
}

/**
 * Tries the starts of a lookbehind from the nearest to the furthest, which the frame holds. They are worked out as
 * indices, since `max` has wrapped at 32 bits and the subtraction has to wrap again as the JDK's does.
 */
export function emitStepBack(context: Context, stepBack: Instruction<Op.StepBack>): Code {
  const { position, fail, width } = context;
  const [furthest, nearest] = context.temporaries;
  const resume = new Label();
  const chosen = new Label();
  const alphabet = width.unitsOf(context.program.sets[stepBack.set]);
  const here = context.indexOf(position);
  return [
    set(furthest, max(sub(here, stepBack.max), context.indexOf(context.from))),
    // Counting by code point, the JDK stops at the start of the text.
    set(nearest, stepBack.byCodePoint ? max(sub(here, stepBack.min), 0) : sub(here, stepBack.min)),
    jumpIf(fail, lt(nearest, furthest)),
    set(furthest, context.addressOf(furthest)),
    set(position, context.addressOf(nearest)),
    jump(chosen),
    context.place(resume),
    set(furthest, context.poppedValue()),
    increase(position, -width.size),
    // From here, or from further back, the body would have to take this unit.
    jumpIf(fail, isZero(context.isMember(alphabet, context.load(position)))),
    context.place(chosen),
    when(gt(position, furthest), context.pushChoice(resume, furthest)),
  ];
}
