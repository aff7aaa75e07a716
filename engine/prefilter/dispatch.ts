/**
 * Picks among alternatives by the next unit. The first that can begin with it is taken, and it needs a choice point only
 * if a later one can begin with it too: in `ab|cd|ce`, only `cd` does.
 */
import { CodePointSet } from '../unicode/code-point-set.js';

export interface Branch {
  /** The next units, `END_OF_TEXT` among them, that lead here. */
  readonly units: CodePointSet;
  /** The index of the alternative, or -1 where none can match. */
  readonly alternative: number;
  readonly needsChoice: boolean;
}

export class UnitDispatch {
  private readonly firsts: readonly CodePointSet[];
  /** For each alternative, the first units of all that come after it. */
  private readonly laters: CodePointSet[];

  /** `firsts` has, for each alternative, a superset of the units that it can begin with. */
  constructor(firsts: readonly CodePointSet[]) {
    this.firsts = firsts;
    this.laters = firsts.map(() => CodePointSet.EMPTY);
    for (let i = firsts.length - 2; i >= 0; i--) this.laters[i] = firsts[i + 1].union(this.laters[i + 1]);
  }

  /** The next units with which a search can come back from this alternative to try a later one. */
  contested(alternative: number): CodePointSet {
    return this.firsts[alternative].intersect(this.laters[alternative]);
  }

  /** Shares out the `possible` units among the alternatives from `first` on. No branch is empty. */
  branches(first: number, possible: CodePointSet): Branch[] {
    const branches: Branch[] = [];
    let left = possible;
    for (let alternative = first; alternative < this.firsts.length && !left.isEmpty; alternative++) {
      if (!this.firsts[alternative].overlaps(left)) continue;
      const taken = this.firsts[alternative].intersect(left);
      const later = this.laters[alternative];
      branches.push(
        { units: taken.intersect(later), alternative, needsChoice: true },
        { units: taken.subtract(later), alternative, needsChoice: false },
      );
      left = left.subtract(taken);
    }
    branches.push({ units: left, alternative: -1, needsChoice: false });
    return branches.filter(({ units }) => !units.isEmpty);
  }
}
