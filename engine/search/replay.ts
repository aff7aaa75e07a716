/**
 * What only the interpreter can tell about a search that another back end has answered. Running all of it again could
 * cost a thousand times what the search did, so each question is put to the few attempts that can bear on it.
 */
import { type Answer, Certainty, type Traces } from '../backends/answer.js';
import type { Request } from '../backends/backend.js';
import type { Interpretation } from '../backends/interpreter/interpret.js';
import { LimitExceededError } from '../base/errors.js';
import { Mode } from '../base/query.js';
import { splitsPair } from '../base/units.js';
import type { Text } from '../text/text.js';
import type { CompiledPattern } from './compiled-pattern.js';

/** So few starts are replayed sooner than it would take to rule some of them out. */
const FEW_STARTS = 256;

/** In place of a position, when a failed search has left `last` as it was. */
export const UNMOVED = -1;

/**
 * `hitEnd()` or `requireEnd()`, which only an attempt that gets to the end of the region can set.
 * @param lastStart Where the match starts, or after a failure the end of the region.
 */
export function replayTraces(
  pattern: CompiledPattern,
  text: Text,
  asked: Request,
  lastStart: number,
  cost: number,
  flag: keyof Traces,
): Interpretation {
  const { strategy } = pattern;
  const narrows = lastStart - asked.start > FEW_STARTS && strategy.automatonBackend()?.seesAllThatIsRead;
  // What gets to the end passes every place on the way. Reading back from the end itself would make a loop quadratic.
  const onTheWay = Math.min(asked.to, 2 * lastStart - asked.start);
  const start = narrows ? firstStartToReach(pattern, text, asked, onTheWay, lastStart) : asked.start;
  return strategy.interpreter.replay(text, asked.restartedAt(start), 'flags', cost, (traces) => traces[flag]);
}

/** The other back ends err on the safe side about the text's end. This repeats just the attempts that are in doubt. */
export function settleTextEnd(pattern: CompiledPattern, text: Text, asked: Request, answer: Answer): void {
  const { strategy } = pattern;
  let start = strategy.canSkipStarts ? answer.undecided : asked.start;
  if (answer.undecidedMayBeEarlier) start = firstStartToReach(pattern, text, asked, asked.to, start);
  const { input, undecidedFrom } = strategy.interpreter.replay(
    text,
    asked.restartedAt(start),
    'match',
    answer.cost,
    ({ sawTextEnd }) => sawTextEnd,
  );
  answer.undecided = undecidedFrom;
  answer.undecidedMayBeEarlier = false;
  answer.sawTextEnd = input.sawTextEnd ? Certainty.Yes : Certainty.No;
}

/** Makes `Answer.undecided` hold without exception. An exact automaton's word is good enough for a long attempt. */
export function settleUndecided(pattern: CompiledPattern, text: Text, asked: Request, answer: Answer): void {
  const automaton = pattern.strategy.automatonBackend();
  const first = automaton?.inexactBecause === null ? automaton.firstStartToReach(text, asked, asked.to) : null;
  if (first === null || asked.to - first <= FEW_STARTS) settleTextEnd(pattern, text, asked, answer);
  else {
    answer.undecided = Math.min(answer.undecided, first);
    answer.undecidedMayBeEarlier = false;
  }
}

/** A start from which a replay covers every attempt that can get to `goal`, and also the one at `latest`. */
function firstStartToReach(pattern: CompiledPattern, text: Text, asked: Request, goal: number, latest: number): number {
  const { strategy, traits } = pattern;
  if (asked.mode !== Mode.Find || traits.triesOneStart || !strategy.canSkipStarts) return asked.start;
  return Math.min(latest, strategy.automatonBackend()?.firstStartToReach(text, asked, goal) ?? asked.start);
}

/**
 * Where a failed search left the JDK's `last`, or `UNMOVED`. The latest attempt that moves it has the final word, so
 * this replays the last few starts, and only if none of those moves it four times as many.
 */
export function lastAfterFailure(pattern: CompiledPattern, text: Text, asked: Request): number {
  const { strategy, traits, tree } = pattern;
  const triesMany = asked.mode === Mode.Find && !traits.triesOneStart;
  try {
    for (let count = triesMany && pattern.attemptsAreIndependent ? FEW_STARTS : Infinity; ; count *= 4) {
      const query = asked.restartedAt(Math.max(asked.start, asked.to - count));
      if (query.start > asked.start && tree.startsByCodePoint && splitsPair(text.units(), query.start, text.length)) {
        query.start++;
      }
      if (!traits.readsLastEnd) query.last = UNMOVED;
      const { last } = strategy.interpreter.replay(text, query, 'last').input;
      if (last !== UNMOVED || query.start === asked.start) return last;
    }
  } catch (error) {
    // The search itself was within the limit, and so the next one must not be refused for the sake of this quirk.
    if (error instanceof LimitExceededError) return UNMOVED;
    throw error;
  }
}
