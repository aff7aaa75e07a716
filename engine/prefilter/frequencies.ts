/**
 * How common each unit is, from a sample of the text that made the pattern hot, blended with a guess in case that text
 * is short or unusual. It decides only which units a search looks for first, never an answer.
 */
import type { Units } from '../base/units.js';
import type { CodePointSet } from '../unicode/code-point-set.js';

const SAMPLE_PIECES = 32;
const PIECE_LENGTH = 128;
/** The guess weighs as much as this many sampled units. */
const GUESS_WEIGHT = 500;
/** ASCII as it comes in prose and logs, commonest first. */
const BY_RANK = ' etaoinsr01lh2dc.um/p3:5-4fg\n6978,ybw"vk_=TSIACEMxDNRPOLHBFGW()[]\'UjzqVKY;?JXQZ';
const RARE = 0.0002;

export class Frequencies {
  private readonly asciiCounts = new Float64Array(0x80);
  private readonly otherCounts = new Map<number, number>();
  private readonly shares = new Map<CodePointSet, number>();
  private total = GUESS_WEIGHT;

  /** Reads a few thousand units at most, spread over the first `length` of the sample. */
  constructor(sample: string | Units, length: number = sample.length) {
    const { asciiCounts, otherCounts } = this;
    const stride = Math.max(PIECE_LENGTH, Math.floor(length / SAMPLE_PIECES));
    for (let start = 0; start < length; start += stride) {
      const end = Math.min(length, start + PIECE_LENGTH);
      for (let i = start; i < end; i++) {
        const unit = typeof sample === 'string' ? sample.charCodeAt(i) : sample[i];
        if (unit < 0x80) asciiCounts[unit]++;
        else otherCounts.set(unit, (otherCounts.get(unit) ?? 0) + 1);
      }
      this.total += end - start;
    }
    for (let rank = 0; rank < BY_RANK.length; rank++) {
      asciiCounts[BY_RANK.charCodeAt(rank)] += (GUESS_WEIGHT * 0.4) / (rank + 6);
    }
  }

  /** The share of a text's units that are in the set. */
  of(units: CodePointSet): number {
    let share = this.shares.get(units);
    if (share === undefined) {
      share = Math.min(1, this.count(units) / this.total + RARE);
      this.shares.set(units, share);
    }
    return share;
  }

  private count(units: CodePointSet): number {
    const { bounds } = units;
    let count = 0;
    for (let i = 0; i < bounds.length && bounds[i] < 0x80; i += 2) {
      for (let unit = bounds[i]; unit < Math.min(0x80, bounds[i + 1]); unit++) count += this.asciiCounts[unit];
    }
    if (units.single >= 0x80) return this.otherCounts.get(units.single) ?? 0;
    if ((bounds.at(-1) ?? 0) <= 0x80) return count;
    for (const [unit, times] of this.otherCounts) if (units.has(unit)) count += times;
    return count;
  }
}
