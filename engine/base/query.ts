/** What one search asks, and how much work it may do. Shared by all back ends. */

export enum Mode {
  Find,
  LookingAt,
  Matches,
}

/** Where a region starts, and what can be seen past its two ends. */
export interface Region {
  readonly from: number;
  readonly transparent: boolean;
  readonly anchoring: boolean;
}

export interface Query extends Region {
  readonly mode: Mode;
  readonly start: number;
  readonly to: number;
  /** Where `\G` holds. */
  readonly previousEnd: number;
  /** Where the latest match or sub-match ended. */
  readonly last: number;
  /** The interpreter stops at the first start past both this and all that it has looked at. */
  readonly pauseAfter?: number;
}

/**
 * The steps that a search may take grow with the distance that it has looked ahead, not with the text that is left,
 * so a blow-up in one line of a huge text is noticed at once.
 */
export interface Allowance {
  readonly base: number;
  readonly perUnit: number;
  /** So many are allowed however short the distance. They are not added to what a long one earns. */
  readonly floor?: number;
  readonly cap: number;
}

export function allowedSteps({ base, perUnit, floor = 0, cap }: Allowance, distance: number): number {
  return Math.min(cap, Math.max(floor, base + perUnit * distance));
}
