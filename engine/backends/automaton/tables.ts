/** One pattern's part of the state cache: how wide its rows are, how much it has used, and when it must start over. */
import { LONGEST_ROW, type StateCache, type Tenant } from './state-cache.js';

/** Building a state costs as much as backtracking over about this many units. */
const UNITS_A_STATE_MUST_SERVE = 20;
/** Once is bad luck: the cache may have been nearly full when the states were built. */
const MOST_EARLY_EVICTIONS = 2;

export class DfaTables implements Tenant {
  readonly cells: Int32Array;
  /** The columns of a row: one for each class of characters, and some to spare. */
  stride: number;
  unitsScanned = 0;
  /** In estimated nanoseconds, since it was last taken. */
  buildingCost = 0;
  /** Since the tables were last full or evicted. */
  statesBuilt = 0;
  private scannedWhenLastFull = 0;
  /** How many times in a row a full cache has taken the states before they had paid. */
  private earlyEvictions = 0;
  private bytes = 0;
  private isAdmitted = false;
  private readonly users: Tenant[] = [];

  /** @param ownBytes What the automaton takes before it has any state. */
  constructor(
    private readonly cache: StateCache,
    private readonly share: number,
    private readonly ownBytes: number,
    expectedClasses: number,
  ) {
    this.cells = cache.cells;
    this.stride = Math.min(LONGEST_ROW, expectedClasses);
  }

  get isFull(): boolean {
    return this.bytes > this.share || this.cache.isFull;
  }

  /** Whether the patterns in use are too many for the cache, so that this one keeps building the same states. Says so once. */
  takeCrowdedOut(): boolean {
    if (this.earlyEvictions <= MOST_EARLY_EVICTIONS) return false;
    this.earlyEvictions = 0;
    return true;
  }

  /** `user` holds cells of these tables, and is told when they go. */
  register(user: Tenant): void {
    this.users.push(user);
  }

  allocate(cellCount: number, heapBytes = 0): number {
    if (!this.isAdmitted) this.cache.admit(this, this.ownBytes);
    this.isAdmitted = true;
    const before = this.cache.bytes;
    const first = this.cache.allocate(cellCount, heapBytes);
    this.bytes += this.cache.bytes - before;
    return first;
  }

  /**
   * Forgets all states, so that the tables are not full and their rows have a column for the class. Returns false if
   * they are thrashing: states were built about as fast as text was read, so keeping them gained nothing.
   */
  startOver(symbolClass: number): boolean {
    const isThrashing = this.bytes > this.share && !this.closeAccount();
    if (symbolClass >= this.stride) this.stride = Math.min(LONGEST_ROW, 2 * symbolClass);
    if (this.cache.isFull) this.cache.clear();
    this.forget();
    return !isThrashing;
  }

  evict(): void {
    this.earlyEvictions = this.closeAccount() ? 0 : this.earlyEvictions + 1;
    this.isAdmitted = false;
    this.forget();
  }

  /** Returns whether the states have paid for building them, and starts counting afresh. */
  private closeAccount(): boolean {
    const havePaid = this.unitsScanned - this.scannedWhenLastFull >= UNITS_A_STATE_MUST_SERVE * this.statesBuilt;
    [this.scannedWhenLastFull, this.statesBuilt] = [this.unitsScanned, 0];
    return havePaid;
  }

  private forget(): void {
    this.bytes = 0;
    for (const user of this.users) user.evict();
  }
}
