/** Finds where in the block each value of the latest match lies. A value is the first of its groups that took part. */
import type { Search } from '../../engine/internal.js';
import type { RecordText } from './record-text.js';

/** @internal */
export class Locator {
  /** The first group of each value, or -1 if it has none. Nearly always, that is all that needs to be read. */
  private readonly firstGroups: Int32Array;

  constructor(
    private readonly text: RecordText,
    private readonly search: Search,
    private readonly groups: readonly (readonly number[])[],
  ) {
    this.firstGroups = Int32Array.from(groups, ([first = -1]) => first);
  }

  /** Stores a start and an end for each value from `spans[first]` on. The start is -1 if no group took part. */
  locate(spans: Int32Array, first: number): void {
    const { search, firstGroups, text } = this;
    for (let value = 0, at = first; value < firstGroups.length; value++, at += 2) {
      let group = firstGroups[value];
      let start = group < 0 ? -1 : search.start(group);
      for (let next = 1; start < 0 && next < this.groups[value].length; next++) {
        group = this.groups[value][next];
        start = search.start(group);
      }
      if (start < 0) spans[at] = -1;
      else {
        spans[at] = text.offsetOf(start);
        spans[at + 1] = text.offsetOf(search.end(group));
      }
    }
  }
}
