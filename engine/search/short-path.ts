/**
 * The short path: one search of a whole string, with no `Search`, `Request` or `Answer` made for it. Setting those up
 * costs more than matching a short string does. Unless a missing needle rules a match out, it goes where the policy
 * would send the search, if that back end exists and answers outright. Everything else is left to `Strategy.search`.
 */
import { NO_GROUPS, NOT_ALL_FOUND, type ShortAnswer } from '../backends/answer.js';
import type { Automaton } from '../backends/automaton/automaton.js';
import { Verdict } from '../backends/backend.js';
import { Cost } from '../backends/costs.js';
import { NO_OFFSETS } from '../backends/offset-pool.js';
import type { WasmBackend } from '../backends/wasm/backend.js';
import type { Mode } from '../base/query.js';
import { SLOT_UNITS } from '../text/arena.js';
import { type Policy, Route } from './policy.js';

/** In a longer string, compiled code finds a literal faster than `indexOf` does. */
const LONGEST_WITH_NEEDLES = 4096;
/** A string ruled out pays for this many that are not. The balance starts at its highest. */
const NEEDLE_GAIN = 3;
const HIGHEST_NEEDLE_BALANCE = 32;

/** What `findAll` found, one match after the other. The caller reads it before anything else is searched. */
export const allMatches: Int32Array = /* @__PURE__ */ new Int32Array(1024);

export class ShortPath implements ShortAnswer {
  /** The strategy sets these as it makes its back ends, if the pattern can take this path at all. */
  automaton: Automaton | null = null;
  compiled: WasmBackend | null = null;
  needles: readonly string[] | null = null;
  start = 0;
  end = 0;
  offsets: Int32Array = NO_OFFSETS;
  at: number = NO_GROUPS;
  cost = 0;
  private needleBalance = HIGHEST_NEEDLE_BALANCE;

  constructor(
    private readonly policy: Policy,
    private readonly answered: number[],
  ) {}

  /** Any verdict but `Match` and `NoMatch` means that nothing is known. */
  search(input: string, mode: Mode, start: number): Verdict {
    if (this.needles !== null && start === 0 && this.lacksNeedles(input, this.needles)) return Verdict.NoMatch;
    return input.length <= this.policy.automatonReach
      ? this.askAutomaton(input, mode, start)
      : this.askCompiled(input, mode, start);
  }

  /** For `split` and `replaceAll`: how many matches there are in `allMatches`, none of them empty, or `NOT_ALL_FOUND`. */
  findAll(input: string): number {
    const { compiled, policy } = this;
    if (compiled === null || !policy.prefersCompiled || input.length > SLOT_UNITS) return NOT_ALL_FOUND;
    const count = compiled.findAllInString(input, allMatches, this);
    if (count === NOT_ALL_FOUND) return count;
    policy.noteCompiled(this.cost, input.length);
    this.answered[Route.Compiled]++;
    return count;
  }

  private lacksNeedles(input: string, needles: readonly string[]): boolean {
    if (input.length > LONGEST_WITH_NEEDLES) return false;
    for (let i = 0; i < needles.length; i++) {
      if (!input.includes(needles[i])) continue;
      if (--this.needleBalance < 0) this.needles = null;
      return false;
    }
    this.needleBalance = Math.min(HIGHEST_NEEDLE_BALANCE, this.needleBalance + NEEDLE_GAIN);
    return true;
  }

  private askAutomaton(input: string, mode: Mode, start: number): Verdict {
    const { automaton, policy } = this;
    if (automaton === null) return Verdict.Declined;
    const verdict = automaton.searchString(input, mode, start);
    if (verdict > Verdict.Match) {
      if (verdict === Verdict.Thrashing) policy.noteThrashing();
      return verdict;
    }
    const sequel = input.length > SLOT_UNITS ? Cost.CompiledMatch : Cost.CompiledCall;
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
    this.at = NO_GROUPS;
    return verdict;
  }

  private askCompiled(input: string, mode: Mode, start: number): Verdict {
    const { compiled, policy } = this;
    if (compiled === null || !policy.compiles || input.length > SLOT_UNITS) return Verdict.Declined;
    const verdict = compiled.searchString(input, mode, start, this);
    if (verdict > Verdict.Match) return verdict;
    policy.noteCompiled(this.cost, (verdict === Verdict.Match ? this.end : input.length) - start);
    this.answered[Route.Compiled]++;
    return verdict;
  }
}
