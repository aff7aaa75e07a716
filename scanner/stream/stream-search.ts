/**
 * One pattern over a window that is still growing. It gives the answer that the whole input would give, or says that
 * the text so far does not decide it. Bounds are transparent and do not anchor, as in Java's Scanner.
 */

import { type Pattern, type PatternTraits, Search, traitsOf } from '../../engine/internal.js';
import { Outcome } from '../base/constants.js';
import type { Input } from './input.js';

/** The JDK's Scanner resets its matcher before each search, so `\b{g}` takes the last match to end at 0. */
const NO_LAST_MATCH = 0;

const knownTraits = /* @__PURE__ */ new WeakMap<object, PatternTraits>();

/** @internal */
export class StreamSearch {
  readonly search: Search;
  readonly traits: PatternTraits;
  /** After an undecided find: where its match starts if only the end of that match is in doubt, else -1. */
  settledStart = -1;
  /** The undecided find: its arguments and the first start that it has not ruled out, all as stream offsets. */
  private waitingFrom = -1;
  private waitingLimit = 0;
  private waitingPreviousEnd = 0;
  private resumeAt = 0;

  constructor(
    readonly pattern: Pattern,
    private readonly input: Input,
  ) {
    const { compiled } = pattern;
    this.traits = knownTraits.get(compiled) ?? traitsOf(compiled.tree);
    knownTraits.set(compiled, this.traits);
    this.search = new Search(compiled, input.window.text());
    this.search.transparent = true;
    this.search.anchoring = false;
  }

  /** Whether the pattern matches exactly the text from `from` to `to`. */
  matches(from: number, to: number): Outcome {
    const found = this.over(from, to).matches(from, NO_LAST_MATCH);
    return this.regionIsUndecided() ? this.undecided(from) : outcomeOf(found);
  }

  /** The engine's search, set to find in the whole window. */
  overWindow(): Search {
    return this.over(0, this.input.window.length);
  }

  lookingAt(from: number): Outcome {
    const found = this.over(from, this.input.window.length).lookingAt(from, NO_LAST_MATCH);
    return !this.input.ended && this.search.needsMoreText() ? this.undecided(from) : outcomeOf(found);
  }

  /**
   * The first match from `from` on that ends by `limit`, which may lie beyond the window.
   * @param previousEnd Where `\G` holds.
   */
  find(from: number, limit: number, previousEnd: number, last = NO_LAST_MATCH): Outcome {
    const { window, ended } = this.input;
    const bounded = limit <= window.length;
    const start = this.waitingFrom < 0 ? from : this.resumePoint(from, limit, previousEnd);
    // Nothing shows where a find's region begins, and a region that stays put lets the engine batch.
    const found = this.over(0, bounded ? limit : window.length).find(start, previousEnd, last);
    if (ended || (bounded ? !this.regionIsUndecided() : found && !this.search.needsMoreText())) return outcomeOf(found);
    this.waitingFrom = from + window.dropped;
    this.waitingLimit = limit + window.dropped;
    this.waitingPreviousEnd = previousEnd + window.dropped;
    return this.suspendFind(start, found);
  }

  /** After an undecided find: the index before which no match can start. */
  get undecidedFrom(): number {
    return this.resumeAt - this.input.window.dropped;
  }

  private resumePoint(from: number, limit: number, previousEnd: number): number {
    const { dropped } = this.input.window;
    const sameRegion = this.waitingFrom === from + dropped && this.waitingLimit === limit + dropped;
    if (sameRegion && this.waitingPreviousEnd === previousEnd + dropped) return this.resumeAt - dropped;
    this.waitingFrom = -1;
    return from;
  }

  private suspendFind(start: number, found: boolean): Outcome {
    const { search, traits } = this;
    const { dropped, length } = this.input.window;
    const ruledOut = Math.max(start, Math.min(length, search.undecidedFrom()));
    const settled = found && traits.matchPersists && ruledOut === search.start(0) && !search.requireEnd();
    this.settledStart = settled ? ruledOut : -1;
    const resume = traits.leaksBetweenStarts && ruledOut - start <= this.input.keptStretch ? start : ruledOut;
    this.resumeAt = resume + dropped;
    return this.undecided(resume);
  }

  private over(from: number, to: number): Search {
    const { search } = this;
    this.input.window.text();
    search.from = from;
    search.to = to;
    return search;
  }

  private regionIsUndecided(): boolean {
    return this.traits.looksPastRegion && !this.input.ended && this.search.needsMoreText();
  }

  private undecided(from: number): Outcome {
    this.input.retryLater(from);
    return Outcome.Undecided;
  }
}

function outcomeOf(found: boolean): Outcome {
  return found ? Outcome.Found : Outcome.NotFound;
}
