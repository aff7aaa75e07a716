/**
 * Storage for the offsets of matches. Making a typed array costs more than a short search, so small requests are cut
 * from a shared slab, which is collected when the last search that uses it is. No part is ever handed out twice.
 */

const SLAB_SIZE = 4096;

export const NO_OFFSETS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** An array that many matches share. Its owner may put a copy in its place, so a matcher holds the slab. */
export interface Slab {
  offsets: Int32Array;
}

export const NO_SLAB: Slab = { offsets: NO_OFFSETS };

class OffsetPool {
  /** What the latest allocation is in. */
  slab: Slab = NO_SLAB;
  private used = 0;

  /** Returns the index in `slab` of the first of so many offsets. */
  allocate(size: number): number {
    if (this.used + size > this.slab.offsets.length) {
      this.slab = { offsets: new Int32Array(Math.max(size, SLAB_SIZE)) };
      this.used = 0;
    }
    this.used += size;
    return this.used - size;
  }
}

export const offsetPool: OffsetPool = /* @__PURE__ */ new OffsetPool();

/** Above this many offsets, a bulk copy repays its fixed cost. */
const MOST_COPIED_SINGLY = 96;

export function copyOffsets(source: Int32Array, from: number, target: Int32Array, at: number, size: number): void {
  if (size > MOST_COPIED_SINGLY) target.set(source.subarray(from, from + size), at);
  else for (let i = 0; i < size; i++) target[at + i] = source[from + i];
}
