/**
 * The backtracking machine: one attempt at one start. It is the reference for the other back ends, and the only place
 * where `hitEnd`, `requireEnd` and the end of the latest sub-match are exact. It never recurses.
 */

import { Mode } from '../../base/query.js';
import { assertionFacts, FOLDINGS, LookFlag, LookSlot, Op, type Program } from '../../bytecode/instructions.js';
import {
  AssertLayout,
  BackReferenceLayout,
  BranchLayout,
  CaptureLayout,
  CharLayout,
  CodePointLayout,
  JumpIfAtLayout,
  JumpIfBelowLayout,
  JumpIfEvenLayout,
  LookEndLayout,
  LookLayout,
  PinLayout,
  RegisterLayout,
  RunLayout,
  SetLayout,
  StepBackLayout,
} from '../../bytecode/layouts.js';
import { type Allowance, firstInstalment, isDefaultLimit, StepBudget } from '../step-budget.js';
import { NO_ALTERNATIVE } from './alternative-trie.js';
import { holds } from './assertions.js';
import { canonicalEnds, takeBackReference, takeCodePoint, takeGrapheme } from './characters.js';
import { enterLook, firstStartBehind, leaveLook, nextStartBehind, noteSweptEnd, sweep } from './lookaround.js';
import { consultMemo, cut } from './memo-lookup.js';
import { pin, unpin } from './pins.js';
import { enterRun, resumeRun } from './runs.js';
import { FRAME, Tag } from './stack.js';
import { FAILED, State } from './state.js';
import type { TracedInput } from './traced-input.js';
import type { Workspace } from './workspace.js';

export const OUT_OF_STEPS = -2;

export class Machine extends State {
  /** The furthest failure of the current attempt outside any lookaround. */
  failedAt = -1;
  failedInstruction = -1;
  private readonly allowance: Allowance;
  private allowed: number;
  private budget: StepBudget | null = null;

  constructor(program: Program, input: TracedInput, allowance: Allowance, workspace: Workspace) {
    super(program, input, workspace);
    this.allowance = allowance;
    this.allowed = firstInstalment(allowance);
  }

  /**
   * Returns the end of the match, `FAILED` or `OUT_OF_STEPS`. An instruction that cannot fail moves `pc` and continues.
   * One that can leaves the new position in `next`, or `FAILED` to backtrack.
   */
  attempt(entry: number, start: number): number {
    const { input, registers, stack } = this;
    const { code, sets } = this.program;
    const { units } = input;
    let pc = entry;
    let position = start;
    this.failedAt = -1;
    for (;;) {
      if (++input.steps > this.allowed && !this.allowMore(start, position)) return OUT_OF_STEPS;
      const op: Op = code[pc];
      let next = FAILED;
      switch (op) {
        case Op.Char:
          if (position >= input.to) input.reachEnd(input.to);
          else if (units[position] === code[pc + CharLayout.Unit]) {
            position++;
            pc += CharLayout.Next;
            continue;
          }
          break;
        case Op.Set:
          if (position >= input.to) input.reachEnd(input.to);
          else if (sets[code[pc + SetLayout.Set]].has(units[position])) {
            position++;
            pc += SetLayout.Next;
            continue;
          }
          break;
        case Op.CodePoint: {
          const inLiteral = code[pc + CodePointLayout.InLiteral] === 1;
          next = takeCodePoint(input, sets[code[pc + CodePointLayout.Set]], position, inLiteral);
          if (next >= 0) pc += CodePointLayout.Next;
          break;
        }
        case Op.Run:
          next = enterRun(this, pc, position);
          if (next >= 0) pc += RunLayout.Next;
          break;
        case Op.Fork: {
          const first = pc + BranchLayout.Next;
          const second = code[pc + BranchLayout.Target];
          if (code[first] === Op.Char && position < input.to && units[position] !== code[first + CharLayout.Unit]) {
            pc = second;
            continue;
          }
          if (stack.height < this.highStack || this.canGoOn(second, position)) stack.push(pc, position, second);
          pc = first;
          continue;
        }
        case Op.ForkUntried:
          if (this.memo.failedIterationsAt(pc).has(position)) pc = code[pc + BranchLayout.Target];
          else {
            stack.push(pc, position, code[pc + BranchLayout.Target]);
            pc += BranchLayout.Next;
          }
          continue;
        case Op.Dispatch:
          pc = this.tryAlternative(pc, position, this.shortcuts.trieAt(pc).next(input, position, pc));
          if (pc >= 0) continue;
          break;
        case Op.Jump:
          pc = code[pc + BranchLayout.Target];
          continue;
        case Op.Save:
          this.write(code[pc + RegisterLayout.Register], position);
          pc += RegisterLayout.Next;
          continue;
        case Op.SaveOnce:
          registers[code[pc + RegisterLayout.Register]] = position;
          pc += RegisterLayout.Next;
          continue;
        case Op.Capture:
          this.write(code[pc + CaptureLayout.Register], registers[code[pc + CaptureLayout.Opened]]);
          this.write(code[pc + CaptureLayout.Register] + 1, position);
          pc += CaptureLayout.Next;
          continue;
        case Op.Zero:
        case Op.Increment: {
          const counter = code[pc + RegisterLayout.Register];
          this.write(counter, op === Op.Zero ? 0 : registers[counter] + 1);
          pc += RegisterLayout.Next;
          continue;
        }
        case Op.JumpIfBelow: {
          const isBelow = registers[code[pc + JumpIfBelowLayout.Register]] < code[pc + JumpIfBelowLayout.Count];
          pc = isBelow ? code[pc + JumpIfBelowLayout.Target] : pc + JumpIfBelowLayout.Next;
          continue;
        }
        case Op.JumpIfAt: {
          const isAt = registers[code[pc + JumpIfAtLayout.Register]] === position;
          pc = isAt ? code[pc + JumpIfAtLayout.Target] : pc + JumpIfAtLayout.Next;
          continue;
        }
        case Op.JumpIfEven: {
          const latestLength = code[pc + JumpIfEvenLayout.Register];
          const length = position - registers[code[pc + JumpIfEvenLayout.Opened]];
          const isEven = registers[latestLength] === 0 || registers[latestLength] === length;
          // A write takes a frame, and nearly every iteration is as long as the one before.
          if (registers[latestLength] !== length) this.write(latestLength, isEven ? length : 0);
          if (!isEven && code[pc + JumpIfEvenLayout.Back] === 1) position -= length;
          pc = isEven ? code[pc + JumpIfEvenLayout.Target] : pc + JumpIfEvenLayout.Next;
          continue;
        }
        case Op.Mark:
          registers[code[pc + RegisterLayout.Register]] = stack.height;
          pc += RegisterLayout.Next;
          continue;
        case Op.Cut:
          cut(this, registers[code[pc + RegisterLayout.Register]], position);
          input.last = position;
          pc += RegisterLayout.Next;
          continue;
        case Op.Look: {
          const isCostly = code[pc + LookLayout.Flags] & LookFlag.Costly;
          if (isCostly && !this.canGoOn(code[pc + LookLayout.Target], position)) break;
          enterLook(this, pc, position);
          pc += LookLayout.Next;
          continue;
        }
        case Op.LookEnd: {
          const register = code[pc + LookEndLayout.Register];
          if (!(code[pc + LookEndLayout.Flags] & LookFlag.Behind)) input.last = position;
          else if (position !== registers[register + LookSlot.Position]) break;
          cut(this, registers[register + LookSlot.Height], position);
          position = leaveLook(this, register);
          pc += LookEndLayout.Next;
          continue;
        }
        case Op.StepBack:
          next = firstStartBehind(this, pc, position);
          if (next >= 0) pc += StepBackLayout.Next;
          break;
        case Op.Assert:
          if (!holds(assertionFacts(code[pc + AssertLayout.Assertion]), input, position)) break;
          pc += AssertLayout.Next;
          continue;
        case Op.BackReference: {
          const capture = code[pc + BackReferenceLayout.Register];
          const folding = FOLDINGS[code[pc + BackReferenceLayout.Folding]];
          next = takeBackReference(input, registers[capture], registers[capture + 1], folding, position);
          if (next >= 0) pc += BackReferenceLayout.Next;
          break;
        }
        case Op.Grapheme:
          next = takeGrapheme(input, position);
          if (next >= 0) pc++;
          break;
        case Op.CanonicalSet:
          next = this.canonicalEnd(pc, position, 0);
          if (next >= 0) pc += SetLayout.Next;
          break;
        case Op.Pin:
        case Op.Unpin:
          (op === Op.Pin ? pin : unpin)(this, code[pc + PinLayout.Register], code[pc + PinLayout.Pin]);
          pc += PinLayout.Next;
          continue;
        case Op.Memo:
          pc = consultMemo(this, pc, position);
          if (pc >= 0) next = this.resumePosition;
          break;
        case Op.Sweep:
          pc = sweep(this, pc, position);
          if (pc >= 0) next = this.resumePosition;
          break;
        case Op.SweepEnd:
          noteSweptEnd(this, pc, position);
          break;
        case Op.Fail:
          break;
        case Op.Match:
          if (input.query.mode === Mode.Matches && position !== input.to) break;
          for (const [capture, kept] of this.program.pins) unpin(this, capture, kept);
          return position;
        default:
          return op satisfies never;
      }
      if (next < 0) {
        this.noteFailure(pc, position);
        pc = this.backtrack();
        if (pc < 0) return FAILED;
        next = this.resumePosition;
      }
      position = next;
    }
  }

  private allowMore(start: number, position: number): boolean {
    const { input } = this;
    input.furthest = Math.max(input.furthest, position);
    this.budget ??= new StepBudget(this.allowance, input.query.start);
    this.allowed = this.budget.renew(input.steps, start, input.furthest);
    return input.steps <= this.allowed;
  }

  private noteFailure(pc: number, position: number): void {
    if (position > this.input.furthest) this.input.furthest = position;
    if (position >= this.failedAt && this.lookDepth === 0 && pc >= 0) {
      this.failedAt = position;
      this.failedInstruction = pc;
    }
  }

  private canGoOn(pc: number, position: number): boolean {
    return position >= this.input.to || this.shortcuts.guardAt(pc).admitsUnit(this.input.units[position]);
  }

  /** Returns the alternative's start or -1, and leaves a choice for the next candidate of the `Dispatch` at `pc`. */
  private tryAlternative(pc: number, position: number, alternative: number): number {
    if (alternative === NO_ALTERNATIVE) return FAILED;
    const { input, stack } = this;
    const trie = this.shortcuts.trieAt(pc);
    let later = trie.next(input, position, alternative);
    while (later !== NO_ALTERNATIVE && stack.height >= this.highStack && !this.canGoOn(later, position)) {
      later = trie.next(input, position, later);
      input.steps++;
    }
    if (later !== NO_ALTERNATIVE) stack.push(pc, position, later);
    return this.goOn(alternative, position);
  }

  /** Returns the instruction to go on with at `resumePosition`, or -1 when no choice is left. */
  private backtrack(): number {
    const { stack, registers } = this;
    while (stack.height > 0) {
      stack.height -= FRAME;
      const { frames, height } = stack;
      const tag = frames[height];
      if (tag === Tag.Undo) registers[frames[height + 1]] = frames[height + 2];
      else if (tag >= 0) {
        const pc = this.resume(tag, frames[height + 1], frames[height + 2]);
        if (pc >= 0) return pc;
      }
    }
    return FAILED;
  }

  /** Takes up a choice that the instruction at `pc` left, with the position and the value that it kept. */
  private resume(pc: number, position: number, value: number): number {
    const { code } = this.program;
    switch (code[pc]) {
      case Op.Fork:
        return this.goOn(value, position);
      case Op.Run:
        // This takes longer than any instruction, which the default limit has to know. The option counts instructions.
        if (isDefaultLimit(this.allowance)) this.input.steps++;
        return this.goOn(pc + RunLayout.Next, resumeRun(this, pc, position, value));
      case Op.ForkUntried:
        this.memo.failedIterationsAt(pc).add(position);
        return this.goOn(value, position);
      case Op.Dispatch:
        return this.tryAlternative(pc, position, value);
      case Op.Look:
        leaveLook(this, code[pc + LookLayout.Register]);
        if (code[pc + LookLayout.Flags] & LookFlag.Negated) return this.goOn(code[pc + LookLayout.Target], position);
        this.noteFailure(pc, position);
        return FAILED;
      case Op.StepBack:
        return this.goOn(pc + StepBackLayout.Next, nextStartBehind(this, pc, position, value));
      case Op.CanonicalSet:
        return this.goOn(pc + SetLayout.Next, this.canonicalEnd(pc, position, value));
      case Op.Memo:
        this.memo.rows[value].fail(position);
        return FAILED;
      case Op.Sweep:
        return sweep(this, pc, position);
      default:
        throw new Error(`Instruction ${code[pc]} leaves no choice`);
    }
  }

  private canonicalEnd(pc: number, position: number, tried: number): number {
    const set = this.program.sets[this.program.code[pc + SetLayout.Set]];
    const ends = canonicalEnds(this.input, set, position);
    if (tried === ends.length) return FAILED;
    this.stack.push(pc, position, tried + 1);
    return ends[tried];
  }
}
