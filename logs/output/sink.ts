/** Where bytes go. A write is over before the next block is begun, so a slow reader slows the run and nothing piles up. */

import { Buffer } from 'node:buffer';
import { closeSync, openSync, type Stats, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { IOException } from '../../scanner/base/errors.js';
import { codeOf, reasonOf } from '../base/system-error.js';
import { regularFileOf } from '../input/open.js';
import type { LogOutput } from '../types/io.js';

export const STANDARD_OUTPUT = 1;
const RETRY_MS = 1;

/** @internal */
export class Sink {
  private readonly target: Exclude<LogOutput, string | URL>;
  private readonly name: string;
  private readonly owned: boolean;

  /** A file is created or emptied at once. */
  constructor(given: LogOutput) {
    const output = given === '-' ? STANDARD_OUTPUT : given;
    const isPath = typeof output === 'string' || output instanceof URL;
    this.name = isPath ? String(output) : 'the output';
    this.owned = isPath;
    try {
      this.target = isPath ? openSync(output, 'w') : output;
    } catch (cause) {
      throw this.failure(cause);
    }
  }

  /** @throws IOException, which `isClosedPipe` may know */
  async write(bytes: Uint8Array): Promise<void> {
    const { target } = this;
    if (bytes.length === 0) return;
    if (typeof target === 'function') {
      await target(bytes);
      return;
    }
    try {
      if (typeof target === 'number') await writeAll(target, bytes);
      else {
        // A copy, because a stream may keep what it is given.
        const copy = Buffer.from(bytes);
        await new Promise<void>((resolve, reject) =>
          target.write(copy, (error) => (error ? reject(error) : resolve())),
        );
      }
    } catch (cause) {
      throw this.failure(cause);
    }
  }

  close(): void {
    if (this.owned) closeSync(this.target as number);
  }

  private failure(cause: unknown): IOException {
    return new IOException(`Cannot write ${this.name}: ${reasonOf(cause)}`, { cause });
  }
}

/** What the file system says of an output that is a regular file. */
export function fileBehind(output: LogOutput | undefined): Stats | undefined {
  if (output === '-') return regularFileOf(STANDARD_OUTPUT);
  const isFile = typeof output === 'string' || typeof output === 'number' || output instanceof URL;
  return isFile ? regularFileOf(output) : undefined;
}

/** Whether a write failed because its reader has gone. */
export function isClosedPipe(error: unknown): boolean {
  const code = codeOf(error instanceof IOException ? error.cause : error);
  return code === 'EPIPE' || code === 'ECONNRESET';
}

async function writeAll(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // The descriptor is non-blocking, and Node offers no way to wait for it.
      if (codeOf(error) !== 'EAGAIN') throw error;
      await sleep(RETRY_MS);
    }
  }
}
