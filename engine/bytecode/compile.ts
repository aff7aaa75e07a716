/**
 * Tree to instructions. The program tries paths in the JDK's order and does nothing clever: rewrites happen on the
 * tree before, and the WebAssembly back end draws its own conclusions after.
 */

import { exactRunOf } from '../analysis/counts.js';
import { isInputStart } from '../analysis/measure.js';
import type { Traits } from '../analysis/traits.js';
import { CR, LF } from '../base/units.js';
import type { Alternation, CharSet, Group, Literal, Node, SyntaxTree } from '../syntax/tree.js';
import { type CaseFolding, runVariants } from '../unicode/case.js';
import { verticalSpace } from '../unicode/classes.js';
import { ProgramBuilder } from './builder.js';
import { compileLook } from './compile-look.js';
import { compileRepeat } from './compile-repeat.js';
import { ASSERTIONS, FOLDINGS, Op, type Program } from './instructions.js';
import { Surroundings } from './surroundings.js';

/** Fewer alternatives than this are tried in turn as quickly as they are looked up. */
const MANY_ALTERNATIVES = 16;
/** The builder begins with room for this much. It is enough for a list of words, which is what most long patterns are. */
const WORDS_PER_CHARACTER = 3;

export interface CompileOptions {
  /** Adds the memo points that make a search linear. */
  readonly memoize?: boolean;
  /** Answers long lookbehinds by a sweep, which may reach the end where the JDK does not. */
  readonly sweep?: boolean;
  /** Skips the very paths that the JDK skips in every loop, not only where leaked captures would show it. */
  readonly mirrorFailures?: boolean;
  readonly keepSpans?: boolean;
  /** The run that `RunFlag.Leading` applies to. */
  readonly leadingRun?: Node | null;
}

export function compile(tree: SyntaxTree, traits: Traits, options: CompileOptions): Program {
  const compiler = new Compiler(tree, traits, options);
  compiler.node(tree.root, Surroundings.None);
  compiler.out.emit(Op.Match);
  return compiler.out.finish();
}

export class Compiler {
  readonly out: ProgramBuilder;
  readonly traits: Traits;
  readonly options: CompileOptions;
  private readonly groupCount: number;
  private literalSets: Map<number, number> | null = null;

  constructor({ groupCount, root }: SyntaxTree, traits: Traits, options: CompileOptions) {
    this.out = new ProgramBuilder(
      2 * groupCount + 2,
      options.memoize === true,
      options.keepSpans === true,
      WORDS_PER_CHARACTER * root.end,
    );
    this.groupCount = groupCount;
    this.traits = traits;
    this.options = options;
  }

  node(node: Node, around: Surroundings): void {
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
        for (const item of node.items) this.node(item, around);
        break;
      case 'alternation':
        this.alternation(node, around | Surroundings.Avoidable);
        break;
      case 'group':
        this.group(node, around);
        break;
      case 'repeat':
        compileRepeat(this, this.options.memoize ? (exactRunOf(node) ?? node) : node, around);
        break;
      case 'atomic':
        this.atomically(node.body, around, this.mark());
        out.join();
        break;
      case 'lookAhead':
      case 'lookBehind':
        compileLook(this, node, around);
        break;
      case 'assertion':
        out.emit(Op.Assert, ASSERTIONS.indexOf(node.type));
        // Group 0's registers are free until the match is over; `movedStart` reads them.
        if (this.traits.anchorMovesStart && isInputStart(node)) out.emit(Op.Save, out.scope.register < 0 ? 1 : 0);
        break;
      case 'backReference':
        if (node.group > this.groupCount) out.emit(Op.Fail);
        else out.emit(Op.BackReference, 2 * node.group, FOLDINGS.indexOf(node.folding));
        break;
      case 'lineBreak':
        this.lineBreak(node);
        break;
      case 'grapheme':
        out.emit(Op.Grapheme);
        out.join();
        break;
      case 'canonicalSet':
        out.emit(Op.CanonicalSet, out.addSet(node.set));
        out.join();
        break;
      default:
        node satisfies never;
    }
  }

  mark(): number {
    const register = this.out.addRegisters();
    this.out.emit(Op.Mark, register);
    return register;
  }

  /** Emits `body`, then drops every choice made since the `Mark` of that register. */
  atomically(body: Node, around: Surroundings, mark: number): void {
    const scope = this.out.inScope('atomic', mark, () => this.enclosed(body, around));
    this.out.emit(Op.Cut, mark);
    this.out.releasePins(scope);
  }

  /** Emits the body of a scope, which the paths after it cannot lead back into. */
  enclosed(body: Node, around: Surroundings): void {
    this.node(body, (around | Surroundings.Avoidable) & ~Surroundings.Reentrant);
  }

  private literal(node: Literal): void {
    const { out } = this;
    // Where the pattern spells the run one unit a character, a failure can be pinned to the character.
    const spelledPlainly = node.end - node.start === node.codePoints.length;
    let at = node.start;
    for (const codePoint of node.codePoints) {
      if (spelledPlainly) out.locate(at++, node.end);
      else out.locate(node.start, node.end);
      if (node.folding === 'none' && !node.byCodePoint) out.emit(Op.Char, codePoint);
      else {
        const set = this.setOfLiteral(codePoint, node.folding);
        if (node.byCodePoint) out.emit(Op.CodePoint, set, 1);
        else out.emit(Op.Set, set);
      }
    }
  }

  /** A set for each character of a long list of words would take far more memory than the instructions do. */
  private setOfLiteral(codePoint: number, folding: CaseFolding): number {
    const key = codePoint * FOLDINGS.length + FOLDINGS.indexOf(folding);
    this.literalSets ??= new Map();
    const set = this.literalSets.get(key) ?? this.out.addSet(runVariants(codePoint, folding));
    this.literalSets.set(key, set);
    return set;
  }

  private set({ set, byCodePoint }: CharSet): void {
    const { out } = this;
    if (byCodePoint) out.emit(Op.CodePoint, out.addSet(set), 0);
    else if (set.single >= 0) out.emit(Op.Char, set.single);
    else out.emit(Op.Set, out.addSet(set));
  }

  private lineBreak(node: Node): void {
    const { out } = this;
    const single = out.jump(Op.Fork);
    out.emit(Op.Char, CR);
    out.emit(Op.Char, LF);
    const done = out.jump(Op.Jump);
    out.land(single);
    out.locate(node.start, node.end);
    out.emit(Op.Set, out.addSet(verticalSpace()));
    out.land(done);
    out.join();
  }

  private alternation({ alternatives }: Alternation, inside: Surroundings): void {
    const { out, options } = this;
    // An alternative that is skipped cannot be named as the one that got furthest.
    const starts = alternatives.length >= MANY_ALTERNATIVES && !options.keepSpans ? alternatives.map(() => 0) : null;
    if (starts !== null) out.emit(Op.Dispatch, out.addChain(starts));
    const exits: number[] = [];
    for (let i = 0; i < alternatives.length; i++) {
      const next = i < alternatives.length - 1 ? out.jump(Op.Fork) : null;
      if (starts !== null) starts[i] = out.here;
      this.node(alternatives[i], inside);
      if (next === null) break;
      exits.push(out.jump(Op.Jump));
      out.land(next);
    }
    for (const exit of exits) out.land(exit);
    out.join();
  }

  private group({ index, body }: Group, around: Surroundings): void {
    const { out } = this;
    if (index === null || around & Surroundings.Sweep) this.node(body, around);
    else if (this.traits.selfReferring?.has(index)) {
      const opened = out.addRegisters();
      out.emit(Op.Save, opened);
      this.node(body, around);
      out.emit(Op.Capture, 2 * index, opened);
    } else {
      const save = around & Surroundings.Avoidable || this.traits.hasBackReference ? Op.Save : Op.SaveOnce;
      out.emit(save, 2 * index);
      this.node(body, around);
      out.emit(save, 2 * index + 1);
    }
  }
}
