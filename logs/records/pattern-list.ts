/** The one place that answers which of a run's patterns matches a record. */

import { type Filter, filterOf, type Pattern, type Search, withPlace } from '../../engine/internal.js';
import { Prefilter } from './prefilter.js';
import type { RecordText } from './record-text.js';

/** A set's scan of a record takes about as long as this many searches that fail. */
const SEARCHES_PER_SCAN = 5;
/** How many searches can be banked either way, so that a few odd records change nothing. */
const MOST_BALANCE = 1000;

/** @internal */
export class PatternList {
  /** One for each pattern. That of the pattern which `findFirst` names holds the match. */
  readonly searches: readonly Search[];
  /** There is none if a search can run into the step limit: passing over a record would hide its error now and then. */
  readonly prefilter: Prefilter | undefined;
  private filter: Filter | undefined;
  /** The searches that scanning has lately spared, or would have, less its cost. Often the first pattern matches. */
  private balance = -MOST_BALANCE;

  /** @param places The file and line of each pattern that came from a file, for its errors. */
  constructor(
    private readonly text: RecordText,
    private readonly patterns: readonly Pattern[],
    private readonly maxSteps: number | undefined,
    private readonly places: readonly (string | undefined)[] = [],
  ) {
    this.searches = patterns.map((pattern) => text.searchFor(pattern));
    this.prefilter = patterns.every((each) => this.isUnlimited(each)) ? new Prefilter(text, patterns) : undefined;
  }

  /** The index of the first pattern that is found in the selected record, or -1. */
  findFirst(): number {
    const { length } = this.searches;
    if (length <= SEARCHES_PER_SCAN) return this.tryEach();
    const index = this.balance > 0 ? this.tryCandidates() : this.tryEach();
    const spared = (index < 0 ? length : index) - SEARCHES_PER_SCAN;
    this.balance = Math.max(-MOST_BALANCE, Math.min(MOST_BALANCE, this.balance + spared));
    return index;
  }

  private tryEach(): number {
    for (let index = 0; index < this.searches.length; index++) if (this.find(index)) return index;
    return -1;
  }

  /** As a `PatternSet` does, but in the block's own bytes. A pattern that can run into the step limit is always tried. */
  private tryCandidates(): number {
    const { searches, text } = this;
    this.filter ??= filterOf(this.patterns.map((each) => (this.isUnlimited(each) ? each.compiled.tree.root : null)));
    const { candidates } = this.filter;
    const count = this.filter.select(searches[0].text.units(), text.from, text.to);
    for (let i = 0; i < count; i++) if (this.find(candidates[i])) return candidates[i];
    return -1;
  }

  private find(index: number): boolean {
    try {
      return this.text.find(this.searches[index]);
    } catch (error) {
      const place = this.places[index];
      throw place === undefined ? error : withPlace(error, `the pattern at ${place}`);
    }
  }

  private isUnlimited({ compiled }: Pattern): boolean {
    const { maxSteps } = this;
    return maxSteps === undefined ? compiled.traits.nonLinearReasons.length === 0 : maxSteps === Infinity;
  }
}
