/** Renders rows a byte at a time. It is the reference for render-simd.ts, and does the work wherever that cannot. */
import type { ByteBuffer } from '../base/byte-buffer.js';
import { ABSENT, LITERAL, type RowList } from './row-list.js';
import { APOSTROPHE, ENTRY_BYTES, LENGTH_AT, NEEDS_QUOTES_AT, QUOTE } from './spelling.js';

/** @internal */
export function render(list: RowList, source: ByteBuffer, output: ByteBuffer): void {
  const { words, texts } = list;
  const { alwaysQuoted, table } = list.spelling;
  for (let at = list.firstRow; at < list.length; ) {
    const template = words[at++];
    let lead = template + 1;
    for (let left = words[template]; left > 0; left--, lead += 2, at += 2) {
      output.append(texts, words[lead], words[lead + 1]);
      const start = words[at];
      const isGuarded = words[at + 1] < 0;
      const end = isGuarded ? ~words[at + 1] : words[at + 1];
      if (start === ABSENT) output.append(texts, 0, list.absentLength);
      else if (start <= LITERAL) output.append(texts, LITERAL - start, end);
      else {
        const quoted = alwaysQuoted || needsQuotes(source.bytes, start, end, table);
        if (quoted) output.appendByte(QUOTE);
        if (isGuarded) output.appendByte(APOSTROPHE);
        appendSpelled(output, source, start, end, table);
        if (quoted) output.appendByte(QUOTE);
      }
    }
    output.append(texts, words[lead], words[lead + 1]);
  }
}

function needsQuotes(bytes: Uint8Array, start: number, end: number, table: Uint8Array): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] < 0x80 && table[bytes[at] * ENTRY_BYTES + NEEDS_QUOTES_AT] !== 0) return true;
  }
  return false;
}

/** A character that is spelled with one byte is spelled as itself. */
function appendSpelled(output: ByteBuffer, source: ByteBuffer, start: number, end: number, table: Uint8Array): void {
  const { bytes } = source;
  let copied = start;
  for (let at = start; at < end; at++) {
    const entry = bytes[at] * ENTRY_BYTES;
    if (bytes[at] >= 0x80 || table[entry + LENGTH_AT] === 1) continue;
    output.append(source, copied, at);
    for (let index = 0; index < table[entry + LENGTH_AT]; index++) output.appendByte(table[entry + index]);
    copied = at + 1;
  }
  output.append(source, copied, end);
}
