/**
 * A failed search can move the place where the JDK's next `find()` resumes (see analysis/moves-last.ts), and only a
 * replay tells where to. Most matchers never ask. So a failure is only noted, in a list that a match or a reset empties.
 */
import { Request } from '../backends/backend.js';
import { Mode, type Region } from '../base/query.js';
import type { Text } from '../text/text.js';
import type { CompiledPattern } from './compiled-pattern.js';
import { lastAfterFailure, UNMOVED } from './replay.js';

/** A longer list is settled, so that a matcher which keeps failing does not grow. */
export const MOST_PENDING = 32;

/** The region and bounds of a search. */
export interface SearchedRegion extends Region {
  readonly to: number;
}

export class FailedSearch {
  /** How many more finds have been answered with "no" because this one failed. */
  repeats = 0;

  /**
   * @param extent Null for the whole input. It must not change.
   * @param last The matcher's `last` before all searches of the list, or -1 if there had been none since the reset.
   */
  constructor(
    private readonly pattern: CompiledPattern,
    private readonly mode: Mode,
    private readonly start: number,
    private readonly extent: SearchedRegion | null,
    private readonly last: number,
    private readonly earlier: FailedSearch | null,
  ) {}

  get pending(): number {
    return 1 + (this.earlier?.pending ?? 0);
  }

  /** Whether a find is sure to fail too, because it will resume among the starts that this one has ruled out. */
  rulesOutFind(pattern: CompiledPattern, { transparent, anchoring }: Region): boolean {
    const { extent } = this;
    const { traits } = pattern;
    if (this.mode !== Mode.Find || pattern !== this.pattern || pattern.lastEndMoves !== 'forward') return false;
    if (traits.triesOneStart || traits.readsPreviousMatch || !pattern.attemptsAreIndependent) {
      return false;
    }
    const hasSameBounds = extent === null || (extent.transparent === transparent && extent.anchoring === anchoring);
    return hasSameBounds && this.start === Math.max(extent?.from ?? 0, this.last);
  }

  /** The JDK's `last` after all searches of the list. */
  settle(text: Text): number {
    let last = this.replayFrom(text, this.start);
    if (last === UNMOVED) return this.earlier?.settle(text) ?? Math.max(0, this.last);
    for (let repeat = 0; repeat < this.repeats; repeat++) {
      const next = this.replayFrom(text, last);
      if (next === UNMOVED || next === last) break;
      last = next;
    }
    return last;
  }

  private replayFrom(text: Text, start: number): number {
    const request = Object.assign(new Request(), { to: text.length }, this.extent);
    request.mode = this.mode;
    request.start = start;
    request.previousEnd = this.last < 0 ? start : this.last;
    request.last = Math.max(0, this.last);
    return lastAfterFailure(this.pattern, text, request);
  }
}
