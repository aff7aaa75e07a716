export const MAX_CODE_POINT = 0x10ffff;

const PACKING = 0x200000;

/** A range as one number, of which thousands sort in order of their first members with no object for each. */
export function packRange(first: number, after: number): number {
  return first * PACKING + after;
}

/** An immutable set of code points. Lone surrogates are members like any other. */
export class CodePointSet {
  static readonly EMPTY: CodePointSet = new CodePointSet([]);
  static readonly ALL: CodePointSet = new CodePointSet([0, MAX_CODE_POINT + 1]);

  /** Strictly ascending pairs: a range's first member, then the first code point after it. */
  readonly bounds: readonly number[];
  private asciiMembers: Uint8Array | null = null;

  constructor(bounds: readonly number[]) {
    this.bounds = bounds;
  }

  static range(first: number, last: number): CodePointSet {
    return new CodePointSet([first, last + 1]);
  }

  static of(...codePoints: number[]): CodePointSet {
    if (codePoints.length === 1) return CodePointSet.range(codePoints[0], codePoints[0]);
    return CodePointSet.fromRanges(codePoints.map((codePoint) => [codePoint, codePoint]));
  }

  /** From inclusive ranges in any order, which may overlap. */
  static fromRanges(ranges: readonly (readonly [number, number])[]): CodePointSet {
    return CodePointSet.fromPackedRanges(ranges.map(([first, last]) => packRange(first, last + 1)));
  }

  /** Sorts them in place. A class is mostly written in runs, which an array's sort finds and a typed array's does not. */
  static fromPackedRanges(ranges: number[]): CodePointSet {
    const bounds: number[] = [];
    for (const range of ranges.sort((a, b) => a - b)) {
      const first = (range / PACKING) | 0;
      const after = (range - first * PACKING) | 0;
      const top = bounds.length - 1;
      if (top > 0 && first <= bounds[top]) bounds[top] = Math.max(bounds[top], after);
      else bounds.push(first, after);
    }
    return new CodePointSet(bounds);
  }

  get isEmpty(): boolean {
    return this.bounds.length === 0;
  }

  get size(): number {
    let size = 0;
    for (let i = 0; i < this.bounds.length; i += 2) size += this.bounds[i + 1] - this.bounds[i];
    return size;
  }

  /** The only member, or -1 when there are none or several. */
  get single(): number {
    const { bounds } = this;
    return bounds.length === 2 && bounds[1] === bounds[0] + 1 ? bounds[0] : -1;
  }

  has(codePoint: number): boolean {
    return (this.boundsUpTo(codePoint) & 1) === 1;
  }

  /** How many bounds are at or below the code point, which is odd for a member. */
  private boundsUpTo(codePoint: number): number {
    const { bounds } = this;
    let low = 0;
    let high = bounds.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (bounds[middle] <= codePoint) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** 1 at the index of each ASCII member, for loops that test many characters. */
  asciiTable(): Uint8Array {
    if (this.asciiMembers === null) {
      const { bounds } = this;
      this.asciiMembers = new Uint8Array(128);
      for (let i = 0; i < bounds.length && bounds[i] < 128; i += 2) this.asciiMembers.fill(1, bounds[i], bounds[i + 1]);
    }
    return this.asciiMembers;
  }

  /** Inclusive ranges, ascending. */
  ranges(): [number, number][] {
    const ranges: [number, number][] = [];
    for (let i = 0; i < this.bounds.length; i += 2) ranges.push([this.bounds[i], this.bounds[i + 1] - 1]);
    return ranges;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const [first, last] of this.ranges()) {
      for (let codePoint = first; codePoint <= last; codePoint++) yield codePoint;
    }
  }

  union(other: CodePointSet): CodePointSet {
    if (other === this || other.isEmpty) return this;
    return this.isEmpty ? other : this.combine(other, 0b1110);
  }

  intersect(other: CodePointSet): CodePointSet {
    return this.combine(other, 0b1000);
  }

  subtract(other: CodePointSet): CodePointSet {
    return this.combine(other, 0b0010);
  }

  complement(): CodePointSet {
    return CodePointSet.ALL.subtract(this);
  }

  overlaps(other: CodePointSet): boolean {
    const { bounds } = other;
    if (bounds.length > this.bounds.length) return other.overlaps(this);
    for (let i = 0; i < bounds.length; i += 2) {
      const passed = this.boundsUpTo(bounds[i]);
      if (passed & 1 || (passed < this.bounds.length && this.bounds[passed] < bounds[i + 1])) return true;
    }
    return false;
  }

  contains(other: CodePointSet): boolean {
    const { bounds } = other;
    for (let i = 0; i < bounds.length; i += 2) {
      const passed = this.boundsUpTo(bounds[i]);
      if ((passed & 1) === 0 || this.bounds[passed] < bounds[i + 1]) return false;
    }
    return true;
  }

  equals(other: CodePointSet): boolean {
    if (other === this) return true;
    return this.bounds.length === other.bounds.length && this.bounds.every((bound, i) => bound === other.bounds[i]);
  }

  /** Bit `inThis + 2 * inOther` of `truthTable` says whether such a code point is in the result. */
  private combine(other: CodePointSet, truthTable: number): CodePointSet {
    const left = this.bounds;
    const right = other.bounds;
    const bounds: number[] = [];
    let i = 0;
    let j = 0;
    while (i < left.length || j < right.length) {
      const bound = j === right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
      if (i < left.length && left[i] === bound) i++;
      if (j < right.length && right[j] === bound) j++;
      const inside = (truthTable >> ((i & 1) + 2 * (j & 1))) & 1;
      if (inside !== (bounds.length & 1)) bounds.push(bound);
    }
    return new CodePointSet(bounds);
  }
}
