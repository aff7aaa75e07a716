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
import { lengthOf } from '../../base/strings.js';
import { type Copier, HostCopier, hasNativeBuffer } from '../../text/copier.js';
import { encodeNarrow, encodeWriteUnits, type Narrow, PIECE_UNITS, type WriteUnits } from './copy-kernels.js';
import { MemoryMap } from './memory-map.js';
import { ifOffered } from './refusal.js';

/** In nanoseconds a unit: where `encodeInto` has fallen behind staging. */
const SLOW_BESIDE_BUFFER = 0.4;
const SLOW_BESIDE_BUILTINS = 1.8;
/** Up to this length the builtins win by their cheap call. */
const LONGEST_LINE = 512;
/** Lines that are not ASCII come in company, as do ASCII lines cut from the same string, which is held as UTF-16. */
const LINES_STAGED_AFTER_WIDE = 200;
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
  private linesToStage = 0;
  private narrow: Narrow | null | undefined;

  constructor(memory: WebAssembly.Memory, writeUnits: WriteUnits | null) {
    super(memory.buffer);
    this.memory = memory;
    this.staging = new Uint16Array(memory.buffer, MemoryMap.Staging, PIECE_UNITS);
    this.writeUnits = writeUnits;
  }

  override copyShort(string: string, narrow: Uint8Array, wide: Uint16Array): boolean {
    const stages = this.linesToStage > 0 || (this.writeUnits !== null && lengthOf(string) <= LONGEST_LINE);
    const isAscii = stages ? this.stageShort(string, narrow, wide) : super.copyShort(string, narrow, wide);
    if (!isAscii) this.linesToStage = LINES_STAGED_AFTER_WIDE;
    else if (this.linesToStage > 0) this.linesToStage--;
    return isAscii;
  }

  override copyAscii(string: string, into: Uint8Array): number {
    if (!this.canEncode) return this.copyStaged(string, into, 0);
    return string.length < TIMED_FROM ? super.copyAscii(string, into) : this.copyTimed(string, into);
  }

  override copyWide(string: string, into: Uint16Array): void {
    const { writeUnits } = this;
    if (writeUnits === null) super.copyWide(string, into);
    else
      for (let at = 0; at < lengthOf(string); at += PIECE_UNITS)
        writeUnits(pieceAt(string, at), into.byteOffset + 2 * at);
  }

  private copyTimed(string: string, into: Uint8Array): number {
    const clock = globalThis.performance ?? Date;
    const slowFrom = this.writeUnits === null ? SLOW_BESIDE_BUFFER : SLOW_BESIDE_BUILTINS;
    let began = clock.now();
    let slowPieces = 0;
    const copied = this.encodePieces(string, into, (units) => {
      const now = clock.now();
      slowPieces = (now - began) * 1e6 > slowFrom * units ? slowPieces + 1 : 0;
      began = now;
      return slowPieces < SLOW_PIECES;
    });
    return slowPieces < SLOW_PIECES ? copied : this.copyStaged(string, into, copied);
  }

  /** Null if the host refuses it. */
  private narrowing(): Narrow | null {
    if (this.narrow === undefined) {
      narrowModule ??= compile(encodeNarrow());
      this.narrow = instantiate<Narrow>(narrowModule, this.memory);
    }
    return this.narrow;
  }

  /** The wide copy serves as the staging area, so a string is read once whichever it turns out to be. */
  private stageShort(string: string, narrow: Uint8Array, wide: Uint16Array): boolean {
    this.copyWide(string, wide);
    return this.narrowing()?.(wide.byteOffset, narrow.byteOffset, lengthOf(string)) === 0;
  }

  private copyStaged(string: string, into: Uint8Array, from: number): number {
    const narrow = this.narrowing();
    if (narrow === null) return super.copyAscii(string, into);
    for (let at = from; at < string.length; at += PIECE_UNITS) {
      const piece = pieceAt(string, at);
      this.copyWide(piece, this.staging);
      if (narrow(MemoryMap.Staging, into.byteOffset + at, piece.length) !== 0) return at;
    }
    return string.length;
  }
}

function pieceAt(string: string, at: number): string {
  return at === 0 && lengthOf(string) <= PIECE_UNITS ? string : string.slice(at, at + PIECE_UNITS);
}

export function fastestCopier(memory: WebAssembly.Memory): Copier {
  if (hasNativeBuffer()) return new StagingCopier(memory, null);
  if (builtinsModule === undefined) builtinsModule = compile(encodeWriteUnits());
  const writeUnits = instantiate<WriteUnits>(builtinsModule, memory);
  return writeUnits === null ? new HostCopier(memory.buffer) : new StagingCopier(memory, writeUnits);
}
