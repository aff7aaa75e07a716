/**
 * UTF-8 as Java decodes it. The longest prefix of a valid sequence makes one replacement, as on the web, but an
 * encoded surrogate counts as such a prefix: ED A0 80 is one U+FFFD in Java and three in a `TextDecoder`.
 */

import { decodeUtf8ByHost } from '../base/host.js';
import { asciiPrefixLength } from '../text/units.js';
import { type OnMalformed, SequenceDecoder, writeCodePoint } from './decoder.js';

/** After this many ASCII bytes in a row, the rest of the run is likely to be worth copying in bulk. */
const LONG_RUN = 64;

/** @internal */
export class Utf8Decoder extends SequenceDecoder {
  constructor(onMalformed: OnMalformed, offset = 0) {
    super('UTF-8', onMalformed, true, offset);
  }

  protected decode(bytes: Uint8Array, output: Uint16Array): number {
    // The last character may be cut short, and so is never the host's.
    let lastStart = Math.max(0, bytes.length - 1);
    while (lastStart > 0 && (bytes[lastStart] & 0xc0) === 0x80) lastStart--;
    const units = decodeUtf8ByHost(bytes.subarray(0, lastStart));
    if (units === null) return this.decodeFrom(bytes, 0, output, 0);
    output.set(units);
    return this.decodeFrom(bytes, lastStart, output, units.length);
  }

  private decodeFrom(bytes: Uint8Array, from: number, output: Uint16Array, alreadyWritten: number): number {
    const end = bytes.length;
    let at = from;
    let written = alreadyWritten;
    let asciiRun = 0;
    while (at < end) {
      const lead = bytes[at];
      if (lead < 0x80) {
        output[written++] = lead;
        at++;
        if (++asciiRun < LONG_RUN) continue;
        const rest = bytes.subarray(at, at + asciiPrefixLength(bytes.subarray(at)));
        output.set(rest, written);
        written += rest.length;
        at += rest.length;
        continue;
      }
      asciiRun = 0;
      const second = at + 1 < end ? bytes[at + 1] : 0;
      if (lead >= 0xc2 && lead < 0xe0 && (second & 0xc0) === 0x80) {
        output[written++] = ((lead & 0x1f) << 6) | (second & 0x3f);
        at += 2;
        continue;
      }
      const length = sequenceLength(lead);
      let codePoint = lead & (0x7f >> length);
      let taken = 1;
      let lowest = lowestSecond(lead);
      let highest = highestSecond(lead);
      for (; taken < length && at + taken < end; taken++) {
        const next = bytes[at + taken];
        if (next < lowest || next > highest) break;
        codePoint = (codePoint << 6) | (next & 0x3f);
        lowest = 0x80;
        highest = 0xbf;
      }
      if (taken < length && at + taken === end) break;
      if (taken !== length || (codePoint >= 0xd800 && codePoint <= 0xdfff)) codePoint = this.malformed(at, written);
      written = writeCodePoint(codePoint, output, written);
      at += taken;
    }
    this.written = written;
    return at;
  }
}

/** 0 for a byte that starts no sequence. */
function sequenceLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the well-formed sequence that starts at `at` with a byte outside ASCII, or 0 if there is none. */
export function wellFormedLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = sequenceLength(lead);
  for (let next = 1; next < length; next++) if ((bytes[at + next] & 0xc0) !== 0x80) return 0;
  const second = bytes[at + 1];
  const isSurrogate = lead === 0xed && second > 0x9f;
  return second < lowestSecond(lead) || second > highestSecond(lead) || isSurrogate ? 0 : length;
}

/** A lower second byte would spell a character in more bytes than it needs. */
function lowestSecond(lead: number): number {
  return lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
}

/** A higher second byte would lead past U+10FFFF. */
function highestSecond(lead: number): number {
  return lead === 0xf4 ? 0x8f : 0xbf;
}
