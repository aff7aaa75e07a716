/** Where bytes go. A write is over before the next block is begun, so a slow reader slows the run and nothing piles up. */

import { existsSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IOException } from '../../scanner/internal.js';
import { shown } from '../base/quoting.js';
import { reasonOf } from '../base/system-error.js';
import { settlesWithin, untilAborted } from '../base/waiting.js';
import { isSameFile, regularFileOf } from '../input/identity.js';
import type { LogOutput } from '../types/io.js';
import { growingFile, stagedFile } from './file-targets.js';
import { descriptorTarget, deviceTarget, streamTarget, type Target } from './targets.js';

export const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
/** How long a run that was told to stop waits for one write. */
const PATIENCE_MS = 2000;

/** @internal */
export interface SinkOptions {
  /** Whether a file appears only at the end. Otherwise it is written in place. */
  readonly isStaged: boolean;
  /** Set if the caller can stop the run. */
  readonly stop: AbortSignal | undefined;
}

/**
 * The run was told to stop, and the reader of an output takes nothing.
 * @internal
 */
export class StalledError extends IOException {}

/**
 * Its methods throw IOException, which `isClosedPipe` may know. What a caller's function throws is passed on as it is.
 * @internal
 */
export class Sink {
  private readonly output: Exclude<LogOutput, URL>;
  private target: Target | undefined;

  /** Touches no file yet. */
  constructor(
    given: LogOutput,
    private readonly options: SinkOptions,
  ) {
    const output = descriptorOf(given) ?? (given instanceof URL ? fileURLToPath(given) : given);
    this.output = output;
    if (typeof output === 'object') this.target = streamTarget(output);
  }

  /** Whether what is written takes the place of what a file held. */
  get isReplacing(): boolean {
    return typeof this.output === 'string' && isFilePath(this.output);
  }

  async open(): Promise<void> {
    const { output, options } = this;
    if (typeof output === 'string') await this.attempt(() => this.openPath(output));
    if (typeof output !== 'number') return;
    this.target = descriptorTarget(output, regularFileOf(output) === undefined ? options.stop : undefined);
  }

  async write(bytes: Uint8Array): Promise<void> {
    const { output, target } = this;
    if (target !== undefined) await this.attempt(() => target.write(bytes));
    else if (typeof output === 'function' && bytes.length > 0) await output(bytes);
  }

  /** @param keep False leaves a file as it was before the run, as far as that is still possible. */
  close(keep: boolean): void {
    const { target } = this;
    this.target = undefined;
    try {
      target?.close?.(keep);
    } catch (cause) {
      throw this.failure(cause);
    }
  }

  private async openPath(path: string): Promise<void> {
    const { isStaged, stop } = this.options;
    if (!isFilePath(path)) this.target = await deviceTarget(path, stop);
    else this.target = isStaged ? stagedFile(path) : growingFile(path);
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    const { stop } = this.options;
    try {
      const acting = action();
      if (stop !== undefined) await untilAborted(acting, stop);
      if (!stop?.aborted || (await settlesWithin(acting, PATIENCE_MS))) return await acting;
    } catch (cause) {
      throw this.failure(cause);
    }
    throw new StalledError(`Gave up on writing ${this.name}: the run was told to stop, and its reader is not reading`);
  }

  private get name(): string {
    return typeof this.output === 'string' ? shown(this.output) : 'the output';
  }

  private failure(cause: unknown): IOException {
    return new IOException(`Cannot write ${this.name}: ${reasonOf(cause)}`, { cause });
  }
}

/** Whether the path names a regular file, or could name a new one, that is not open already. */
export function isFilePath(path: string): boolean {
  if (descriptorOf(path) !== undefined) return false;
  return existsSync(path) ? regularFileOf(path) !== undefined : path !== '' && !path.endsWith(sep);
}

/** What the file system says of an output that is a regular file. */
export function fileBehind(output: LogOutput | undefined): Stats | undefined {
  if (output === '-') return regularFileOf(STANDARD_OUTPUT);
  const isFile = typeof output === 'string' || typeof output === 'number' || output instanceof URL;
  return isFile ? regularFileOf(output) : undefined;
}

/**
 * The open descriptor that an output stands for. Opening `/dev/stderr` anew, or the file that it leads to, would
 * write over what the shell was told to append to.
 */
export function descriptorOf(output: LogOutput | undefined): number | undefined {
  if (typeof output === 'number') return output;
  if (output === '-' || output === '/dev/stdout') return STANDARD_OUTPUT;
  if (output === '/dev/stderr') return STANDARD_ERROR;
  const numbered = typeof output === 'string' ? /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(output) : null;
  if (numbered !== null) return Number(numbered[1]);
  const file = fileBehind(output);
  return file && [STANDARD_OUTPUT, STANDARD_ERROR].find((descriptor) => isSameFile(file, regularFileOf(descriptor)));
}
