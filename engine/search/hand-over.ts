/**
 * Sees a search through that its first back end has not answered:
 *
 *     automaton --------------- a candidate, or it gives up --> a backtracker
 *     interpreter, compiled --- slow, or past a candidate ----> whichever the policy picks now
 *     compiled ---------------- declines ---------------------> the automaton, or else the interpreter
 *     interpreter, compiled --- out of steps -----------------> the automaton, or else the memo table
 *     interpreter ------------- the same, under a limit ------> compiled before the memo table, as it gets further
 *     memo table -------------- past the bad stretch ---------> compiled
 *
 * Each goes on from the first start that has not been ruled out. A back end gets the search back only at a start past
 * all that it had read, so time stays linear however often the search changes hands.
 */
import { type Answer, Certainty } from '../backends/answer.js';
import { type Request, Verdict } from '../backends/backend.js';
import type { Text } from '../text/text.js';
import { Route } from './policy.js';
import type { Strategy } from './strategy.js';

/** In nanoseconds: longer than a cold pattern is interpreted before it turns to the automaton. */
const SECOND_OPINION_AFTER = 1_000_000;

export class HandOver {
  /** The route that was asked last. A pause of the memo table leaves it at the one that ran out of steps. */
  route: Route;
  private rest: Request;
  /** Whether starts were left out whose attempts the automaton followed to the end of the text. */
  private skippedToTextEnd = false;
  private compiledHasRun = false;
  /** The start from which a backtracker has used up the default limit, or -1. */
  private exhaustedAt = -1;
  /**
   * `(a+)+\1;` has a false candidate at the start of `a; aaaa…`, and runs away after it. A cold search asks the automaton
   * only then, and is told no. So one that begins with the automaton, and has no memo table to turn to, may ask again.
   */
  private getsSecondOpinion: boolean;

  constructor(
    private readonly strategy: Strategy,
    private readonly text: Text,
    private readonly request: Request,
    private readonly answer: Answer,
    firstRoute: Route,
    /** Whether it has had all its turns. */
    private automatonIsSpent: boolean,
  ) {
    this.route = firstRoute;
    this.rest = request;
    this.getsSecondOpinion = firstRoute === Route.Automaton && !strategy.allowances.memoizes && strategy.canSkipStarts;
  }

  /** Returns whether there is a match. */
  finish(firstVerdict: Verdict): boolean {
    const { strategy, request, answer } = this;
    let verdict = firstVerdict;
    while (verdict > Verdict.Match) {
      strategy.handOvers++;
      const start = strategy.canSkipStarts ? answer.resumeAt : request.start;
      this.skippedToTextEnd ||= start > this.rest.start && answer.undecidedMayBeEarlier;
      this.rest = request.restartedAt(start);
      const next = this.successor(verdict);
      verdict = next === null ? this.askMemoTable() : strategy.ask(next, this.text, this.rest, answer);
      this.route = next ?? (verdict === Verdict.Paused ? this.route : Route.Interpreter);
    }
    if (this.rest.start !== request.start) answer.traces = null;
    if (this.skippedToTextEnd) {
      answer.sawTextEnd = Certainty.Perhaps;
      answer.undecidedMayBeEarlier = true;
    }
    return verdict === Verdict.Match;
  }

  /** Null for the memo table, which throws if the pattern can have none. */
  private successor(verdict: Verdict): Route | null {
    const { policy, allowances } = this.strategy;
    const { rest, answer } = this;
    const unitsLeft = rest.to - rest.start;
    this.compiledHasRun ||= this.route === Route.Compiled;
    if (this.route === Route.Automaton) {
      this.automatonIsSpent = !this.getsSecondOpinion;
      this.getsSecondOpinion = false;
      if (rest.start === this.exhaustedAt) return null;
      policy.noteReadInVain(answer.reached - rest.start);
      if (verdict === Verdict.Narrowed) this.allowPause();
      rest.bePatientFor(this.automatonIsSpent ? policy.patienceAfterAutomaton : SECOND_OPINION_AFTER);
      return policy.backtracker;
    }
    if (verdict === Verdict.Declined) {
      return !this.automatonIsSpent && policy.mayStandIn(unitsLeft) ? Route.Automaton : Route.Interpreter;
    }
    if (verdict === Verdict.Slow && this.automatonIsSpent) return policy.backtracker;
    if (verdict !== Verdict.OutOfSteps) return policy.choose(unitsLeft);
    // With no memo table the next stop is an error, unless the automaton can rule out the start that ran away.
    if (!allowances.memoizes) this.exhaustedAt = rest.start;
    if (answer.steps < allowances.fixedLimit && !this.automatonIsSpent && policy.mayRescue(unitsLeft))
      return Route.Automaton;
    return allowances.isLimited && !this.compiledHasRun && policy.compileNow() ? Route.Compiled : null;
  }

  private askMemoTable(): Verdict {
    if (this.route === Route.Compiled) this.allowPause();
    return this.strategy.interpreter.searchWithMemo(this.text, this.rest, this.answer);
  }

  private allowPause(): void {
    if (this.strategy.canPause) this.rest.pauseAfter = this.answer.reached;
  }
}
