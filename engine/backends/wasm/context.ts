/**
 * What the emitters of one routine share: its variables, its backtrack stack and its labels. Inside a routine a
 * position is an address; it becomes an index only where it is written to a capture.
 */
import { type Instruction, instructionsOf } from '../../bytecode/decode.js';
import { firstUnits, type Strictness } from '../../bytecode/first-units.js';
import type { Program } from '../../bytecode/instructions.js';
import type { Width } from '../../prefilter/width.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { CLOSE, type Code, FunctionBuilder, Label, type Local } from './encoder.js';
import type { Host } from './host.js';
import { Lanes } from './lanes.js';
import { Membership } from './membership.js';
import { MemoryMap } from './memory-map.js';
import {
  add,
  and,
  call,
  eq,
  ge,
  gt,
  increase,
  isZero,
  jumpIf,
  load,
  load8,
  load16,
  lt,
  set,
  shl,
  shr,
  shrUnsigned,
  store,
  sub,
  when,
} from './opcodes.js';
import { Report } from './protocol.js';
import { SetTests } from './set-tests.js';
import type { Tables } from './tables.js';

/** A frame is the number of the label to resume at, a position and one more value. */
export const FRAME_BYTES = 12;
/** In place of a label's number: the frame holds an address and the value to put back there. */
export const UNDO = 0;

export class Context {
  readonly builder: FunctionBuilder = new FunctionBuilder();
  /** The parameters, in the order of `Entry`. */
  readonly base: Local = this.builder.parameter();
  readonly textEnd: Local = this.builder.parameter();
  readonly regionFrom: Local = this.builder.parameter();
  readonly regionTo: Local = this.builder.parameter();
  readonly bounds: Local = this.builder.parameter();
  readonly searchStart: Local = this.builder.parameter();
  readonly previousEnd: Local = this.builder.parameter();
  readonly wanted: Local = this.builder.parameter();
  /** Where the captures of the match in the making go. */
  readonly captures: Local = this.builder.parameter();

  /** The region as lookaround and boundaries see it. */
  readonly lookFrom: Local = this.builder.local();
  readonly lookTo: Local = this.builder.local();
  readonly start: Local = this.builder.local();
  readonly position: Local = this.builder.local();
  /** If the attempt fails, none can succeed up to here. */
  readonly failsThrough: Local = this.builder.local();
  readonly stackTop: Local = this.builder.local();
  readonly resumeAt: Local = this.builder.local();
  /** The steps left until the allowance has to be looked at again. */
  readonly fuel: Local = this.builder.local();
  /** Any helper may overwrite these two. */
  readonly unit: Local = this.builder.local();
  readonly bits: Local = this.builder.local();
  /** These belong to the instruction being emitted, which names them and hands them to its helpers. */
  readonly temporaries: readonly [Local, Local] = [this.builder.local(), this.builder.local()];

  readonly program: Program;
  readonly instructions: readonly Instruction[];
  readonly width: Width;
  readonly tables: Tables;
  readonly tests: SetTests;
  readonly lanes: Lanes;
  readonly membership: Membership;
  readonly dispatch: Label = new Label();
  readonly matched: Label = new Label();
  /** Outside lookaround, notes that the region has run out, and fails. */
  readonly ranOut: Label = new Label();
  /** Where the current instruction goes when it fails, and the region that it sees. */
  fail: Label = new Label();
  from: Local = this.regionFrom;
  to: Local = this.regionTo;
  /** The labels that `place` has put down, in order. */
  readonly placed: Label[] = [];
  /** The labels that the dispatcher can reach, by number. */
  readonly resumable: Map<Label, number> = new Map();
  pushes = false;
  callsHost = false;
  private readonly strictness: Strictness;

  constructor(program: Program, width: Width, strictness: Strictness, tables: Tables) {
    this.program = program;
    this.instructions = [...instructionsOf(program.code)];
    this.width = width;
    this.strictness = strictness;
    this.tables = tables;
    this.tests = new SetTests(width);
    this.lanes = new Lanes(this.builder, width, this.tests, tables);
    this.membership = new Membership(width, this.tests, tables);
  }

  /** Lookaround always widens one end of the region. */
  get isInLook(): boolean {
    return this.from !== this.regionFrom || this.to !== this.regionTo;
  }

  load(address: Code, unitOffset = 0): Code {
    return this.width.wide ? load16(address, 2 * unitOffset) : load8(address, unitOffset);
  }

  /** `unit` may be evaluated more than once. */
  isMember(units: CodePointSet, unit: Code): Code {
    return this.membership.test(units, unit);
  }

  firstUnits(pc: number): CodePointSet {
    return firstUnits(this.program, pc, this.strictness);
  }

  /** Puts a label here that earlier code, and the dispatcher, can jump to. */
  place(label: Label): Code {
    this.placed.push(label);
    return CLOSE;
  }

  numberOf(label: Label): number {
    if (!this.resumable.has(label)) this.resumable.set(label, this.resumable.size + 1);
    return this.resumable.get(label) as number;
  }

  /** Backtracking will go to `label`, with the position as it is now. */
  pushChoice(label: Label, value?: Code): Code {
    return this.push(this.numberOf(label), this.position, value);
  }

  /** The third value of the frame that has just been popped. */
  poppedValue(): Code {
    return load(this.stackTop, 8);
  }

  /** Where a register lives, as an address and an offset. */
  register(register: number): [Code, number] {
    return register < this.program.captureRegisters
      ? [this.captures, 4 * register]
      : [0, MemoryMap.Registers + 4 * register];
  }

  read(register: number): Code {
    return load(...this.register(register));
  }

  /** Backtracking does not undo this. */
  write(register: number, value: Code): Code {
    return store(...this.register(register), value);
  }

  /** Puts a question about the text to the host, charges for the steps that it took, and fails if the answer is no. */
  askHost(host: Host, ...values: Code[]): Code {
    const { unit: answer, fuel } = this;
    this.callsHost = true;
    return [
      set(answer, call(host, this.base, this.textEnd, ...values)),
      set(fuel, sub(fuel, shrUnsigned(answer, 1))),
      jumpIf(this.fail, isZero(and(answer, 1))),
    ];
  }

  push(tag: number, position: Code, value?: Code): Code {
    const { stackTop } = this;
    this.pushes = true;
    return [
      store(stackTop, 0, tag),
      store(stackTop, 4, position),
      value === undefined ? [] : store(stackTop, 8, value),
      increase(stackTop, FRAME_BYTES),
    ];
  }

  indexOf(address: Code): Code {
    return shr(sub(address, this.base), this.width.shift);
  }

  addressOf(index: Code): Code {
    return add(this.base, shl(index, this.width.shift));
  }

  /**
   * Notes that the outcome may depend on what follows the text, if `address` is at its end. A local would need a new
   * value at every join in the code, and V8 gives a function of over 8,192 values a far worse register allocator.
   */
  noteEnd(address: Code): Code {
    return when(ge(address, this.textEnd), store(0, 4 * Report.SawTextEnd, 1));
  }

  /** Charges for a scan, and notes how far it got, which earns the search more steps. */
  chargeScan(steps: Code): Code {
    return [set(this.fuel, sub(this.fuel, steps)), store(0, 4 * Report.LatestScan, this.position)];
  }

  splitsPair(address: Code): Code {
    const isHigh = eq(and(load16(sub(address, 2)), 0xfc00), 0xd800);
    const isLow = eq(and(load16(address), 0xfc00), 0xdc00);
    return and(and(isHigh, isLow), and(gt(address, this.base), lt(address, this.textEnd)));
  }
}
