/**
 * Lists where the members of a set lie in a stretch of text, 32 units at a time, as simdjson finds its structural
 * characters (Langdale and Lemire, 2019).
 *
 * An ASCII unit is tested by two table lookups: its low nibble gives the high nibbles that make a member with it, and
 * its high nibble picks one of those. That gives a mask with a bit for each unit. Any other unit that lies between the
 * set's lowest and highest member outside ASCII is then looked up by itself, in a bitmap. The indices of the mask's bits
 * are written eight at a time, wanted or not, because a loop that ends with the bits would be mispredicted.
 */
import * as op from '../../engine/internal.js';
import {
  type Code,
  type CodePointSet,
  type FunctionBuilder,
  i8x16,
  i16x8,
  Label,
  Type,
  type Units,
  v128,
} from '../../engine/internal.js';
import { At, baseAddress, everyByte, Kernel, LANES, loadLanes } from './kernel.js';

const BLOCK = 2 * LANES;
const UNROLLED = 8;
const UNIT_VALUES = 0x10000;

/** What the kernel reads of a set, from `At.SetChart` on. */
enum Chart {
  ByLowNibble = 0,
  ByHighNibble = 16,
  LowestWide = 32,
  WideSpan = 48,
}

const kernel = /* @__PURE__ */ new Kernel(emit);
/** The set whose chart and bitmap are in the memory. */
let loadedSet: CodePointSet | null = null;

/**
 * Writes to `into` each index from `from` up to `to` that holds a member. With `edges` it writes those at which
 * membership changes instead, as if a member came before `from`.
 * @returns How many it wrote, or -1 if this host cannot run the kernel.
 */
export function findUnitsWithSimd(
  units: Units,
  from: number,
  to: number,
  set: CodePointSet,
  edges: boolean,
  into: Int32Array,
): number {
  const memory = kernel.load(units, from, to);
  if (memory === null) return -1;
  const { bytes, halves, words } = memory;
  if (set !== loadedSet) loadSet(set, bytes, halves);
  const first = At.Indices / 4;
  let end = kernel.routineFor(units)(baseAddress(units, from), from, to, edges ? -1 : 0) / 4;
  // The last block runs on into whatever was there before.
  while (end > first && words[end - 1] >= to) end--;
  into.set(words.subarray(first, end));
  return end - first;
}

/** Two scanners with different delimiters may take turns, so each set's tables are kept. */
const tablesOfSets = /* @__PURE__ */ new WeakMap<CodePointSet, Uint8Array>();

function loadSet(set: CodePointSet, bytes: Uint8Array, halves: Uint16Array): void {
  const end = At.SetBitmap + UNIT_VALUES / 8;
  const known = tablesOfSets.get(set);
  loadedSet = set;
  if (known !== undefined) {
    bytes.set(known, At.SetChart);
    return;
  }
  bytes.fill(0, At.SetChart, end);
  for (let nibble = 0; nibble < 8; nibble++) bytes[At.SetChart + Chart.ByHighNibble + nibble] = 1 << nibble;
  let [lowest, highest] = [UNIT_VALUES - 1, 0];
  for (const [first, last] of set.ranges()) {
    for (let unit = first; unit <= last; unit++) {
      bytes[At.SetBitmap + (unit >> 3)] |= 1 << (unit & 7);
      if (unit < 0x80) bytes[At.SetChart + Chart.ByLowNibble + (unit & 0xf)] |= 1 << (unit >> 4);
      else [lowest, highest] = [Math.min(lowest, unit), unit];
    }
  }
  const fillHalves = (at: Chart, value: number) =>
    halves.fill(value, (At.SetChart + at) / 2, (At.SetChart + at + LANES) / 2);
  fillHalves(Chart.LowestWide, lowest);
  fillHalves(Chart.WideSpan, Math.max(0, highest - lowest));
  tablesOfSets.set(set, bytes.slice(At.SetChart, end));
}

/** Takes the base address, the two indices and a mask of all ones for edges. Gives the address after the last index. */
function emit(builder: FunctionBuilder, wide: boolean): Code {
  const [base, index, to, edgesWanted] = Array.from({ length: 4 }, () => builder.parameter());
  const [address, members, previous, bits, unit, output, next] = Array.from({ length: 7 }, () => builder.local());
  const [lanes, byLow, byHigh, nibbleMask, lowest, span] = Array.from({ length: 6 }, () => builder.local(Type.V128));
  const [blocks, suspects, indices] = [new Label(), new Label(), new Label()];
  const zero = everyByte(0);

  const maskOfBlock = (maskOfLanes: (offset: number) => Code): Code =>
    op.or(maskOfLanes(0), op.shl(maskOfLanes(LANES), LANES));
  const asciiOthers = (offset: number): Code => {
    const low = i8x16.lookUp(byLow, v128.and(lanes, nibbleMask));
    const high = i8x16.lookUp(byHigh, v128.and(i16x8.shrUnsigned(lanes, 4), nibbleMask));
    return [op.set(lanes, loadLanes(address, offset, wide)), i8x16.bitmask(i8x16.eq(v128.and(low, high), zero))];
  };
  const inWideSpan = (offset: number): Code => {
    const half = (at: number) => i16x8.eq(i16x8.subSaturating(i16x8.sub(v128.load(address, at), lowest), span), zero);
    return i8x16.bitmask(i8x16.narrowSigned(half(2 * offset), half(2 * offset + LANES)));
  };
  const dropLowestBit = op.set(bits, op.and(bits, op.sub(bits, 1)));
  const isInBitmap = op.and(op.shrUnsigned(op.load8(op.shrUnsigned(unit, 3), At.SetBitmap), op.and(unit, 7)), 1);
  const addWideMembers = [
    op.set(bits, maskOfBlock(inWideSpan)),
    op.when(
      bits,
      op.loop(
        suspects,
        op.set(unit, op.load16(op.add(address, op.shl(op.trailingZeros(bits), 1)))),
        op.set(members, op.or(members, op.shl(isInBitmap, op.trailingZeros(bits)))),
        dropLowestBit,
        op.jumpIf(suspects, bits),
      ),
    ),
  ];
  const writeIndices = [
    op.set(next, op.add(output, op.shl(op.countOnes(bits), 2))),
    op.loop(
      indices,
      Array.from({ length: UNROLLED }, (_, slot) => [
        op.store(output, 4 * slot, op.add(index, op.trailingZeros(bits))),
        dropLowestBit,
      ]),
      op.increase(output, 4 * UNROLLED),
      op.jumpIf(indices, bits),
    ),
    op.set(output, next),
  ];
  return [
    op.set(byLow, v128.load(At.SetChart + Chart.ByLowNibble)),
    op.set(byHigh, v128.load(At.SetChart + Chart.ByHighNibble)),
    op.set(lowest, v128.load(At.SetChart + Chart.LowestWide)),
    op.set(span, v128.load(At.SetChart + Chart.WideSpan)),
    op.set(nibbleMask, everyByte(0x0f)),
    op.set(output, At.Indices),
    op.set(previous, 1),
    op.loop(
      blocks,
      op.set(address, op.add(base, op.shl(index, Number(wide)))),
      op.set(members, op.xor(maskOfBlock(asciiOthers), -1)),
      wide ? addWideMembers : [],
      op.set(bits, op.xor(members, op.and(op.or(op.shl(members, 1), previous), edgesWanted))),
      op.set(previous, op.shrUnsigned(members, BLOCK - 1)),
      writeIndices,
      op.increase(index, BLOCK),
      op.jumpIf(blocks, op.lt(index, to)),
    ),
    output,
  ];
}
