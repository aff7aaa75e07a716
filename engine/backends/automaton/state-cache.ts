/**
 * The room that DFA states take. All automata of a process keep their tables in one array, so that there is one bound
 * on their memory however many patterns are alive, and so that the scanning loops can be compiled against a constant.
 *
 * Cells are handed out in order and never one by one taken back. An automaton that outgrows its share forgets its
 * states and starts on fresh cells. When the cache as a whole is full, all automata forget theirs.
 */

/** In bytes, for tables and for what the heap holds beside them. docs/guarantees.md states both. */
export const CACHE_SIZE = 32 << 20;
export const CACHE_SHARE = 8 << 20;

/** The first cells stay zero. They stand in for every table that has not been made yet, and so say "not known". */
export const NO_TABLE = 0;
export const LONGEST_ROW = 1024;

const CELL_BYTES = 4;
const TABLE_CELLS = CACHE_SIZE / 2 / CELL_BYTES;
/** One step of a DFA makes a few tables before anyone looks whether the cache is full. */
const HEADROOM = 8 * LONGEST_ROW;
/** The same in bytes, with the key of a state of the largest NFA. */
const HEADROOM_BYTES = 1 << 18;

/** An automaton, as the cache sees it. */
export interface Tenant {
  /** Drops every reference to cells. */
  evict(): void;
}

export class StateCache {
  readonly cells: Int32Array = new Int32Array(TABLE_CELLS + HEADROOM);
  /** Tables and heap together. */
  bytes = 0;
  private usedCells = LONGEST_ROW;
  private tenants: Tenant[] = [];

  get isFull(): boolean {
    return this.usedCells > TABLE_CELLS || this.bytes > CACHE_SIZE - HEADROOM_BYTES;
  }

  /** The cache keeps a tenant alive until it is next cleared, so the tenant's own size counts too. */
  admit(tenant: Tenant, bytes: number): void {
    this.tenants.push(tenant);
    this.bytes += bytes;
  }

  /** Returns the first of so many cells, all zero. */
  allocate(cellCount: number, heapBytes: number): number {
    this.bytes += CELL_BYTES * cellCount + heapBytes;
    this.usedCells += cellCount;
    return this.usedCells - cellCount;
  }

  clear(): void {
    for (const tenant of this.tenants) tenant.evict();
    this.tenants = [];
    this.cells.fill(0, LONGEST_ROW, this.usedCells);
    this.usedCells = LONGEST_ROW;
    this.bytes = 0;
  }
}

let shared: StateCache | null = null;

/** Made at first use. Only the pages that are written become resident. */
export function sharedStateCache(): StateCache {
  shared ??= new StateCache();
  return shared;
}
