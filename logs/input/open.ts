/** Opens what the caller named as an input. Regular files are read without waiting; nothing else blocks the thread. */

import { constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { IOException, openAsyncChunks, Utf8Transcoder } from '../../scanner/internal.js';
import type { LogInput } from '../types/io.js';
import { isPath, STANDARD_INPUT } from './identity.js';
import { type OpenInput, readerOf } from './reader.js';
import { RegularFile } from './regular-file.js';

/** @internal */
export async function openInput(input: LogInput): Promise<OpenInput> {
  if (input === '-') return openStandardInput();
  if (!isPath(input)) return openChunks(input);
  const stats = statSync(input);
  if (stats.isFile()) return new RegularFile(openSync(input, 'r'));
  return stats.isFIFO() ? openFifo(input) : openDevice(input);
}

function openStandardInput(): OpenInput {
  const stats = fstatSync(STANDARD_INPUT);
  // Node would give an empty stream.
  if (stats.isDirectory()) throw new IOException('Is a directory');
  // Left open, for it may be named again.
  if (stats.isFile() || stats.isBlockDevice()) return { read: (into) => readSync(STANDARD_INPUT, into), close() {} };
  return openChunks(process.stdin);
}

/** By the event loop, since a blocking open or read would hold one of the four threads that all inputs share. */
async function openFifo(path: string | URL): Promise<OpenInput> {
  const { Socket } = await import('node:net');
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return openChunks(new Socket({ fd, readable: true, writable: false }));
}

async function openDevice(path: string | URL): Promise<OpenInput> {
  const handle = await open(path, 'r');
  return {
    read: async (into) => (await handle.read(into, 0, into.length, null)).bytesRead,
    close: () => void handle.close().catch(ignore),
  };
}

/** Takes chunks as Scanner does: a string is text already, and a surrogate pair may straddle two. */
function openChunks(source: Exclude<LogInput, string | URL>): OpenInput {
  const chunks = openAsyncChunks(source);
  const strings = new Utf8Transcoder('UTF-8');
  let isText = false;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for (let chunk = await chunks.read(); chunk !== null; chunk = await chunks.read()) {
      if (chunk.length === 0) continue;
      if (isText && typeof chunk !== 'string') yield strings.transcode(null);
      isText = typeof chunk === 'string';
      yield typeof chunk === 'string' ? strings.transcode(chunk) : chunk;
    }
    yield strings.transcode(null);
  }
  return { ...readerOf(bytes()), gaveText: () => isText, close: () => void chunks.close().catch(ignore) };
}

function ignore(): void {}
