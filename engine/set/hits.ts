/** Which factors a scan has found, and where each first ended. Starting over takes no time, however many there are. */

const LAST_ROUND = 0x3fffffff;
/** A longer list of factors, such as that of a member with thousands of words, is not gone through for each text. */
const LONGEST_WALKED = 128;

export class Hits {
  /** The first `count` are the factors found. */
  readonly found: Int32Array;
  count = 0;
  /** Tells this scan's entries from older ones. */
  private round = 0;
  private readonly rounds: Int32Array;
  private readonly ends: Int32Array;
  private readonly longLists = new Map<readonly number[], ReadonlySet<number>>();

  constructor(factorCount: number) {
    this.found = new Int32Array(factorCount);
    this.rounds = new Int32Array(factorCount);
    this.ends = new Int32Array(factorCount);
  }

  clear(): void {
    this.count = 0;
    if (this.round++ < LAST_ROUND) return;
    this.rounds.fill(0);
    this.round = 1;
  }

  /** @param end The index of the last symbol that the factor took. */
  add(factor: number, end: number): void {
    if (this.rounds[factor] !== this.round) {
      this.rounds[factor] = this.round;
      this.ends[factor] = end;
      this.found[this.count++] = factor;
    } else if (end < this.ends[factor]) this.ends[factor] = end;
  }

  /** Where the first of these ended, or -1 if none was found. */
  firstEnd(factors: readonly number[]): number {
    if (factors.length > LONGEST_WALKED && factors.length > this.count) return this.firstEndOfMany(factors);
    let first = -1;
    for (let i = 0; i < factors.length; i++) {
      const factor = factors[i];
      if (this.rounds[factor] === this.round && (first < 0 || this.ends[factor] < first)) first = this.ends[factor];
    }
    return first;
  }

  endOf(factor: number): number {
    return this.ends[factor];
  }

  private firstEndOfMany(factors: readonly number[]): number {
    let listed = this.longLists.get(factors);
    if (listed === undefined) {
      listed = new Set(factors);
      this.longLists.set(factors, listed);
    }
    let first = -1;
    for (let i = 0; i < this.count; i++) {
      const factor = this.found[i];
      if (listed.has(factor) && (first < 0 || this.ends[factor] < first)) first = this.ends[factor];
    }
    return first;
  }
}
