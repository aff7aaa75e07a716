/**
 * Tells what an input is by its first bytes, and delivers it as UTF-8 with no byte-order mark.
 * Input with no mark and no named charset passes through unchecked: records/utf8.ts mends it, block by block.
 */

import { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { IOException } from '../../scanner/base/errors.js';
import { createDecoder } from '../../scanner/charsets/charsets.js';
import { CHUNK_LENGTH } from '../../scanner/charsets/decoder.js';
import { TextWindow } from '../../scanner/sources/window.js';
import { gunzip, isGzip } from './gzip.js';
import { chunksOf, prepend, type Reader, readerOf } from './reader.js';

export const HEAD_BYTES = 4096;
const LONGEST_MARK = 4;
const UTF8_MARK = '\xef\xbb\xbf';
const BYTE_ORDER_MARK = 0xfeff;

/** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
const WIDE_MARKS = [
  ['\xff\xfe\0\0', 'UTF-32LE'],
  ['\0\0\xfe\xff', 'UTF-32BE'],
  ['\xff\xfe', 'UTF-16LE'],
  ['\xfe\xff', 'UTF-16BE'],
] as const;

const OTHER_ARCHIVES = [
  ['\x28\xb5\x2f\xfd', 'zstd', 'zstdcat'],
  ['\xfd7zXZ', 'xz', 'xzcat'],
  ['BZh91AY&SY', 'bzip2', 'bzcat'],
  ['PK\x03\x04', 'zip', 'unzip -p'],
] as const;

/** @internal */
export interface DecodeOptions {
  readonly encoding: string | undefined;
  /** Why gzip cannot be read this time, if it cannot. */
  readonly gzipRefusal?: string;
  warn(message: string): void;
}

/** @internal */
export async function decoded(raw: Reader, options: DecodeOptions): Promise<Reader> {
  const head = await readHead(raw);
  const whole = prepend(head, raw);
  if (isGzip(head)) {
    if (options.gzipRefusal !== undefined) throw new IOException(options.gzipRefusal);
    return decoded(readerOf(gunzip(whole)), { ...options, gzipRefusal: 'It is gzip inside gzip: unpack it once' });
  }
  for (const [magic, name, command] of OTHER_ARCHIVES) {
    if (startsWith(head, magic)) throw new IOException(`It is packed with ${name}: pipe it in through ${command}`);
  }
  const charset = options.encoding ?? wideCharsetOf(head, options.warn);
  if (charset !== undefined) return transcoded(whole, charset);
  return startsWith(head, UTF8_MARK) ? prepend(head.subarray(UTF8_MARK.length), raw) : whole;
}

/** @internal */
export function transcoded(reader: Reader, charset: string): Reader {
  return readerOf(transcode(reader, charset));
}

/** The UTF-16 or UTF-32 that the first bytes show, if any. */
export function wideCharsetOf(head: Buffer, warn: (message: string) => void): string | undefined {
  const marked = WIDE_MARKS.find(([mark]) => startsWith(head, mark));
  if (marked !== undefined) return marked[1];
  const guess = looksLikeUtf16(head, 0) ? 'UTF-16LE' : looksLikeUtf16(head, 1) ? 'UTF-16BE' : undefined;
  if (guess !== undefined)
    warn(`Read as ${guess}, though it has no byte-order mark. Name its charset with \`encoding\`.`);
  return guess;
}

/** A short first line on a pipe is not kept waiting for the rest of a mark that it cannot be. */
async function readHead(reader: Reader): Promise<Buffer> {
  const head = Buffer.alloc(HEAD_BYTES);
  let length = 0;
  while (length < LONGEST_MARK && !head.subarray(0, length).includes(LF)) {
    const count = await reader.read(head.subarray(length));
    if (count === 0) break;
    length += count;
  }
  return head.subarray(0, length);
}

function startsWith(head: Buffer, magic: string): boolean {
  return head.toString('latin1', 0, magic.length) === magic;
}

/**
 * In UTF-16 the zero bytes keep to one side of each pair, and a line end has one beside it. Text with a few NULs
 * in it, or a run of them, has neither trait.
 * @param low Which byte of a pair would be the low one.
 */
function looksLikeUtf16(head: Buffer, low: 0 | 1): boolean {
  const pairs = head.length >> 1;
  let [highZeros, lowZeros, wideLineEnds, otherLineEnds] = [0, 0, 0, 0];
  const isLineEnd = (byte: number) => byte === LF || byte === CR;
  for (let at = 0; at < 2 * pairs; at += 2) {
    const [lowByte, highByte] = [head[at + low], head[at + 1 - low]];
    if (highByte === 0) highZeros++;
    if (lowByte === 0) lowZeros++;
    if (isLineEnd(lowByte) && highByte === 0) wideLineEnds++;
    else if (isLineEnd(lowByte) || isLineEnd(highByte)) otherLineEnds++;
  }
  if (highZeros < 2 || 2 * lowZeros >= highZeros) return false;
  return wideLineEnds > otherLineEnds || highZeros > 0.9 * pairs;
}

async function* transcode(reader: Reader, charset: string): AsyncGenerator<Uint8Array | string> {
  const decoder = createDecoder(charset);
  const window = new TextWindow();
  function* drain(): Generator<Uint8Array | string> {
    const { units, length } = window;
    const from = window.dropped === 0 && length > 0 && units[0] === BYTE_ORDER_MARK ? 1 : 0;
    if (units instanceof Uint8Array) yield units.subarray(0, length);
    else yield Buffer.from(units.buffer).toString('utf16le', 2 * from, 2 * length);
    window.drop(length);
  }
  for await (const chunk of chunksOf(reader, CHUNK_LENGTH)) {
    decoder.write(chunk, window);
    yield* drain();
  }
  decoder.end(window);
  yield* drain();
}
