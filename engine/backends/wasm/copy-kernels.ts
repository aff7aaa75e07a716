/** Two small modules that help a string into memory. */
import { type Code, encodeSections, FunctionBuilder, Label, name, Section, signed, Type } from './encoder.js';
import { add, call, i8x16, i16x8, increase, jumpIf, loop, lt, or, set, shl, store, v128 } from './opcodes.js';

/** The most units that either takes in one call. As UTF-16 they stay in the fastest cache. */
export const PIECE_UNITS = 8192;

/** Narrows `count` units and returns 0 if they were all ASCII. Overwrites the 32 bytes after those at `from`. */
export type Narrow = (from: number, to: number, count: number) => number;

export function encodeNarrow(): Uint8Array<ArrayBuffer> {
  const builder = new FunctionBuilder();
  const [from, to, count] = [0, 1, 2].map(() => builder.parameter());
  const end = builder.local();
  const [first, second, allBits] = [0, 1, 2].map(() => builder.local(Type.V128));
  const next = new Label();
  const body = [
    set(end, add(from, shl(count, 1))),
    // Zeros, as `allBits` still is, so that what an earlier piece left in the last block does not count.
    [0, 16].map((offset) => v128.store(end, offset, allBits)),
    loop(
      next,
      set(first, v128.load(from)),
      set(second, v128.load(from, 16)),
      set(allBits, v128.or(allBits, v128.or(first, second))),
      v128.store(to, 0, i8x16.narrowUnsigned(first, second)),
      increase(to, 16),
      increase(from, 32),
      jumpIf(next, lt(from, end)),
    ),
    v128.anyTrue(i16x8.shrUnsigned(allBits, 7)),
  ];
  return builder.encodeModule(body, []);
}

/** Writes a string as UTF-16 at `to`, and junk up to the next multiple of 16 units. */
export type WriteUnits = (string: string, to: number) => void;

/**
 * Uses the JS String Builtins. They copy only into a garbage-collected array, which no instruction copies to memory in
 * bulk, but even so this is twice as fast as `charCodeAt`.
 */
export function encodeWriteUnits(): Uint8Array<ArrayBuffer> {
  const [ARRAY_TYPE, IMPORT_TYPE, OWN_TYPE] = [0, 1, 2];
  const [ARRAY, I16, MUTABLE, FUNCTION, NULLABLE_REF, REF, EXTERN_REF] = [0x5e, 0x77, 1, 0x60, 0x63, 0x64, 0x6f];
  const arrayGet = String.fromCharCode(0xfb, 0x0d, ARRAY_TYPE);
  const array = '\x23\x00';
  const newArray = [0x41, ...signed(PIECE_UNITS), 0xfb, 0x07, ARRAY_TYPE, 0x0b];

  const builder = new FunctionBuilder();
  const [string, to] = [builder.parameter(), builder.parameter()];
  const [at, count] = [builder.local(), builder.local()];
  const next = new Label();
  const unit = (offset: number): Code => [array, add(at, offset), arrayGet];
  const body = [
    set(count, call(0, string, array, 0)),
    loop(
      next,
      Array.from({ length: 8 }, (_, i) => store(to, 4 * i, or(unit(2 * i), shl(unit(2 * i + 1), 16)))),
      increase(to, 32),
      increase(at, 16),
      jumpIf(next, lt(at, count)),
    ),
  ];
  return encodeSections([
    [
      Section.Types,
      [
        [ARRAY, I16, MUTABLE],
        [FUNCTION, 3, EXTERN_REF, NULLABLE_REF, ARRAY_TYPE, Type.I32, 1, Type.I32],
        [FUNCTION, 2, EXTERN_REF, Type.I32, 0],
      ],
    ],
    [
      Section.Imports,
      [
        [...name('host'), ...name('memory'), 0x02, 0x00, 0],
        [...name('wasm:js-string'), ...name('intoCharCodeArray'), 0x00, IMPORT_TYPE],
      ],
    ],
    [Section.Functions, [[OWN_TYPE]]],
    [Section.Globals, [[REF, ARRAY_TYPE, 0, ...newArray]]],
    [Section.Exports, [[...name('run'), 0x00, 1]]],
    [Section.Code, [builder.encodeFunction(body)]],
  ]);
}
