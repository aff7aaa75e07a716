/** Quantifiers, one shape for each kind of loop that the JDK has. Counts live in registers and are never unrolled. */

import { hasCapture, minUnits } from '../analysis/measure.js';
import { type CharSet, type Node, type Repeat, UNBOUNDED } from '../syntax/tree.js';
import type { Compiler } from './compile.js';
import { type ContextEntry, Op, RunFlag } from './instructions.js';

const FEW_ITERATIONS = 1000;

export function compileRepeat(compiler: Compiler, node: Repeat): void {
  if (node.body.kind === 'set') compileRun(compiler, node, node.body);
  else if (node.max > 0) {
    const { avoidable, forgetful, reentrant } = compiler;
    compiler.avoidable = true;
    compiler.forgetful ||= node.body.kind === 'group';
    if (node.loop === 'optional') compileOptional(compiler, node);
    else new Loop(compiler, node, forgetful).compile();
    compiler.avoidable = avoidable;
    compiler.forgetful = forgetful;
    compiler.reentrant = reentrant;
  }
  compiler.out.join();
}

function compileRun({ out, options }: Compiler, node: Repeat, body: CharSet): void {
  const flags =
    (node.greed === 'lazy' ? RunFlag.Lazy : 0) |
    (node.greed === 'possessive' ? RunFlag.Possessive : 0) |
    (body.byCodePoint ? RunFlag.ByCodePoint : 0) |
    (node.loop === 'run' ? RunFlag.Plain : 0) |
    (node === options.leadingRun ? RunFlag.Leading : 0);
  const point = out.scope.kind === 'lookBehind' ? -1 : out.addPoint();
  out.code.push(Op.Run, out.addSet(body.set), node.min, node.max, flags, point);
}

/** Emits the choice between going on and leaving, in the order that the greed asks for; returns the jump to leave. */
function emitChoice({ out }: Compiler, node: Repeat, fork: Op = Op.Fork): number {
  if (node.greed !== 'lazy') return out.jump(fork);
  const enter = out.jump(Op.Fork);
  const leave = out.jump(Op.Jump);
  out.land(enter);
  return leave;
}

function compileOptional(compiler: Compiler, node: Repeat): void {
  const markBeforeChoice = node.greed === 'possessive' ? compiler.mark() : -1;
  const leave = emitChoice(compiler, node);
  if (markBeforeChoice >= 0) compiler.atomically(node.body, markBeforeChoice);
  else if (node.body.kind === 'group') compiler.node(node.body);
  else compiler.atomically(node.body, compiler.mark());
  compiler.out.land(leave);
}

class Loop {
  private readonly compiler: Compiler;
  private readonly node: Repeat;
  private readonly exits: number[] = [];
  /** The capture that a `fixedGroup` loop sets itself, or -1. */
  private readonly capture: number;
  /**
   * The JDK sets such a capture again once the rest of the pattern has matched, so the earliest pass through the loop
   * wins: `(?:(\w)+,)*` on `ab,cd,` leaves group 1 at `b`.
   */
  private readonly pinned: boolean;
  private readonly fork: Op;
  private readonly canBeEmpty: boolean;
  private readonly counter: number;
  private readonly iterationStart: number;
  /** The length of the latest optional iteration, where that matters, and 0 before the first. */
  private readonly stride: number;
  /** Where the stack stood before a possessive loop's choice to iterate. */
  private readonly choiceMark: number;

  constructor(compiler: Compiler, node: Repeat, forgetful: boolean) {
    const { out, traits, options } = compiler;
    const { body, min, max, greed, loop } = node;
    this.compiler = compiler;
    this.node = node;
    this.capture = loop === 'fixedGroup' && body.kind === 'group' && body.index !== null ? 2 * body.index : -1;
    const strides = loop === 'fixedGroup' && greed === 'greedy' && min < max;
    this.pinned = strides && this.capture >= 0 && compiler.reentrant;
    this.stride = this.pinned || (strides && traits.readsLastEnd) ? out.addRegisters() : -1;
    const remembers = loop === 'general' && greed === 'greedy' && max === UNBOUNDED && !forgetful;
    const showsFailures = options.mirrorFailures || traits.readsLastEnd || traits.lastLeak >= node.start;
    this.fork = remembers && showsFailures && !options.memoize && !traits.hasBackReference ? Op.ForkUntried : Op.Fork;
    this.canBeEmpty = minUnits(body) === 0;
    const tellsRequiredFromOptional = this.stride >= 0 || (min > 0 && this.canBeEmpty && loop !== 'general');
    this.counter = min > 1 || max !== UNBOUNDED || tellsRequiredFromOptional ? out.addRegisters() : -1;
    this.iterationStart = this.canBeEmpty || this.capture >= 0 || this.stride >= 0 ? out.addRegisters() : -1;
    this.choiceMark = greed === 'possessive' ? out.addRegisters() : -1;
  }

  compile(): void {
    const { compiler, node, counter } = this;
    const { out } = compiler;
    const outerContext = out.context;
    const entries: number[] = [];
    if (this.stride >= 0) out.code.push(Op.Zero, this.stride);
    if (counter >= 0) {
      out.code.push(Op.Zero, counter);
      this.addContext({
        kind: 'count',
        register: counter,
        min: node.min,
        max: node.max,
        canStopEarly: node.greed !== 'possessive',
      });
    }
    if (counter < 0 && node.min === 1) {
      this.emitChoiceMark();
      entries.push(out.jump(Op.Jump));
    } else if (this.fork === Op.ForkUntried && node.min === 0) {
      // The JDK neither consults nor records failures for the first iteration.
      this.exits.push(out.jump(Op.Fork));
      entries.push(out.jump(Op.Jump));
    }

    const head = out.here;
    out.join();
    this.emitChoiceMark();
    if (counter >= 0 && node.min > 0) entries.push(out.jump(Op.JumpIfBelow, counter, node.min));
    if (node.min < node.max && node.max !== UNBOUNDED) {
      const below = out.jump(Op.JumpIfBelow, counter, node.max);
      this.exits.push(out.jump(Op.Jump));
      out.land(below);
    }
    this.exits.push(node.min < node.max ? emitChoice(compiler, node, this.fork) : out.jump(Op.Jump));

    for (const entry of entries) out.land(entry);
    if (counter >= 0) out.code.push(Op.Increment, counter);
    const iteration = out.here;
    if (this.iterationStart >= 0) out.code.push(Op.Save, this.iterationStart);
    if (node.loop === 'general') this.emitBacktrackingIteration();
    else this.emitAtomicIteration(head, iteration);
    out.code.push(Op.Jump, head);

    for (const exit of this.exits) out.land(exit);
    if (this.pinned) this.emitPin();
    out.context = outerContext;
  }

  private addContext(entry: ContextEntry): void {
    const { out } = this.compiler;
    out.context = [...out.context, entry];
  }

  private emitChoiceMark(): void {
    if (this.choiceMark >= 0) this.compiler.out.code.push(Op.Mark, this.choiceMark);
  }

  /** An empty iteration counts and ends the loop, even short of the minimum: `(a?b??)*` on `ab`. */
  private emitBacktrackingIteration(): void {
    const { compiler, node, iterationStart } = this;
    if (this.canBeEmpty) this.addContext({ kind: 'iterationStart', register: iterationStart });
    compiler.reentrant ||= node.max > 1;
    compiler.node(node.body);
    if (this.canBeEmpty) this.exits.push(compiler.out.jump(Op.JumpIfAt, iterationStart));
  }

  private emitAtomicIteration(head: number, iteration: number): void {
    const { compiler, node, capture } = this;
    const body: Node = capture >= 0 && node.body.kind === 'group' ? node.body.body : node.body;
    compiler.atomically(body, node.greed === 'possessive' ? this.choiceMark : compiler.mark());
    if (this.canBeEmpty) this.emitEmptyIteration(head);
    if (this.stride >= 0) this.emitEvenness(iteration);
    this.emitCapture();
  }

  /** A required iteration may be empty. An optional one that is empty does not count: `()*` leaves group 1 unset. */
  private emitEmptyIteration(head: number): void {
    const { compiler, node } = this;
    const { out, traits } = compiler;
    const empty = out.jump(Op.JumpIfAt, this.iterationStart);
    const notEmpty = out.jump(Op.Jump);
    out.land(empty);
    const required = node.min > 0 ? out.jump(Op.JumpIfBelow, this.counter, Math.min(node.min + 1, UNBOUNDED)) : -1;
    if (node.greed === 'possessive') this.exits.push(out.jump(Op.Jump));
    else out.code.push(Op.Fail);
    if (required >= 0) {
      out.land(required);
      this.emitCapture();
      // The remaining iterations would only repeat this one, unless it changed something that they read. A lazy loop
      // also tries one more after a failure, which moves where the next find resumes: `()+?a?` on `aa`.
      const feedsItself = traits.readsLastEnd || (traits.hasBackReference && hasCapture(node.body));
      const triesAgain = node.greed === 'lazy' && node.min <= FEW_ITERATIONS;
      if (feedsItself || triesAgain) out.code.push(Op.Jump, head);
      else this.exits.push(out.jump(Op.Jump));
    }
    out.land(notEmpty);
  }

  /**
   * The JDK backs off by one length, so at an iteration of another it starts the loop afresh and matches that one again.
   * `\b{g}` can answer otherwise the second time: `(.\b{g})+` on `a` U+D83D U+1F600 ends at 2.
   */
  private emitEvenness(iteration: number): void {
    const { out } = this.compiler;
    const required = out.jump(Op.JumpIfBelow, this.counter, this.node.min + 1);
    const even = out.jump(Op.JumpIfEven, this.stride, this.iterationStart);
    this.exits.push(out.jump(Op.Fork));
    out.code.push(Op.Jump, iteration);
    out.land(required);
    out.land(even);
  }

  private emitCapture(): void {
    if (this.capture >= 0) this.compiler.out.code.push(Op.Capture, this.capture, this.iterationStart);
  }

  private emitPin(): void {
    const { out } = this.compiler;
    const pin = out.addRegisters(2);
    out.scope.pins.push([this.capture, pin]);
    const noOptionalIteration = out.jump(Op.JumpIfBelow, this.stride, 1);
    out.code.push(Op.Pin, this.capture, pin);
    out.land(noOptionalIteration);
  }
}
