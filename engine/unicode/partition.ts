/** A property with one small number for every code point, held as stretches of equal values. */
import { CodePointSet, MAX_CODE_POINT } from './code-point-set.js';
import { unpack, unpackAscending } from './packing.js';

export class Partition {
  /** Where each stretch starts, and last the end of Unicode. Neighbouring stretches differ in value. */
  private readonly starts: number[];
  private readonly values: number[];

  constructor(packedStarts: string, packedValues: string) {
    this.starts = unpackAscending(packedStarts);
    this.starts.push(MAX_CODE_POINT + 1);
    this.values = unpack(packedValues);
  }

  valueAt(codePoint: number): number {
    let low = 0;
    let high = this.values.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle] <= codePoint) low = middle;
      else high = middle - 1;
    }
    return this.values[low];
  }

  select(isWanted: (value: number) => boolean): CodePointSet {
    const bounds: number[] = [];
    for (let i = 0; i < this.values.length; i++) {
      if (isWanted(this.values[i]) !== (bounds.length % 2 === 1)) bounds.push(this.starts[i]);
    }
    if (bounds.length % 2 === 1) bounds.push(MAX_CODE_POINT + 1);
    return new CodePointSet(bounds);
  }
}
