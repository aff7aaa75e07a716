/**
 * A loop over anything but a single set. Its count lives in a register, so it is never unrolled. Every loop has this
 * outline, less the lines that its `LoopPlan` rules out:
 *
 *           Zero counter
 *     head: Memo
 *           JumpIfBelow counter, min -> body     a required iteration offers no choice
 *           leave, if the counter is at max
 *           Fork -> exit                         a lazy loop has its two ways the other way round
 *     body: Increment counter
 *           Save iterationStart
 *           the iteration                        `emitBacktrackingIteration` or `emitAtomicIteration`
 *           Jump -> head
 *     exit: Pin
 *
 * So `(?:a|bc)*` comes to `head: Fork -> exit; a|bc; Jump -> head`, and `(?:a|bc)+` only adds a jump into the body.
 */
import { type Repeat, UNBOUNDED } from '../syntax/tree.js';
import type { ProgramBuilder } from './builder.js';
import type { Compiler } from './compile.js';
import { Op } from './instructions.js';
import { type LoopPlan, planLoop } from './loop-plan.js';
import { Surroundings } from './surroundings.js';

/** In place of a register that the plan has no use for. */
const NONE = -1;

export function compileLoop(compiler: Compiler, node: Repeat, around: Surroundings, inside: Surroundings): void {
  new LoopEmitter(compiler, node, planLoop(node, around, compiler.traits, compiler.options)).emit(inside);
}

/** Emits the choice between going on and leaving, in the order that the greed asks for; returns the jump to leave. */
export function emitChoice(out: ProgramBuilder, { greed }: Repeat): number {
  if (greed !== 'lazy') return out.jump(Op.Fork);
  const enter = out.jump(Op.Fork);
  const leave = out.jump(Op.Jump);
  out.land(enter);
  return leave;
}

class LoopEmitter {
  private readonly compiler: Compiler;
  private readonly out: ProgramBuilder;
  private readonly node: Repeat;
  private readonly plan: LoopPlan;
  /** The jumps to `body` and to `exit`. */
  private readonly entries: number[] = [];
  private readonly exits: number[] = [];
  /** The length of the latest optional iteration, and 0 before the first. */
  private readonly length: number;
  private readonly counter: number;
  private readonly iterationStart: number;
  /** Where the stack stood before a possessive loop's choice to iterate. */
  private readonly choiceMark: number;

  constructor(compiler: Compiler, node: Repeat, plan: LoopPlan) {
    const { out } = compiler;
    this.compiler = compiler;
    this.out = out;
    this.node = node;
    this.plan = plan;
    this.length = plan.keepsLength ? out.addRegisters() : NONE;
    this.counter = plan.counts ? out.addRegisters() : NONE;
    this.iterationStart = plan.canBeEmpty || plan.ownGroup !== null || plan.keepsLength ? out.addRegisters() : NONE;
    this.choiceMark = node.greed === 'possessive' ? out.addRegisters() : NONE;
  }

  emit(inside: Surroundings): void {
    const { out } = this;
    const outerContext = out.context;
    this.emitEntry();
    const head = out.here;
    this.emitHead();

    for (const entry of this.entries) out.land(entry);
    if (this.counter !== NONE) out.emit(Op.Increment, this.counter);
    const iteration = out.here;
    if (this.iterationStart !== NONE) out.emit(Op.Save, this.iterationStart);
    if (this.node.loop === 'general') this.emitBacktrackingIteration(inside);
    else this.emitAtomicIteration(inside, head, iteration);
    out.emit(Op.Jump, head);

    for (const exit of this.exits) out.land(exit);
    if (this.plan.pinsGroup) this.emitPin();
    out.context = outerContext;
  }

  private emitEntry(): void {
    const { out, counter } = this;
    const { min, max, greed } = this.node;
    if (this.length !== NONE) out.emit(Op.Zero, this.length);
    if (counter !== NONE) {
      out.emit(Op.Zero, counter);
      const canStopEarly = greed !== 'possessive';
      out.context = { kind: 'count', register: counter, min, max, canStopEarly, outer: out.context };
    }
    if (counter === NONE && min === 1) {
      this.emitChoiceMark();
      this.entries.push(out.jump(Op.Jump));
    } else if (this.plan.skipsFailures && min === 0) {
      // The JDK neither consults nor records failures for the first iteration.
      this.exits.push(out.jump(Op.Fork));
      this.entries.push(out.jump(Op.Jump));
    }
  }

  private emitHead(): void {
    const { out, node, counter, exits } = this;
    out.join();
    this.emitChoiceMark();
    if (counter !== NONE && node.min > 0) this.entries.push(out.jump(Op.JumpIfBelow, counter, node.min));
    if (node.min === node.max) {
      exits.push(out.jump(Op.Jump));
      return;
    }
    if (node.max !== UNBOUNDED) {
      const below = out.jump(Op.JumpIfBelow, counter, node.max);
      exits.push(out.jump(Op.Jump));
      out.land(below);
    }
    exits.push(this.plan.skipsFailures ? out.jump(Op.ForkUntried) : emitChoice(out, node));
  }

  private emitChoiceMark(): void {
    if (this.choiceMark !== NONE) this.out.emit(Op.Mark, this.choiceMark);
  }

  /** An empty iteration counts and ends the loop, even short of the minimum: `(a?b??)*` on `ab`. */
  private emitBacktrackingIteration(inside: Surroundings): void {
    const { out, node, iterationStart } = this;
    const { canBeEmpty } = this.plan;
    if (canBeEmpty) out.context = { kind: 'iterationStart', register: iterationStart, outer: out.context };
    this.compiler.node(node.body, node.max > 1 ? inside | Surroundings.Reentrant : inside);
    if (canBeEmpty) this.exits.push(out.jump(Op.JumpIfAt, iterationStart));
  }

  private emitAtomicIteration(inside: Surroundings, head: number, iteration: number): void {
    const { compiler, plan, choiceMark } = this;
    const { body } = this.node;
    const withoutOwnGroup = plan.ownGroup !== null && body.kind === 'group' ? body.body : body;
    compiler.atomically(withoutOwnGroup, inside, choiceMark === NONE ? compiler.mark() : choiceMark);
    if (plan.keepsLength) this.emitEvenness(head, iteration);
    if (plan.canBeEmpty) this.emitEmptyIteration(head);
    this.emitCapture();
  }

  /** A required iteration may be empty. An optional one that is empty does not count: `()*` leaves group 1 unset. */
  private emitEmptyIteration(head: number): void {
    const { out, node } = this;
    const empty = out.jump(Op.JumpIfAt, this.iterationStart);
    const notEmpty = out.jump(Op.Jump);
    out.land(empty);
    const required = node.min > 0 ? out.jump(Op.JumpIfBelow, this.counter, Math.min(node.min + 1, UNBOUNDED)) : NONE;
    if (node.greed === 'possessive') this.exits.push(out.jump(Op.Jump));
    else out.emit(Op.Fail);
    if (required !== NONE) {
      out.land(required);
      this.emitCapture();
      if (this.plan.repeatsEmptyIterations) out.emit(Op.Jump, head);
      else this.exits.push(out.jump(Op.Jump));
    }
    out.land(notEmpty);
  }

  /**
   * The JDK backs off by one length, so at an iteration of another, even an empty one, it starts the loop afresh. A group
   * then matches that iteration again. Either way something is tried twice at one position, and can turn out otherwise
   * the second time: `(?>(a\1|))+` takes all of `aa`, and `(.\b{g})+` on `a` U+D83D U+1F600 ends at 2.
   */
  private emitEvenness(head: number, iteration: number): void {
    const { out } = this;
    const matchesAgain = this.node.loop === 'fixedGroup';
    const { min } = this.node;
    const required = min > 0 ? out.jump(Op.JumpIfBelow, this.counter, min + 1) : NONE;
    const even = out.jump(Op.JumpIfEven, this.length, this.iterationStart, Number(matchesAgain));
    if (matchesAgain) this.exits.push(out.jump(Op.Fork));
    out.emit(Op.Jump, matchesAgain ? iteration : head);
    if (required !== NONE) out.land(required);
    out.land(even);
  }

  private emitCapture(): void {
    const { ownGroup } = this.plan;
    if (ownGroup !== null) this.out.emit(Op.Capture, 2 * ownGroup, this.iterationStart);
  }

  private emitPin(): void {
    const { out } = this;
    const capture = 2 * (this.plan.ownGroup as number);
    const pin = out.addRegisters(2);
    out.scope.pins.push([capture, pin]);
    const noOptionalIteration = out.jump(Op.JumpIfBelow, this.length, 1);
    out.emit(Op.Pin, capture, pin);
    out.land(noOptionalIteration);
  }
}
