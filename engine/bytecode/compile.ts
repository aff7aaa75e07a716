/**
 * Tree to instructions. The program tries paths in the JDK's order and does nothing clever: rewrites happen on the
 * tree before, and the compiled tier draws its own conclusions after.
 */

import { exactRunOf } from '../analysis/counts.js';
import { sweepRole } from '../analysis/lookbehind.js';
import { isInputStart } from '../analysis/measure.js';
import type { Traits } from '../analysis/traits.js';
import type { Alternation, CharSet, Group, Literal, LookAhead, LookBehind, Node, SyntaxTree } from '../syntax/tree.js';
import { runVariants } from '../unicode/case.js';
import { verticalSpace } from '../unicode/classes.js';
import { ProgramBuilder } from './builder.js';
import { compileRepeat } from './compile-repeat.js';
import { ASSERTIONS, FOLDINGS, LookFlag, LookSlot, Op, type Program } from './instructions.js';

export interface CompileOptions {
  /** Adds the memo points that make a search linear. */
  readonly memoize?: boolean;
  /** Decides unbounded lookbehind by a sweep, which may reach the end where the JDK does not. */
  readonly sweep?: boolean;
  /** Skips the very paths that the JDK skips in every loop, not only where leaked captures would show it. */
  readonly mirrorFailures?: boolean;
  readonly keepSpans?: boolean;
  /** The run that `RunFlag.Leading` applies to. */
  readonly leadingRun?: Node | null;
}

export function compile(tree: SyntaxTree, traits: Traits, options: CompileOptions): Program {
  const compiler = new Compiler(tree.groupCount, traits, options);
  compiler.node(tree.root);
  compiler.out.code.push(Op.Match);
  return compiler.out.finish();
}

export class Compiler {
  readonly out: ProgramBuilder;
  readonly traits: Traits;
  readonly options: CompileOptions;
  /** Whether a match could get by without the current node. */
  avoidable = false;
  /** Whether the current node is inside a quantified group or a lookbehind, where the JDK's loops forget failures. */
  forgetful = false;
  /** Whether what follows the current node can lead back to it within the current scope. */
  reentrant = false;
  private readonly groupCount: number;

  constructor(groupCount: number, traits: Traits, options: CompileOptions) {
    this.out = new ProgramBuilder(2 * groupCount + 2, options.memoize === true, options.keepSpans === true);
    this.groupCount = groupCount;
    this.traits = traits;
    this.options = options;
  }

  node(node: Node): void {
    const { out } = this;
    out.locate(node.start, node.end);
    switch (node.kind) {
      case 'literal':
        this.literal(node);
        break;
      case 'set':
        this.set(node);
        break;
      case 'sequence':
        for (const item of node.items) this.node(item);
        break;
      case 'alternation':
        this.alternation(node);
        break;
      case 'group':
        this.group(node);
        break;
      case 'repeat':
        compileRepeat(this, this.options.memoize ? (exactRunOf(node) ?? node) : node);
        break;
      case 'atomic':
        this.atomically(node.body, this.mark());
        out.join();
        break;
      case 'lookAhead':
      case 'lookBehind':
        this.look(node);
        break;
      case 'assertion':
        out.code.push(Op.Assert, ASSERTIONS.indexOf(node.type));
        // Group 0's registers are free until the match is over; `movedStart` reads them.
        if (this.traits.anchorMovesStart && isInputStart(node)) out.code.push(Op.Save, out.scope.register < 0 ? 1 : 0);
        break;
      case 'backReference':
        if (node.group > this.groupCount) out.code.push(Op.Fail);
        else out.code.push(Op.BackReference, 2 * node.group, FOLDINGS.indexOf(node.folding));
        break;
      case 'lineBreak':
        this.lineBreak(node);
        break;
      case 'grapheme':
        out.code.push(Op.Grapheme);
        out.join();
        break;
      case 'canonicalSet':
        out.code.push(Op.CanonicalSet, out.addSet(node.set));
        out.join();
        break;
    }
  }

  mark(): number {
    const register = this.out.addRegisters();
    this.out.code.push(Op.Mark, register);
    return register;
  }

  /** Emits `body`, then drops every choice made since the `Mark` of that register. */
  atomically(body: Node, mark: number): void {
    const scope = this.out.inScope('atomic', mark, () => this.enclosed(body));
    this.out.code.push(Op.Cut, mark);
    this.out.releasePins(scope);
  }

  private enclosed(body: Node): void {
    const { avoidable, reentrant } = this;
    this.avoidable = true;
    this.reentrant = false;
    this.node(body);
    this.avoidable = avoidable;
    this.reentrant = reentrant;
  }

  private literal(node: Literal): void {
    const { out } = this;
    // Where the pattern spells the run one unit a character, a failure can be pinned to the character.
    const spelledPlainly = node.end - node.start === node.codePoints.length;
    let at = node.start;
    for (const codePoint of node.codePoints) {
      if (spelledPlainly) out.locate(at++, node.end);
      else out.locate(node.start, node.end);
      if (node.folding === 'none' && !node.byCodePoint) out.code.push(Op.Char, codePoint);
      else {
        const set = runVariants(codePoint, node.folding);
        if (node.byCodePoint) out.code.push(Op.CodePoint, out.addSet(set), 1);
        else out.code.push(Op.Set, out.addSet(set));
      }
    }
  }

  private set({ set, byCodePoint }: CharSet): void {
    const { out } = this;
    if (byCodePoint) out.code.push(Op.CodePoint, out.addSet(set), 0);
    else if (set.single >= 0) out.code.push(Op.Char, set.single);
    else out.code.push(Op.Set, out.addSet(set));
  }

  private lineBreak(node: Node): void {
    const { out } = this;
    const single = out.jump(Op.Fork);
    out.code.push(Op.Char, 0x0d, Op.Char, 0x0a);
    const done = out.jump(Op.Jump);
    out.land(single);
    out.locate(node.start, node.end);
    out.code.push(Op.Set, out.addSet(verticalSpace()));
    out.land(done);
    out.join();
  }

  private alternation({ alternatives }: Alternation): void {
    const { out, avoidable } = this;
    this.avoidable = true;
    const exits: number[] = [];
    for (let i = 0; i < alternatives.length - 1; i++) {
      const next = out.jump(Op.Fork);
      this.node(alternatives[i]);
      exits.push(out.jump(Op.Jump));
      out.land(next);
    }
    this.node(alternatives[alternatives.length - 1]);
    for (const exit of exits) out.land(exit);
    this.avoidable = avoidable;
    out.join();
  }

  private group({ index, body }: Group): void {
    const { code } = this.out;
    if (index === null) this.node(body);
    else if (this.traits.selfReferring?.has(index)) {
      const opened = this.out.addRegisters();
      code.push(Op.Save, opened);
      this.node(body);
      code.push(Op.Capture, 2 * index, opened);
    } else {
      const save = this.avoidable || this.traits.hasBackReference ? Op.Save : Op.SaveOnce;
      code.push(save, 2 * index);
      this.node(body);
      code.push(save, 2 * index + 1);
    }
  }

  private look(node: LookAhead | LookBehind): void {
    const { out, forgetful } = this;
    const register = out.addRegisters(LookSlot.Count);
    const flags = (node.negated ? LookFlag.Negated : 0) | (node.kind === 'lookBehind' ? LookFlag.Behind : 0);
    const done = out.jump(Op.Look, register, flags);
    this.forgetful ||= node.kind === 'lookBehind';
    const scope =
      node.kind === 'lookAhead'
        ? out.inScope('atomic', register, () => this.enclosed(node.body))
        : this.options.sweep && sweepRole(node) === 'decides'
          ? out.inScope('search', register, () => this.sweep(node, register))
          : out.inScope('lookBehind', register, () => {
              out.code.push(Op.StepBack, node.minLength, node.maxLength, Number(node.byCodePoint));
              this.enclosed(node.body);
            });
    this.forgetful = forgetful;
    out.locate(node.start, node.end);
    out.code.push(Op.LookEnd, register, flags);
    out.releasePins(scope);
    if (node.negated) {
      out.locate(node.start, node.end);
      out.code.push(Op.Fail);
    }
    out.land(done);
  }

  private sweep(node: LookBehind, register: number): void {
    const { out } = this;
    const sweep = out.here;
    const reached = out.jump(Op.Sweep, register, node.maxLength);
    this.enclosed(node.body);
    out.code.push(Op.SweepEnd, sweep);
    out.land(reached);
  }
}
