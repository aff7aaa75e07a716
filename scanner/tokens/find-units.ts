/** Lists where the members of a set lie in a stretch of the window, with SIMD where that is to be had and pays. */
import type { CodePointSet } from '../../engine/internal.js';
import { findUnitsWithSimd } from '../simd/find-units.js';
import { repaysKernel } from '../simd/kernel.js';
import type { TextWindow } from '../text/window.js';

const unitTables = /* @__PURE__ */ new WeakMap<CodePointSet, Uint8Array>();

/**
 * Writes to `into` each index from `from` up to `to` that holds a member, and returns how many there are. With `edges`
 * it writes those at which membership changes instead, as if a member came before `from`.
 * @param set Holds no surrogate and no supplementary character.
 * @internal
 */
export function findUnits(
  window: TextWindow,
  from: number,
  to: number,
  set: CodePointSet,
  edges: boolean,
  into: Int32Array,
): number {
  const { units } = window;
  let count = repaysKernel(window, from, to) ? findUnitsWithSimd(units, from, to, set, edges, into) : -1;
  if (count >= 0) return count;
  const table = units instanceof Uint8Array ? set.asciiTable() : unitTable(set);
  const carried = Number(edges);
  let previous = carried;
  count = 0;
  // No branch depends on the text: every index is written, and kept only if it is wanted.
  for (let at = from; at < to; at++) {
    const isMember = table[units[at]];
    into[count] = at;
    count = (count + (isMember ^ previous)) | 0;
    previous = isMember & carried;
  }
  return count;
}

/** 1 for each unit in the set. */
function unitTable(set: CodePointSet): Uint8Array {
  let table = unitTables.get(set);
  if (table === undefined) {
    table = new Uint8Array(0x10000);
    for (const [first, last] of set.ranges()) table.fill(1, first, last + 1);
    unitTables.set(set, table);
  }
  return table;
}
