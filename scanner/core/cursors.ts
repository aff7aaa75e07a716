/** The state of one pass of `tokens()`, `lines()` or `findAll()`. Like the core, a cursor never reads. */

import { ConcurrentModificationException, type MatchResult } from '../../engine/internal.js';
import { MORE, type More, Outcome } from '../base/constants.js';
import type { StreamSearch } from '../stream/stream-search.js';
import type { StreamOffset } from '../text/window.js';
import type { ScanCore } from './core.js';
import { knowsToken, nextKnownToken } from './known-token.js';
import { MatchKind, snapshotOfSearch } from './last-match.js';

/** @internal */
export interface Cursor<Item> {
  /** The next item, or null at the end. */
  step(): Item | null | More;
}

/** @internal */
export class TokenCursor implements Cursor<string> {
  constructor(private readonly core: ScanCore) {}

  step(): string | null | More {
    if (knowsToken(this.core)) return nextKnownToken(this.core);
    const found = this.core.hasNext();
    return found === MORE ? MORE : found ? this.core.next() : null;
  }
}

/** @internal */
export class LineCursor implements Cursor<string> {
  constructor(private readonly core: ScanCore) {}

  step(): string | null | More {
    const found = this.core.hasNextLine();
    return found === MORE ? MORE : found ? this.core.nextLine() : null;
  }
}

/**
 * Throws if the scanner was used between two steps, as Java's streams do.
 * @internal
 */
export class FailFastCursor<Item> implements Cursor<Item> {
  private expectedChanges = -1;

  constructor(
    private readonly core: ScanCore,
    private readonly cursor: Cursor<Item>,
  ) {}

  step(): Item | null | More {
    const { core } = this;
    // Of the JDK's two streams, only findAll complains of a closed scanner first.
    if (this.cursor instanceof MatchCursor) core.checkOpen();
    if (this.expectedChanges >= 0 && this.expectedChanges !== core.changes) {
      throw new ConcurrentModificationException('The scanner was used while tokens() or findAll() was running');
    }
    const item = this.cursor.step();
    this.expectedChanges = core.changes;
    core.watched = true;
    return item;
  }
}

/**
 * A search that finds nothing leaves the position alone, as in Java, unless it has passed so much text that keeping
 * it would make memory follow the stream. Then the position moves on, and ends at the end of the input.
 * @internal
 */
export class MatchCursor implements Cursor<MatchResult> {
  private started = false;
  private afterEmptyMatch = false;
  /** Where the current search began, or null between searches. */
  private searchStart: StreamOffset | null = null;

  constructor(
    private readonly core: ScanCore,
    private readonly search: StreamSearch,
  ) {}

  step(): MatchResult | null | More {
    const { core } = this;
    const { window } = core;
    core.checkOpen();
    // In the JDK a second findAll takes over the first: on "83", `(?<!\d)\d` goes on to match "3" once `\d` has started.
    if (!this.started) core.latestFindAll = this.search;
    this.started = true;
    const search = core.latestFindAll ?? this.search;
    core.lastMatch.kind = MatchKind.None;
    if (this.afterEmptyMatch) {
      if (core.position === window.length) return core.input.ended ? null : MORE;
      core.position++;
      this.afterEmptyMatch = false;
    }
    const start = this.searchStart === null ? core.position : window.indexOf(this.searchStart);
    const outcome = search.find(core.position, Number.POSITIVE_INFINITY, start);
    if (outcome === Outcome.Found) {
      this.searchStart = null;
      core.position = search.search.end(0);
      this.afterEmptyMatch = search.search.start(0) === core.position;
      return snapshotOfSearch(search, window);
    }
    const ruledOut = outcome === Outcome.NotFound ? window.length : search.undecidedFrom;
    if (ruledOut - start > core.input.maxRetained) core.position = ruledOut;
    this.searchStart = window.offsetOf(start);
    return outcome === Outcome.NotFound ? null : MORE;
  }
}
