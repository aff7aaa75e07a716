/** `kopi split` as a function. */

import { IllegalArgumentException } from '../../engine/internal.js';
import { createDecoder, IOException } from '../../scanner/internal.js';
import { shown } from '../base/quoting.js';
import { reasonOf } from '../base/system-error.js';
import { SeekableLog } from '../input/byte-range.js';
import type { ByteRange } from '../types/io.js';

/** The options of `split`. */
export interface SplitOptions {
  /** How many bytes each part has, but for the last. */
  readonly size: number;
  /** The file's charset, if the runs on its parts will be told one. */
  readonly encoding?: string;
}

/**
 * Divides a file into parts to pass as `byteRange`, as `kopi split` does. Together they give every record once,
 * whatever `recordStart` is. A file that cannot be cut, such as gzip or UTF-16, is one part, and so is an empty one.
 *
 * @throws IOException if it is not a regular file that can be read as a log
 * @example
 * for (const byteRange of split('access.log', { size: 1 << 28 })) queue.add({ path: 'access.log', byteRange });
 */
export function split(path: string | URL, options: SplitOptions): IterableIterator<Required<ByteRange>> {
  const { size, encoding, ...unknown } = options;
  for (const name of Object.keys(unknown)) {
    throw new IllegalArgumentException(`Unknown option ${name}: split takes size, encoding`);
  }
  if (!Number.isSafeInteger(size) || size < 1) {
    throw new IllegalArgumentException(`The size of a part must be a whole number of at least 1, not ${size}`);
  }
  // Throws for an unknown name.
  if (encoding !== undefined) createDecoder(encoding);
  let file: SeekableLog | undefined;
  try {
    file = new SeekableLog(path, { encoding, recordStart: undefined, maxRecord: 0 });
    return ranges(file.size, file.obstacleToCutting() === undefined ? size : file.size);
  } catch (cause) {
    throw new IOException(`${shown(path)}: ${reasonOf(cause)}`, { cause });
  } finally {
    file?.close();
  }
}

function* ranges(total: number, size: number): Generator<Required<ByteRange>> {
  let start = 0;
  do {
    yield { start, end: Math.min(total, start + size) };
    start += size;
  } while (start < total);
}
