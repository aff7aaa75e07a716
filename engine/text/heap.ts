/**
 * The memory that compiled code reads. A heap never grows, so no view of it is ever detached: where more room is
 * needed another heap takes over, and the old one goes when nothing points to it.
 *
 * Every heap has the same layout, so that one compiled module runs on any of them.
 */

const WASM_PAGE = 1 << 16;

export enum Layout {
  /** Below these lies what a call reports besides its matches. */
  Registers = 256,
  Results = 64 * 1024,
  ShortTexts = 128 * 1024,
  Stack = 256 * 1024,
  /** The tables of compiled patterns. */
  Tables = 8 << 20,
  Texts = 24 << 20,
}

/** SIMD loops read up to this many bytes past a text's end, and ignore what they find there. */
const OVERREAD = 1024;

export class Heap {
  /** Null where the host has no WebAssembly or refuses the memory; the interpreter then does all the work. */
  readonly memory: WebAssembly.Memory | null;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly textCapacity: number;
  /** False for the heap of one large text. */
  readonly shared: boolean;
  /** Node's view of the same bytes, which copies two-byte strings in bulk. */
  readonly nodeBuffer: Buffer | null;
  /** Which generation of tables this heap holds, and how many bytes of it. */
  tablesGeneration = -1;
  tablesSize = 0;

  constructor(textCapacity: number, shared: boolean) {
    const pages = Math.ceil((Layout.Texts + textCapacity + OVERREAD) / WASM_PAGE);
    this.memory = tryMemory(pages);
    const buffer = this.memory?.buffer ?? new ArrayBuffer(pages * WASM_PAGE);
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.textCapacity = textCapacity;
    this.shared = shared;
    this.nodeBuffer = globalThis.Buffer?.from(buffer) ?? null;
  }
}

function tryMemory(pages: number): WebAssembly.Memory | null {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return null;
  }
}
