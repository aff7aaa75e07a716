/**
 * Reads a file for as long as it lives under its name. It polls, which also works on network file systems.
 *
 * A reader ends when the file is truncated, or when it is drained and another file with content has taken its name.
 */

import { Buffer } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSameFile, regularFileOf } from './identity.js';
import type { InputReader } from './reader.js';

const POLL_MS = 100;
/** This much of what was last read must still be there, or the file was truncated and has grown again. */
const FINGERPRINT_BYTES = 256;

/** @internal */
export class FollowedFile implements InputReader {
  /** Why the reader ended, once it has. */
  fate: 'truncated' | 'replaced' | undefined;
  private readonly descriptor: number;
  private readonly identity: Stats;
  private position = 0;
  private fingerprint = Buffer.alloc(0);

  constructor(
    private readonly path: string | URL,
    private readonly signal: AbortSignal,
  ) {
    this.descriptor = openSync(path, 'r');
    this.identity = fstatSync(this.descriptor);
  }

  async read(into: Uint8Array): Promise<number> {
    while (!this.signal.aborted) {
      // Asked before the read, so that nothing written to the old file in between is missed.
      const replaced = this.isReplaced();
      const count = readSync(this.descriptor, into, 0, into.length, this.position);
      if (this.isTruncated()) this.fate = 'truncated';
      else if (count > 0) return this.accept(into.subarray(0, count));
      else if (replaced) this.fate = 'replaced';
      if (this.fate !== undefined) break;
      await sleep(POLL_MS);
    }
    return 0;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private accept(bytes: Uint8Array): number {
    this.position += bytes.length;
    const latest = Buffer.concat([this.fingerprint, bytes.subarray(-FINGERPRINT_BYTES)]);
    this.fingerprint = latest.subarray(-FINGERPRINT_BYTES);
    return bytes.length;
  }

  /** While the new file is empty, its writer may still have the old one open. */
  private isReplaced(): boolean {
    const current = regularFileOf(this.path);
    return current !== undefined && current.size > 0 && !isSameFile(current, this.identity);
  }

  private isTruncated(): boolean {
    const found = Buffer.alloc(this.fingerprint.length);
    const count = readSync(this.descriptor, found, 0, found.length, this.position - found.length);
    return count < found.length || !found.equals(this.fingerprint);
  }
}
