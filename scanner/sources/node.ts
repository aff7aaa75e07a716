/** Files and standard input as scanner sources. This is the only part of the library that needs Node. */

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { URL as NodeUrl } from 'node:url';
import { IllegalArgumentException, wrongType } from '../../engine/internal.js';
import { FileNotFoundException, IOException } from '../base/errors.js';
import { typeNameOf } from '../base/host.js';
import type { ByteSource } from './source.js';

/** An open file, pipe or terminal. Reading blocks until there is something to read. */
export interface FileSource extends ByteSource {
  /** Closes the file if `fileSource` opened it. A descriptor that was passed in stays open. */
  close(): void;
}

const STANDARD_INPUT = 0;
/** The pauses between tries on a non-blocking descriptor double from the first to the second. */
const SHORTEST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 8;

const OPEN_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EACCES: 'Permission denied',
  EISDIR: 'Is a directory',
  ENOTDIR: 'Not a directory',
};

/** Closes the files of sources that were dropped unclosed, as Java does. */
let abandonedFiles: FinalizationRegistry<number> | undefined;

/**
 * A file as a source for `Scanner`. A path is opened at once, and closed with the scanner.
 * A descriptor is read from its current position and stays yours to close.
 *
 * @example new Scanner(fileSource('access.log'))
 * @throws FileNotFoundException if the file is missing, is a directory or may not be read
 */
export function fileSource(pathOrFd: string | URL | number): FileSource {
  if (typeof pathOrFd === 'string') return new DescriptorSource(openFile(pathOrFd), pathOrFd, true);
  if (typeNameOf(pathOrFd) === 'URL') {
    // Under jsdom the global URL is not Node's.
    const url = new NodeUrl(String(pathOrFd));
    return new DescriptorSource(openFile(url), url.href, true);
  }
  if (typeof pathOrFd !== 'number') throw wrongType(pathOrFd, 'pathOrFd', 'a path or a file descriptor');
  if (!Number.isInteger(pathOrFd) || pathOrFd < 0) {
    throw new IllegalArgumentException(`Not a file descriptor: ${pathOrFd}`);
  }
  return new DescriptorSource(pathOrFd, `file descriptor ${pathOrFd}`, false);
}

/**
 * Standard input as a source for `Scanner`, be it a terminal, a pipe or a file. It stays open when the scanner closes.
 *
 * @example new Scanner(stdinSource()).nextInt()
 */
export function stdinSource(): FileSource {
  return new DescriptorSource(STANDARD_INPUT, 'standard input', false);
}

function openFile(path: string | NodeUrl): number {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new FileNotFoundException(`${path} (${OPEN_FAILURES[code] ?? message})`, { cause });
  }
  if (!fstatSync(descriptor).isDirectory()) return descriptor;
  closeSync(descriptor);
  throw new FileNotFoundException(`${path} (${OPEN_FAILURES.EISDIR})`);
}

class DescriptorSource implements FileSource {
  readonly interactive = true;
  private closed = false;

  constructor(
    private readonly descriptor: number,
    private readonly name: string,
    private readonly owned: boolean,
  ) {
    if (!owned) return;
    abandonedFiles ??= new FinalizationRegistry(closeSync);
    abandonedFiles.register(this, descriptor, this);
  }

  read(into: Uint8Array): number {
    if (this.closed) throw new IOException(`Cannot read ${this.name}: it is closed`);
    for (let pause = SHORTEST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        return readSync(this.descriptor, into, 0, into.length, null);
      } catch (cause) {
        const { code, message } = cause as NodeJS.ErrnoException;
        // Windows reports the end of a pipe as an error.
        if (code === 'EOF') return 0;
        if (code !== 'EAGAIN' && code !== 'EINTR') {
          throw new IOException(`Cannot read ${this.name}: ${message}`, { cause });
        }
      }
      // Node offers no way to block on a non-blocking descriptor.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    if (!this.owned) return;
    abandonedFiles?.unregister(this);
    closeSync(this.descriptor);
  }
}
