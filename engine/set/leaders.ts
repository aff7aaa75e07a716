/**
 * Lists often begin with their commonest cases, and then `first` is done sooner by trying the leading members in turn
 * than by a scan. This keeps the account. Its unit is one member's search of a text.
 */

/** A scan costs this much, and one more for so many factors found. Rules of loose shapes find dozens in any line. */
const LEAST_SCAN_COST = 4;
const FACTORS_PER_SEARCH = 3;
const MOST_SCAN_COST = 64;
/** A scan counts for this little in the average, so that one odd text changes nothing. */
const SMOOTHING = 16;
/** In scans, what can be banked either way. */
const MOST_BALANCE = 8;

export class Leaders {
  /** How many members to try before a scan. */
  count = 0;
  /** `SMOOTHING` times the average number of factors that a scan finds. */
  private recentFactors = 0;
  private scanCost = LEAST_SCAN_COST;
  /** What trying the leaders has lately saved, or would have. */
  private balance = -MOST_BALANCE * LEAST_SCAN_COST;

  noteScan(factorsFound: number): void {
    this.recentFactors += factorsFound - ((this.recentFactors / SMOOTHING) | 0);
    const forFactors = (this.recentFactors / (SMOOTHING * FACTORS_PER_SEARCH)) | 0;
    this.scanCost = Math.min(MOST_SCAN_COST, LEAST_SCAN_COST + forFactors);
  }

  /** @param index Of the first member that was found, or -1. */
  noteOutcome(index: number): void {
    const { scanCost } = this;
    const most = MOST_BALANCE * scanCost;
    const saved = index >= 0 && index < scanCost ? scanCost - index : -scanCost;
    this.balance = Math.max(-most, Math.min(most, this.balance + saved));
    this.count = this.balance > 0 ? scanCost : 0;
  }
}
