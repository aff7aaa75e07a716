/** What one search asks. Shared by all back ends. */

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
