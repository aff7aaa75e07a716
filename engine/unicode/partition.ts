/** A property with one small number for every code point, held as stretches of equal values. */
import { CodePointSet, MAX_CODE_POINT } from './code-point-set.js';

/** Where each stretch starts, and its value. Neighbouring stretches differ in value. */
export type Partition = readonly [starts: readonly number[], values: readonly number[]];

export function select([starts, values]: Partition, isWanted: (value: number) => boolean): CodePointSet {
  const bounds: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (isWanted(values[i]) !== (bounds.length % 2 === 1)) bounds.push(starts[i]);
  }
  if (bounds.length % 2 === 1) bounds.push(MAX_CODE_POINT + 1);
  return new CodePointSet(bounds);
}
