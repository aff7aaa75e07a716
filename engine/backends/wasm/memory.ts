/**
 * The memory that compiled code reads, and the one owner of what all patterns share in it: the texts and the tables.
 * None is made until a pattern is compiled, and of that only the pages in use cost anything but address space.
 *
 * The registers, the stack and the report belong to the routine that is running. Nothing that a routine calls runs
 * another, and its caller reads the report before anything else can, so matchers can nest and interleave.
 */
import { Arena } from '../../text/arena.js';
import { isLittleEndian } from '../../text/copier.js';
import type { Heap } from '../../text/heap.js';
import { FunctionBuilder } from './encoder.js';
import { ENDLESS, MemoryMap, OVERREAD } from './memory-map.js';
import { i8x16, v128 } from './opcodes.js';
import { ifOffered } from './refusal.js';
import { fastestCopier } from './string-copier.js';
import { Tables } from './tables.js';

export interface WasmHeap extends Heap {
  readonly memory: WebAssembly.Memory;
  readonly words: Int32Array;
}

const PAGE_BYTES = 1 << 16;
/** Every pattern needs a new instance for a new heap, so the first is large enough to last. */
const SMALLEST_HEAP = 16 << 20;

export const arena: Arena<WasmHeap> = /* @__PURE__ */ new Arena(makeHeap, SMALLEST_HEAP);
export const tables: Tables = /* @__PURE__ */ new Tables(MemoryMap.Tables, MemoryMap.Texts - MemoryMap.Tables);

function makeHeap(textsCapacity: number): WasmHeap | null {
  if (textsCapacity > 2 * ENDLESS) return null;
  const pages = Math.ceil((MemoryMap.Texts + textsCapacity + OVERREAD) / PAGE_BYTES);
  const memory = ifOffered(() => new WebAssembly.Memory({ initial: pages, maximum: pages }));
  if (memory === null) return null;
  const { buffer } = memory;
  const copier = fastestCopier(memory);
  return { buffer, textsStart: MemoryMap.Texts, textsCapacity, copier, memory, words: new Int32Array(buffer) };
}

let knownObstacle: string | null | undefined;

/** Why this host cannot run compiled code, or null if it can. The first call makes the shared heap. */
export function hostObstacle(): string | null {
  if (knownObstacle === undefined) knownObstacle = findObstacle();
  return knownObstacle;
}

function findObstacle(): string | null {
  // WebAssembly's memory is little-endian on every host, and typed arrays follow the host.
  if (!isLittleEndian()) return 'this host is big-endian';
  const probe = new FunctionBuilder().encodeModule(i8x16.bitmask(v128.load(0)), []);
  if (ifOffered(() => new WebAssembly.Module(probe)) === null) {
    return 'this host has no WebAssembly with SIMD, or forbids it';
  }
  return arena.sharedHeap() === null ? 'this host refuses the memory or address space that WebAssembly needs' : null;
}
