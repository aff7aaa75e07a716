/** Everything decided about a pattern before code is generated for one width and one mode. */

import { isInputStart, maxUnits, minUnits } from '../../analysis/measure.js';
import type { Traits } from '../../analysis/traits.js';
import { type Allowance, Mode } from '../../base/query.js';
import { compile } from '../../bytecode/compile.js';
import { END_OF_TEXT, firstUnits } from '../../bytecode/first-units.js';
import { nextInstruction, Op, type Program } from '../../bytecode/instructions.js';
import { Frequencies } from '../../prefilter/frequencies.js';
import { planFirstUnit, planStarts, requiredParts, type StartPlan } from '../../prefilter/plan.js';
import { Width } from '../../prefilter/width.js';
import { rewrite } from '../../rewrite/index.js';
import { type Node, type SyntaxTree, UNBOUNDED } from '../../syntax/tree.js';
import type { Text } from '../../text/text.js';
import { Context } from './context.js';
import { emitRoutine } from './emit-routine.js';
import { ENDLESS } from './emit-runs.js';

/** A larger program makes a function that hosts take too long to compile, or refuse. */
const MOST_WORDS = 120_000;
const MOST_REGISTERS = 8000;
/** The offsets of a batch of matches stay in the fastest cache. */
const BATCH_WORDS = 1024;

const INTERPRETED_ONLY: Partial<Record<Op, string>> = {
  [Op.Grapheme]: 'it has \\X',
  [Op.CanonicalSet]: 'it has a class under CANON_EQ',
  [Op.ForkUntried]: 'a capture in or after an unbounded loop can leak from failed paths',
  [Op.Pin]: 'it repeats a capturing group of fixed length inside another loop',
};

export class Blueprint {
  readonly program: Program;
  readonly largestBatch: number;
  readonly minLength: number;
  private readonly tree: SyntaxTree;
  private readonly traits: Traits;
  private readonly anchored: boolean;

  constructor(tree: SyntaxTree, traits: Traits, plain: Program) {
    const keepsTree = traits.leaksCaptures || plain.code.length > 2 * MOST_WORDS;
    this.tree = keepsTree ? tree : { ...tree, root: rewrite(tree.root) };
    this.traits = traits;
    this.minLength = Math.min(ENDLESS, minUnits(this.tree.root));
    const parts = requiredParts(this.tree.root);
    this.anchored = isInputStart(parts[0]);
    const leadingRun = traits.hasBackReference ? null : findLeadingRun(parts);
    this.program = keepsTree ? plain : compile(this.tree, traits, { leadingRun });
    const batches = !this.anchored && !traits.leaksCaptures && !traits.readsPreviousMatch;
    this.largestBatch = batches ? Math.max(1, Math.floor(BATCH_WORDS / plain.captureRegisters)) : 1;
  }

  /** Why the interpreter has to run this pattern on text of this width, or null if it need not. */
  obstacle(wide: boolean): string | null {
    const { code, registerCount } = this.program;
    if (code.length > MOST_WORDS || registerCount > MOST_REGISTERS) return 'it is very large';
    if (this.traits.readsLastEnd) return 'it has \\b{g}';
    if (this.tree.minLength < 0 || this.tree.minLength >= ENDLESS) return 'its length overflows';
    for (let pc = 0; pc < code.length; pc = nextInstruction(code, pc)) {
      const op: Op = code[pc];
      if (INTERPRETED_ONLY[op] !== undefined) return INTERPRETED_ONLY[op];
      if (op === Op.StepBack && (code[pc + 1] < 0 || (code[pc + 3] === 1 && (wide || code[pc + 2] < 0)))) {
        return 'it has a lookbehind that counts by code point or overflows';
      }
    }
    return null;
  }

  /** Null if a find tries only its first start. */
  planStarts(sample: Text): StartPlan | null {
    if (this.anchored) return null;
    const width = new Width(sample.wide);
    if (!this.traits.leaksCaptures) return planStarts(this.tree, width, new Frequencies(sample));
    const first = firstUnits(this.program, 0, 'traceless');
    if (first.has(END_OF_TEXT) || this.minLength === 0) return { filter: null, prefix: null };
    return planFirstUnit(first, width, new Frequencies(sample));
  }

  generate(mode: Mode, sample: Text, allowance: Allowance): Uint8Array<ArrayBuffer> {
    const { tree, traits } = this;
    const strictness = traits.leaksCaptures ? 'traceless' : mode === Mode.Matches ? 'matches' : 'find';
    return emitRoutine(new Context(this.program, new Width(sample.wide), strictness), {
      mode,
      plan: mode === Mode.Find ? this.planStarts(sample) : null,
      minLength: Math.max(tree.minLength, this.minLength),
      startsByCodePoint: tree.startsByCodePoint,
      anchorMovesStart: traits.anchorMovesStart && mode !== Mode.Find,
      comparesBackwards: traits.backwardLiteral !== null && mode === Mode.Find,
      memoizesWhenFull: !traits.hasBackReference && !traits.leaksCaptures,
      canPause: !traits.leaksCaptures,
      allowance,
    });
  }
}

function findLeadingRun(parts: readonly Node[]): Node | null {
  const first = parts.find((part) => maxUnits(part) > 0);
  return first?.kind === 'repeat' && first.body.kind === 'set' && first.max === UNBOUNDED ? first : null;
}
