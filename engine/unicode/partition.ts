/** A property with one small number for every code point, held as stretches of equal values. */
import { CodePointSet, MAX_CODE_POINT } from './code-point-set.js';

export class Partition {
  /** Where each stretch starts. Neighbouring stretches differ in value. */
  private readonly starts: number[];
  private readonly values: number[];

  constructor(starts: number[], values: number[]) {
    this.starts = starts;
    this.values = values;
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
