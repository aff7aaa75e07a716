/** The one shape that every stage of input has, and the ways into and out of it. */

import { Buffer } from 'node:buffer';
import { IllegalArgumentException } from '../../engine/internal.js';

/** @internal */
export interface Reader {
  /** Fills some of `into` and gives the count, which is 0 only at the end. Waits for nothing but the first byte. */
  read(into: Uint8Array): number | Promise<number>;
}

type Chunks = AsyncIterator<Uint8Array | string> | Iterator<Uint8Array | string>;

/** @internal */
export function readerOf(chunks: Chunks): Reader {
  let rest: Uint8Array = Buffer.alloc(0);
  return {
    async read(into) {
      while (rest.length === 0) {
        const { done, value } = await chunks.next();
        if (done) return 0;
        rest = typeof value === 'string' ? Buffer.from(value) : value;
        if (!(rest instanceof Uint8Array)) throw new IllegalArgumentException('A chunk must be bytes or a string');
      }
      const count = Math.min(rest.length, into.length);
      into.set(rest.subarray(0, count));
      rest = rest.subarray(count);
      return count;
    },
  };
}

/**
 * Each chunk is overwritten by the next.
 * @internal
 */
export async function* chunksOf(reader: Reader, size: number): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(size);
  for (let count = await reader.read(buffer); count > 0; count = await reader.read(buffer)) {
    yield buffer.subarray(0, count);
  }
}

/**
 * Puts back bytes that were read to see what the input is.
 * @internal
 */
export function prepend(head: Uint8Array, reader: Reader): Reader {
  let rest = head;
  return {
    read(into) {
      if (rest.length === 0) return reader.read(into);
      const count = Math.min(rest.length, into.length);
      into.set(rest.subarray(0, count));
      rest = rest.subarray(count);
      return count;
    },
  };
}

/**
 * Reports each count, and ends for good at the first 0, since a terminal would go on after it.
 * An abort ends a read that is waiting.
 * @internal
 */
export function supervised(reader: Reader, signal: AbortSignal, onRead: (count: number) => void): Reader {
  let ended = false;
  let interrupt: ((count: number) => void) | undefined;
  const onAbort = () => interrupt?.(0);
  const note = (count: number): number => {
    ended = count === 0;
    onRead(count);
    return count;
  };
  return {
    read(into) {
      if (ended || signal.aborted) return 0;
      const count = reader.read(into);
      if (typeof count === 'number') return note(count);
      signal.addEventListener('abort', onAbort);
      return new Promise<number>((resolve, reject) => {
        interrupt = resolve;
        count.then(resolve, reject);
      })
        .finally(() => signal.removeEventListener('abort', onAbort))
        .then(note);
    },
  };
}
