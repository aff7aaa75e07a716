/** The back ends of one pattern, each made when it is first needed. A search goes to the one that the policy picks. */
import type { Traits } from '../analysis/traits.js';
import { Allowances, type StepOptions } from '../backends/allowances.js';
import type { Answer } from '../backends/answer.js';
import { AutomatonBackend } from '../backends/automaton/backend.js';
import { type Request, Verdict } from '../backends/backend.js';
import { Cost } from '../backends/costs.js';
import { InterpreterBackend } from '../backends/interpreter/backend.js';
import { WasmBackend } from '../backends/wasm/backend.js';
import { compilePrice } from '../backends/wasm/code-size.js';
import { Mode } from '../base/query.js';
import type { Program } from '../bytecode/instructions.js';
import { needlesOf } from '../prefilter/needles.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { copiesSlowly } from '../text/copier.js';
import type { Text } from '../text/text.js';
import { HandOver } from './hand-over.js';
import { NeedleCheck } from './needle-check.js';
import { Policy, Route, type Tier } from './policy.js';
import { ShortPath } from './short-path.js';

export interface EngineOptions extends StepOptions {
  readonly tier?: Tier;
  /** For tests: the bytes of DFA states that the pattern may keep. */
  readonly cacheSize?: number;
  /** For tests: divides what preparing a back end is taken to cost, so that a few searches make every switch. */
  readonly haste?: number;
}

/** In nanoseconds, and for each word of the program. */
const AUTOMATON_BASE = 25_000;
const AUTOMATON_PER_WORD = 200;

/** A larger pattern is not even rewritten to see whether its NFA would fit. */
const MOST_WORDS_FOR_AUTOMATON = 200_000;

/** In units. A widened automaton that reads more for one attempt is suspected of reading in vain. */
const LONG_ATTEMPT = 256;

export class Strategy {
  readonly allowances: Allowances;
  readonly policy: Policy;
  /** How many searches each route has answered, and how often a back end had to ask another. */
  readonly answered: [number, number, number] = [0, 0, 0];
  handOvers = 0;
  readonly interpreter: InterpreterBackend;
  readonly shortPath: ShortPath;
  /** Null if the pattern can have none. */
  private automaton: AutomatonBackend | null | undefined = undefined;
  private compiled: WasmBackend | null = null;
  private awaitsNeedles: boolean;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly traits: Traits,
    private readonly program: Program,
    private readonly options: EngineOptions,
  ) {
    const { tier = 'auto', haste = 1 } = options;
    const size = program.code.length;
    this.allowances = new Allowances(traits, program, options);
    // A caller who limits a pattern that can run away gets the same error every time, not only while it is cold.
    const isHeldToLimit = this.allowances.fixedLimit < Infinity && traits.nonLinearReasons.length > 0;
    const automatonPrice = AUTOMATON_BASE + AUTOMATON_PER_WORD * size;
    const preparation = {
      automaton: isHeldToLimit ? Infinity : automatonPrice / haste,
      // A large pattern's discount must not put compiling first, as it takes many times as long.
      compiled: Math.max(compilePrice(program), 2 * automatonPrice) / haste,
      // Groups need the copy in any case.
      copiesSlowly: tree.groupCount === 0 && copiesSlowly(),
    };
    this.policy = new Policy(tier, preparation, this.allowances.fixedLimit);
    this.awaitsNeedles = tier === 'auto' && !isHeldToLimit && this.hasShortPath;
    this.shortPath = new ShortPath(this.policy, this.answered);
    this.interpreter = new InterpreterBackend(tree, traits, program, this.allowances);
  }

  /** Whether an attempt's outcome is the same if earlier starts are left out. Failed ones can leave captures behind. */
  get canSkipStarts(): boolean {
    return !this.traits.leaksCaptures && !this.traits.readsLastEnd;
  }

  /** Whether a find may change hands again and again. Each time a sweep would start over, and a limit be renewed. */
  get canPause(): boolean {
    return this.canSkipStarts && !this.traits.hasSweep && !this.allowances.isLimited;
  }

  /** Returns whether there is a match. */
  search(text: Text, request: Request, answer: Answer): boolean {
    const route = this.policy.choose(request.to - request.start);
    request.bePatientFor(this.policy.patience);
    const verdict = this.ask(route, text, request, answer);
    if (verdict <= Verdict.Match) {
      this.answered[route]++;
      return verdict === Verdict.Match;
    }
    const handOver = new HandOver(this, text, request, answer, route, false);
    const found = handOver.finish(verdict);
    this.answered[handOver.route]++;
    return found;
  }

  /** Fills in the groups of the match that the automaton found for this request, and whose bounds are in the answer. */
  findGroups(text: Text, request: Request, answer: Answer): void {
    const { offsets, at } = answer;
    const rest = request.restartedAt(this.canSkipStarts ? offsets[at] : request.start);
    rest.needsGroups = true;
    this.policy.noteReadInVain(offsets[at + 1] - rest.start);
    rest.bePatientFor(this.policy.patienceAfterAutomaton);
    const route = this.policy.backtracker;
    const verdict = this.ask(route, text, rest, answer);
    if (verdict > Verdict.Match) new HandOver(this, text, rest, answer, route, true).finish(verdict);
    answer.traces = null;
  }

  /** Null if the pattern is too large for an automaton, or the tier forbids one. */
  automatonBackend(): AutomatonBackend | null {
    if (this.automaton === undefined) {
      const { tree, policy } = this;
      const isPossible = policy.mayUseAutomaton && this.program.code.length <= MOST_WORDS_FOR_AUTOMATON;
      this.automaton = isPossible ? AutomatonBackend.of(tree, this.options.cacheSize) : null;
      if (this.automaton === null) policy.ruleOutAutomaton();
      else if (this.hasShortPath && this.groupsCanWait) this.shortPath.automaton = this.automaton.automaton;
    }
    return this.automaton;
  }

  compiledBackend(): WasmBackend {
    const { tree, traits, program } = this;
    if (this.compiled !== null) return this.compiled;
    this.compiled = new WasmBackend({ tree, traits, program, firstAllowance: this.allowances.firstCompiled });
    if (tree.groupCount === 0 && needlesOf(tree.root)?.ignoresCase === false) this.policy.noteLiterals();
    // A search that the short path cannot finish is repeated, which must not mean running into a limit twice.
    if (this.hasShortPath && this.allowances.memoizes) this.shortPath.compiled = this.compiled;
    return this.compiled;
  }

  /** Whether groups may be found when they are first read. Not if that could throw, as a read never has. */
  get groupsCanWait(): boolean {
    return this.tree.groupCount === 0 || !this.allowances.isLimited;
  }

  /** The short path is not told where the latest match ended. */
  private get hasShortPath(): boolean {
    return !this.traits.readsPreviousMatch && !this.traits.readsLastEnd;
  }

  /** Has one back end try, and tells the policy what that has cost. */
  ask(route: Route, text: Text, request: Request, answer: Answer): Verdict {
    answer.traces = null;
    answer.undecidedMayBeEarlier = false;
    if (route === Route.Compiled) return this.askCompiled(text, request, answer);
    return route === Route.Automaton
      ? this.askAutomaton(text, request, answer)
      : this.askInterpreter(text, request, answer);
  }

  private askCompiled(text: Text, request: Request, answer: Answer): Verdict {
    const compiled = this.compiled ?? this.compiledBackend();
    const verdict = compiled.search(text, request, answer);
    this.policy.noteCompiled(answer.cost, answer.reached - request.start);
    if (verdict === Verdict.Declined && compiled.code.neverRuns) this.policy.ruleOutCompiled();
    return verdict;
  }

  private askAutomaton(text: Text, request: Request, answer: Answer): Verdict {
    const automaton = this.automatonBackend();
    if (automaton === null) {
      answer.resumeAt = answer.reached = request.start;
      return Verdict.Declined;
    }
    const verdict = automaton.search(text, request, answer);
    const covered = (verdict === Verdict.Match ? answer.resumeAt : answer.reached) - request.start;
    this.policy.noteAutomaton(
      answer.cost - (text.source === null ? this.policy.copyCost(covered) : 0),
      covered,
      isNewString(text, request) ? Cost.CompiledFirstCall : Cost.CompiledMatch,
    );
    this.policy.noteStatesBuilt(automaton.automaton.takeBuildingCost());
    if (verdict === Verdict.Thrashing) this.policy.noteThrashing();
    if (verdict === Verdict.NoMatch && covered > LONG_ATTEMPT && automaton.inexactBecause !== null) {
      // Widened, `(a)\1;` reads to the end of the text for an attempt that a backtracker fails in two steps.
      if (request.mode !== Mode.Find || this.traits.triesOneStart) this.policy.noteReadInVain(covered);
    }
    return verdict;
  }

  private askInterpreter(text: Text, request: Request, answer: Answer): Verdict {
    const verdict = this.interpreter.search(text, request, answer);
    this.policy.noteInterpreter(answer.cost, answer.reached - request.start);
    if (this.awaitsNeedles && verdict !== Verdict.Match && isNewString(text, request)) {
      this.awaitsNeedles = false;
      const needles = needlesOf(this.tree.root);
      this.shortPath.needles = needles && new NeedleCheck(needles);
    }
    return verdict;
  }
}

function isNewString({ source }: Text, { start }: Request): boolean {
  return source === null && start === 0;
}
