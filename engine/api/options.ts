/** The options of `Pattern.compile`. A misspelt one is an error, since ignoring it could leave a limit unset. */
import { wrongType } from '../base/arguments.js';
import { IllegalArgumentException } from '../base/errors.js';

/** How a pattern is run. Only `wordBoundary` changes what it matches. */
export interface PatternOptions {
  /**
   * `'auto'`, the default, picks among the three back ends by what searches have cost so far, and is the one to use.
   * `'interpreter'` uses no other. `'automaton'` uses the DFA from the first search, and `'compiled'` compiles to
   * WebAssembly at once; both interpret what they cannot answer.
   */
  readonly tier?: 'auto' | 'interpreter' | 'automaton' | 'compiled';
  /**
   * The work that one search may do before it throws `LimitExceededError`. By default it binds only patterns without
   * the linear-time guarantee. `Infinity` lifts it.
   */
  readonly maxSteps?: number;
  /**
   * Whose `\b` and `\B` to follow. For `'jdk25'`, the default, words are made of `\w`. For `'jdk17'`, as on JDK 17 and
   * older, letters and digits of every script count too, so `\bthé\b` is found in `du thé vert`.
   */
  readonly wordBoundary?: 'jdk25' | 'jdk17';
}

const OPTIONS = ['tier', 'maxSteps', 'wordBoundary'];
/** For the project's own tests and benchmarks: see `EngineOptions`. */
const TEST_OPTIONS = ['memoThreshold', 'cacheSize', 'haste'];
const TIERS = ['auto', 'interpreter', 'automaton', 'compiled'];

/** @internal Returns a copy, so that a later change to the caller's object changes nothing. */
export function checkOptions(options: PatternOptions): PatternOptions {
  if (typeof options !== 'object' || options === null) throw wrongType(options, 'options', 'an object');
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name) && !TEST_OPTIONS.includes(name)) {
      throw new IllegalArgumentException(`Unknown option ${name}: the options are tier, maxSteps and wordBoundary`);
    }
  }
  const { tier, maxSteps, wordBoundary } = options;
  if (tier !== undefined && !TIERS.includes(tier)) {
    throw new IllegalArgumentException(
      `tier must be 'auto', 'interpreter', 'automaton' or 'compiled', not ${String(tier)}`,
    );
  }
  if (maxSteps !== undefined && !(typeof maxSteps === 'number' && maxSteps >= 1)) {
    throw new IllegalArgumentException(`maxSteps must be a number of at least 1, not ${String(maxSteps)}`);
  }
  if (wordBoundary !== undefined && wordBoundary !== 'jdk25' && wordBoundary !== 'jdk17') {
    throw new IllegalArgumentException(`wordBoundary must be 'jdk25' or 'jdk17', not ${String(wordBoundary)}`);
  }
  return { ...options };
}
