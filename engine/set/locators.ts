/** For each member, the requirement by which it is found in a long text. See long-scan.ts. */
import { traitsOf } from '../analysis/traits.js';
import type { SyntaxTree } from '../syntax/tree.js';
import { BEHIND } from './clause.js';
import { type Extent, extentOf } from './extent.js';
import { type MembersByFactor, membersByFactor } from './filter.js';
import type { Requirement } from './requirements.js';
import { maySkipStarts } from './skipping.js';

/** A longer reach would hold back every match by as much. */
const LONGEST_REACH = 4096;

export interface Locator extends Requirement, Extent {}

/** Null if no requirement tells where the member's matches start. */
export function locatorOf(tree: SyntaxTree, maxSteps: number, requirements: readonly Requirement[]): Locator | null {
  const traits = traitsOf(tree);
  if (!maySkipStarts(traits, maxSteps)) return null;
  const extent = extentOf(tree, traits);
  const best = requirements.find(({ reach }) => reach !== BEHIND && (extent.staysInLine || reach <= LONGEST_REACH));
  return best === undefined ? null : { factors: best.factors, reach: best.reach, ...extent };
}

/** What a set works out for its first long text. */
export class Locators {
  readonly byFactor: MembersByFactor;
  /** The members that nothing locates. */
  readonly roaming: number[] = [];
  private longestReach = 0;
  private reachesLineStart = false;

  constructor(
    readonly ofMembers: readonly (Locator | null)[],
    factorCount: number,
  ) {
    this.byFactor = membersByFactor(
      ofMembers.map((locator) => locator ?? undefined),
      factorCount,
    );
    ofMembers.forEach((locator, index) => {
      if (locator === null) this.roaming.push(index);
      else if (locator.reach > LONGEST_REACH) this.reachesLineStart = true;
      else this.longestReach = Math.max(this.longestReach, locator.reach);
    });
  }

  /** The earliest start that a factor from `position` on can belong to. */
  horizon(position: number, lineStart: number): number {
    return Math.min(position - this.longestReach, this.reachesLineStart ? lineStart : position);
  }
}
