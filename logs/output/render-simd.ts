/**
 * Renders rows in WebAssembly, copying and checking sixteen bytes at a time. Its bytes are those of render.ts.
 * Copies run past their end, and what follows then overwrites the excess.
 */

import * as op from '../../engine/internal.js';
import {
  add,
  block,
  type Code,
  either,
  FunctionBuilder,
  ge,
  i8x16,
  increase,
  isZero,
  jump,
  jumpIf,
  Label,
  load,
  load8,
  loop,
  lt,
  set,
  sub,
  Type,
  v128,
  when,
} from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import { KERNEL_MEMORY_BYTES, LANES, lazyKernel } from '../base/kernel.js';
import { ABSENT, LITERAL, type RowList } from './row-list.js';
import { APOSTROPHE, ENTRY_BYTES, LENGTH_AT, NEEDS_QUOTES_AT, QUOTE } from './spelling.js';

/** Room for what is written between two checks of the room: an escape, quotes, and a copy's excess. */
const MARGIN = 4 * LANES;
const NO_ROOM = -1;

/** Where things lie. The list's words are followed by its texts, the source and the output. */
enum At {
  FirstSpecials = 0,
  SecondSpecials = 16,
  LastControls = 32,
  Table = 48,
  Words = 2048,
}

/** It takes addresses, but for its last two parameters, and gives the end of the output or `NO_ROOM`. */
const loadKernel = lazyKernel(encodeKernel);

/**
 * @returns False, having written nothing, if there is no WebAssembly or the rows are too large for it.
 * @internal
 */
export function renderWithSimd(list: RowList, source: ByteBuffer, output: ByteBuffer): boolean {
  const { spelling, sourceStart, sourceEnd } = list;
  const textsAt = At.Words + 4 * list.length;
  const sourceAt = textsAt + list.texts.length;
  const outputAt = sourceAt + sourceEnd - sourceStart + LANES;
  if (2 * outputAt > KERNEL_MEMORY_BYTES) return false;
  const kernel = loadKernel();
  if (kernel === null) return false;

  const { run, bytes, words } = kernel;
  bytes.fill(spelling.specials[0], At.FirstSpecials, At.FirstSpecials + LANES);
  bytes.fill(spelling.specials[1], At.SecondSpecials, At.SecondSpecials + LANES);
  bytes.fill(0x1f, At.LastControls, At.LastControls + LANES);
  bytes.set(spelling.table, At.Table);
  words.set(list.words.subarray(0, list.length), At.Words / 4);
  bytes.set(list.texts.content(), textsAt);
  bytes.set(source.bytes.subarray(sourceStart, sourceEnd), sourceAt);
  const rowsAt = At.Words + 4 * list.firstRow;
  const end = run(rowsAt, textsAt, sourceAt - sourceStart, outputAt, list.absentLength, Number(spelling.alwaysQuoted));
  if (end === NO_ROOM) return false;
  output.appendBytes(bytes.subarray(outputAt, end));
  return true;
}

function encodeKernel(): Uint8Array<ArrayBuffer> {
  const builder = new FunctionBuilder();
  const [at, texts, source, out, absentLength, alwaysQuoted] = Array.from({ length: 6 }, () => builder.parameter());
  const [lead, left, from, to, step, quoted, guarded, valueOut] = Array.from({ length: 8 }, () => builder.local());
  const [chunk, firsts, seconds, lastControls, zeros] = Array.from({ length: 5 }, () => builder.local(Type.V128));
  const [nextRow, nextColumn, nextText, beginValue, nextChunk, valueDone] = Array.from(
    { length: 6 },
    () => new Label(),
  );

  const putIf = (flag: Code, byte: number): Code => [op.store(out, 0, byte), increase(out, flag)];
  const advance = (by: Code): Code => [increase(from, by), increase(out, by)];
  const takeBackExcess = increase(out, sub(to, from));
  const requireRoom = when(op.gt(add(out, sub(to, from)), KERNEL_MEMORY_BYTES - MARGIN), op.leave(NO_ROOM));
  const copyChunk = [set(chunk, v128.load(from)), v128.store(out, 0, chunk)];
  const copyText = (start: Code, end: Code): Code => [
    set(from, add(texts, start)),
    set(to, add(texts, end)),
    requireRoom,
    loop(nextText, copyChunk, advance(LANES), jumpIf(nextText, lt(from, to))),
    takeBackExcess,
  ];

  const specialLanes = i8x16.bitmask(
    v128.or(
      v128.or(i8x16.eq(chunk, firsts), i8x16.eq(chunk, seconds)),
      i8x16.eq(i8x16.subSaturating(chunk, lastControls), zeros),
    ),
  );
  const entry = op.shl(load8(from), Math.log2(ENTRY_BYTES));
  const spellSpecial = [
    // A value that turns out to need quotes is begun again.
    when(op.gt(load8(entry, At.Table + NEEDS_QUOTES_AT), quoted), set(quoted, 1), set(out, valueOut), jump(beginValue)),
    v128.store(out, 0, v128.load(entry, At.Table)),
    increase(out, load8(entry, At.Table + LENGTH_AT)),
    increase(from, 1),
    requireRoom,
  ];
  const copyChunks = loop(
    nextChunk,
    copyChunk,
    set(step, specialLanes),
    when(isZero(step), advance(LANES), jumpIf(nextChunk, lt(from, to)), jump(valueDone)),
    set(step, op.trailingZeros(step)),
    advance(step),
    jumpIf(valueDone, ge(from, to)),
    spellSpecial,
    jump(nextChunk),
  );
  const [start, end] = [load(at), load(at, 4)];
  const copyValue = [
    set(quoted, alwaysQuoted),
    set(valueOut, out),
    set(guarded, lt(end, 0)),
    set(to, add(source, op.xor(end, sub(0, guarded)))),
    loop(
      beginValue,
      set(from, add(source, start)),
      requireRoom,
      putIf(quoted, QUOTE),
      putIf(guarded, APOSTROPHE),
      block(valueDone, copyChunks),
    ),
    takeBackExcess,
    putIf(quoted, QUOTE),
  ];
  const copyLiteral = either(op.eq(start, ABSENT), copyText(0, absentLength), copyText(sub(LITERAL, start), end));

  const copyRow = [
    set(lead, add(op.shl(load(at), 2), At.Words + 4)),
    set(left, load(sub(lead, 4))),
    increase(at, 4),
    loop(
      nextColumn,
      copyText(load(lead), load(lead, 4)),
      when(
        left,
        either(ge(start, 0), copyValue, copyLiteral),
        [increase(at, 8), increase(lead, 8), increase(left, -1)],
        jump(nextColumn),
      ),
    ),
  ];
  const body = [
    set(firsts, v128.load(At.FirstSpecials)),
    set(seconds, v128.load(At.SecondSpecials)),
    set(lastControls, v128.load(At.LastControls)),
    loop(nextRow, when(lt(at, texts), copyRow, jump(nextRow))),
    out,
  ];
  return builder.encodeModule(body, []);
}
