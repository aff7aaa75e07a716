/** Every blocking source as one thing: chunks that are pulled one at a time, and no sooner than they are needed. */
import { wrongType } from '../../engine/internal.js';
import { CHUNK_LENGTH } from '../base/constants.js';
import { typeNameOf } from '../base/host.js';
import type { ByteSource, ScannerSource } from './source.js';

export type Chunk = Uint8Array | string;

/** @internal */
export interface ChunkReader {
  /** The next chunk, which is valid until the next call, or null at the end. */
  read(): Chunk | null;
  /** Whether the last chunk was all that a pipe or terminal had, so that the next read may wait for ever. */
  readonly drained: boolean;
  close(): void;
}

/** @internal */
export const NO_CHUNKS: ChunkReader = { read: () => null, drained: false, close() {} };

/** A source broke its contract. That is the caller's bug, so it is thrown and not kept for `ioException()`. */
export class BrokenSourceError extends TypeError {}

/** @internal */
export function openChunks(source: ScannerSource): ChunkReader {
  if (source === null || source === undefined) throw wrongType(source, 'source', 'given');
  if (typeof source === 'string' || isBytes(source)) return new IteratorReader([source].values());
  if (typeof source === 'object') {
    if (isAsync(source)) throw new TypeError('This source is asynchronous: use AsyncScanner');
    if ('read' in source && typeof source.read === 'function') return new ByteSourceReader(source);
    if (Symbol.iterator in source) return new IteratorReader(source[Symbol.iterator]());
  }
  throw new TypeError(
    `A source is a string, a Uint8Array, an iterable of those or an object with read(into), not ${typeNameOf(source)}`,
  );
}

export function isAsync(source: unknown): source is AsyncIterable<Chunk> | ReadableStream<Chunk> {
  return typeof source === 'object' && source !== null && (Symbol.asyncIterator in source || 'getReader' in source);
}

/** What an iterator or stream gave, checked. */
export function chunkOf(result: { done?: boolean; value?: unknown }): Chunk | null {
  if (result.done) return null;
  if (typeof result.value === 'string' || isBytes(result.value)) return result.value;
  throw new BrokenSourceError(`A chunk is a string or a Uint8Array, not ${typeNameOf(result.value)}`);
}

/** Of any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && typeNameOf(value) === 'Uint8Array';
}

class IteratorReader implements ChunkReader {
  readonly drained = false;

  constructor(private readonly iterator: Iterator<Chunk>) {}

  read(): Chunk | null {
    return chunkOf(this.iterator.next());
  }

  close(): void {
    this.iterator.return?.();
  }
}

class ByteSourceReader implements ChunkReader {
  drained = false;
  private buffer: Uint8Array | undefined;

  constructor(private readonly source: ByteSource) {}

  read(): Chunk | null {
    this.buffer ??= new Uint8Array(CHUNK_LENGTH);
    const count = this.source.read(this.buffer);
    // -1 is how Java's streams end, and a ported source may keep to that.
    if (count === 0 || count === -1) return null;
    if (!Number.isInteger(count) || count < 0 || count > CHUNK_LENGTH) {
      throw new BrokenSourceError(`read(into) must return how many bytes it wrote, but returned ${count}`);
    }
    this.drained = this.source.interactive === true && count < CHUNK_LENGTH;
    return this.buffer.subarray(0, count);
  }

  close(): void {
    this.source.close?.();
  }
}
