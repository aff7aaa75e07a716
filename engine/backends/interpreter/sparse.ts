/** Tables over text positions that take memory only where they are written. */
import { checkLimit } from '../../base/limits.js';

const PAGE_BITS = 7;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
/** A large pattern has a table for each of its choices, and on a line of text uses only so much of each one's first page. */
const SMALL_PAGE = 16;
/** What the host spends on the objects around a page or a table, roughly. */
const OVERHEAD_BYTES = 256;

/** The memory of all the tables of one search. */
export class Meter {
  bytes = 0;

  add(bytes: number): void {
    this.bytes += bytes + OVERHEAD_BYTES;
    checkLimit('memoMemory', this.bytes);
  }
}

/** Integers that are zero until set. */
export class SparseInts {
  /** Null for as long as all that is set lies in the recent page. */
  private pages: Map<number, Int32Array> | null = null;
  private readonly meter: Meter;
  private recentKey = 0;
  private recentPage: Int32Array | undefined = undefined;

  constructor(meter: Meter) {
    this.meter = meter;
    meter.add(0);
  }

  get(index: number): number {
    const key = index >> PAGE_BITS;
    if (key !== this.recentKey) {
      if (this.recentPage !== undefined) this.pages ??= new Map().set(this.recentKey, this.recentPage);
      this.recentKey = key;
      this.recentPage = this.pages?.get(key);
    }
    const page = this.recentPage;
    return page === undefined || (index & PAGE_MASK) >= page.length ? 0 : page[index & PAGE_MASK];
  }

  set(index: number, value: number): void {
    this.get(index);
    let page = this.recentPage;
    if (page === undefined || (index & PAGE_MASK) >= page.length) page = this.enlarge(index);
    page[index & PAGE_MASK] = value;
  }

  private enlarge(index: number): Int32Array {
    const page = new Int32Array(index < SMALL_PAGE ? SMALL_PAGE : 1 << PAGE_BITS);
    this.meter.add(page.byteLength);
    if (this.recentPage !== undefined) page.set(this.recentPage);
    this.recentPage = page;
    this.pages?.set(this.recentKey, page);
    return page;
  }
}

/** A set of positions that can jump over any stretch of its members in logarithmic time. */
export class PositionSet {
  private readonly words: SparseInts;
  private readonly meter: Meter;
  /** The words that have all their bits set. */
  private fullWords: PositionSet | null = null;

  constructor(meter: Meter) {
    this.words = new SparseInts(meter);
    this.meter = meter;
  }

  has(position: number): boolean {
    return (this.words.get(position >> 5) & (1 << position)) !== 0;
  }

  /** Returns whether the position is new. */
  add(position: number): boolean {
    return this.addBits(position >> 5, 1 << position);
  }

  /** Adds the other set's members among the 32 positions around this one. */
  addNear(position: number, other: PositionSet): void {
    this.addBits(position >> 5, other.words.get(position >> 5));
  }

  private addBits(index: number, bits: number): boolean {
    const before = this.words.get(index);
    const after = before | bits;
    if (after === before) return false;
    this.words.set(index, after);
    if (after === -1) {
      this.fullWords ??= new PositionSet(this.meter);
      this.fullWords.add(index);
    }
    return true;
  }

  /** The highest non-member at or before `position`, or -1. */
  previousAbsent(position: number): number {
    if (position < 0) return -1;
    let index = position >> 5;
    let absent = ~this.words.get(index) & (-1 >>> (31 - (position & 31)));
    if (absent === 0) {
      index = this.fullWords === null ? index - 1 : this.fullWords.previousAbsent(index - 1);
      if (index < 0) return -1;
      absent = ~this.words.get(index);
    }
    return (index << 5) + 31 - Math.clz32(absent);
  }

  /** The lowest non-member at or after `position`. */
  nextAbsent(position: number): number {
    let index = position >> 5;
    let absent = ~this.words.get(index) & (-1 << position);
    if (absent === 0) {
      index = this.fullWords === null ? index + 1 : this.fullWords.nextAbsent(index + 1);
      absent = ~this.words.get(index);
    }
    return (index << 5) + 31 - Math.clz32(absent & -absent);
  }
}
