/**
 * The backtracking machine: one attempt at one start. It is the reference for the compiled tier, and the only place
 * where `hitEnd`, `requireEnd` and the end of the latest sub-match are exact. It never recurses.
 */

import { type Allowance, allowedSteps, Mode } from '../../base/query.js';
import { firstUnits } from '../../bytecode/first-units.js';
import { assertionFacts, FOLDINGS, LookFlag, LookSlot, Op, type Program } from '../../bytecode/instructions.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { holds } from './assertions.js';
import { canonicalEnds, offsetByCodePoints, takeBackReference, takeCodePoint, takeGrapheme } from './characters.js';
import { enterLook, firstStartBehind, leaveLook, startBehind, sweep } from './lookaround.js';
import { consultMemo, cut } from './memo-lookup.js';
import { pin, unpin } from './pins.js';
import type { Reader } from './reader.js';
import { Runs } from './runs.js';
import { FRAME, Tag } from './stack.js';
import { FAILED, HIGH_STACK, State } from './state.js';

export const OUT_OF_STEPS = -2;

export class Machine extends State {
  /** The furthest failure of the current attempt outside any lookaround. */
  failedAt = -1;
  failedInstruction = -1;
  private readonly allowance: Allowance;
  private readonly runs: Runs;
  private allowed = 0;
  private firstUnitsAt: CodePointSet[] | null = null;

  constructor(program: Program, reader: Reader, allowance: Allowance, registers: Int32Array) {
    super(program, reader, registers);
    this.allowance = allowance;
    this.runs = new Runs(program, reader, this.stack, registers, program.points.length > 0 ? this.memo : null);
  }

  /** Returns the end of the match, `FAILED` or `OUT_OF_STEPS`. */
  attempt(entry: number, start: number): number {
    const { reader, registers, stack } = this;
    const { code, sets } = this.program;
    const { units } = reader;
    let pc = entry;
    let position = start;
    this.failedAt = -1;
    for (;;) {
      if (++reader.steps > this.allowed && !this.allowMore(position)) return OUT_OF_STEPS;
      const operand = code[pc + 1];
      let next = FAILED;
      switch (code[pc]) {
        case Op.Char:
        case Op.Set:
          if (position >= reader.to) reader.reachEnd(reader.to);
          else if (code[pc] === Op.Char ? units[position] === operand : sets[operand].has(units[position])) {
            position++;
            pc += 2;
            continue;
          }
          break;
        case Op.CodePoint:
          next = takeCodePoint(reader, sets[operand], position, code[pc + 2] === 1);
          if (next >= 0) pc += 3;
          break;
        case Op.Run:
          next = this.runs.enter(pc, position);
          if (next >= 0) pc += 6;
          break;
        case Op.Fork:
          if (code[pc + 2] === Op.Char && position < reader.to && units[position] !== code[pc + 3]) {
            pc = operand;
            continue;
          }
          if (stack.height < HIGH_STACK || this.canGoOn(operand, position)) stack.push(pc, position, operand);
          pc += 2;
          continue;
        case Op.ForkUntried:
          if (this.memo.rowOfInstruction(pc).failed.has(position)) pc = operand;
          else {
            stack.push(pc, position, operand);
            pc += 2;
          }
          continue;
        case Op.Jump:
          pc = operand;
          continue;
        case Op.Save:
          this.write(operand, position);
          pc += 2;
          continue;
        case Op.SaveOnce:
          registers[operand] = position;
          pc += 2;
          continue;
        case Op.Capture:
          this.write(operand, registers[code[pc + 2]]);
          this.write(operand + 1, position);
          pc += 3;
          continue;
        case Op.Zero:
        case Op.Increment:
          this.write(operand, code[pc] === Op.Zero ? 0 : registers[operand] + 1);
          pc += 2;
          continue;
        case Op.JumpIfBelow:
          pc = registers[operand] < code[pc + 2] ? code[pc + 3] : pc + 4;
          continue;
        case Op.JumpIfAt:
          pc = registers[operand] === position ? code[pc + 2] : pc + 3;
          continue;
        case Op.Mark:
          registers[operand] = stack.height;
          pc += 2;
          continue;
        case Op.Cut:
          cut(this, registers[operand], position);
          reader.last = position;
          pc += 2;
          continue;
        case Op.Look:
          enterLook(this, pc, position);
          pc += 4;
          continue;
        case Op.LookEnd:
          if (!(code[pc + 2] & LookFlag.Behind)) reader.last = position;
          else if (position !== registers[operand + LookSlot.Position]) break;
          cut(this, registers[operand + LookSlot.Height], position);
          position = leaveLook(this, operand);
          pc += 3;
          continue;
        case Op.StepBack:
          next = firstStartBehind(this, pc, position);
          if (next >= 0) pc += 4;
          break;
        case Op.Assert:
          if (!holds(assertionFacts(operand), reader, position)) break;
          pc += 2;
          continue;
        case Op.BackReference:
          next = takeBackReference(
            reader,
            registers[operand],
            registers[operand + 1],
            FOLDINGS[code[pc + 2]],
            position,
          );
          if (next >= 0) pc += 3;
          break;
        case Op.Grapheme:
          next = takeGrapheme(reader, position);
          if (next >= 0) pc += 1;
          break;
        case Op.CanonicalSet:
          next = this.canonicalEnd(pc, position, 0);
          if (next >= 0) pc += 2;
          break;
        case Op.Pin:
        case Op.Unpin:
          (code[pc] === Op.Pin ? pin : unpin)(this, operand, code[pc + 2]);
          pc += 3;
          continue;
        case Op.JumpIfEven: {
          const length = position - registers[code[pc + 2]];
          const even = registers[operand] === 0 || registers[operand] === length;
          this.write(operand, even ? length : 0);
          if (!even) position -= length;
          pc = even ? code[pc + 3] : pc + 4;
          continue;
        }
        case Op.Memo:
          pc = consultMemo(this, pc, position);
          if (pc >= 0) next = this.resumePosition;
          break;
        case Op.Sweep:
          pc = sweep(this, pc, position);
          if (pc >= 0) next = this.resumePosition;
          break;
        case Op.SweepEnd:
          this.memo.rowOfInstruction(operand).failed.add(position);
          break;
        case Op.Match:
          if (reader.query.mode === Mode.Matches && position !== reader.to) break;
          for (const [capture, kept] of this.program.pins) unpin(this, capture, kept);
          return position;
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

  private allowMore(position: number): boolean {
    const { reader } = this;
    reader.furthest = Math.max(reader.furthest, position);
    this.allowed = allowedSteps(this.allowance, reader.furthest - reader.query.start);
    return reader.steps <= this.allowed;
  }

  private noteFailure(pc: number, position: number): void {
    if (position > this.reader.furthest) this.reader.furthest = position;
    if (position >= this.failedAt && this.lookDepth === 0 && pc >= 0) {
      this.failedAt = position;
      this.failedInstruction = pc;
    }
  }

  private canGoOn(pc: number, position: number): boolean {
    if (position >= this.reader.to) return true;
    this.firstUnitsAt ??= [];
    this.firstUnitsAt[pc] ??= firstUnits(this.program, pc, 'traceless');
    return this.firstUnitsAt[pc].has(this.reader.units[position]);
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

  private resume(pc: number, position: number, value: number): number {
    const { code } = this.program;
    switch (code[pc]) {
      case Op.Run:
        return this.goOn(pc + 6, this.runs.resume(pc, position, value));
      case Op.ForkUntried:
        this.memo.rowOfInstruction(pc).failed.add(position);
        return this.goOn(value, position);
      case Op.Look:
        leaveLook(this, code[pc + 1]);
        if (code[pc + 2] & LookFlag.Negated) return this.goOn(code[pc + 3], position);
        this.noteFailure(pc, position);
        return FAILED;
      case Op.StepBack: {
        const before = code[pc + 3] === 1 ? offsetByCodePoints(this.reader, position, -1) : position - 1;
        return this.goOn(pc + 4, startBehind(this, pc, before, value));
      }
      case Op.CanonicalSet:
        return this.goOn(pc + 2, this.canonicalEnd(pc, position, value));
      case Op.Memo:
        this.memo.rows[value].fail(position);
        return FAILED;
      case Op.Sweep:
        return sweep(this, pc, position);
      default:
        return this.goOn(value, position);
    }
  }

  private canonicalEnd(pc: number, position: number, tried: number): number {
    const set = this.program.sets[this.program.code[pc + 1]];
    const ends = canonicalEnds(this.reader, set, position);
    if (tried === ends.length) return FAILED;
    this.stack.push(pc, position, tried + 1);
    return ends[tried];
  }
}
