/**
 * One pattern over a window that is still growing. It gives the answer that the whole input would give, or says that
 * the text so far does not decide it. Bounds are transparent and do not anchor, as in Java's Scanner.
 *
 * An undecided find is asked again once there is more text. Starting over each time would be quadratic, so it is
 * suspended, and the same question resumes it. The invariant of a suspended find is that no match starts from its
 * `from` up to its `resumeAt`, however the text goes on, and that skipping those starts changes no later attempt.
 *
 * The window may drop text between two tries, which changes every index. So a plain number here is an index into the
 * window and lives for one call, and whatever is kept for the next try is a `StreamOffset`.
 */

import { type Pattern, Search, type StreamTraits, streamTraitsOf } from '../../engine/internal.js';
import { NOWHERE, Outcome } from '../base/constants.js';
import type { StreamOffset } from '../text/window.js';
import type { Input } from './input.js';

/** The JDK's Scanner resets its matcher before each search, so `\b{g}` takes the last match to end at 0. */
const NO_LAST_MATCH = 0;

interface SuspendedFind {
  /** The question. */
  readonly from: StreamOffset;
  readonly limit: StreamOffset;
  readonly previousEnd: StreamOffset;
  /** The first start to try next time. */
  readonly resumeAt: StreamOffset;
}

const knownTraits = /* @__PURE__ */ new WeakMap<Pattern, StreamTraits>();

/** @internal */
export function traitsOfPattern(pattern: Pattern): StreamTraits {
  let traits = knownTraits.get(pattern);
  if (traits === undefined) {
    traits = streamTraitsOf(pattern.compiled.tree, pattern.compiled.traits);
    knownTraits.set(pattern, traits);
  }
  return traits;
}

/** @internal */
export class StreamSearch {
  readonly search: Search;
  readonly traits: StreamTraits;
  /** Right after an undecided find: the index before which no match can start. */
  undecidedFrom = 0;
  /** Right after an undecided find: where its match starts if only the end of that match is in doubt, else `NOWHERE`. */
  certainStart = NOWHERE;
  private suspended: SuspendedFind | null = null;

  constructor(
    readonly pattern: Pattern,
    private readonly input: Input,
  ) {
    this.traits = traitsOfPattern(pattern);
    this.search = new Search(pattern.compiled, input.window.text());
    this.search.transparent = true;
    this.search.anchoring = false;
    input.retainForLookbehind(this.traits.lookBehindReach);
  }

  /** Whether the pattern matches exactly the text from `from` to `to`. */
  matches(from: number, to: number): Outcome {
    const found = this.over(from, to).matches(from, NO_LAST_MATCH);
    return this.lookedPastText() ? this.undecided(from) : outcomeOf(found);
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
    const start = this.suspended === null ? from : this.resume(this.suspended, from, limit, previousEnd);
    const regionIsWhole = limit <= window.length;
    // Nothing shows where a find's region begins, and a region that stays put lets the engine batch.
    const found = this.over(0, regionIsWhole ? limit : window.length).find(start, previousEnd, last);
    const isDecided = ended || (regionIsWhole ? !this.lookedPastText() : found && !this.search.needsMoreText());
    if (isDecided) return outcomeOf(found);
    this.noteProgress(start, found);
    this.suspended = {
      from: window.offsetOf(from),
      limit: window.offsetOf(limit),
      previousEnd: window.offsetOf(previousEnd),
      resumeAt: window.offsetOf(this.undecidedFrom),
    };
    return this.undecided(this.undecidedFrom);
  }

  /** Where to start: further on if this is the suspended find's question. Any other question ends that find. */
  private resume(suspended: SuspendedFind, from: number, limit: number, previousEnd: number): number {
    const { window } = this.input;
    const isSame =
      suspended.from === window.offsetOf(from) &&
      suspended.limit === window.offsetOf(limit) &&
      suspended.previousEnd === window.offsetOf(previousEnd);
    if (isSame) return window.indexOf(suspended.resumeAt);
    this.suspended = null;
    return from;
  }

  /** Sets `undecidedFrom` and `certainStart` after an undecided try that began at `start`. */
  private noteProgress(start: number, found: boolean): void {
    const { search, traits, input } = this;
    const firstInDoubt = Math.max(start, Math.min(input.window.length, search.undecidedFrom()));
    const startIsCertain = found && traits.matchPersists && firstInDoubt === search.start(0) && !search.requireEnd();
    this.certainStart = startIsCertain ? firstInDoubt : NOWHERE;
    // A failed attempt may leave a capture to the match, as `(?>(a))b|c` does on "ac". It is then made again each time.
    const repeatsAttempts = traits.leaksBetweenStarts && firstInDoubt - start <= input.maxRetained;
    this.undecidedFrom = repeatsAttempts ? start : firstInDoubt;
  }

  private over(from: number, to: number): Search {
    const { search } = this;
    this.input.window.text();
    search.from = from;
    search.to = to;
    return search;
  }

  /** For a region that lies wholly in the window: whether lookaround ran into the end of the text so far. */
  private lookedPastText(): boolean {
    return this.traits.looksPastRegion && !this.input.ended && this.search.needsMoreText();
  }

  private undecided(from: number): Outcome {
    this.input.backoff.noteUndecided(from);
    return Outcome.Undecided;
  }
}

function outcomeOf(found: boolean): Outcome {
  return found ? Outcome.Found : Outcome.NotFound;
}
