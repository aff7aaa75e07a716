/** The automaton as a back end. It reads a text where it lies, and finds the bounds of a match but not its groups. */
import { minUnits } from '../../analysis/measure.js';
import { Mode, type Query } from '../../base/query.js';
import { rewrittenRoot } from '../../rewrite/index.js';
import { leadingLiteral } from '../../syntax/leading-literal.js';
import type { SyntaxTree } from '../../syntax/tree.js';
import type { Text } from '../../text/text.js';
import { type Answer, Certainty } from '../answer.js';
import { type Backend, type Request, Verdict } from '../backend.js';
import { Automaton, LONGEST_TERMINATOR } from './automaton.js';
import { buildNfa } from './build-nfa.js';
import { CACHE_SHARE } from './state-cache.js';

export class AutomatonBackend implements Backend {
  private constructor(
    readonly automaton: Automaton,
    /** Why it can only rule matches out, or null if it is exact. */
    readonly inexactBecause: string | null,
  ) {}

  /** Null if the pattern is too large for one. */
  static of(tree: SyntaxTree, cacheShare: number = CACHE_SHARE): AutomatonBackend | null {
    const root = rewrittenRoot(tree);
    const nfa = buildNfa(root);
    if (nfa === null) return null;
    // The JDK tries no start closer to the end than its reckoning of the shortest match, which can have overflowed.
    const overflows = tree.minLength < 0 || (tree.minLength > minUnits(root) && leadingLiteral(tree.root) === null);
    const inexactBecause = nfa.widened ?? (overflows ? 'a length that overflows' : null);
    const automaton = new Automaton(root, nfa, inexactBecause === null, tree.startsByCodePoint, cacheShare);
    return new AutomatonBackend(automaton, inexactBecause);
  }

  /** Whether the NFA reads as far as any attempt does. It does not if it has dropped lookaround. */
  get seesAllThatIsRead(): boolean {
    return !this.automaton.nfa.dropsLookaround;
  }

  search({ source, string, length }: Text, request: Request, answer: Answer): Verdict {
    const { automaton } = this;
    const { mode, start, to } = request;
    const haystack = source ?? string;
    if (!automaton.canSearch(haystack, length, start, to, request)) {
      answer.cost = 0;
      answer.reached = answer.resumeAt = start;
      return Verdict.Declined;
    }
    const verdict = automaton.search(haystack, length, mode, start, to, request);
    answer.cost = automaton.cost;
    answer.reached = automaton.reached;
    answer.undecidedMayBeEarlier = automaton.reached + LONGEST_TERMINATOR >= length;
    answer.sawTextEnd = answer.undecidedMayBeEarlier ? Certainty.Perhaps : Certainty.No;
    answer.undecided = answer.resumeAt = verdict === Verdict.NoMatch && mode === Mode.Find ? to : automaton.start;
    if (verdict !== Verdict.Match) return verdict;
    if (request.needsGroups && answer.stride > 2) return Verdict.Narrowed;
    answer.deliverBounds(automaton.start, automaton.end);
    return verdict;
  }

  /** The first start of a find whose attempt can get near `position`, or null if it cannot tell. */
  firstStartToReach({ source, string, length }: Text, query: Query, position: number): number | null {
    const { automaton } = this;
    const { start, to } = query;
    const haystack = source ?? string;
    if (!automaton.canSearch(haystack, length, start, to, query)) return null;
    return automaton.firstUnfinished(haystack, length, position - LONGEST_TERMINATOR, start, to, query);
  }
}
