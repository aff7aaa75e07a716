/** The text as one search sees it, and the traces that reading it leaves. */
import type { Query } from '../../base/query.js';
import type { Units } from '../../base/units.js';
import type { Text } from '../../text/text.js';

export class TracedInput {
  readonly units: Units;
  readonly length: number;
  readonly query: Query;
  /** The region, which lookaround widens while it runs if the bounds are transparent. */
  from: number;
  to: number;
  /** The JDK's flags, and its note of where the latest atomic part ended. */
  hitEnd = false;
  requireEnd = false;
  last: number;
  /** Whether the outcome depends on the text ending where it does. Unlike `hitEnd`, it ignores a region's end. */
  sawTextEnd = false;
  /** The steps that the search has taken, and the furthest position that it is known to have looked at. */
  steps = 0;
  furthest: number;
  /** The latest stretch of combining marks that `\b` walked back over, and whether a letter came before it. */
  marksFrom = -1;
  marksTo = -2;
  marksHaveBase = false;

  constructor(text: Text, query: Query) {
    this.units = text.units();
    this.length = text.length;
    this.query = query;
    this.from = query.from;
    this.to = query.to;
    this.last = query.last;
    this.furthest = query.start;
  }

  forgetMarks(): void {
    this.marksFrom = -1;
    this.marksTo = -2;
  }

  reachEnd(end: number): void {
    this.hitEnd = true;
    if (end >= this.length) this.sawTextEnd = true;
  }

  dependOnEnd(end: number): void {
    this.reachEnd(end);
    this.requireEnd = true;
  }
}
