/** The one shape that every stage of input has, and the ways into and out of it. */

import { Buffer } from 'node:buffer';
import { IOException } from '../../scanner/internal.js';
import { untilAborted } from '../base/waiting.js';

/** @internal */
export interface InputReader {
  /** Fills some of `into` and gives the count, which is 0 only at the end. Waits for nothing but the first byte. */
  read(into: Uint8Array): number | Promise<number>;
}

/**
 * The first stage, which gives an input's bytes as they are stored.
 * @internal
 */
export interface OpenInput extends InputReader {
  /** Reads from an offset, and leaves the place of `read` alone. Only a regular file has it. */
  readAt?(into: Uint8Array, offset: number): number;
  /** Whether the latest read came from a string, and so is UTF-8 whatever the input's charset. */
  gaveText?(): boolean;
  /** Whether a read is done by another thread, and so is best begun before the last block is worked on. */
  readsInBackground?(): boolean;
  close(): void;
}

/**
 * A fault that lies behind the end of the text, whose last record is therefore whole.
 * @internal
 */
export class ErrorAfterText extends IOException {}

/** @internal */
export function readerOf(chunks: AsyncIterator<Uint8Array>): InputReader {
  let rest: Uint8Array = Buffer.alloc(0);
  return {
    async read(into) {
      while (rest.length === 0) {
        const { done, value } = await chunks.next();
        if (done) return 0;
        rest = value;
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
export async function* chunksOf(reader: InputReader, size: number): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(size);
  for (let count = await reader.read(buffer); count > 0; count = await reader.read(buffer)) {
    yield buffer.subarray(0, count);
  }
}

/**
 * Puts back bytes that were read to see what the input is.
 * @internal
 */
export function prepend(head: Uint8Array, reader: InputReader): InputReader {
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
 * Reports each count, and ends for good at the first 0, since a terminal would go on after it. An abort ends a read
 * that is waiting. A stage that reads ahead may outlive `close`, and then finds the end.
 * @internal
 */
export function supervised(input: OpenInput, signal: AbortSignal, onRead: (count: number) => void): OpenInput {
  let ended = false;
  const note = (count = 0): number => {
    ended ||= count === 0;
    onRead(count);
    return count;
  };
  return {
    readAt: input.readAt?.bind(input),
    gaveText: () => input.gaveText?.() ?? false,
    readsInBackground: () => input.readsInBackground?.() ?? false,
    read(into) {
      if (ended || signal.aborted) return 0;
      const count = input.read(into);
      return typeof count === 'number' ? note(count) : untilAborted(count, signal).then(note);
    },
    close() {
      ended = true;
      input.close();
    },
  };
}
