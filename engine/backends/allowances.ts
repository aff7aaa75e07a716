/** How many steps a backtracker may take on one search: before it turns to the memo table, and before it gives up. */
import type { Traits } from '../analysis/traits.js';
import { LimitExceededError } from '../base/errors.js';
import { type Allowance, allowedSteps } from '../base/query.js';
import type { Program } from '../bytecode/instructions.js';

export interface StepOptions {
  readonly maxSteps?: number;
  /** For tests and benchmarks: the steps after which a search turns to the memo table, whatever the text's length. */
  readonly memoThreshold?: number;
}

/** Ordinary searches stay well below this, so they never pay for the memo table. */
const MEMO_BASE = 10_000;
/** Compiling the program anew and making its rows costs this many steps for each word, so a shorter search is left be. */
const MEMO_PER_WORD = 32;
const MEMO_PER_UNIT = 32;
const MOST_MEMO_PER_UNIT = 256;
/** Where failed paths show, in leaked captures or in where a find resumes, a search holds out longer without the table. */
const EVERY_PATH_BASE = 5_000_000;

/**
 * The default limit has to let through what the JDK does in a second, and stop a runaway within five. A step of compiled
 * code takes about as long as one of the JDK's, and one of the interpreter about twice as long, so each has its own.
 */
const INTERPRETED_FLOOR = 120_000_000;
const COMPILED_FLOOR = 300_000_000;
/** A compiled step runs from one choice to the next, so in a program of this many words it is taken to last twice as long. */
const WORDS_FOR_DOUBLE_STEP = 200;
/**
 * With the program's size, more than any search takes that tries each start once. A runaway earns this too, by one look
 * over a long text, so it takes the place of the floor rather than adding to it.
 */
const DEFAULT_BASE = 50_000_000;
const DEFAULT_STEPS_PER_UNIT = 100;

const UNLIMITED: Allowance = { base: Infinity, perUnit: 0, cap: Infinity };

export class Allowances {
  /** Whether the memo table is sound. It is not where a state's outcome depends on the path that led to it. */
  readonly memoizes: boolean;
  /** Whether a search can run out of steps for good. */
  readonly isLimited: boolean;
  /** The `maxSteps` option, or `Infinity`. */
  readonly fixedLimit: number;
  /** For plain backtracking. After it comes the memo table or, where there is none, an error. */
  readonly first: Allowance;
  /** The same for compiled code. */
  readonly firstCompiled: Allowance;

  constructor(
    private readonly traits: Traits,
    private readonly program: Program,
    private readonly options: StepOptions,
  ) {
    const { maxSteps, memoThreshold } = options;
    const size = program.code.length;
    this.memoizes = !traits.hasBackReference && !traits.readsLastEnd;
    this.fixedLimit = maxSteps ?? Infinity;
    this.isLimited = maxSteps === undefined ? traits.nonLinearReasons.length > 0 : maxSteps < Infinity;
    this.first = this.memoizes
      ? {
          base: memoThreshold ?? (traits.leaksCaptures ? EVERY_PATH_BASE : MEMO_BASE + MEMO_PER_WORD * size),
          perUnit: memoThreshold === undefined ? Math.min(MOST_MEMO_PER_UNIT, MEMO_PER_UNIT + (size >> 2)) : 0,
          cap: this.fixedLimit,
        }
      : this.limit(false);
    const floor = Math.max(INTERPRETED_FLOOR, Math.round(COMPILED_FLOOR / (1 + size / WORDS_FOR_DOUBLE_STEP)));
    this.firstCompiled = this.memoizes || maxSteps !== undefined ? this.first : { ...this.first, floor };
  }

  /** In place of `first`, for a replay that has to follow every path that the JDK does. */
  get everyPath(): Allowance {
    return this.memoizes ? { base: EVERY_PATH_BASE, perUnit: MOST_MEMO_PER_UNIT, cap: this.fixedLimit } : this.first;
  }

  /** The interpreter's limit on the whole search. `isLinear` says whether the program that runs it has the guarantee. */
  limit(isLinear: boolean): Allowance {
    const { maxSteps } = this.options;
    if (maxSteps !== undefined) return { base: maxSteps, perUnit: 0, cap: maxSteps };
    if (isLinear && !this.isLimited) return UNLIMITED;
    const perUnit = DEFAULT_STEPS_PER_UNIT + this.program.code.length;
    return { base: DEFAULT_BASE, perUnit, floor: INTERPRETED_FLOOR, cap: Infinity };
  }

  /** The error for a search that has used up the limit, having looked over so many units. */
  exceeded(limit: Allowance, distance: number): LimitExceededError {
    const [reason] = this.traits.nonLinearReasons;
    const cause = reason === undefined ? '' : `, and the pattern has ${reason}`;
    const advice = `The search took more steps than that${cause}. The maxSteps option raises the limit.`;
    return new LimitExceededError('maxSteps', allowedSteps(limit, distance), advice);
  }
}
