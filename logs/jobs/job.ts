/** A job turns one block of input into output and counts. It does no I/O, so it runs alike on any thread. */

import { isAscii, isUtf8 } from 'node:buffer';
import { ByteBuffer } from '../base/byte-buffer.js';
import { countLineEnds } from '../base/line-ends.js';
import { mendUtf8 } from '../base/utf8.js';
import type { Unconverted } from '../fields/converter.js';
import type { NestedLogFields } from '../fields/field.js';
import type { Block } from '../input/block.js';
import type { RowTarget } from '../output/rows.js';

/** In place of a line number. */
export const NO_LINE = -1;

/** @internal */
export interface Job {
  /** Likely mistakes in the plan, to be told of before any output. */
  readonly cautions?: readonly string[];
  /** @param stream The same object for every block of one input. Workers have none. */
  process(block: Block, result: BlockResult, stream?: object): void;
}

/**
 * Lines are counted from 0 in the block.
 * @internal
 */
export class BlockResult implements RowTarget {
  readonly unmatchedText = new ByteBuffer();
  readonly objects: NestedLogFields[] = [];
  lineCount = 0;
  /** How many lines began a record. */
  recordStarts = 0;
  matched = 0;
  unmatched = 0;
  firstUnmatchedLine = NO_LINE;
  /** The first line with bytes that its charset does not allow. */
  misreadLine = NO_LINE;
  /** The line of the record at hand. */
  line = NO_LINE;
  /** Whether the rest of the input cannot be read. */
  abandoned = false;
  readonly failures: { readonly line: number; readonly message: string }[] = [];
  /** A likely mistake that this block has shown. A run tells of the first one only. */
  caution: { readonly line: number; readonly message: string } | undefined;
  readonly unconverted = new Map<string, Unconverted>();

  constructor(readonly output: ByteBuffer) {}
}

/**
 * The block as valid UTF-8, and whether that is all ASCII.
 * @param decoded Whether a decoder has been over it, which leaves U+FFFD for malformed bytes.
 * @internal
 */
export function validText(
  { data, ending }: Block,
  decoded: boolean,
  result: BlockResult,
): { source: ByteBuffer; isAscii: boolean } {
  const bytes = data.content();
  if (isAscii(bytes)) return { source: data, isAscii: true };
  const { mended, firstOffset } = isUtf8(bytes)
    ? { mended: data, firstOffset: decoded ? bytes.indexOf('\ufffd') : -1 }
    : mendUtf8(bytes);
  // A cut may well fall inside a character.
  if (firstOffset >= 0 && ending !== 'cut') result.misreadLine = countLineEnds(bytes.subarray(0, firstOffset));
  return { source: mended, isAscii: false };
}
