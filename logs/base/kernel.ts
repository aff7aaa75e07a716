/**
 * Loads the small WebAssembly loops that go through a block sixteen bytes at a time. Each has a twin in plain code.
 * They share one memory, since each memory reserves gigabytes of addresses, and so keep nothing in it between calls.
 */

import { ifOffered, isLittleEndian } from '../../engine/internal.js';

const PAGE_BYTES = 1 << 16;
/** The memory never grows, and only the pages that are used become resident. */
export const KERNEL_MEMORY_BYTES = 1 << 23;
export const LANES = 16;

/** @internal */
export interface Kernel {
  run(...values: number[]): number;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
}

let memory: WebAssembly.Memory | undefined;

/**
 * @returns A function that gives the kernel, compiling it the first time. That gives null where WebAssembly or its
 * SIMD is missing or forbidden, and on a big-endian host, whose words are not WebAssembly's.
 * @internal
 */
export function lazyKernel(encode: () => Uint8Array<ArrayBuffer>): () => Kernel | null {
  let kernel: Kernel | null | undefined;
  return () => {
    if (kernel === undefined) kernel = isLittleEndian() ? instantiate(encode()) : null;
    return kernel;
  };
}

function instantiate(code: Uint8Array<ArrayBuffer>): Kernel | null {
  return ifOffered(() => {
    memory ??= new WebAssembly.Memory({ initial: KERNEL_MEMORY_BYTES / PAGE_BYTES });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), { host: { memory } });
    const { buffer } = memory;
    return { run: exports.run as Kernel['run'], bytes: new Uint8Array(buffer), words: new Int32Array(buffer) };
  });
}
