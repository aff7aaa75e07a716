/** What the three ways of running a pattern have in common. Only engine/search calls them. */
import { Mode, type Query } from '../base/query.js';
import type { Text } from '../text/text.js';
import type { Answer } from './answer.js';

export interface Backend {
  /** Fills in the answer. Whatever the verdict, that includes `cost` and `reached`. */
  search(text: Text, request: Request, answer: Answer): Verdict;
}

/** All but the first two mean "ask another", and say why. Then no match starts before `Answer.resumeAt`. */
export enum Verdict {
  NoMatch,
  Match,
  /** This back end cannot run this search. */
  Declined,
  /** There may be a match, but only a backtracker can confirm it or fill in its groups. */
  Narrowed,
  /** The automaton builds states as fast as it reads text. */
  Thrashing,
  /** A backtracker has used up `Request.patience`. */
  Slow,
  /** A backtracker has used up its allowance of steps. */
  OutOfSteps,
  /** The interpreter has got past `Request.pauseAfter`. */
  Paused,
}

/** A query, and the terms on which a back end is to answer it. A search reuses one for all its calls. */
export class Request implements Query {
  mode: Mode = Mode.Find;
  start = 0;
  from = 0;
  to = 0;
  transparent = false;
  anchoring = true;
  previousEnd = 0;
  last = 0;
  pauseAfter: number | undefined = undefined;
  /** How many successive matches a find may deliver. */
  wanted = 1;
  /** If false, the bounds of the match are enough. */
  needsGroups = true;
  /** The nanoseconds that a backtracker may spend beyond what the automaton would, or `NO_HURRY`. */
  patience: number = NO_HURRY;

  bePatientFor(nanoseconds: number): void {
    this.patience = nanoseconds < 2 ** 30 ? Math.max(0, nanoseconds | 0) : NO_HURRY;
  }

  /** The same query from another start, for one match and with no other terms. */
  restartedAt(start: number): Request {
    const copy = new Request();
    copy.mode = this.mode;
    copy.start = start;
    copy.from = this.from;
    copy.to = this.to;
    copy.transparent = this.transparent;
    copy.anchoring = this.anchoring;
    copy.previousEnd = this.previousEnd;
    copy.last = this.last;
    copy.needsGroups = this.needsGroups;
    return copy;
  }
}

export const NO_HURRY = -1;
