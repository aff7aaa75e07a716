/** Every source as chunks that are awaited one at a time. Nothing is read ahead, which is the back-pressure. */
import { type Chunk, chunkOf, isAsync, openChunks } from './chunks.js';
import type { AsyncScannerSource } from './source.js';

/** @internal */
export interface AsyncChunkReader {
  /** The next chunk, or null at the end. */
  read(): Promise<Chunk | null>;
  /** Releases the source, even while a read is waiting. */
  close(): Promise<void>;
}

/** What we need of a Node stream beyond its iterator. */
interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

/** @internal */
export function openAsyncChunks(source: AsyncScannerSource): AsyncChunkReader {
  if (isAsync(source)) return 'getReader' in source ? webStreamReader(source) : iterableReader(source);
  const reader = openChunks(source);
  return { read: async () => reader.read(), close: async () => reader.close() };
}

function webStreamReader(stream: ReadableStream<Chunk>): AsyncChunkReader {
  const reader = stream.getReader();
  return {
    read: () => reader.read().then(chunkOf),
    close: () => reader.cancel().finally(() => reader.releaseLock()),
  };
}

function iterableReader(source: AsyncIterable<Chunk>): AsyncChunkReader {
  const iterator = source[Symbol.asyncIterator]();
  // An error before the first read would otherwise end the process. The iterator still reports it.
  if (isNodeStream(source)) source.on('error', () => {});
  let reading = false;
  return {
    async read() {
      reading = true;
      try {
        return chunkOf(await iterator.next());
      } finally {
        reading = false;
      }
    },
    async close() {
      // A stream's iterator releases nothing if it was never started or is waiting.
      if (isNodeStream(source)) source.destroy();
      const returned = Promise.resolve(iterator.return?.());
      // A generator returns only after the read that it is in, which may be never.
      if (reading) returned.catch(() => {});
      else await returned;
    },
  };
}

function isNodeStream(source: object): source is NodeStream {
  const { on, destroy } = source as Partial<NodeStream>;
  return typeof on === 'function' && typeof destroy === 'function';
}
