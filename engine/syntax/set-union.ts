/** A union of many sets in n log n time, where joining them one by one would be quadratic. */
import { CodePointSet, packRange } from '../unicode/code-point-set.js';
import type { PatternCursor } from './pattern-cursor.js';
import type { Members } from './sets.js';

/** Up to this many bounds, an insertion in place is quicker than a sort. */
const SHORT = 64;

export class SetUnion implements Members {
  private readonly cursor: PatternCursor;
  /** Ascending and disjoint. */
  private readonly bounds: number[] = [];
  /** Ranges that came once `bounds` was long, packed. */
  private unsorted: number[] | null = null;
  /** Long unions that were added. Copying them in would copy the innermost class of a nest once for each level. */
  private nested: SetUnion[] | null = null;
  byCodePoint = false;
  /** False until something is added, even an empty set. */
  started = false;

  constructor(cursor: PatternCursor) {
    this.cursor = cursor;
  }

  add(members: Members): void {
    this.started = true;
    this.byCodePoint ||= members.byCodePoint;
    if (members instanceof SetUnion && (members.bounds.length > SHORT || members.nested !== null)) {
      this.nested ??= [];
      this.nested.push(members);
      return;
    }
    this.addSet(members.set);
  }

  /** Shares its storage with the union, so nothing may be added once it has been read. */
  get set(): CodePointSet {
    this.addNestedIn(this);
    this.nested = null;
    return this.ownSet();
  }

  private ownSet(): CodePointSet {
    const { bounds, unsorted } = this;
    if (unsorted === null) return new CodePointSet(bounds);
    for (let i = 0; i < bounds.length; i += 2) unsorted.push(packRange(bounds[i], bounds[i + 1]));
    return CodePointSet.fromPackedRanges(unsorted);
  }

  private addNestedIn({ nested }: SetUnion): void {
    if (nested === null) return;
    for (const union of nested) {
      this.addSet(union.ownSet());
      this.addNestedIn(union);
    }
  }

  private addSet({ bounds }: CodePointSet): void {
    this.cursor.chargeSetWords(bounds.length);
    for (let i = 0; i < bounds.length; i += 2) this.addRange(bounds[i], bounds[i + 1]);
  }

  private addRange(first: number, after: number): void {
    const { bounds } = this;
    const { length } = bounds;
    if (length === 0 || first > bounds[length - 1]) {
      bounds.push(first, after);
    } else if (length > SHORT) {
      this.unsorted ??= [];
      this.unsorted.push(packRange(first, after));
    } else {
      let low = 0;
      while (bounds[low + 1] < first) low += 2;
      let high = low;
      while (high < length && bounds[high] <= after) high += 2;
      if (high === low) this.insert(low, first, after);
      else this.merge(low, high, first, after);
    }
  }

  private insert(index: number, first: number, after: number): void {
    const { bounds } = this;
    bounds.push(0, 0);
    for (let i = bounds.length - 1; i > index + 1; i--) bounds[i] = bounds[i - 2];
    bounds[index] = first;
    bounds[index + 1] = after;
  }

  private merge(low: number, high: number, first: number, after: number): void {
    const { bounds } = this;
    bounds[low] = Math.min(first, bounds[low]);
    bounds[low + 1] = Math.max(after, bounds[high - 1]);
    if (high > low + 2) bounds.splice(low + 2, high - low - 2);
  }
}
