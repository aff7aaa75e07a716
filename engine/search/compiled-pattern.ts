/** All that the engine keeps of a pattern: its tree, what is known of it, its program and its back ends. */
import { type LastEndMoves, lastEndMovesOf } from '../analysis/moves-last.js';
import { type Traits, traitsOf } from '../analysis/traits.js';
import { compile } from '../bytecode/compile.js';
import type { Program } from '../bytecode/instructions.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { type EngineOptions, Strategy } from './strategy.js';

export class CompiledPattern {
  readonly tree: SyntaxTree;
  readonly traits: Traits;
  readonly program: Program;
  readonly strategy: Strategy;
  private moves: LastEndMoves | null = null;

  constructor(tree: SyntaxTree, options: EngineOptions) {
    this.tree = tree;
    this.traits = traitsOf(tree);
    this.program = compile(tree, this.traits, {});
    this.strategy = new Strategy(tree, this.traits, this.program, options);
  }

  /** If not, what a failed attempt leaves behind can decide a later one, so a find cannot be resumed halfway. */
  get attemptsAreIndependent(): boolean {
    const { leaksCaptures, hasBackReference, readsLastEnd } = this.traits;
    return !readsLastEnd && !(leaksCaptures && hasBackReference);
  }

  get lastEndMoves(): LastEndMoves {
    this.moves ??= lastEndMovesOf(this.tree.root);
    return this.moves;
  }
}
