/** What passes between the main thread and a worker. Buffers change hands with each message, and are never copied. */

import { ByteBuffer } from '../base/byte-buffer.js';
import type { Block } from '../input/block.js';
import type { BlockResult } from '../jobs/job.js';

/** @internal */
export type Packed = Pick<ByteBuffer, 'memory' | 'length'>;

/** @internal */
export interface Request extends Omit<Block, 'data'> {
  readonly data: Packed;
  /** To write into. */
  readonly output: Packed;
}

/** @internal */
export interface Reply extends Omit<BlockResult, 'output' | 'unmatchedText'> {
  readonly output: Packed;
  readonly unmatchedText: Packed;
  /** The request's, to be used again. */
  readonly data: Packed;
}

/** @internal */
export function pack({ memory, length }: ByteBuffer): Packed {
  return { memory, length };
}

/** @internal */
export function unpack({ memory, length }: Packed): ByteBuffer {
  return new ByteBuffer(memory, length);
}
