/** The interpreter as a back end, and the programs that it runs for one pattern, each compiled when first needed. */
import { setOfLeadingRuns } from '../../analysis/leading-run.js';
import type { Traits } from '../../analysis/traits.js';
import { Mode, type Query } from '../../base/query.js';
import { compile } from '../../bytecode/compile.js';
import type { Program } from '../../bytecode/instructions.js';
import type { SyntaxTree } from '../../syntax/tree.js';
import type { Text } from '../../text/text.js';
import type { Allowances } from '../allowances.js';
import { type Answer, Certainty } from '../answer.js';
import { type Backend, NO_HURRY, type Request, Verdict } from '../backend.js';
import { Cost } from '../costs.js';
import type { Allowance } from '../step-budget.js';
import { type Interpretation, interpret, type Starts } from './interpret.js';
import type { TracedInput } from './traced-input.js';

/**
 * What has to be as in the JDK, besides the match and its groups.
 * - `flags`: `hitEnd()` and `requireEnd()`, which a sweep would blur.
 * - `last`: where the latest sub-match ended, for which even the failed paths must be the JDK's.
 */
export type Fidelity = 'match' | 'flags' | 'last';

/** Reads one of the flags that a search sets. */
export type Question = (input: TracedInput) => boolean;

export class InterpreterBackend implements Backend {
  readonly starts: Starts;
  private mirroring: Program | null = null;
  private memoizing: Program | null = null;
  private sweeping: Program | null = null;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly traits: Traits,
    private readonly program: Program,
    private readonly allowances: Allowances,
  ) {
    this.starts = {
      minLength: tree.minLength,
      byCodePoint: tree.startsByCodePoint,
      onlyFirst: traits.triesOneStart,
      backwardLiteral: traits.backwardLiteral,
      covered: allowances.memoizes && !traits.leaksCaptures ? setOfLeadingRuns(tree.root) : null,
    };
  }

  search(text: Text, request: Request, answer: Answer): Verdict {
    const { first } = this.allowances;
    const mostSteps = request.patience === NO_HURRY ? Infinity : request.patience / Cost.InterpreterStep;
    const { base, perUnit, savedPerUnit } = first;
    const allowance = mostSteps < first.cap ? { base, perUnit, cap: mostSteps, savedPerUnit } : first;
    const verdict = report(interpret(this.program, this.starts, text, request, allowance), request, answer);
    return verdict === Verdict.OutOfSteps && answer.steps > mostSteps && mostSteps < first.cap ? Verdict.Slow : verdict;
  }

  /** Starts over with the memo table, after `answer` has come back out of steps. Throws if that does not help. */
  searchWithMemo(text: Text, request: Request, answer: Answer): Verdict {
    const result = this.interpretWithMemo(text, request, 'match', answer.steps);
    const verdict = report(result, request, answer);
    if (this.traits.hasSweep) answer.traces = null;
    return verdict;
  }

  /**
   * Runs a search again by itself, for what only the interpreter can tell about it.
   * @param cost What the search has cost another back end.
   * @param isKnown A flag that is set stays set, so once the one in question is, the rest of the search is left out.
   */
  replay(text: Text, query: Query, fidelity: Fidelity, cost = 0, isKnown?: Question): Interpretation {
    const { allowances } = this;
    const [program, allowance] =
      fidelity === 'last'
        ? [this.mirroringProgram(), allowances.everyPath]
        : [this.program, allowances.forReplay(cost)];
    const result = interpret(program, this.startsFor(fidelity), text, query, allowance, ({ input }) =>
      isKnown?.(input),
    );
    const needsMemo = result.status === 'outOfSteps' && !isKnown?.(result.input);
    return needsMemo ? this.interpretWithMemo(text, query, fidelity, result.input.steps) : result;
  }

  private interpretWithMemo(text: Text, query: Query, fidelity: Fidelity, stepsTaken: number): Interpretation {
    const { allowances, traits } = this;
    if (!allowances.memoizes) throw allowances.exceeded(stepsTaken);
    // A sweep follows other paths than the JDK, which shows in the flags and in a start that `^` moves.
    const movesStart = traits.anchorMovesStart && query.mode !== Mode.Find && query.transparent && query.from > 0;
    const sweeps = fidelity === 'match' && !movesStart;
    const limit = allowances.limit(sweeps || !traits.hasSweep);
    const left: Allowance = limit.cap < Infinity ? { ...limit, base: limit.base - stepsTaken } : limit;
    const result = interpret(
      sweeps ? this.sweepingProgram() : this.memoizingProgram(),
      this.startsFor(fidelity),
      text,
      query,
      left,
    );
    if (result.status === 'outOfSteps') throw allowances.exceeded(result.input.steps);
    return result;
  }

  private startsFor(fidelity: Fidelity): Starts {
    return fidelity === 'last' ? { ...this.starts, covered: null } : this.starts;
  }

  private mirroringProgram(): Program {
    if (!this.allowances.memoizes) return this.program;
    this.mirroring ??= compile(this.tree, this.traits, { mirrorFailures: true });
    return this.mirroring;
  }

  private memoizingProgram(): Program {
    this.memoizing ??= compile(this.tree, this.traits, { memoize: true });
    return this.memoizing;
  }

  private sweepingProgram(): Program {
    this.sweeping ??= compile(this.tree, this.traits, { memoize: true, sweep: true });
    return this.sweeping;
  }
}

function report(
  { status, registers, input, undecidedFrom }: Interpretation,
  { start }: Request,
  answer: Answer,
): Verdict {
  answer.steps = input.steps;
  answer.reached = Math.max(input.furthest, undecidedFrom, registers[1]);
  answer.cost =
    Cost.InterpreterCall + Cost.InterpreterStep * input.steps + Cost.InterpreterUnit * (answer.reached - start);
  answer.undecided = answer.resumeAt = undecidedFrom;
  answer.sawTextEnd = input.sawTextEnd ? Certainty.Yes : Certainty.No;
  answer.traces = input;
  switch (status) {
    case 'match':
      answer.deliver(registers, 0, 1);
      answer.resumeAt = answer.sequelOf(answer.at);
      return Verdict.Match;
    case 'noMatch':
      return Verdict.NoMatch;
    case 'outOfSteps':
      return Verdict.OutOfSteps;
    case 'paused':
      return Verdict.Paused;
  }
}
