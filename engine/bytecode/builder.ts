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

/**
 * A plain array of many words is slow to grow and to convert, and a typed one is slow to allocate. So each builder hands
 * its typed array on to the next, unless it has grown large.
 */
let idleWords: Int32Array | null = null;
const FIRST_WORDS = 1 << 10;
const MOST_KEPT_WORDS = 1 << 16;

export class ProgramBuilder {
  scope: Scope = { kind: 'search', register: -1, end: -1, pins: [] };
  /** The loops around the current instruction, within the current scope. */
  context: LoopContext | null = null;
  private words: Int32Array;
  private length = 0;
  private readonly sets: CodePointSet[] = [];
  private readonly chains: number[][] = [];
  private readonly points: MemoPoint[] = [];
  private readonly spans: Map<number, Span> | null;
  private readonly memoize: boolean;
  private readonly captureRegisters: number;
  private registerCount: number;

  constructor(captureRegisters: number, memoize: boolean, keepSpans: boolean, expectedWords: number) {
    // Pages that are never written cost nothing, and each growth writes all that there is once more.
    const fits = idleWords !== null && idleWords.length >= expectedWords;
    this.words = fits ? (idleWords as Int32Array) : new Int32Array(FIRST_WORDS + expectedWords);
    idleWords = null;
    this.captureRegisters = captureRegisters;
    this.registerCount = captureRegisters;
    this.memoize = memoize;
    this.spans = keepSpans ? new Map() : null;
  }

  get here(): number {
    return this.length;
  }

  /** Names the part of the pattern that the next instruction comes from. */
  locate(start: number, end: number): void {
    this.spans?.set(this.length, { start, end });
  }

  emit<O extends Op>(op: O, ...operands: Operands<O>): void {
    this.append(op, operands);
  }

  /** Emits an instruction whose last operand is a target still to come, and returns what `land` needs. */
  jump<O extends Op>(op: O, ...operands: BeforeTarget<O>): number {
    checkLimit('programSize', this.length);
    this.append(op, operands);
    return this.length++;
  }

  land(jump: number): void {
    this.words[jump] = this.length;
  }

  addSet(set: CodePointSet): number {
    return this.sets.push(set) - 1;
  }

  addChain(starts: number[]): number {
    return this.chains.push(starts) - 1;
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
    checkLimit('programSize', this.length);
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
    checkLimit('programSize', this.length);
    const { sets, chains, captureRegisters, registerCount, points, spans, scope } = this;
    const { words, length } = this;
    if (words.length <= MOST_KEPT_WORDS) idleWords = words;
    const code = words === idleWords ? words.slice(0, length) : words.subarray(0, length);
    return { code, sets, chains, captureRegisters, registerCount, pins: scope.pins, points, spans };
  }

  /** Leaves room for a target after the operands. */
  private append(op: Op, operands: readonly number[]): void {
    if (this.length + operands.length + 2 > this.words.length) {
      const larger = new Int32Array(4 * this.words.length);
      larger.set(this.words);
      this.words = larger;
    }
    const { words } = this;
    words[this.length++] = op;
    for (const operand of operands) words[this.length++] = operand;
  }
}
