/**
 * Room for the offsets of matches. Making a typed array costs more than a short search, so small requests are cut from
 * a shared one, which is collected when the last search that uses it is.
 */

const SLAB_SIZE = 2048;

export const NO_ROOM: Int32Array = /* @__PURE__ */ new Int32Array(0);

let slab = NO_ROOM;
let used = 0;

export function takeOffsetRoom(size: number): { array: Int32Array; start: number } {
  if (used + size > slab.length) {
    slab = new Int32Array(Math.max(size, SLAB_SIZE));
    used = 0;
  }
  used += size;
  return { array: slab, start: used - size };
}
