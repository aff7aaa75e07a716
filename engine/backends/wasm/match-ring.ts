/**
 * Where compiled code writes the matches of the short path. Copying a line's offsets out takes as long as matching the
 * line, so a matcher reads them where they lie. They go one after the other round a ring, so that matchers can nest.
 * When it wraps round, the slab of the lap before is emptied, and a matcher that still wants its groups finds them again.
 */
import { NO_OFFSETS, NO_SLAB, type Slab } from '../offset-pool.js';
import { MemoryMap } from './memory-map.js';

/** In words. A lap stays in the fastest cache. As much again, and one match, may be written past its end. */
export const LAP_WORDS = 4096;

export class MatchRing {
  lap: Slab = NO_SLAB;
  /** The first word that no matcher reads. */
  free = 0;

  /** Returns `free`, in the heap with these words. */
  prepare(words: Int32Array): number {
    if (this.free > MemoryMap.Ring / 4 + LAP_WORDS || this.lap.offsets !== words) this.startLap(words);
    return this.free;
  }

  private startLap(words: Int32Array): void {
    this.lap.offsets = NO_OFFSETS;
    this.lap = { offsets: words };
    this.free = MemoryMap.Ring / 4;
  }
}
