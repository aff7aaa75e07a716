/**
 * The short path: one search of a whole string, with no `Search`, `Request` or `Answer` made for it. Setting those up
 * costs more than matching a short string does. Unless a missing needle rules a match out, it goes where the policy
 * would send the search, if that back end exists and answers outright. Everything else is left to `Strategy.search`.
 */
import { NOT_ALL_FOUND, type ShortAnswer } from '../backends/answer.js';
import type { Automaton } from '../backends/automaton/automaton.js';
import { Verdict } from '../backends/backend.js';
import { Cost } from '../backends/costs.js';
import { NO_SLAB, type Slab } from '../backends/offset-pool.js';
import type { WasmBackend } from '../backends/wasm/backend.js';
import { Mode } from '../base/query.js';
import { lengthOf } from '../base/strings.js';
import { SLOT_UNITS } from '../text/arena.js';
import type { NeedleCheck } from './needle-check.js';
import { type Policy, Route } from './policy.js';

/** In a longer string, compiled code finds a literal faster than `indexOf` does. */
const LONGEST_WITH_NEEDLES = 4096;

export class ShortPath implements ShortAnswer {
  /** The strategy sets these as it makes its back ends, if the pattern can take this path at all. */
  automaton: Automaton | null = null;
  compiled: WasmBackend | null = null;
  needles: NeedleCheck | null = null;
  start = 0;
  end = 0;
  groups = 0;
  slab: Slab = NO_SLAB;
  at = 0;
  cost = 0;

  constructor(
    private readonly policy: Policy,
    private readonly answered: number[],
  ) {}

  /** Any verdict but `Match` and `NoMatch` means that nothing is known. */
  search(input: string, mode: Mode, start: number): Verdict {
    const length = lengthOf(input);
    if (this.needles !== null && start === 0 && length <= LONGEST_WITH_NEEDLES) {
      if (this.lacksNeedles(this.needles, input, length, mode)) return Verdict.NoMatch;
    }
    return length <= this.policy.automatonReach
      ? this.askAutomaton(input, length, mode, start)
      : this.askCompiled(input, length, mode, start);
  }

  /**
   * For `split` and `replaceAll`: how many matches there are, none of them empty, or `NOT_ALL_FOUND`. They lie in `slab`
   * from `at` on, one after the other, until anything else is searched.
   */
  findAll(input: string, length: number): number {
    const { compiled, policy } = this;
    if (compiled === null || !policy.prefersCompiled || length > SLOT_UNITS) return NOT_ALL_FOUND;
    const count = compiled.findAllInString(input, length, this);
    if (count === NOT_ALL_FOUND) return count;
    policy.noteCompiled(this.cost, length);
    this.answered[Route.Compiled]++;
    return count;
  }

  private lacksNeedles(needles: NeedleCheck, input: string, length: number, mode: Mode): boolean {
    // An automaton that goes on to look for a literal would have been nearly as quick to say no.
    const gain =
      mode === Mode.Find && this.automaton?.seeksLiteral ? Cost.AutomatonCall + Cost.IndexOf : Cost.CompiledFirstCall;
    if (needles.balance < 0) this.needles = null;
    return needles.rulesOut(input, length, gain);
  }

  private askAutomaton(input: string, length: number, mode: Mode, start: number): Verdict {
    const { automaton, policy } = this;
    if (automaton === null) return Verdict.Declined;
    const verdict = automaton.searchString(input, length, mode, start);
    if (verdict > Verdict.Match) {
      if (verdict === Verdict.Thrashing) policy.noteThrashing();
      return verdict;
    }
    const sequel = length > SLOT_UNITS ? Cost.CompiledMatch : Cost.CompiledCall;
    const covered = (verdict === Verdict.Match ? automaton.end : automaton.reached) - start;
    policy.noteAutomaton(
      automaton.cost - policy.copyCost(covered),
      covered,
      start === 0 ? Cost.CompiledFirstCall : sequel,
    );
    if (automaton.hasBuilt) policy.noteStatesBuilt(automaton.takeBuildingCost());
    this.answered[Route.Automaton]++;
    this.start = automaton.start;
    this.end = automaton.end;
    this.groups = 0;
    return verdict;
  }

  private askCompiled(input: string, length: number, mode: Mode, start: number): Verdict {
    const { compiled, policy } = this;
    if (compiled === null || !policy.compiles || length > SLOT_UNITS) return Verdict.Declined;
    const verdict = compiled.searchString(input, length, mode, start, this);
    if (verdict > Verdict.Match) return verdict;
    policy.noteCompiled(this.cost, (verdict === Verdict.Match ? this.end : length) - start);
    this.answered[Route.Compiled]++;
    return verdict;
  }
}
