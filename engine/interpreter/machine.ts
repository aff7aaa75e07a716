/**
 * The backtracking machine: one attempt at one start. It is the reference for the compiled tier, and the only place
 * where `hitEnd`, `requireEnd` and the end of the latest sub-match are exact. It never recurses.
 */
import { firstUnits } from '../bytecode/first-units.js';
import { ASSERTIONS, FOLDINGS, LookFlag, LookSlot, Op, type Program } from '../bytecode/instructions.js';
import { type Allowance, allowedSteps, Mode } from '../query.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { holds } from './assertions.js';
import { canonicalEnds, offsetByCodePoints, takeBackReference, takeCodePoint, takeGrapheme } from './characters.js';
import { Memo } from './memo.js';
import type { Reader } from './reader.js';
import { Runs } from './runs.js';
import { FRAME, Stack, Tag } from './stack.js';

export const FAILED = -1;
export const OUT_OF_STEPS = -2;

/** On a stack this high it pays to leave out choices that are bound to fail, so that long loops need no memory. */
const HIGH_STACK = FRAME * 256;

/** A lookup takes about as long as this many plain instructions. */
const MEMO_STEPS = 4;

export class Machine {
  readonly registers: Int32Array;
  readonly stack: Stack = new Stack();
  /** The furthest failure of the current attempt outside any lookaround. */
  failedAt = -1;
  failedInstruction = -1;
  private readonly program: Program;
  private readonly reader: Reader;
  private readonly allowance: Allowance;
  private readonly runs: Runs;
  private memoTable: Memo | null;
  private allowed = 0;
  private lookDepth = 0;
  private lookSerial = 0;
  private firstUnitsAt: CodePointSet[] | null = null;
  /** Where `resume` goes on. */
  private resumePosition = 0;

  constructor(program: Program, reader: Reader, allowance: Allowance, registers: Int32Array) {
    this.program = program;
    this.reader = reader;
    this.allowance = allowance;
    this.registers = registers.fill(-1, 0, program.registerCount);
    this.memoTable = program.points.length > 0 ? new Memo(program, reader.length) : null;
    this.runs = new Runs(program, reader, this.stack, registers, this.memoTable);
  }

  private get memo(): Memo {
    this.memoTable ??= new Memo(this.program, this.reader.length);
    return this.memoTable;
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
          if (stack.height < HIGH_STACK || this.canGoOn(operand, position)) stack.push(pc, position, operand);
          pc += 2;
          continue;
        case Op.ForkUntried:
          if (this.memo.rowOfInstruction(pc).failed.has(position)) pc = operand;
          else {
            if (stack.height < HIGH_STACK || this.canGoOn(operand, position)) stack.push(pc, position, operand);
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
          this.cut(registers[operand], position);
          reader.last = position;
          pc += 2;
          continue;
        case Op.Look:
          this.enterLook(pc, position);
          pc += 4;
          continue;
        case Op.LookEnd:
          if (!(code[pc + 2] & LookFlag.Behind)) reader.last = position;
          else if (position !== registers[operand + LookSlot.Position]) break;
          this.cut(registers[operand + LookSlot.Height], position);
          position = this.leaveLook(operand);
          pc += 3;
          continue;
        case Op.StepBack:
          next = this.firstStartBehind(pc, position);
          if (next >= 0) pc += 4;
          break;
        case Op.Assert:
          if (!holds(ASSERTIONS[operand], reader, position)) break;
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
        case Op.SkipPinIfUneven:
          pc = this.handlePin(pc, position);
          continue;
        case Op.Memo:
          pc = this.consultMemo(pc, position);
          if (pc >= 0) next = this.resumePosition;
          break;
        case Op.Sweep:
          pc = this.sweep(pc, position);
          if (pc >= 0) next = this.resumePosition;
          break;
        case Op.SweepEnd:
          this.memo.rowOfInstruction(operand).failed.add(position);
          break;
        case Op.Match:
          if (reader.query.mode === Mode.Matches && position !== reader.to) break;
          for (const [capture, pin] of this.program.pins) this.unpin(capture, pin);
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

  private write(register: number, value: number): void {
    const { stack, registers } = this;
    if (stack.height < HIGH_STACK || !this.isUndoneAnyway(register))
      stack.push(Tag.Undo, register, registers[register]);
    registers[register] = value;
  }

  /** Whether the register's old value has been saved since the latest choice, so a loop without choices stays flat. */
  private isUndoneAnyway(register: number): boolean {
    const { frames, height } = this.stack;
    for (let at = height - FRAME; at >= height - 16 * FRAME && frames[at] === Tag.Undo; at -= FRAME) {
      if (frames[at + 1] === register) return true;
    }
    return false;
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
        this.leaveLook(code[pc + 1]);
        if (code[pc + 2] & LookFlag.Negated) return this.goOn(code[pc + 3], position);
        this.noteFailure(pc, position);
        return FAILED;
      case Op.StepBack: {
        const before = code[pc + 3] === 1 ? offsetByCodePoints(this.reader, position, -1) : position - 1;
        return this.goOn(pc + 4, this.startBehind(pc, before, value));
      }
      case Op.CanonicalSet:
        return this.goOn(pc + 2, this.canonicalEnd(pc, position, value));
      case Op.Memo:
        this.memo.rows[value].fail(position);
        return FAILED;
      case Op.Sweep:
        return this.sweep(pc, position);
      default:
        return this.goOn(value, position);
    }
  }

  private goOn(pc: number, position: number): number {
    this.resumePosition = position;
    return position < 0 ? FAILED : pc;
  }

  private enterLook(pc: number, position: number): void {
    const { reader, registers, stack } = this;
    const register = this.program.code[pc + 1];
    const flags = this.program.code[pc + 2];
    registers[register + LookSlot.Height] = stack.height;
    registers[register + LookSlot.Position] = position;
    registers[register + LookSlot.From] = reader.from;
    registers[register + LookSlot.To] = reader.to;
    registers[register + LookSlot.Serial] = ++this.lookSerial;
    stack.push(pc, position, 0);
    this.lookDepth++;
    if (reader.query.transparent && flags & LookFlag.Behind) reader.from = 0;
    else if (reader.query.transparent) reader.to = reader.length;
    // Whatever the body does: `a(?!b)` on `a`.
    if (flags === LookFlag.Negated && position >= reader.to) reader.requireEnd = true;
  }

  private leaveLook(register: number): number {
    const { reader, registers } = this;
    reader.from = registers[register + LookSlot.From];
    reader.to = registers[register + LookSlot.To];
    this.lookDepth--;
    return registers[register + LookSlot.Position];
  }

  /** The subtractions wrap as the JDK's do: `(?<=a+b)c` matches `aabc`, and `(?<=a+b+)c` matches nothing. */
  private firstStartBehind(pc: number, position: number): number {
    const { reader } = this;
    const { code } = this.program;
    const back = (length: number): number =>
      code[pc + 3] === 1
        ? position - Math.abs(offsetByCodePoints(reader, position, -length | 0) - position)
        : (position - length) | 0;
    const nearest = back(code[pc + 1]);
    const furthest = Math.max(back(code[pc + 2]), reader.from);
    return nearest < furthest ? FAILED : this.startBehind(pc, Math.min(nearest, reader.length), furthest);
  }

  private startBehind(pc: number, start: number, furthest: number): number {
    if (start < furthest) return FAILED;
    if (start > furthest) this.stack.push(pc, start, furthest);
    return start;
  }

  private canonicalEnd(pc: number, position: number, tried: number): number {
    const set = this.program.sets[this.program.code[pc + 1]];
    const ends = canonicalEnds(this.reader, set, position);
    if (tried === ends.length) return FAILED;
    this.stack.push(pc, position, tried + 1);
    return ends[tried];
  }

  private handlePin(pc: number, position: number): number {
    const { registers, stack } = this;
    const { code } = this.program;
    const capture = code[pc + 1];
    const other = code[pc + 2];
    if (code[pc] === Op.SkipPinIfUneven) {
      const choice = registers[code[pc + 3]];
      const uneven = position - registers[other] !== registers[capture + 1] - registers[capture];
      if (uneven && choice < stack.height && stack.frames[choice] >= 0) stack.frames[choice + 2] = code[pc + 4];
      return pc + 5;
    }
    if (code[pc] === Op.Unpin) this.unpin(capture, other);
    else if (registers[other] < 0) {
      this.write(other, registers[capture]);
      this.write(other + 1, registers[capture + 1]);
    }
    return pc + 3;
  }

  private unpin(capture: number, pin: number): void {
    const { registers } = this;
    if (registers[pin] < 0) return;
    registers[capture] = registers[pin];
    registers[capture + 1] = registers[pin + 1];
    registers[pin] = -1;
  }

  /** Returns where to go on at `resumePosition`, or -1 if the state is known to fail. */
  private consultMemo(pc: number, position: number): number {
    const { memo, registers } = this;
    const point = this.program.code[pc + 1];
    const { scope } = this.program.points[point];
    const row = memo.rowOf(point, registers, position);
    this.reader.steps += MEMO_STEPS;
    if (scope.kind === 'search') return row.fail(position) ? this.goOn(pc + 2, position) : FAILED;
    if (scope.kind === 'lookBehind') {
      const serial = registers[scope.register + LookSlot.Serial];
      if (row.notes.get(position) === serial) return FAILED;
      row.notes.set(position, serial);
      return this.goOn(pc + 2, position);
    }
    if (row.hasFailed(position)) return FAILED;
    const success = row.notes.get(position);
    if (success === 0) {
      this.stack.push(pc, position, row.id);
      return this.goOn(pc + 2, position);
    }
    const { successes } = memo;
    for (let i = 0; i < successes[success + 1]; i++) {
      this.write(successes[success + 2 + 2 * i], successes[success + 3 + 2 * i]);
    }
    return this.goOn(scope.end, successes[success]);
  }

  /** Drops the frames above `height`. The states that they stand for have all led to `end`. */
  private cut(height: number, end: number): void {
    const { stack, registers, program } = this;
    if (program.points.length === 0) {
      stack.height = height;
      return;
    }
    const { frames } = stack;
    const written: number[] = [];
    let success = 0;
    for (let at = stack.height - FRAME; at >= height; at -= FRAME) {
      const tag = frames[at];
      if (tag < 0 && !written.includes(frames[at + 1])) {
        written.push(frames[at + 1]);
        success = 0;
      } else if (tag >= 0 && program.code[tag] === Op.Memo) {
        success ||= this.memo.addSuccess(end, written, registers);
        this.memo.rows[frames[at + 2]].notes.set(frames[at + 1], success);
      }
    }
    stack.height = height;
    for (const register of written) if (register < program.captureRegisters) stack.push(Tag.Wrote, register, 0);
  }

  /**
   * Runs the lookbehind's body from each start up to `position` that has not had its turn. `SweepEnd` notes where the
   * body can end and then fails, so every path is followed, and the memo table sees to it that this happens once.
   */
  private sweep(pc: number, position: number): number {
    const { code } = this.program;
    const { from } = this.reader;
    const { failed: ends, notes: progress } = this.memo.rowOfInstruction(pc);
    if (((position - code[pc + 2]) | 0) > from) return FAILED;
    const start = Math.max(from, progress.get(0));
    if (start > position) return ends.has(position) ? this.goOn(code[pc + 3], position) : FAILED;
    progress.set(0, start + 1);
    this.stack.push(pc, position, 0);
    return this.goOn(pc + 4, start);
  }
}
