/** Everything decided about a pattern before code is generated for one width and one mode. */

import { isAnchoredAtStart } from '../../analysis/anchors.js';
import { minUnits } from '../../analysis/measure.js';
import type { Traits } from '../../analysis/traits.js';
import { Mode } from '../../base/query.js';
import { compile } from '../../bytecode/compile.js';
import { type Instruction, instructionsOf } from '../../bytecode/decode.js';
import { Op, type Program } from '../../bytecode/instructions.js';
import type { Target } from '../../prefilter/cost-model.js';
import type { Frequencies } from '../../prefilter/frequencies.js';
import { planFirstUnit, planStarts, type StartPlan } from '../../prefilter/plan.js';
import { leadingRun, requiredParts } from '../../prefilter/required-parts.js';
import { Width } from '../../prefilter/width.js';
import { rewrittenRoot } from '../../rewrite/index.js';
import type { SyntaxTree } from '../../syntax/tree.js';
import type { Allowance } from '../step-budget.js';
import { codeSize } from './code-size.js';
import { Context } from './context.js';
import { emitRoutine } from './emit-routine.js';
import { ENDLESS } from './memory-map.js';
import { SetTests } from './set-tests.js';
import type { Tables } from './tables.js';

/** What code is generated from. */
export interface Compilable {
  readonly tree: SyntaxTree;
  readonly traits: Traits;
  readonly program: Program;
  readonly firstAllowance: Allowance;
}

/** A host's optimiser takes seconds and hundreds of megabytes over a larger function. */
const MOST_BYTES = 600_000;
/** Rewriting shrinks a list of words, but seldom by more than this. */
const MOST_SHRINKING = 3;
const MOST_REGISTERS = 8000;
/** The offsets of a batch of matches stay in the fastest cache. */
const BATCH_WORDS = 1024;

const INTERPRETED_ONLY: Partial<Record<Op, string>> = {
  [Op.Grapheme]: 'it has \\X',
  [Op.CanonicalSet]: 'it has a class under CANON_EQ',
  [Op.ForkUntried]: 'a capture in or after an unbounded loop can leak from failed paths',
  [Op.Pin]: 'it repeats a capturing group of fixed length inside another loop',
};

export class CompilePlan {
  readonly program: Program;
  readonly largestBatch: number;
  readonly minLength: number;
  private readonly tree: SyntaxTree;
  private readonly traits: Traits;
  private readonly allowance: Allowance;
  private readonly anchored: boolean;

  constructor({ tree, traits, program, firstAllowance }: Compilable) {
    const keepsTree = traits.leaksCaptures || codeSize(program) > MOST_SHRINKING * MOST_BYTES;
    this.tree = keepsTree ? tree : { ...tree, root: rewrittenRoot(tree) };
    this.traits = traits;
    this.allowance = firstAllowance;
    this.minLength = Math.min(ENDLESS, minUnits(this.tree.root));
    const parts = requiredParts(this.tree.root);
    this.anchored = isAnchoredAtStart(this.tree.root);
    const options = { leadingRun: traits.hasBackReference ? null : leadingRun(parts) };
    this.program = keepsTree ? program : compile(this.tree, traits, options);
    const batches = !this.anchored && !traits.leaksCaptures && !traits.readsPreviousMatch;
    this.largestBatch = batches ? Math.max(1, Math.floor(BATCH_WORDS / program.captureRegisters)) : 1;
  }

  /** Why the pattern cannot be compiled for text of this width, or null if it can. */
  obstacle(wide: boolean): string | null {
    const { code, registerCount } = this.program;
    if (codeSize(this.program) > MOST_BYTES || registerCount > MOST_REGISTERS) return 'it is very large';
    if (this.traits.readsLastEnd) return 'it has \\b{g}';
    if (this.tree.minLength < 0 || this.tree.minLength >= ENDLESS) return 'its length overflows';
    for (const instruction of instructionsOf(code)) {
      const obstacle =
        instruction.op === Op.StepBack ? stepBackObstacle(instruction, wide) : INTERPRETED_ONLY[instruction.op];
      if (obstacle !== undefined) return obstacle;
    }
    return null;
  }

  /** Null if a find tries only its first start. */
  planStarts(wide: boolean, frequencies: Frequencies): StartPlan | null {
    if (this.anchored) return null;
    const width = new Width(wide);
    const target: Target = { width, frequencies, tests: new SetTests(width) };
    return this.traits.leaksCaptures ? planFirstUnit(this.program, target) : planStarts(this.tree, target);
  }

  /** `starts` is null where only the first start is tried. Throws `TablesFull`. */
  generate(mode: Mode, wide: boolean, starts: StartPlan | null, tables: Tables): Uint8Array<ArrayBuffer> {
    const { tree, traits } = this;
    const strictness = traits.leaksCaptures ? 'traceless' : mode === Mode.Matches ? 'matches' : 'find';
    return emitRoutine(new Context(this.program, new Width(wide), strictness, tables), {
      mode,
      starts,
      minLength: Math.max(tree.minLength, this.minLength),
      startsByCodePoint: tree.startsByCodePoint,
      anchorMovesStart: traits.anchorMovesStart && mode !== Mode.Find,
      comparesBackwards: traits.backwardLiteral !== null && mode === Mode.Find,
      memoizesWhenFull: !traits.hasBackReference && !traits.leaksCaptures,
      canPause: !traits.leaksCaptures,
      allowance: this.allowance,
    });
  }
}

function stepBackObstacle({ min, max, byCodePoint }: Instruction<Op.StepBack>, wide: boolean): string | undefined {
  if (min < 0 || (byCodePoint && max < 0)) return 'it has a lookbehind whose length overflows';
  return byCodePoint && wide ? 'it has a lookbehind that counts by code point' : undefined;
}
