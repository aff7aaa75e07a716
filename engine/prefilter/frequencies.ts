/**
 * How common each unit is, from a sample of the text that made the pattern hot, blended with a guess in case that text
 * is short or unusual. It decides only which units a search looks for first, never an answer.
 */
import type { Text } from '../text/text.js';
import type { CodePointSet } from '../unicode/code-point-set.js';

const SAMPLE_PIECES = 32;
const PIECE_LENGTH = 128;
/** The guess weighs as much as this many sampled units. */
const GUESS_WEIGHT = 500;
/** ASCII as it comes in prose and logs, commonest first. */
const BY_RANK = ' etaoinsr01lh2dc.um/p3:5-4fg\n6978,ybw"vk_=TSIACEMxDNRPOLHBFGW()[]\'UjzqVKY;?JXQZ';
const RARE = 0.0002;

export class Frequencies {
  private readonly counts = new Map<number, number>();
  private readonly known = new Map<CodePointSet, number>();
  private total = GUESS_WEIGHT;

  constructor(text: Text) {
    const units = text.units();
    const stride = Math.max(PIECE_LENGTH, Math.floor(text.length / SAMPLE_PIECES));
    for (let start = 0; start < text.length; start += stride) {
      const end = Math.min(text.length, start + PIECE_LENGTH);
      for (let i = start; i < end; i++) this.add(units[i], 1);
      this.total += end - start;
    }
    for (let rank = 0; rank < BY_RANK.length; rank++)
      this.add(BY_RANK.charCodeAt(rank), (GUESS_WEIGHT * 0.4) / (rank + 6));
  }

  /** The share of a text's units that are in the set. */
  of(units: CodePointSet): number {
    let share = this.known.get(units);
    if (share === undefined) {
      let count = 0;
      if (units.size < this.counts.size) for (const unit of units) count += this.counts.get(unit) ?? 0;
      else for (const [unit, times] of this.counts) if (units.has(unit)) count += times;
      share = Math.min(1, count / this.total + RARE);
      this.known.set(units, share);
    }
    return share;
  }

  private add(unit: number, times: number): void {
    this.counts.set(unit, (this.counts.get(unit) ?? 0) + times);
  }
}
