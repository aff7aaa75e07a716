/** Opens what the caller named as an input. Regular files are read without waiting; nothing else blocks the thread. */

import { closeSync, existsSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import type { LogInput } from '../types/io.js';
import { type Reader, readerOf } from './reader.js';

const STANDARD_INPUT = 0;

/** @internal */
export interface OpenInput extends Reader {
  close(): void;
}

export function isPath(input: LogInput): input is string | URL {
  return (typeof input === 'string' && input !== '-') || input instanceof URL;
}

export function nameOf(input: LogInput): string {
  return isPath(input) ? String(input) : input === '-' ? '(standard input)' : '(stream)';
}

/** What the file system says of an input that is a regular file. */
export function regularFileOf(input: LogInput | number): Stats | undefined {
  try {
    const file = input === '-' ? STANDARD_INPUT : input;
    const stats = typeof file === 'number' ? fstatSync(file) : isPath(file) ? statSync(file) : undefined;
    return stats?.isFile() ? stats : undefined;
  } catch {
    // Opening it will say why.
    return undefined;
  }
}

export function isMissing(input: LogInput): boolean {
  return isPath(input) && !existsSync(input);
}

export function isSameFile(one: Stats | undefined, other: Stats | undefined): boolean {
  return one !== undefined && other !== undefined && one.ino === other.ino && one.dev === other.dev;
}

/** @internal */
export async function openInput(input: LogInput): Promise<OpenInput> {
  if (input instanceof Uint8Array) return { ...readerOf([input].values()), close() {} };
  if (input === '-') {
    // Left open, for it may be named again.
    if (regularFileOf(input) !== undefined) return { read: (into) => readSync(STANDARD_INPUT, into), close() {} };
    return openStream(process.stdin);
  }
  if (!isPath(input)) return openStream(input);
  if (regularFileOf(input) !== undefined) {
    const descriptor = openSync(input, 'r');
    return { read: (into) => readSync(descriptor, into), close: () => closeSync(descriptor) };
  }
  const handle = await open(input, 'r');
  return {
    read: async (into) => (await handle.read(into, 0, into.length, null)).bytesRead,
    close: () => void handle.close().catch(ignore),
  };
}

function openStream(stream: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>): OpenInput {
  const chunks = Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]();
  return {
    ...readerOf(chunks),
    close() {
      Promise.resolve(chunks.return?.()).catch(ignore);
      // An iterator that is waiting for a chunk does not return until one comes.
      (stream as Partial<Readable>).destroy?.();
    },
  };
}

/** A failure to close what was only read loses nothing. */
function ignore(): void {}
