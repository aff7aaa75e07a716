import { CodePointSet } from './code-point-set.js';

/**
 * A union that is built one set at a time. Joining each to the total would copy the total each time, which is quadratic
 * for a long list of scattered characters. So the total is kept in parts, each under half the size of the one before,
 * and a range is copied only a logarithmic number of times.
 */
export class GrowingSet {
  private readonly parts: CodePointSet[] = [];

  add(set: CodePointSet): void {
    const { parts } = this;
    let part = set;
    while (parts.length > 0 && parts[parts.length - 1].bounds.length <= 2 * part.bounds.length) {
      part = part.union(parts.pop() as CodePointSet);
    }
    parts.push(part);
  }

  overlaps(set: CodePointSet): boolean {
    return this.parts.some((part) => part.overlaps(set));
  }

  toSet(): CodePointSet {
    return this.parts.reduceRight((total, part) => total.union(part), CodePointSet.EMPTY);
  }
}

export function unionOf(sets: Iterable<CodePointSet>): CodePointSet {
  const union = new GrowingSet();
  for (const set of sets) union.add(set);
  return union.toSet();
}
