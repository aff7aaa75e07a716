/**
 * The fastest way for a string into a WebAssembly memory, which differs from host to host. There are three:
 *
 * - `encodeInto` is vectorised for ASCII in Node, Deno and Firefox. Chromium goes unit by unit, as all do on a string
 *   that they hold as UTF-16, and outside Node a call costs as much as copying a line.
 * - A native `Buffer` writes UTF-16 at the speed of memory, however the string is held.
 * - The JS String Builtins write UTF-16 at about a nanosecond a unit, and a call costs next to nothing.
 *
 * With the last two, ASCII is written to a staging area and narrowed from there with SIMD.
 */
import { type Copier, HostCopier, hasNativeBuffer } from '../../text/copier.js';
import { encodeNarrow, encodeWriteUnits, type Narrow, PIECE_UNITS, type WriteUnits } from './copy-kernels.js';
import { MemoryMap } from './memory-map.js';
import { ifOffered } from './refusal.js';

/** Up to this length the cost of a call decides, and beyond it the cost for each unit. */
const LONGEST_LINE = 256;
/** Up to this length one call of `encodeInto` beats the two that staging takes. */
const STAGED_FROM = 1024;
const TRIAL_UNITS = 1 << 18;
const TRIALS = 3;
/** In nanoseconds a unit: several times what a vectorised copy takes, and several times less than any other. */
const VECTORISED_BELOW = 0.3;
const VECTORISED_COST = 0.08;
const BUILTIN_COST = 1;
const LOOP_COST = 2;

export interface WasmCopier extends Copier {
  /** Roughly the nanoseconds that each unit of a long ASCII string takes. */
  costPerUnit(): number;
}

/** Each is compiled when first needed, and is null if the host refuses it. */
let narrowModule: WebAssembly.Module | null | undefined;
let builtinsModule: WebAssembly.Module | null | undefined;
let encodesFast: boolean | undefined;

function compile(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module | null {
  return ifOffered(() => Reflect.construct(WebAssembly.Module, [bytes, { builtins: ['js-string'] }]));
}

/** A host that does not know the builtins takes them for an import that is missing. */
function instantiate<T>(module: WebAssembly.Module | null, memory: WebAssembly.Memory): T | null {
  return module && ifOffered(() => new WebAssembly.Instance(module, { host: { memory } }).exports.run as T);
}

/** No feature tells, so this is timed, once, in under a millisecond or so. A clock too coarse to tell says yes. */
function isEncodingVectorised(): boolean {
  if (encodesFast === undefined) {
    encodesFast = false;
    if (typeof globalThis.TextEncoder?.prototype.encodeInto !== 'function') return false;
    const [encoder, string, into] = [new TextEncoder(), 'x'.repeat(TRIAL_UNITS), new Uint8Array(TRIAL_UNITS)];
    const clock = globalThis.performance ?? Date;
    for (let trial = 0; trial < TRIALS && !encodesFast; trial++) {
      const start = clock.now();
      encoder.encodeInto(string, into);
      encodesFast = (clock.now() - start) * 1e6 < VECTORISED_BELOW * TRIAL_UNITS;
    }
  }
  return encodesFast;
}

abstract class StagingCopier extends HostCopier implements WasmCopier {
  private readonly memory: WebAssembly.Memory;
  private readonly staging: Uint16Array;
  private narrow: Narrow | null | undefined;

  constructor(memory: WebAssembly.Memory) {
    super(memory.buffer);
    this.memory = memory;
    this.staging = new Uint16Array(memory.buffer, MemoryMap.Staging, PIECE_UNITS);
  }

  abstract costPerUnit(): number;

  protected copyStaged(string: string, into: Uint8Array): number {
    if (this.narrow === undefined) {
      narrowModule ??= compile(encodeNarrow());
      this.narrow = instantiate<Narrow>(narrowModule, this.memory);
    }
    const { narrow } = this;
    if (narrow === null) return super.copyAscii(string, into);
    for (let start = 0; start < string.length; start += PIECE_UNITS) {
      const piece = string.length > PIECE_UNITS ? string.slice(start, start + PIECE_UNITS) : string;
      this.copyWide(piece, this.staging);
      if (narrow(into.byteOffset + start, piece.length) !== 0) return start;
    }
    return string.length;
  }
}

class BufferCopier extends StagingCopier {
  override copyAscii(string: string, into: Uint8Array): number {
    return string.length > STAGED_FROM ? this.copyStaged(string, into) : super.copyAscii(string, into);
  }

  costPerUnit(): number {
    return VECTORISED_COST;
  }
}

class BuiltinsCopier extends StagingCopier {
  private readonly writeUnits: WriteUnits;

  constructor(memory: WebAssembly.Memory, writeUnits: WriteUnits) {
    super(memory);
    this.writeUnits = writeUnits;
  }

  override copyAscii(string: string, into: Uint8Array): number {
    const encodes = string.length > LONGEST_LINE && isEncodingVectorised();
    return encodes ? super.copyAscii(string, into) : this.copyStaged(string, into);
  }

  override copyWide(string: string, into: Uint16Array): void {
    for (let start = 0; start < string.length; start += PIECE_UNITS) {
      const piece = string.length > PIECE_UNITS ? string.slice(start, start + PIECE_UNITS) : string;
      this.writeUnits(piece, into.byteOffset + 2 * start);
    }
  }

  costPerUnit(): number {
    return isEncodingVectorised() ? VECTORISED_COST : BUILTIN_COST;
  }
}

class EncodingCopier extends HostCopier implements WasmCopier {
  costPerUnit(): number {
    return isEncodingVectorised() ? VECTORISED_COST : LOOP_COST;
  }
}

export function fastestCopier(memory: WebAssembly.Memory): WasmCopier {
  if (hasNativeBuffer()) return new BufferCopier(memory);
  if (builtinsModule === undefined) builtinsModule = compile(encodeWriteUnits());
  const writeUnits = instantiate<WriteUnits>(builtinsModule, memory);
  return writeUnits === null ? new EncodingCopier(memory.buffer) : new BuiltinsCopier(memory, writeUnits);
}
