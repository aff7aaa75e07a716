/**
 * Arrays for windows. A typed array with a buffer of its own costs more than scanning a short line does, so small ones
 * are carved out of a shared slab, as Node's `Buffer` pool does. A slab is freed with the last window in it.
 */
import type { Units } from '../../engine/internal.js';

const SLAB_BYTES = 1 << 14;
const LARGEST_SHARED = SLAB_BYTES / 8;
const ALIGNMENT = 8;

let slab: ArrayBuffer | null = null;
let slabUsed = 0;

export function allocateUnits(capacity: number, wide: boolean): Units {
  const size = wide ? 2 * capacity : capacity;
  if (size > LARGEST_SHARED) return wide ? new Uint16Array(capacity) : new Uint8Array(capacity);
  if (slab === null || slabUsed + size > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  const offset = slabUsed;
  slabUsed += (size + ALIGNMENT - 1) & -ALIGNMENT;
  return wide ? new Uint16Array(slab, offset, capacity) : new Uint8Array(slab, offset, capacity);
}
