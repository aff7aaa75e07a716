/**
 * How a backtracker tells a long search from one that has run away. A fixed number of steps would refuse an honest scan
 * of a huge text, and one in proportion to the text would let a blow-up in one of its lines go on for minutes.
 *
 * So steps are a token bucket. A search begins with `base`, and earns `perUnit` for each unit of headway: how much
 * further it has looked, or its start has moved, whichever is more. An honest scan earns more than it spends, and a
 * runaway makes no headway. But it may have saved a great deal on the way there, so a bucket can be bounded: then what
 * is saved beyond `mostSaved` is lost.
 *
 * wasm/emit-returns.ts emits the same arithmetic, and its test compares the two.
 */

export interface Allowance {
  readonly base: number;
  readonly perUnit: number;
  /** No headway takes the search past so many steps in all. */
  readonly cap: number;
  /** How much may be saved for each unit that the search has looked past its start. 0 where savings have no bound. */
  readonly savedPerUnit: number;
}

/** The books are brought up to date after so many steps, which is soon enough to tell when headway was made. */
export const INSTALMENT = 1_000_000;

/** Added to what `savedPerUnit` allows, which is for a search that comes back over text that it has read in a few steps. */
export const SAVED_BASE = 50_000_000;

export function fixedAllowance(steps: number): Allowance {
  return { base: steps, perUnit: 0, cap: steps, savedPerUnit: 0 };
}

/** Neither the `maxSteps` option nor the steps before the memo table: only the default limit bounds what is saved. */
export function isDefaultLimit({ savedPerUnit }: Allowance): boolean {
  return savedPerUnit > 0;
}

export function firstInstalment({ base, cap }: Allowance): number {
  return Math.floor(Math.min(base, cap, INSTALMENT));
}

export class StepBudget {
  private allowed: number;
  private furthest: number;

  constructor(
    private readonly allowance: Allowance,
    private start: number,
  ) {
    this.allowed = allowance.base;
    this.furthest = start;
  }

  /** Returns the count of steps at which to ask again. It is below `steps` if the search has to stop. */
  renew(steps: number, start: number, furthest: number): number {
    const { allowance } = this;
    const { base, perUnit, cap, savedPerUnit } = allowance;
    const headway = Math.max(furthest - this.furthest, start - this.start);
    const mostSaved = isDefaultLimit(allowance)
      ? Math.max(base, SAVED_BASE + savedPerUnit * (furthest - start))
      : Infinity;
    this.allowed = Math.min(this.allowed + perUnit * headway, steps + mostSaved, cap);
    this.start = start;
    this.furthest = furthest;
    return Math.floor(Math.min(this.allowed, steps + INSTALMENT));
  }
}
