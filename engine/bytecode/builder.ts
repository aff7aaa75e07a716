/** Collects instructions, sets, registers and memo points into a `Program`. Knows nothing of the tree. */
import { checkLimit } from '../base/limits.js';
import type { Span } from '../syntax/tree.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { type LoopContext, type MemoPoint, type OPERANDS, Op, type Program, type Scope } from './instructions.js';

type Numbers<Names extends readonly string[]> = { -readonly [Index in keyof Names]: number };
type Operands<O extends Op> = Numbers<(typeof OPERANDS)[O]> & number[];
type BeforeTarget<O extends Op> = (typeof OPERANDS)[O] extends readonly [...infer Names extends string[], 'target']
  ? Numbers<Names> & number[]
  : never;

export class ProgramBuilder {
  scope: Scope = { kind: 'search', register: -1, end: -1, pins: [] };
  /** The loops around the current instruction, within the current scope. */
  context: LoopContext | null = null;
  private readonly code: number[] = [];
  private readonly sets: CodePointSet[] = [];
  private readonly points: MemoPoint[] = [];
  private readonly spans: Map<number, Span> | null;
  private readonly memoize: boolean;
  private readonly captureRegisters: number;
  private registerCount: number;

  constructor(captureRegisters: number, memoize: boolean, keepSpans: boolean) {
    this.captureRegisters = captureRegisters;
    this.registerCount = captureRegisters;
    this.memoize = memoize;
    this.spans = keepSpans ? new Map() : null;
  }

  get here(): number {
    return this.code.length;
  }

  /** Names the part of the pattern that the next instruction comes from. */
  locate(start: number, end: number): void {
    this.spans?.set(this.code.length, { start, end });
  }

  emit<O extends Op>(op: O, ...operands: Operands<O>): void {
    this.code.push(op, ...operands);
  }

  /** Emits an instruction whose last operand is a target still to come, and returns what `land` needs. */
  jump<O extends Op>(op: O, ...operands: BeforeTarget<O>): number {
    checkLimit('programSize', this.code.length);
    return this.code.push(op, ...operands, -1) - 1;
  }

  land(jump: number): void {
    this.code[jump] = this.code.length;
  }

  addSet(set: CodePointSet): number {
    return this.sets.push(set) - 1;
  }

  addRegisters(count = 1): number {
    this.registerCount += count;
    return this.registerCount - count;
  }

  /** Returns -1 when the program does not memoize. */
  addPoint(): number {
    return this.memoize ? this.points.push({ scope: this.scope, context: this.context }) - 1 : -1;
  }

  /** Marks a place that can be reached at one position in more than one way. */
  join(): void {
    if (!this.memoize) return;
    this.emit(Op.Memo, this.addPoint());
    checkLimit('programSize', this.code.length);
  }

  /** Emits `body` in a scope of its own, whose closing instruction the caller emits next. */
  inScope(kind: Scope['kind'], register: number, body: () => void): Scope {
    const { scope: outer, context } = this;
    const scope: Scope = { kind, register, end: -1, pins: [] };
    this.scope = scope;
    this.context = null;
    body();
    scope.end = this.here;
    this.scope = outer;
    this.context = context;
    return scope;
  }

  releasePins(scope: Scope): void {
    for (const [capture, pin] of scope.pins) this.emit(Op.Unpin, capture, pin);
  }

  finish(): Program {
    checkLimit('programSize', this.code.length);
    const { sets, captureRegisters, registerCount, points, spans, scope } = this;
    return { code: new Int32Array(this.code), sets, captureRegisters, registerCount, pins: scope.pins, points, spans };
  }
}
