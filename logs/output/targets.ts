/** The kinds of thing that bytes can be written to. */

import { Buffer } from 'node:buffer';
import { closeSync, open, write, writeSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { codeOf, isClosedPipe } from '../base/system-error.js';
import type { LogOutput } from '../types/io.js';

const RETRY_MS = 1;

const writeOnOtherThread = promisify(write);

/** @internal */
export interface Target {
  write(bytes: Uint8Array): Promise<void>;
  /** @param keep Whether what was written is to take the place of what was there, where there is a choice. */
  close?(keep: boolean): void;
}

/**
 * @param stop Given if the run must stay free to hear of a signal. A write to a full pipe then waits on another thread.
 * @internal
 */
export function descriptorTarget(descriptor: number, stop?: AbortSignal): Target {
  return {
    async write(bytes) {
      for (let written = 0; written < bytes.length; ) {
        try {
          if (stop === undefined) written += writeSync(descriptor, bytes, written);
          else written += (await writeOnOtherThread(descriptor, bytes, written)).bytesWritten;
        } catch (error) {
          // The descriptor is non-blocking, and Node offers no way to wait for it.
          if (codeOf(error) !== 'EAGAIN') throw error;
          await sleep(RETRY_MS, undefined, { ref: !stop?.aborted });
        }
      }
    },
  };
}

/**
 * A FIFO or a device, by its path. Opening a FIFO waits for its reader.
 * @internal
 */
export async function deviceTarget(path: string, stop?: AbortSignal): Promise<Target> {
  const descriptor = await promisify(open)(path, 'w');
  return { ...descriptorTarget(descriptor, stop), close: () => closeSync(descriptor) };
}

/**
 * A stream that fails also emits 'error', perhaps much later, and that ends the process unless somebody listens.
 * @internal
 */
export function streamTarget(stream: Extract<LogOutput, { write: unknown }>): Target {
  const node = stream as Partial<Writable> & { pending?: boolean };
  let failure: Error | undefined;
  const onError = (error: Error) => {
    failure ??= error;
  };
  node.on?.('error', onError);
  return {
    async write(bytes) {
      if (bytes.length === 0) return;
      // A copy, because a stream may keep what it is given.
      const error = await new Promise<Error | null | undefined>((done) => stream.write(Buffer.from(bytes), done));
      if (error) onError(node.errored ?? error);
      if (failure !== undefined) throw failure;
    },
    close(keep) {
      if (failure === undefined && !node.pending && !node.writableLength) node.off?.('error', onError);
      if (failure !== undefined && keep && !isClosedPipe(failure)) throw failure;
    },
  };
}
