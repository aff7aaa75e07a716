/**
 * What the scanner's WebAssembly kernels share. They have one memory for all scanners, and keep nothing in it that
 * belongs to one: each call copies a stretch of text in and its results out.
 */
import * as op from '../../engine/internal.js';
import { type Code, FunctionBuilder, isLittleEndian, type Units } from '../../engine/internal.js';
import type { TextWindow } from '../text/window.js';

/** The most units that one call takes. */
export const LONGEST_STRETCH = 4096;
export const LANES = 16;

/** A call has the fixed cost of a loop over about this many units. */
const SHORTEST_STRETCH = 256;
/** Compiling a kernel takes about a millisecond, which a short input never earns back. */
const SHORTEST_INPUT = 16_384;

/** @internal */
export function repaysKernel(window: TextWindow, from: number, to: number): boolean {
  return to - from >= SHORTEST_STRETCH && window.offsetOf(window.length) >= SHORTEST_INPUT;
}

/** Where things lie in the memory. Each has some space to spare, since the kernels read and write past the ends. */
export enum At {
  NumberTables = 0,
  SetChart = 0x400,
  SetBitmap = 0x1000,
  Text = 0x3100,
  Indices = 0x6000,
  Numbers = 0xf000,
}
const PAGES = 2;

/** @internal */
export interface KernelMemory {
  readonly memory: WebAssembly.Memory;
  readonly bytes: Uint8Array;
  readonly halves: Uint16Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
}

type Routine = (...parameters: number[]) => number;

/** Null once it is known that WebAssembly, its SIMD or its memory is not to be had. */
let shared: KernelMemory | null | undefined;

/**
 * A function over text of either width. Each of the two is compiled when it is first needed.
 * @internal
 */
export class Kernel {
  private readonly routines: (Routine | undefined)[] = [undefined, undefined];

  constructor(private readonly emit: (builder: FunctionBuilder, wide: boolean) => Code) {}

  /** Copies the text from `from` to `to` in and returns the memory, or null if this host cannot run the kernel. */
  load(units: Units, from: number, to: number): KernelMemory | null {
    const size = units.BYTES_PER_ELEMENT;
    if (shared !== null && this.routines[size - 1] === undefined) this.compile(size);
    if (!shared) return null;
    (size === 1 ? shared.bytes : shared.halves).set(units.subarray(from, to), At.Text / size);
    return shared;
  }

  /** After `load`: the routine for such units. */
  routineFor(units: Units): Routine {
    return this.routines[units.BYTES_PER_ELEMENT - 1] as Routine;
  }

  private compile(size: number): void {
    const builder = new FunctionBuilder();
    const code = builder.encodeModule(this.emit(builder, size === 2), []);
    try {
      const module = new WebAssembly.Module(code);
      // Typed arrays have the host's byte order, and WebAssembly is little-endian everywhere.
      shared ??= isLittleEndian() ? newMemory() : null;
      if (shared === null) return;
      this.routines[size - 1] = new WebAssembly.Instance(module, { host: { memory: shared.memory } }).exports
        .run as Routine;
    } catch {
      shared = null;
    }
  }
}

function newMemory(): KernelMemory {
  const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  const { buffer } = memory;
  return {
    memory,
    bytes: new Uint8Array(buffer),
    halves: new Uint16Array(buffer),
    words: new Int32Array(buffer),
    doubles: new Float64Array(buffer),
  };
}

/** The address that index 0 would have, when the text was loaded from the index `from` on. It wraps round. */
export function baseAddress(units: Units, from: number): number {
  return (At.Text - from * units.BYTES_PER_ELEMENT) | 0;
}

/** A vector with this value in each of its bytes. */
export const everyByte = (value: number): Code => op.i32x4.splat(Math.imul(value, 0x01010101));

/** Sixteen units as bytes, of which any outside ASCII is 0x80. */
export function loadLanes(address: Code, offset: number, wide: boolean): Code {
  if (!wide) return op.v128.load(address, offset);
  const clamped = (at: number): Code => op.i16x8.minUnsigned(op.v128.load(address, at), op.i32x4.splat(0x00800080));
  return op.i8x16.narrowUnsigned(clamped(2 * offset), clamped(2 * offset + LANES));
}
