/** Lists where some kind of byte lies in a block, in one pass. A call into the host for each would cost more than that. */

import * as op from '../../engine/internal.js';
import {
  add,
  and,
  type Code,
  FunctionBuilder,
  i8x16,
  increase,
  jumpIf,
  Label,
  loop,
  set,
  Type,
  v128,
} from '../../engine/internal.js';
import { type Kernel, LANES, lazyKernel } from './kernel.js';

/**
 * The bytes that equal either value, once `mask` is applied. A space must not be among them.
 * @internal
 */
export interface ByteKind {
  readonly values: readonly [number, number];
  readonly mask: number;
}

/** Fewer bytes than this do not repay the copying to and from WebAssembly. */
const SIMD_FROM = 1 << 9;
/** The copy of a piece stays in the cache. */
const PIECE_BYTES = 1 << 16;
const STEP = 2 * LANES;
const SPACE = 0x20;

enum At {
  FirstValues = 0,
  SecondValues = 16,
  Masks = 32,
  Piece = 64,
  Offsets = 1 << 17,
}

/** The list is moved out of the kernel's memory once it is this long. */
const FULL_LIST_END = 1 << 20;

const loadKernel = lazyKernel(encodeKernel);

/**
 * The offsets, ascending.
 * @internal
 */
export function findBytes(bytes: Uint8Array, kind: ByteKind): Int32Array {
  const kernel = bytes.length < SIMD_FROM ? null : loadKernel();
  return kernel === null ? findPlainly(bytes, kind) : findWithSimd(bytes, kind, kernel);
}

function findPlainly(bytes: Uint8Array, { values: [first, second], mask }: ByteKind): Int32Array {
  const offsets: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] & mask;
    if (byte === first || byte === second) offsets.push(at);
  }
  return Int32Array.from(offsets);
}

function findWithSimd(
  bytes: Uint8Array,
  { values, mask }: ByteKind,
  { run, bytes: memory, words }: Kernel,
): Int32Array {
  memory.fill(values[0], At.FirstValues, At.FirstValues + LANES);
  memory.fill(values[1], At.SecondValues, At.SecondValues + LANES);
  memory.fill(mask, At.Masks, At.Masks + LANES);
  const lists: Int32Array[] = [];
  let listEnd: number = At.Offsets;
  for (let from = 0; from < bytes.length; from += PIECE_BYTES) {
    const piece = bytes.subarray(from, from + PIECE_BYTES);
    const pieceEnd = At.Piece + piece.length;
    memory.set(piece, At.Piece);
    if (piece.length < PIECE_BYTES) memory.fill(SPACE, pieceEnd, pieceEnd + STEP);
    listEnd = run(pieceEnd, from - At.Piece, listEnd);
    if (listEnd < FULL_LIST_END && from + PIECE_BYTES < bytes.length) continue;
    lists.push(words.slice(At.Offsets / 4, listEnd / 4));
    listEnd = At.Offsets;
  }
  return lists.length === 1 ? lists[0] : joined(lists);
}

function joined(lists: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}

/**
 * Takes the end of the piece, what turns an address into an offset, and the end of the list. Gives the list's new end.
 * Whether a step holds a byte cannot be predicted, so an offset is always stored, and counted only if there was one.
 */
function encodeKernel(): Uint8Array<ArrayBuffer> {
  const builder = new FunctionBuilder();
  const [end, toOffset, out] = Array.from({ length: 3 }, () => builder.parameter());
  const [at, found] = [builder.local(), builder.local()];
  const [low, high, firsts, seconds, masks] = Array.from({ length: 5 }, () => builder.local(Type.V128));
  const [nextStep, nextByte] = [new Label(), new Label()];
  const lanesOf = (chunk: Code) => i8x16.bitmask(v128.or(i8x16.eq(chunk, firsts), i8x16.eq(chunk, seconds)));
  const listFirst = [
    op.store(out, 0, add(add(at, toOffset), op.trailingZeros(found))),
    increase(out, op.shl(op.ne(found, 0), 2)),
    set(found, and(found, add(found, -1))),
  ];
  const body = [
    set(firsts, v128.load(At.FirstValues)),
    set(seconds, v128.load(At.SecondValues)),
    set(masks, v128.load(At.Masks)),
    set(at, At.Piece),
    loop(
      nextStep,
      set(low, v128.and(v128.load(at), masks)),
      set(high, v128.and(v128.load(at, LANES), masks)),
      set(found, op.or(lanesOf(low), op.shl(lanesOf(high), LANES))),
      listFirst,
      op.when(found, loop(nextByte, listFirst, jumpIf(nextByte, found))),
      increase(at, STEP),
      jumpIf(nextStep, op.lt(at, end)),
    ),
    out,
  ];
  return builder.encodeModule(body, []);
}
