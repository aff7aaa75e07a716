/**
 * Which back end a search goes to. Nobody knows how often a pattern will be used, so this is the ski-rental problem:
 * stay with what needs no preparation until it has cost as much as preparing the next would, and then switch. Whatever
 * follows, that loses a small factor at most. Each decision has an account, in the nanoseconds of backends/costs.ts:
 *
 * - `untilAutomaton` pays for what backtracking costs beyond one pass of a DFA. At first that is all of interpreting.
 *   Later it is a compiled pattern that retries a lot, such as `(?:\w+\W){3,6}\?`.
 * - `untilCompiled` pays for what the interpreter and the automaton cost beyond compiled code that runs well. Short
 *   strings add nothing to it, as copying one into WebAssembly's memory takes longer than a DFA needs to read it.
 * - `untilDropped` pays for text that a backtracker reads again after the automaton, for groups or to confirm a match.
 *
 * An account that runs out is refilled with more than before. So if the estimate was wrong and the choice swings back,
 * it does so ever more seldom.
 */
import { Cost } from '../backends/costs.js';

export enum Route {
  Interpreter,
  Automaton,
  Compiled,
}

export type Tier = 'auto' | 'interpreter' | 'automaton' | 'compiled';

/** What a pattern's back ends would cost to prepare. `Infinity` for one that cannot be had. */
export interface Preparation {
  readonly automaton: number;
  readonly compiled: number;
  /** Whether compiled code needs about a nanosecond for each unit of a string to copy it, as in browsers. */
  readonly copiesSlowly: boolean;
}

/** The automaton reads this many units in the time that a call of compiled code takes. */
const SHORT_STRING = 24;
/** A call costs about as much as reading so many units. */
const CALL_UNITS = 5;
/** Until the automaton has been tried: a little more than its cost, so that a close race changes nothing. */
const USUAL_AUTOMATON_RATE = Cost.AutomatonUnit + 1;
/** The same if it may skip from one literal to the next. */
const SKIPPING_AUTOMATON_RATE = 1;
/** Less than any search has before it, even one that starts past the end of its region. */
const NO_SEARCH = -2;
/** Compiled code that has done well may do badly for this long, so that one odd stretch of text changes nothing. */
const MOST_CREDIT = 5_000_000;
const DROPPED_AFTER = 5000;
/** A second pass cannot take the short path, which compiled code by itself would. */
const SECOND_PASS_SET_UP = 150;
/** Filling a pattern's share of the state cache. */
const THRASHING_COST = 100_000_000;
/** A trial that was a loss is repeated only when the other way has cost this many times as much. */
const RETRIAL_FACTOR = 32;

export class Policy {
  /** The automaton takes the searches that have at most this many units before them. */
  automatonReach = NO_SEARCH;
  /** Whether backtracking is done by compiled code. */
  compiles: boolean;
  private automatonPrice: number;
  private compiledPrice: number;
  private untilCompiled: number;
  private untilDropped = DROPPED_AFTER;
  /** Not yet credited to `untilDropped`, which only `noteReadInVain` needs to look at. */
  private unitsSpared = 0;
  /**
   * What the automaton costs for each unit that a search moves on, and the sums that this comes from. It can be far more
   * than one step: for each match of `.*[^A-Z]|[A-Z]` among capitals, it reads to the end of the line.
   */
  private automatonRate: number = USUAL_AUTOMATON_RATE;
  private isRateMeasured = false;
  private automatonCost = 0;
  private automatonUnits = 0;
  private readonly copiesSlowly: boolean;
  private wasDropped = false;
  private hasThrashed = false;
  /** What backtracking has lost against the automaton since it last took over. Negative if it has gained. */
  private loss = 0;

  /** @param longestScan Caps the automaton's reach, as the `maxSteps` option caps the work of a search. */
  constructor(
    readonly tier: Tier,
    preparation: Preparation,
    private readonly longestScan: number,
  ) {
    this.compiles = tier === 'compiled';
    this.copiesSlowly = preparation.copiesSlowly;
    this.automatonPrice = tier === 'auto' ? preparation.automaton : Infinity;
    this.untilCompiled = this.compiledPrice = tier === 'auto' ? preparation.compiled : Infinity;
    if (tier === 'automaton') this.automatonReach = longestScan;
  }

  get mayUseAutomaton(): boolean {
    return this.tier === 'automaton' || this.automatonPrice < Infinity;
  }

  /** How long a backtracker should try before it asks whether there is a better way. */
  get patience(): number {
    return this.compiles ? this.untilAutomaton : Math.min(this.untilAutomaton, this.untilCompiled);
  }

  /** The same for a search that the automaton has handed over, and so cannot take back. */
  get patienceAfterAutomaton(): number {
    return this.compiles ? Infinity : this.untilCompiled;
  }

  /** Whether all but the shortest strings go to compiled code. */
  get prefersCompiled(): boolean {
    return this.compiles && this.automatonReach <= SHORT_STRING;
  }

  get backtracker(): Route {
    return this.compiles ? Route.Compiled : Route.Interpreter;
  }

  /** @param unitsLeft From the start of the search to the end of its region. */
  choose(unitsLeft: number): Route {
    if (unitsLeft <= this.automatonReach) return Route.Automaton;
    if (this.compiles) return Route.Compiled;
    // A text this long would empty an account by itself. But `indexOf` can get through it sooner than a slow copy does.
    const triesAutomatonFirst = this.copiesSlowly && this.mayStandIn(unitsLeft);
    if (Cost.AutomatonUnit * unitsLeft > this.untilCompiled && !triesAutomatonFirst) this.preferCompiled();
    else if (Cost.InterpreterUnit * unitsLeft > this.untilAutomaton) this.preferAutomaton();
    return unitsLeft <= this.automatonReach ? Route.Automaton : this.backtracker;
  }

  /** Whether the automaton gets a search that has run away, before the memo table does. */
  mayRescue(unitsLeft: number): boolean {
    return this.mayUseAutomaton && !this.hasThrashed && unitsLeft <= this.longestScan;
  }

  /** Whether it gets one that compiled code has declined, before the interpreter does. */
  mayStandIn(unitsLeft: number): boolean {
    return this.mayRescue(unitsLeft) && !this.wasDropped;
  }

  /** Turns to compiled code whatever the accounts say. Returns false if there can be none. */
  compileNow(): boolean {
    if (!this.compiles && this.compiledPrice < Infinity) this.preferCompiled();
    return this.compiles;
  }

  /** What the automaton spares compiled code by reading so many units of a string where they lie. */
  copyCost(units: number): number {
    return this.copiesSlowly ? units : 0;
  }

  /** @param compiledCall What a call of compiled code would have cost here, text aside. */
  noteAutomaton(cost: number, covered: number, compiledCall: number): void {
    this.unitsSpared += covered + CALL_UNITS;
    if (this.automatonReach <= SHORT_STRING || (cost <= compiledCall && covered <= SHORT_STRING)) return;
    this.automatonCost += cost;
    this.automatonUnits += covered;
    this.payTowardsCompiled(cost - compiledCall - (covered >> 2));
  }

  /** Building states is paid once, so it says nothing of how fast the automaton runs. */
  noteStatesBuilt(cost: number): void {
    if (this.automatonReach > SHORT_STRING) this.payTowardsCompiled(cost);
  }

  /** The automaton has read so many units in vain, mostly because a backtracker has to read them again. */
  noteReadInVain(units: number): void {
    const unitCost = this.compiles ? Cost.AutomatonUnit : 2 * Cost.InterpreterStep;
    const balance = this.untilDropped + unitCost * this.unitsSpared;
    const setUp = this.compiledPrice < Infinity ? SECOND_PASS_SET_UP : 0;
    const cost = setUp + (Cost.AutomatonUnit + unitCost) * (units + CALL_UNITS);
    this.untilDropped = Math.min(DROPPED_AFTER, balance - cost);
    this.unitsSpared = 0;
    if (this.untilDropped < 0) this.dropAutomaton(DROPPED_AFTER);
  }

  noteInterpreter(cost: number, covered: number): void {
    if (!this.compiles) this.payTowardsCompiled(cost - Cost.CompiledFirstCall - (covered >> 2));
    this.payTowardsAutomaton(cost);
  }

  noteCompiled(cost: number, covered: number): void {
    this.payTowardsAutomaton(cost - Cost.AutomatonCall - this.automatonRate * covered);
  }

  /** Every match has one of a few literals, so the automaton may be worth a trial even beside quick backtracking. */
  noteLiterals(): void {
    if (!this.isRateMeasured) this.automatonRate = SKIPPING_AUTOMATON_RATE;
  }

  noteThrashing(): void {
    this.hasThrashed = true;
    this.dropAutomaton(THRASHING_COST);
  }

  ruleOutAutomaton(): void {
    this.automatonReach = NO_SEARCH;
    this.automatonPrice = Infinity;
  }

  ruleOutCompiled(): void {
    const automatonWasShort = this.compiles && this.automatonReach > NO_SEARCH;
    this.compiles = false;
    this.untilCompiled = this.compiledPrice = Infinity;
    if (automatonWasShort) this.automatonReach = this.longestScan;
  }

  private get untilAutomaton(): number {
    return this.automatonPrice - this.loss;
  }

  private payTowardsCompiled(excess: number): void {
    this.untilCompiled = Math.min(this.compiledPrice, this.untilCompiled - excess);
    if (this.untilCompiled < 0) this.preferCompiled();
  }

  private payTowardsAutomaton(excess: number): void {
    const loss = this.loss + excess;
    this.loss = Math.max(loss, -MOST_CREDIT);
    if (loss > this.automatonPrice) this.preferAutomaton();
  }

  /** @param wasted What it has cost to learn that the automaton does not pay on these texts. */
  private dropAutomaton(wasted: number): void {
    this.untilDropped = DROPPED_AFTER;
    if (this.tier !== 'auto') return;
    this.automatonReach = NO_SEARCH;
    this.wasDropped = true;
    this.loss = 0;
    this.automatonPrice = Math.max(4 * this.automatonPrice, RETRIAL_FACTOR * wasted);
  }

  private preferCompiled(): void {
    this.compiles = true;
    if (this.automatonUnits > 0) {
      const rate = this.automatonCost / this.automatonUnits;
      // Less than a step for each unit comes of skipping, whose cost is only a guess, and can be twice as high.
      this.automatonRate = Math.floor(Math.max(0, rate, Math.min(2 * rate, Cost.AutomatonUnit))) + 1;
      this.isRateMeasured = true;
    }
    this.automatonCost = this.automatonUnits = 0;
    this.loss = 0;
    const keepsShortStrings = this.mayUseAutomaton && !this.wasDropped;
    this.automatonReach = keepsShortStrings ? Math.min(SHORT_STRING, this.longestScan) : NO_SEARCH;
  }

  private preferAutomaton(): void {
    if (this.compiles) {
      this.untilCompiled = this.compiledPrice = Math.max(2 * this.compiledPrice, RETRIAL_FACTOR * this.loss);
    }
    this.loss = 0;
    // Until it has been tried, compiled code is presumed to be better on any text that would pay for compiling.
    this.automatonReach = Math.min(
      this.longestScan,
      this.compiles || this.copiesSlowly ? Infinity : Math.floor(this.untilCompiled / Cost.AutomatonUnit),
    );
  }
}
