/** Inflates gzip of any number of members. All that comes before a cut is delivered before the cut is reported. */
import type { Buffer } from 'node:buffer';
import { IOException } from '../../scanner/base/errors.js';
import { codeOf, reasonOf } from '../base/system-error.js';
import { chunksOf, type Reader } from './reader.js';

/** Deflate packs at most a thousandfold, so this bounds what one step holds in memory. */
const STEP_BYTES = 1 << 15;
const OUTPUT_BYTES = 1 << 16;

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** @internal */
export async function* gunzip(reader: Reader): AsyncGenerator<Buffer> {
  const stream = (await import('node:zlib')).createGunzip({ chunkSize: OUTPUT_BYTES });
  // Not the stream's own iterator, which discards what it holds when the stream fails.
  const inflated: Buffer[] = [];
  let busy = false;
  let failure: unknown;
  let wake = () => {};
  const finishStep = (error?: unknown) => {
    failure ??= error ?? undefined;
    busy = false;
    wake();
  };
  stream.on('data', (chunk: Buffer) => {
    inflated.push(chunk);
    wake();
  });
  stream.on('error', finishStep);

  async function* step(begin: () => void): AsyncGenerator<Buffer> {
    busy = true;
    begin();
    while (busy || inflated.length > 0) {
      if (inflated.length > 0) yield* inflated.splice(0);
      else await new Promise<void>((resolve) => (wake = resolve));
    }
    if (codeOf(failure) === 'Z_BUF_ERROR') throw new IOException('The gzip data is cut short');
    if (failure !== undefined) throw new IOException(`The gzip data is damaged: ${reasonOf(failure)}`);
  }

  try {
    let offered = 0;
    for await (const chunk of chunksOf(reader, STEP_BYTES)) {
      // zlib stops at a zero after a member. Tape tools pad so, but anything beyond would be lost.
      if (stream.bytesWritten === offered) yield* step(() => stream.write(chunk, finishStep));
      const unread = chunk.subarray(Math.max(0, stream.bytesWritten - offered));
      if (unread.some((byte) => byte !== 0)) throw new IOException('The gzip data is followed by something else');
      offered += chunk.length;
    }
    if (stream.bytesWritten === offered) yield* step(() => stream.once('close', finishStep).end());
  } finally {
    stream.destroy();
  }
}
