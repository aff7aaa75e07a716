/** The program's instructions in order. Each falls through to the next, or jumps to a label or to `context.fail`. */

import { Mode } from '../../base/query.js';
import { decode, type Instruction, unknownInstruction } from '../../bytecode/decode.js';
import { LookFlag, LookSlot, Op } from '../../bytecode/instructions.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { type Allowance, isDefaultLimit } from '../step-budget.js';
import { type Context, UNDO } from './context.js';
import { emitAssertion } from './emit-assertions.js';
import { emitBackReference } from './emit-back-reference.js';
import { emitFailUnlessFits, emitTakeMember, emitTakeUnits, singleUnitOf } from './emit-characters.js';
import { ForkChain } from './emit-forks.js';
import { emitPeek, emitStepBack } from './emit-lookaround.js';
import { emitRun } from './emit-runs.js';
import { Assembly, type Code, Label, type Local } from './encoder.js';
import { add, eq, increase, jump, jumpIf, load, lt, ne, or, select, set, store, sub } from './opcodes.js';

/** Working out a chain's dispatch takes time quadratic in its length. */
const LONGEST_CHAIN = 128;
/**
 * A step runs from one choice to the next, which can be past a thousand groups. So the instructions on the way are
 * charged too, by their time in eighths of a step.
 */
const WEIGHTS: Partial<Record<Op, number>> = { [Op.Run]: 8, [Op.Assert]: 4, [Op.BackReference]: 4, [Op.Save]: 2 };
const WEIGHT_OF_A_STEP = 8;
/** The first instructions go free: few where only the count of steps stops a runaway, and else all of a usual pattern's. */
const FREE_UNDER_LIMIT = 32;
const FREE_WITH_MEMO = 512;

export class InstructionEmitter {
  jumpsBack = false;
  private readonly context: Context;
  private readonly mode: Mode;
  private readonly instructions: readonly Instruction[];
  /** These four are by `pc`. */
  private readonly labels = new Map<number, Label>();
  private readonly jumpCounts = new Map<number, number>();
  /** Instructions that the one before never runs into. */
  private readonly afterJump = new Set<number>();
  private readonly laterForks = new Map<number, [ForkChain, number]>();
  private readonly outerRegions: [Local, Local][] = [];
  /** The index of the next instruction to emit. */
  private next = 0;

  constructor(context: Context, mode: Mode) {
    this.context = context;
    this.mode = mode;
    this.instructions = context.instructions;
    for (const instruction of this.instructions) {
      if (instruction.op === Op.Jump) this.afterJump.add(instruction.next);
      if (!('target' in instruction)) continue;
      this.jumpCounts.set(instruction.target, (this.jumpCounts.get(instruction.target) ?? 0) + 1);
      this.labels.set(instruction.target, new Label());
    }
  }

  emitAll(allowance: Allowance): Code {
    const code = new Assembly();
    // The `maxSteps` option is documented to count no plain instructions.
    let unpaid = -(allowance.cap < Infinity ? Infinity : isDefaultLimit(allowance) ? FREE_UNDER_LIMIT : FREE_WITH_MEMO);
    while (this.next < this.instructions.length) {
      const first = this.next++;
      const instruction = this.instructions[first];
      const label = this.labels.get(instruction.pc);
      if (label !== undefined && !this.laterForks.has(instruction.pc)) code.write([this.context.place(label)]);
      code.write([this.emit(instruction)]);
      unpaid += WEIGHTS[instruction.op] ?? this.next - first;
      // A charge after a jump would never be reached.
      if (unpaid >= WEIGHT_OF_A_STEP && instruction.op !== Op.Jump) {
        code.write([increase(this.context.fuel, -Math.floor(unpaid / WEIGHT_OF_A_STEP))]);
        unpaid %= WEIGHT_OF_A_STEP;
      }
    }
    return code;
  }

  private labelAt(pc: number): Label {
    return this.labels.get(pc) as Label;
  }

  private emit(instruction: Instruction): Code {
    const { context } = this;
    const { position, stackTop, fail } = context;
    switch (instruction.op) {
      case Op.Char:
      case Op.Set:
      case Op.SaveOnce:
        return this.emitStraightLine();
      case Op.CodePoint:
        if (singleUnitOf(context, instruction) !== null) return this.emitStraightLine();
        return [emitFailUnlessFits(context, context.width.size), emitTakeMember(context, instruction.set, fail)];
      case Op.Run:
        return emitRun(context, instruction);
      case Op.Fork:
        return this.emitFork(instruction);
      case Op.Jump:
        return this.emitJump(instruction);
      case Op.Save:
        return this.emitWrite(instruction.register, context.indexOf(position));
      case Op.Capture:
        return [
          this.emitWrite(instruction.register, context.read(instruction.opened)),
          this.emitWrite(instruction.register + 1, context.indexOf(position)),
        ];
      case Op.Zero:
        return this.emitWrite(instruction.register, 0);
      case Op.Increment:
        return this.emitWrite(instruction.register, add(context.read(instruction.register), 1));
      case Op.JumpIfBelow:
        return jumpIf(this.labelAt(instruction.target), lt(context.read(instruction.register), instruction.count));
      case Op.JumpIfAt:
        return jumpIf(
          this.labelAt(instruction.target),
          eq(context.read(instruction.register), context.indexOf(position)),
        );
      case Op.JumpIfEven:
        return this.emitJumpIfEven(instruction);
      case Op.Mark:
        return context.write(instruction.register, stackTop);
      case Op.Cut:
        return set(stackTop, context.read(instruction.register));
      case Op.Look:
        return this.emitLook(instruction);
      case Op.LookEnd:
        return this.emitLookEnd(instruction);
      case Op.StepBack:
        return emitStepBack(context, instruction);
      case Op.Assert:
        return emitAssertion(context, instruction.assertion);
      case Op.BackReference:
        return emitBackReference(context, instruction);
      case Op.Dispatch:
        // The chain of forks that follows does the same.
        return [];
      case Op.Fail:
        return jump(fail);
      case Op.Match:
        return [this.mode === Mode.Matches ? jumpIf(fail, ne(position, context.to)) : [], jump(context.matched)];
      case Op.Grapheme:
      case Op.CanonicalSet:
      case Op.ForkUntried:
      case Op.Pin:
      case Op.Unpin:
      case Op.Memo:
      case Op.Sweep:
      case Op.SweepEnd:
        throw new Error(`CompilePlan.obstacle let through ${Op[instruction.op]}, which only the interpreter runs`);
      default:
        return unknownInstruction(instruction);
    }
  }

  /** The instructions from `first` on that take one unit each, with the plain saves among them, up to the next label. */
  private straightLine(first: number): { units: CodePointSet[]; saves: Code[]; end: number } {
    const { context, instructions } = this;
    const units: CodePointSet[] = [];
    const saves: Code[] = [];
    let end = first;
    do {
      const instruction = instructions[end];
      const taken = singleUnitOf(context, instruction);
      if (taken !== null) units.push(taken);
      else if (instruction.op === Op.SaveOnce) {
        saves.push(context.write(instruction.register, add(context.indexOf(context.position), units.length)));
      } else break;
    } while (!this.labels.has(instructions[++end].pc));
    return { units, saves, end };
  }

  private emitStraightLine(): Code {
    const { units, saves, end } = this.straightLine(this.next - 1);
    this.next = end;
    return emitTakeUnits(this.context, units, saves);
  }

  /** Backtracking puts the old value back. */
  private emitWrite(register: number, value: Code): Code {
    const [address, offset] = this.context.register(register);
    return [this.context.push(UNDO, add(address, offset), load(address, offset)), store(address, offset, value)];
  }

  private emitJump({ pc, target }: Instruction<Op.Jump>): Code {
    const { context } = this;
    const label = this.labelAt(target);
    if (target > pc) return jump(label);
    this.jumpsBack = true;
    return [set(context.resumeAt, context.numberOf(label)), increase(context.fuel, -1), jump(context.dispatch)];
  }

  private emitJumpIfEven({ register, opened, back, target }: Instruction<Op.JumpIfEven>): Code {
    const { context } = this;
    const { position } = context;
    const [length, isEven] = context.temporaries;
    return [
      set(length, sub(context.indexOf(position), context.read(opened))),
      set(isEven, or(eq(context.read(register), 0), eq(context.read(register), length))),
      this.emitWrite(register, select(isEven, length, 0)),
      jumpIf(this.labelAt(target), isEven),
      back ? set(position, context.addressOf(context.read(opened))) : [],
    ];
  }

  private emitFork(fork: Instruction<Op.Fork>): Code {
    const known = this.laterForks.get(fork.pc);
    // A chain holds sets that are quadratic in its length, so none is kept past its last fork.
    this.laterForks.delete(fork.pc);
    if (known !== undefined) return known[0].emit(known[1]);
    const forks = [fork];
    let { target } = fork;
    while (forks.length < LONGEST_CHAIN && this.afterJump.has(target) && this.jumpCounts.get(target) === 1) {
      const next = decode(this.context.program.code, target);
      if (next.op !== Op.Fork) break;
      forks.push(next);
      target = next.target;
    }
    const chain = new ForkChain(this.context, forks, this.labelAt(target));
    for (let i = 1; i < forks.length; i++) this.laterForks.set(forks[i].pc, [chain, i]);
    return chain.emit(0);
  }

  private emitLook({ register, flags, target }: Instruction<Op.Look>): Code {
    const { context } = this;
    this.outerRegions.push([context.from, context.to]);
    if (flags & LookFlag.Behind) context.from = context.lookFrom;
    else context.to = context.lookTo;
    const units = this.fixedBody();
    if (units === null) {
      return [
        context.write(register + LookSlot.Height, context.stackTop),
        context.write(register + LookSlot.Position, context.position),
        flags & LookFlag.Negated ? context.pushChoice(this.labelAt(target)) : [],
      ];
    }
    const peek = emitPeek(context, units, flags);
    this.leaveLook();
    while (this.instructions[this.next].pc < target) this.next++;
    return peek;
  }

  /** The units of the lookaround that has just begun, if it is for a fixed string of them, and else null. */
  private fixedBody(): CodePointSet[] | null {
    const first = this.instructions[this.next];
    const behind = first.op === Op.StepBack;
    const { units, end } = this.straightLine(this.next + Number(behind));
    const stepsBackEvenly = !behind || (first.min === units.length && first.max === units.length);
    return this.instructions[end].op === Op.LookEnd && stepsBackEvenly ? units : null;
  }

  private emitLookEnd({ register, flags }: Instruction<Op.LookEnd>): Code {
    const { context } = this;
    const lookedFrom = context.read(register + LookSlot.Position);
    this.leaveLook();
    return [
      flags & LookFlag.Behind ? jumpIf(context.fail, ne(context.position, lookedFrom)) : [],
      set(context.stackTop, context.read(register + LookSlot.Height)),
      set(context.position, lookedFrom),
    ];
  }

  private leaveLook(): void {
    [this.context.from, this.context.to] = this.outerRegions.pop() as [Local, Local];
  }
}
