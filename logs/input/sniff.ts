/** Tells what an input is by its first bytes. */
import type { Buffer } from 'node:buffer';
import { CR, LF } from '../../engine/internal.js';
import { byteOrderMarkOf, IOException, mayBecomeMark } from '../../scanner/internal.js';

/** The most that is looked at, and the least from which UTF-16 can be guessed. */
export const HEAD_BYTES = 4096;
const SHORTEST_HEAD = 4;

const GZIP = '\x1f\x8b';
const TAR = { magic: 'ustar', offset: 257 };

/** After its level, bzip2 has the mark of a block, or that of the end if it is empty. */
const BZIP2 = [...'123456789'].flatMap((level) => [`BZh${level}1AY&SY`, `BZh${level}\x17rE8P\x90`]);

/** What is no text, how it may begin, and the command that makes text of it. */
const PACKINGS: readonly (readonly [name: string, magics: readonly string[], command: string])[] = [
  ['zstd', ['\x28\xb5\x2f\xfd', '\x50\x2a\x4d\x18'], 'zstdcat'],
  ['xz', ['\xfd7zXZ'], 'xzcat'],
  ['lzma', ['\x5d\0\0\x80\0\xff'], 'lzcat'],
  ['lzip', ['LZIP\x01'], 'lzip -dc'],
  ['bzip2', BZIP2, 'bzcat'],
  ['lz4', ['\x04\x22\x4d\x18', '\x02\x21\x4c\x18'], 'lz4cat'],
  ['lzop', ['\x89LZO\0'], 'lzop -dc'],
  ['compress', ['\x1f\x9d'], 'zcat'],
  ['zip', ['PK\x03\x04', 'PK\x05\x06'], 'unzip -p'],
  ['7-Zip', ['7z\xbc\xaf\x27\x1c'], '7z e -so'],
  ["systemd's journal", ['LPKSHHRH'], 'journalctl --file'],
];

/** Whether more bytes could change the verdict. A short first line on a pipe is not kept waiting unless they could. */
export function needsLongerHead(head: Buffer): boolean {
  const text = head.toString('latin1');
  const begins = (magic: string) => magic.length > text.length && magic.startsWith(text);
  const isTooShort = head.length < SHORTEST_HEAD && !head.includes(LF);
  return isTooShort || mayBecomeMark(head) || PACKINGS.some(([, magics]) => magics.some(begins));
}

export function isGzip(head: Buffer): boolean {
  return holds(head, GZIP);
}

export function isTar(head: Buffer): boolean {
  return holds(head, TAR.magic, TAR.offset) && head[TAR.offset - 1] === 0;
}

/** @throws IOException that names the way to unpack it */
export function refusePacked(head: Buffer): void {
  for (const [name, magics, command] of PACKINGS) {
    if (!magics.some((magic) => holds(head, magic))) continue;
    throw new IOException(`It is packed with ${name}: pipe it in through ${command}`);
  }
}

/** The UTF-16 or UTF-32 that the first bytes show, if any. */
export function wideCharsetOf(head: Buffer): string | undefined {
  const marked = byteOrderMarkOf(head)?.charset;
  if (marked !== undefined) return marked === 'UTF-8' ? undefined : marked;
  return looksLikeUtf16(head, 0) ? 'UTF-16LE' : looksLikeUtf16(head, 1) ? 'UTF-16BE' : undefined;
}

function holds(head: Buffer, magic: string, offset = 0): boolean {
  return head.toString('latin1', offset, offset + magic.length) === magic;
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
