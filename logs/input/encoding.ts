/**
 * Delivers an input as UTF-8 with no byte-order mark, whatever it is stored as.
 * Input with no mark and no named charset passes through unchecked: base/utf8.ts mends it, block by block.
 */

import { Buffer } from 'node:buffer';
import {
  byteOrderMarkOf,
  CHUNK_LENGTH,
  createDecoder,
  decodeAll,
  IOException,
  mayBecomeMark,
  Utf8Transcoder,
} from '../../scanner/internal.js';
import { validUtf8 } from '../base/utf8.js';
import { chunksOf, type InputReader, type OpenInput, prepend, readerOf } from './reader.js';
import { HEAD_BYTES, isGzip, isTar, needsLongerHead, refusePacked, wideCharsetOf } from './sniff.js';

/** @internal */
export interface DecodeOptions {
  readonly encoding: string | undefined;
  /** Why gzip cannot be read this time, if it cannot. */
  readonly gzipRefusal?: string;
  warn(message: string): void;
}

type Source = Omit<OpenInput, 'close'>;

/** @internal */
export async function decoded(source: Source, options: DecodeOptions): Promise<InputReader> {
  const head = await readHead(source, (bytes) => !source.gaveText?.() && needsLongerHead(bytes));
  const whole = { ...source, ...prepend(head, source) };
  const isBytes = !source.gaveText?.();
  if (isBytes && isGzip(head)) {
    if (options.gzipRefusal !== undefined) throw new IOException(options.gzipRefusal);
    // Loaded now, as zlib would add to every start.
    const { gunzip } = await import('./gzip.js');
    const inflated = readerOf(gunzip(whole));
    return decoded(inflated, { ...options, gzipRefusal: 'It is gzip inside gzip: unpack it once' });
  }
  const charset = isBytes ? charsetOf(head, options) : options.encoding;
  return withoutMark(charset === undefined ? whole : transcoded(whole, charset));
}

/**
 * @param before The bytes that precede the source. In ISO-2022-JP, say, a mode that they set outlasts the line.
 * @internal
 */
export function transcoded(source: Source, charset: string, before: Iterable<Uint8Array> = []): InputReader {
  const transcoder = new Utf8Transcoder(charset);
  if (createDecoder(charset).hasModes) for (const chunk of before) transcoder.transcode(chunk);
  return readerOf(transcode(source, transcoder));
}

/** The text of a small file, such as one of patterns, read as forgivingly as a log is. */
export function textOfFile(bytes: Buffer): string {
  const charset = wideCharsetOf(bytes);
  const text = charset === undefined ? validUtf8(bytes).toString() : decodeAll(bytes, charset);
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

/** Undefined for UTF-8 that needs no decoder. */
function charsetOf(head: Buffer, { encoding, warn }: DecodeOptions): string | undefined {
  refusePacked(head);
  if (isTar(head)) warn('It is a tar archive, whose headers are read as part of the text. Pipe it in through tar -xO.');
  if (encoding !== undefined) return encoding;
  const charset = wideCharsetOf(head);
  if (charset !== undefined && byteOrderMarkOf(head) === undefined) {
    warn(`Read as ${charset}, though it has no byte-order mark. Name its charset with \`encoding\`.`);
  }
  return charset;
}

/** @param reader Gives UTF-8. */
async function withoutMark(reader: InputReader): Promise<InputReader> {
  const head = await readHead(reader, mayBecomeMark);
  const mark = byteOrderMarkOf(head);
  return prepend(head.subarray(mark?.charset === 'UTF-8' ? mark.bytes.length : 0), reader);
}

async function readHead(reader: InputReader, needsMore: (head: Buffer) => boolean): Promise<Buffer> {
  const head = Buffer.alloc(HEAD_BYTES);
  let length = 0;
  let count: number;
  do {
    count = await reader.read(head.subarray(length));
    length += count;
  } while (count > 0 && needsMore(head.subarray(0, length)));
  return head.subarray(0, length);
}

async function* transcode(source: Source, transcoder: Utf8Transcoder): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(source, CHUNK_LENGTH)) {
    if (source.gaveText?.()) yield* [transcoder.transcode(null), chunk];
    else yield transcoder.transcode(chunk);
  }
  yield transcoder.transcode(null);
}
