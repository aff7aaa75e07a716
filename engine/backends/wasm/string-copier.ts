/**
 * The fastest way for a string into a WebAssembly memory, which depends on the host and on the string:
 *
 * - `encodeInto` is best for a long ASCII string. But it is several times slower if the host holds that as UTF-16, as it
 *   does when one character somewhere is beyond Latin-1. And outside Node a call costs more than copying a line.
 * - A native `Buffer` writes UTF-16 at the speed of memory, however the string is held.
 * - The JS String Builtins write UTF-16 at about a nanosecond a unit, and a call costs next to nothing.
 *
 * With the last two, ASCII is staged as UTF-16 and narrowed with SIMD. No feature tells how a string is held, so
 * `encodeInto` is timed as it goes, and hands over if it is slow. The copy is the same either way.
 */
import { type Copier, HostCopier, hasNativeBuffer } from '../../text/copier.js';
import { encodeNarrow, encodeWriteUnits, type Narrow, PIECE_UNITS, type WriteUnits } from './copy-kernels.js';
import { MemoryMap } from './memory-map.js';
import { ifOffered } from './refusal.js';

/** When staging beats `encodeInto`. */
interface Terms {
  /** For a string of up to this length, always. */
  readonly longestLine: number;
  /** For a longer one, where that takes more nanoseconds a unit than this. */
  readonly slowFrom: number;
}

const WITH_BUFFER: Terms = { longestLine: 0, slowFrom: 0.4 };
const WITH_BUILTINS: Terms = { longestLine: 512, slowFrom: 1.8 };
const TIMED_FROM = 1 << 15;
/** Fewer slow pieces in a row can come of a cold cache, an interrupt or a coarse clock. */
const SLOW_PIECES = 2;

/** Each is compiled when first needed. */
let narrowModule: WebAssembly.Module | null = null;
let builtinsModule: WebAssembly.Module | null | undefined;

function compile(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module | null {
  return ifOffered(() => Reflect.construct(WebAssembly.Module, [bytes, { builtins: ['js-string'] }]));
}

/** A host that does not know the builtins takes them for an import that is missing. */
function instantiate<T>(module: WebAssembly.Module | null, memory: WebAssembly.Memory): T | null {
  return module && ifOffered(() => new WebAssembly.Instance(module, { host: { memory } }).exports.run as T);
}

class StagingCopier extends HostCopier {
  private readonly memory: WebAssembly.Memory;
  private readonly staging: Uint16Array;
  /** Null where a native `Buffer` writes UTF-16. */
  private readonly writeUnits: WriteUnits | null;
  private readonly terms: Terms;
  private narrow: Narrow | null | undefined;

  constructor(memory: WebAssembly.Memory, writeUnits: WriteUnits | null) {
    super(memory.buffer);
    this.memory = memory;
    this.staging = new Uint16Array(memory.buffer, MemoryMap.Staging, PIECE_UNITS);
    this.writeUnits = writeUnits;
    this.terms = writeUnits === null ? WITH_BUFFER : WITH_BUILTINS;
  }

  override copyAscii(string: string, into: Uint8Array): number {
    const { length } = string;
    if (length <= this.terms.longestLine) return this.copyStaged(string, into, 0);
    return length < TIMED_FROM ? super.copyAscii(string, into) : this.copyTimed(string, into);
  }

  override copyWide(string: string, into: Uint16Array): void {
    const { writeUnits } = this;
    if (writeUnits === null) super.copyWide(string, into);
    else
      for (let at = 0; at < string.length; at += PIECE_UNITS) writeUnits(pieceAt(string, at), into.byteOffset + 2 * at);
  }

  private copyTimed(string: string, into: Uint8Array): number {
    if (!this.canEncode) return this.copyStaged(string, into, 0);
    const clock = globalThis.performance ?? Date;
    let began = clock.now();
    let slowPieces = 0;
    const copied = this.encodePieces(string, into, (units) => {
      const now = clock.now();
      slowPieces = (now - began) * 1e6 > this.terms.slowFrom * units ? slowPieces + 1 : 0;
      began = now;
      return slowPieces < SLOW_PIECES;
    });
    return slowPieces < SLOW_PIECES ? copied : this.copyStaged(string, into, copied);
  }

  private copyStaged(string: string, into: Uint8Array, from: number): number {
    if (this.narrow === undefined) {
      narrowModule ??= compile(encodeNarrow());
      this.narrow = instantiate<Narrow>(narrowModule, this.memory);
    }
    const { narrow } = this;
    if (narrow === null) return super.copyAscii(string, into);
    for (let at = from; at < string.length; at += PIECE_UNITS) {
      const piece = pieceAt(string, at);
      this.copyWide(piece, this.staging);
      if (narrow(into.byteOffset + at, piece.length) !== 0) return at;
    }
    return string.length;
  }
}

function pieceAt(string: string, at: number): string {
  return at === 0 && string.length <= PIECE_UNITS ? string : string.slice(at, at + PIECE_UNITS);
}

export function fastestCopier(memory: WebAssembly.Memory): Copier {
  if (hasNativeBuffer()) return new StagingCopier(memory, null);
  if (builtinsModule === undefined) builtinsModule = compile(encodeWriteUnits());
  const writeUnits = instantiate<WriteUnits>(builtinsModule, memory);
  return writeUnits === null ? new HostCopier(memory.buffer) : new StagingCopier(memory, writeUnits);
}
