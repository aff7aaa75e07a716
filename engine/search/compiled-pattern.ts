/** A pattern's programs, each compiled when first needed, and the policy that decides which of them runs. */

import { lookBehindReach } from '../analysis/measure.js';
import { type Traits, traitsOf } from '../analysis/traits.js';
import { interpret, type Outcome, type Starts } from '../backends/interpreter/interpret.js';
import { CompiledTier } from '../backends/wasm/tier.js';
import { LimitExceededError } from '../base/errors.js';
import { type Allowance, allowedSteps, Mode, type Query } from '../base/query.js';
import { compile } from '../bytecode/compile.js';
import type { Program } from '../bytecode/instructions.js';
import type { SyntaxTree } from '../syntax/tree.js';
import type { Text } from '../text/text.js';

export interface EngineOptions {
  readonly tier?: 'auto' | 'interpreter' | 'compiled';
  readonly maxSteps?: number;
  /** For tests and benchmarks: the steps after which a search turns to the memo table, whatever the text's length. */
  readonly memoThreshold?: number;
}

/** Ordinary searches stay well below this, so they never pay for the memo table. */
const MEMO_BASE = 10_000;
const MEMO_PER_UNIT = 32;
const MOST_MEMO_PER_UNIT = 256;
const DEFAULT_STEPS_BASE = 50_000_000;
const DEFAULT_STEPS_PER_UNIT = 100;
/** The interpreter steps that take about as long as compiling would. */
const HOT_BASE = 20_000;
const HOT_PER_WORD = 20;

/** Where failed paths show, in leaked captures or in where a find resumes, a search holds out longer without the table. */
const EVERY_PATH = { base: 5_000_000, perUnit: MOST_MEMO_PER_UNIT };
const UNLIMITED: Allowance = { base: Infinity, perUnit: 0, cap: Infinity };

function defaultMaxSteps({ code }: Program): Allowance {
  return { base: DEFAULT_STEPS_BASE, perUnit: DEFAULT_STEPS_PER_UNIT + code.length, cap: Infinity };
}

/** Which traces of a search have to be the JDK's, besides the match. */
export enum Exact {
  Match,
  Flags,
  Last,
}

export class CompiledPattern {
  readonly tree: SyntaxTree;
  readonly traits: Traits;
  readonly program: Program;
  readonly starts: Starts;
  /** What a search may do before it turns to the memo table or, if it cannot, gives up. */
  readonly firstAllowance: Allowance;
  readonly memoizes: boolean;
  /** Whether the compiled tier can take a find back once the memo table has got it past a bad stretch of text. */
  readonly handsBack: boolean;
  /** Null until the pattern is hot. */
  tier: CompiledTier | null = null;
  private readonly maxSteps: Allowance;
  private readonly hotAfter: number;
  private heat = 0;
  private variants: Program[] | null = null;
  private reach = -1;

  constructor(tree: SyntaxTree, options: EngineOptions) {
    const traits = traitsOf(tree);
    this.tree = tree;
    this.traits = traits;
    this.program = compile(tree, traits, {});
    this.starts = {
      minLength: tree.minLength,
      byCodePoint: tree.startsByCodePoint,
      onlyFirst: traits.triesOneStart,
      backwardLiteral: traits.backwardLiteral,
    };
    const size = this.program.code.length;
    const { tier = 'auto', maxSteps, memoThreshold } = options;
    if (maxSteps !== undefined) this.maxSteps = { base: maxSteps, perUnit: 0, cap: maxSteps };
    else if (traits.nonLinearReasons.length === 0) this.maxSteps = UNLIMITED;
    else this.maxSteps = defaultMaxSteps(this.program);
    this.memoizes = !traits.hasBackReference && !traits.readsLastEnd;
    const perUnit = memoThreshold === undefined ? Math.min(MOST_MEMO_PER_UNIT, MEMO_PER_UNIT + (size >> 2)) : 0;
    this.firstAllowance = this.memoizes
      ? {
          base: memoThreshold ?? (traits.leaksCaptures ? EVERY_PATH.base : MEMO_BASE + 4 * size),
          perUnit,
          cap: this.maxSteps.cap,
        }
      : this.maxSteps;
    // A sweep would have to begin again at the region's start each time.
    this.handsBack = this.maxSteps === UNLIMITED && !traits.leaksCaptures && !traits.hasSweep;
    this.hotAfter = tier === 'interpreter' ? Infinity : HOT_BASE + HOT_PER_WORD * size;
    if (tier === 'compiled') this.tier = new CompiledTier(this);
  }

  /** How many units before its start a match may read. */
  get lookBehindReach(): number {
    if (this.reach < 0) this.reach = lookBehindReach(this.tree.root);
    return this.reach;
  }

  /** Interprets a search, or returns null if the pattern turns hot on the way and the compiled tier should take it. */
  interpretWhileCold(text: Text, query: Query): Outcome | null {
    const { base, perUnit, cap } = this.firstAllowance;
    const stepsLeft = this.hotAfter - this.heat;
    const outcome = interpret(this.program, this.starts, text, query, { base, perUnit, cap: Math.min(cap, stepsLeft) });
    const { steps, furthest } = outcome.reader;
    // Starting a search and skipping text take time too.
    this.heat += steps + 16 + ((furthest - query.start) >> 3);
    const finished = outcome.status !== 'outOfSteps';
    if (this.heat >= this.hotAfter || (!finished && this.memoizes && this.hotAfter < Infinity)) {
      this.tier = new CompiledTier(this);
    }
    if (finished) return outcome;
    return this.tier === null ? this.carryOn(text, query, steps, furthest, Exact.Match) : null;
  }

  interpret(text: Text, query: Query, exact: Exact): Outcome {
    const everyPath = exact === Exact.Last && this.memoizes;
    const program = everyPath ? this.variant(false, false) : this.program;
    const allowance = everyPath ? { ...EVERY_PATH, cap: this.maxSteps.cap } : this.firstAllowance;
    const outcome = interpret(program, this.starts, text, query, allowance);
    const { steps, furthest } = outcome.reader;
    return outcome.status === 'outOfSteps' ? this.carryOn(text, query, steps, furthest, exact) : outcome;
  }

  /** Starts over with the memo table a search that has used up its first allowance, or throws. */
  carryOn(text: Text, query: Query, stepsTaken: number, furthest: number, exact: Exact): Outcome {
    let limit = this.maxSteps;
    let distance = furthest - query.start;
    if (this.memoizes) {
      // A sweep follows other paths than the JDK, which shows in the flags and in a start that `^` moves.
      const movesStart =
        this.traits.anchorMovesStart && query.mode !== Mode.Find && query.transparent && query.from > 0;
      const sweeps = exact === Exact.Match && !movesStart;
      const program = this.variant(true, sweeps);
      // Without its sweep a lookbehind is not linear, so it needs a limit like any other such pattern.
      if (limit === UNLIMITED && !sweeps && this.traits.hasSweep) {
        limit = defaultMaxSteps(program);
      }
      const left = { ...limit, base: limit.base - (limit.cap === Infinity ? 0 : stepsTaken) };
      const outcome = interpret(program, this.starts, text, query, left);
      if (outcome.status !== 'outOfSteps') return outcome;
      distance = outcome.reader.furthest - query.start;
    }
    const { nonLinearReasons } = this.traits;
    const cause = nonLinearReasons.length > 0 ? `, and the pattern has ${nonLinearReasons[0]}` : '';
    const advice = `The search took more steps than that${cause}. The maxSteps option raises the limit.`;
    throw new LimitExceededError('maxSteps', allowedSteps(limit, distance), advice);
  }

  private variant(memoize: boolean, sweep: boolean): Program {
    const key = Number(memoize) + Number(sweep);
    this.variants ??= [];
    this.variants[key] ??= compile(this.tree, this.traits, { memoize, sweep, mirrorFailures: !memoize });
    return this.variants[key];
  }
}
