/** The one place that answers which of a run's patterns matches a record. */

import type { Pattern, Search } from '../../engine/internal.js';
import { Prefilter } from './prefilter.js';
import type { RecordText } from './record-text.js';

/** @internal */
export class PatternList {
  /** One for each pattern. That of the pattern which `findFirst` names holds the match. */
  readonly searches: readonly Search[];
  /** There is none if a search can run into the step limit: passing over a record would hide its error now and then. */
  readonly prefilter: Prefilter | undefined;

  constructor(
    private readonly text: RecordText,
    patterns: readonly Pattern[],
    maxSteps: number | undefined,
  ) {
    this.searches = patterns.map((pattern) => text.searchFor(pattern));
    const isLinear = ({ compiled }: Pattern) => compiled.traits.nonLinearReasons.length === 0;
    const isUnlimited = maxSteps === undefined ? patterns.every(isLinear) : maxSteps === Number.POSITIVE_INFINITY;
    this.prefilter = isUnlimited ? new Prefilter(text, patterns) : undefined;
  }

  /** The index of the first pattern that is found in the selected record, or -1. */
  findFirst(): number {
    const { searches, text } = this;
    for (let index = 0; index < searches.length; index++) if (text.find(searches[index])) return index;
    return -1;
  }
}
