/** Everything that changes while the interpreter runs one search, but for the instruction and the position. */
import type { Program } from '../../bytecode/instructions.js';
import { Memo } from './memo.js';
import { type Shortcuts, shortcutsOf } from './shortcuts.js';
import { FRAME, type Stack, Tag } from './stack.js';
import type { TracedInput } from './traced-input.js';
import type { Workspace } from './workspace.js';

export const FAILED = -1;

const SPARE_FRAMES = 256;

export class State {
  readonly program: Program;
  readonly input: TracedInput;
  readonly registers: Int32Array;
  readonly stack: Stack;
  readonly memoizes: boolean;
  /**
   * From this height on, frames that cannot matter are left out, so that long loops need no memory. Finding them costs
   * more than pushing them, so it is above what one pass through the program can pile up.
   */
  readonly highStack: number;
  lookDepth = 0;
  lookSerial = 0;
  /** The position that goes with an instruction returned by `goOn`. */
  resumePosition = 0;
  /** How many characters the latest `take` of runs.ts took. */
  taken = 0;
  private memoTable: Memo | null = null;
  private programShortcuts: Shortcuts | null = null;

  constructor(program: Program, input: TracedInput, { registers, stack }: Workspace) {
    this.program = program;
    this.input = input;
    this.registers = registers;
    this.stack = stack;
    this.memoizes = program.points.length > 0;
    this.highStack = FRAME * (SPARE_FRAMES + program.code.length);
  }

  get memo(): Memo {
    this.memoTable ??= new Memo(this.program, this.input.length);
    return this.memoTable;
  }

  get shortcuts(): Shortcuts {
    this.programShortcuts ??= shortcutsOf(this.program);
    return this.programShortcuts;
  }

  write(register: number, value: number): void {
    const { stack, registers } = this;
    if (stack.height < this.highStack || !this.isUndoneAnyway(register))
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

  goOn(pc: number, position: number): number {
    this.resumePosition = position;
    return position < 0 ? FAILED : pc;
  }
}
