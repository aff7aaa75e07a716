/**
 * Where compiled code writes the matches of the short path. Copying a line's offsets out one by one takes as long as
 * matching the line, so a matcher reads them where they lie. They go one after the other round a ring, so that matchers
 * can nest. Before it wraps round, the whole lap is copied out at once, for the matchers that still hold its slab.
 */
import { NO_OFFSETS, NO_SLAB, type Slab } from '../offset-pool.js';
import { MemoryMap } from './memory-map.js';

/**
 * A lap stays in the fastest cache. Past its end a search for all matches may write as much again, and then one batch or
 * one match of `MOST_REGISTERS`. Together that is two thirds of the ring's memory.
 */
export const LAP_WORDS = 4096;

export class MatchRing {
  /** Its offsets begin at `MemoryMap.Ring`. */
  lap: Slab = NO_SLAB;
  /** The index of the first of them that no matcher reads. */
  free = 0;
  private words: Int32Array = NO_OFFSETS;

  /** Returns `free`, in the heap with these words. */
  prepare(words: Int32Array): number {
    if (this.free > LAP_WORDS || this.words !== words) this.startLap(words);
    return this.free;
  }

  private startLap(words: Int32Array): void {
    this.lap.offsets = this.lap.offsets.slice(0, this.free);
    this.lap = { offsets: words.subarray(MemoryMap.Ring / 4, MemoryMap.Stack / 4) };
    this.words = words;
    this.free = 0;
  }
}
