/** How many steps a backtracker may take on one search: before it turns to the memo table, and before it gives up. */
import type { Traits } from '../analysis/traits.js';
import { LimitExceededError } from '../base/errors.js';
import type { Program } from '../bytecode/instructions.js';
import { wordsInLists } from '../bytecode/word-lists.js';
import { type Allowance, fixedAllowance, INSTALMENT, isDefaultLimit } from './step-budget.js';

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
const INTERPRETED_BASE = 150_000_000;
const COMPILED_BASE = 300_000_000;
const LEAST_COMPILED_BASE = 120_000_000;
/** Large code misses the processor's caches and branch predictor: with so many words, a step takes twice as long. */
const WORDS_FOR_DOUBLE_STEP = 5000;
/** With the program's size, more than a search takes for one unit if it tries each instruction once there. */
const DEFAULT_STEPS_PER_UNIT = 100;
/**
 * A list of words costs next to nothing at one position, so a runaway beside it must not save steps on its account. It
 * earns those of a short list as it goes, for a search that tries the list at each position of a line from each start.
 */
const MOST_EARNED_BY_LISTS = 4096;
/** The interpreter takes several steps for one of compiled code's. A replay gets those, up to so many times the base. */
const REPLAY_STEPS_PER_NANOSECOND = 2;
const MOST_REPLAY_FACTOR = 8;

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
          savedPerUnit: 0,
        }
      : this.limit(false);
    const base = Math.max(LEAST_COMPILED_BASE, Math.round(COMPILED_BASE / (1 + size / WORDS_FOR_DOUBLE_STEP)));
    this.firstCompiled = isDefaultLimit(this.first) ? { ...this.first, base } : this.first;
  }

  /** In place of `first`, for a replay that has to follow every path that the JDK does. */
  get everyPath(): Allowance {
    return this.memoizes ? { ...this.first, base: EVERY_PATH_BASE, perUnit: MOST_MEMO_PER_UNIT } : this.first;
  }

  /** In place of `first`, for the replay of a search that is known to end, as it did after so many nanoseconds. */
  forReplay(cost: number): Allowance {
    const { first } = this;
    return isDefaultLimit(first)
      ? { ...first, base: Math.min(MOST_REPLAY_FACTOR * first.base, first.base + REPLAY_STEPS_PER_NANOSECOND * cost) }
      : first;
  }

  /** The interpreter's limit on the whole search. `isLinear` says whether the program that runs it has the guarantee. */
  limit(isLinear: boolean): Allowance {
    if (this.options.maxSteps !== undefined || (isLinear && !this.isLimited)) return fixedAllowance(this.fixedLimit);
    const listed = wordsInLists(this.program);
    const savedPerUnit = DEFAULT_STEPS_PER_UNIT + this.program.code.length - listed;
    const perUnit = savedPerUnit + Math.min(MOST_EARNED_BY_LISTS, listed);
    return { base: INTERPRETED_BASE, perUnit, cap: Infinity, savedPerUnit };
  }

  /** The error for a search that has used up its limit in so many steps. */
  exceeded(steps: number): LimitExceededError {
    const [reason] = this.traits.nonLinearReasons;
    const cause = reason === undefined ? '' : `, and the pattern has ${reason}`;
    const advice = `The search took more steps than that${cause}. The maxSteps option raises the limit.`;
    return new LimitExceededError('maxSteps', this.options.maxSteps ?? steps - (steps % INSTALMENT), advice);
  }
}
