/**
 * One attempt at one start: the program's instructions in order, each in a nest of blocks so that a forward jump is a
 * plain branch. Backward jumps and backtracking go through one dispatcher, which is also where the steps are checked.
 */

import { Mode } from '../../base/query.js';
import { LookFlag, LookSlot, nextInstruction, OPERANDS, Op } from '../../bytecode/instructions.js';
import { Layout } from '../../text/heap.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { type Context, FRAME_BYTES, UNDO } from './context.js';
import { emitAssertion } from './emit-assertions.js';
import {
  emitBackReference,
  emitExpectUnits,
  emitFailUnlessRoom,
  emitTakeMember,
  singleUnitOf,
} from './emit-characters.js';
import { ForkChain } from './emit-forks.js';
import { emitRun } from './emit-runs.js';
import { type Code, Label, type Local } from './encoder.js';
import {
  add,
  block,
  eq,
  gt,
  increase,
  isZero,
  jump,
  jumpByIndex,
  jumpIf,
  load,
  loop,
  lt,
  max,
  ne,
  openBlock,
  set,
  store,
  sub,
  when,
} from './opcodes.js';
import { isMember } from './set-tests.js';

/** Working out a chain's dispatch takes time quadratic in its length. */
const LONGEST_CHAIN = 128;

/** Falls through when the attempt fails. `checkpoint` runs on entry and at every backward jump or backtrack. */
export function emitAttempt(context: Context, mode: Mode, checkpoint: (stackCanGrow: boolean) => Code): Code {
  const { stackTop, resumeAt, position, dispatch, fail, fuel } = context;
  const emitter = new InstructionEmitter(context, mode);
  const instructions = emitter.emitAll();
  const entry = new Label();
  const failed = new Label();
  const pop = new Label();
  const backtrack = loop(
    pop,
    jumpIf(failed, eq(stackTop, Layout.Stack)),
    increase(stackTop, -FRAME_BYTES),
    set(resumeAt, load(stackTop)),
    set(position, load(stackTop, 4)),
    when(eq(resumeAt, UNDO), store(position, 0, load(stackTop, 8)), jump(pop)),
    increase(fuel, -1),
    jump(dispatch),
  );
  const body = [
    checkpoint(emitter.jumpsBack),
    openBlock(fail),
    context.placed.map(openBlock).reverse(),
    context.resumable.size === 0
      ? []
      : block(
          entry,
          jumpIf(entry, isZero(resumeAt)),
          jumpByIndex(resumeAt, [entry, ...context.resumable.keys()], entry),
        ),
    instructions,
    context.place(fail),
    context.pushes ? backtrack : [],
  ];
  return [
    set(stackTop, Layout.Stack),
    set(resumeAt, 0),
    block(failed, context.pushes || emitter.jumpsBack ? loop(dispatch, body) : body),
  ];
}

class InstructionEmitter {
  jumpsBack = false;
  private readonly context: Context;
  private readonly code: Int32Array;
  private readonly mode: Mode;
  private readonly labels = new Map<number, Label>();
  private readonly jumpCounts = new Map<number, number>();
  /** Instructions that the one before never runs into. */
  private readonly afterJump = new Set<number>();
  private readonly laterForks = new Map<number, [ForkChain, number]>();
  private readonly outerRegions: [Local, Local][] = [];
  private pc = 0;

  constructor(context: Context, mode: Mode) {
    const { code } = context.program;
    this.context = context;
    this.code = code;
    this.mode = mode;
    for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) {
      const next = nextInstruction(code, pc);
      if (code[pc] === Op.Jump) this.afterJump.add(next);
      if (OPERANDS[code[pc] as Op].at(-1) !== 'target') continue;
      this.jumpCounts.set(code[next - 1], (this.jumpCounts.get(code[next - 1]) ?? 0) + 1);
      this.labels.set(code[next - 1], new Label());
    }
  }

  emitAll(): Code {
    const parts: Code[] = [];
    while (this.pc < this.code.length) {
      const label = this.labels.get(this.pc);
      if (label !== undefined && !this.laterForks.has(this.pc)) parts.push(this.context.place(label));
      parts.push(this.emitNext());
    }
    return parts;
  }

  private labelAt(pc: number): Label {
    return this.labels.get(pc) as Label;
  }

  private emitNext(): Code {
    const { context, code, pc } = this;
    const { position, stackTop, fail } = context;
    const { units, saves } = this.takeStraightLine();
    if (this.pc > pc) return this.emitUnits(units, saves);
    this.pc = nextInstruction(code, pc);
    const [a, b, c] = code.subarray(pc + 1, pc + 4);
    switch (code[pc]) {
      case Op.CodePoint:
        return [emitFailUnlessRoom(context, 2), emitTakeMember(context, a, fail)];
      case Op.Run:
        return emitRun(context, pc);
      case Op.Fork:
        return this.emitFork(pc);
      case Op.Jump:
        if (a > pc) return jump(this.labelAt(a));
        this.jumpsBack = true;
        return [
          set(context.resumeAt, context.numberOf(this.labelAt(a))),
          increase(context.fuel, -1),
          jump(context.dispatch),
        ];
      case Op.Save:
        return this.emitWrite(a, context.indexOf(position));
      case Op.Capture:
        return [this.emitWrite(a, this.read(b)), this.emitWrite(a + 1, context.indexOf(position))];
      case Op.Zero:
        return this.emitWrite(a, 0);
      case Op.Increment:
        return this.emitWrite(a, add(this.read(a), 1));
      case Op.JumpIfBelow:
        return jumpIf(this.labelAt(c), lt(this.read(a), b));
      case Op.JumpIfAt:
        return jumpIf(this.labelAt(b), eq(this.read(a), context.indexOf(position)));
      case Op.Mark:
        return store(...context.register(a), stackTop);
      case Op.Cut:
        return set(stackTop, this.read(a));
      case Op.Look:
        return this.emitLook(a, b, c);
      case Op.LookEnd:
        [context.from, context.to] = this.outerRegions.pop() as [Local, Local];
        return [
          b & LookFlag.Behind ? jumpIf(fail, ne(position, this.read(a + LookSlot.Position))) : [],
          set(stackTop, this.read(a + LookSlot.Height)),
          set(position, this.read(a + LookSlot.Position)),
        ];
      case Op.StepBack:
        return this.emitStepBack(a, b, c === 1, context.program.sets[code[pc + 4]]);
      case Op.Assert:
        return emitAssertion(context, a);
      case Op.BackReference:
        return emitBackReference(context, a, b);
      case Op.Dispatch:
        return [];
      case Op.Fail:
        return jump(fail);
      case Op.Match:
        return [this.mode === Mode.Matches ? jumpIf(fail, ne(position, context.to)) : [], jump(context.matched)];
      default:
        throw new Error(`No code for the instruction ${Op[code[pc]]}`);
    }
  }

  /** Moves over the instructions that take one unit each, and the plain saves among them, up to the next label. */
  private takeStraightLine(): { units: CodePointSet[]; saves: Code[] } {
    const { context, code } = this;
    const units: CodePointSet[] = [];
    const saves: Code[] = [];
    do {
      const taken = singleUnitOf(context, this.pc);
      if (taken !== null) units.push(taken);
      else if (code[this.pc] === Op.SaveOnce) {
        saves.push(store(...context.register(code[this.pc + 1]), add(context.indexOf(context.position), units.length)));
      } else break;
      this.pc = nextInstruction(code, this.pc);
    } while (!this.labels.has(this.pc));
    return { units, saves };
  }

  private emitUnits(units: readonly CodePointSet[], saves: Code = []): Code {
    const { context } = this;
    if (units.length === 0) return saves;
    return [emitExpectUnits(context, units), saves, increase(context.position, units.length * context.width.size)];
  }

  private read(register: number): Code {
    return load(...this.context.register(register));
  }

  private emitWrite(register: number, value: Code): Code {
    const [address, offset] = this.context.register(register);
    return [this.context.push(UNDO, add(address, offset), load(address, offset)), store(address, offset, value)];
  }

  private emitFork(pc: number): Code {
    const { code } = this;
    const known = this.laterForks.get(pc);
    if (known !== undefined) return known[0].emit(known[1]);
    const forks = [pc];
    let target = code[pc + 1];
    const continuesChain = (at: number): boolean =>
      code[at] === Op.Fork && this.afterJump.has(at) && this.jumpCounts.get(at) === 1;
    for (; continuesChain(target) && forks.length < LONGEST_CHAIN; target = code[target + 1]) forks.push(target);
    const chain = new ForkChain(this.context, forks, target, this.labelAt(target));
    for (let i = 1; i < forks.length; i++) this.laterForks.set(forks[i], [chain, i]);
    return chain.emit(0);
  }

  private emitLook(register: number, flags: number, done: number): Code {
    const { context } = this;
    const { position, stackTop } = context;
    this.outerRegions.push([context.from, context.to]);
    if (flags & LookFlag.Behind) context.from = context.lookFrom;
    else context.to = context.lookTo;
    return (
      this.emitPeek(flags, done) ?? [
        store(...context.register(register + LookSlot.Height), stackTop),
        store(...context.register(register + LookSlot.Position), position),
        flags & LookFlag.Negated ? context.pushChoice(this.labelAt(done)) : [],
      ]
    );
  }

  /** Lookaround for a fixed string of units, the usual kind, needs no stack. Returns null for any other. */
  private emitPeek(flags: number, done: number): Code | null {
    const { context, code, pc: bodyStart } = this;
    const { position, low, fail, width } = context;
    const behind = flags & LookFlag.Behind;
    if (behind) this.pc = nextInstruction(code, this.pc);
    const { units } = this.takeStraightLine();
    const stepsBackEvenly = !behind || (code[bodyStart + 1] === units.length && code[bodyStart + 2] === units.length);
    if (code[this.pc] !== Op.LookEnd || !stepsBackEvenly) {
      this.pc = bodyStart;
      return null;
    }
    const absent = flags & LookFlag.Negated ? new Label() : fail;
    context.fail = absent;
    const stepBack = [increase(position, -units.length * width.size), jumpIf(absent, lt(position, context.from))];
    const test = [behind ? stepBack : [], this.emitUnits(units)];
    context.fail = fail;
    [context.from, context.to] = this.outerRegions.pop() as [Local, Local];
    this.pc = done;
    return [set(low, position), absent === fail ? test : block(absent, test, jump(fail)), set(position, low)];
  }

  /** `most` has wrapped at 32 bits, and the subtraction wraps again as the JDK's does. */
  private emitStepBack(least: number, most: number, stopsAtTextStart: boolean, alphabet: CodePointSet): Code {
    const { context } = this;
    const { position, low, high, fail, width } = context;
    const resume = new Label();
    const chosen = new Label();
    return [
      set(high, context.indexOf(position)),
      set(low, max(sub(high, most), context.indexOf(context.from))),
      set(high, stopsAtTextStart ? max(sub(high, least), 0) : sub(high, least)),
      jumpIf(fail, lt(high, low)),
      set(low, context.addressOf(low)),
      set(position, context.addressOf(high)),
      jump(chosen),
      context.place(resume),
      set(low, load(...context.poppedValue)),
      increase(position, -width.size),
      jumpIf(fail, isZero(isMember(width.unitsOf(alphabet), width.load(position), width))),
      context.place(chosen),
      when(gt(position, low), context.pushChoice(resume, low)),
    ];
  }
}
