/**
 * Inflates gzip of any number of members, a little ahead of its reader, so that inflating and matching overlap.
 * All that comes before a cut or a damaged place is delivered before that is reported, as `gzip -dc` does.
 */

import type { Buffer } from 'node:buffer';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { IOException } from '../../scanner/internal.js';
import { Wakeup } from '../base/waiting.js';
import { GzipReplay } from './gzip-replay.js';
import { Inflater } from './inflater.js';
import { chunksOf, ErrorAfterText, type OpenInput } from './reader.js';

/** Deflate packs at most a thousandfold, so this bounds what one step holds in memory. */
const STEP_BYTES = 1 << 16;
/** No step begins while this much output waits. */
const AHEAD_BYTES = 1 << 21;
/** A step ends only in a turn of the event loop, so the reader gets no more than this between two turns. */
const TURN_BYTES = 1 << 18;

const FOLLOWED = 'The gzip data is followed by something else';
/** zlib's words for what is wrong after the last byte of a member's text. */
const BAD_TRAILERS = ['incorrect data check', 'incorrect length check'];
const BAD_HEADER = 'incorrect header check';

/** @internal */
export async function* gunzip(source: Omit<OpenInput, 'close'>): AsyncGenerator<Buffer> {
  const waiting: Buffer[] = [];
  let waitingBytes = 0;
  const change = new Wakeup();
  const deliver = (bytes: Buffer): void => {
    for (let at = 0; at < bytes.length; at += TURN_BYTES) waiting.push(bytes.subarray(at, at + TURN_BYTES));
    waitingBytes += bytes.length;
    change.notify();
  };
  const room = async (): Promise<void> => {
    while (waitingBytes >= AHEAD_BYTES) await change.next();
  };

  let isRunning = true;
  const inflating = inflate(source, deliver, room).finally(() => {
    isRunning = false;
    change.notify();
  });
  // A failure is thrown when its turn comes.
  inflating.catch(() => {});
  while (isRunning || waiting.length > 0) {
    const bytes = waiting.shift();
    if (bytes === undefined) await change.next();
    else {
      waitingBytes -= bytes.length;
      change.notify();
      await yieldToEventLoop();
      yield bytes;
    }
  }
  await inflating;
}

async function inflate(
  source: Omit<OpenInput, 'close'>,
  deliver: (bytes: Buffer) => void,
  room: () => Promise<void>,
): Promise<void> {
  let isProbing = false;
  const inflater = new Inflater((bytes) => isProbing || deliver(bytes));
  const replay = new GzipReplay(source.readAt);
  try {
    for await (const chunk of chunksOf(source, STEP_BYTES)) {
      const isPadding = inflater.consumed < inflater.offered;
      await Promise.all([inflater.step(chunk), isPadding || replay.record(chunk)]);
      if (inflater.failure !== undefined) {
        for (const bytes of await replay.recover(inflater)) deliver(bytes);
        throw errorFor(inflater.failure);
      }
      // zlib stops at a zero after a member. Tape tools pad so, but anything beyond would be lost.
      const unread = chunk.subarray(Math.max(0, chunk.length - (inflater.offered - inflater.consumed)));
      if (unread.some((byte) => byte !== 0)) throw new ErrorAfterText(FOLLOWED);
      await room();
    }
    // One more zero tells where the input ended: after a member, one stray byte further, or inside a member.
    isProbing = true;
    await inflater.step(Uint8Array.of(0));
    if (inflater.failure?.message === BAD_HEADER) throw new ErrorAfterText(FOLLOWED);
    const isInside = inflater.failure !== undefined || inflater.consumed === inflater.offered;
    if (isInside) throw new IOException('The gzip data is cut short');
  } finally {
    inflater.close();
    replay.close();
  }
}

function errorFor({ message }: Error): IOException {
  if (message === BAD_HEADER) return new ErrorAfterText(FOLLOWED);
  const damaged = `The gzip data is damaged: ${message}`;
  return BAD_TRAILERS.includes(message) ? new ErrorAfterText(damaged) : new IOException(damaged);
}
