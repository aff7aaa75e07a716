/** The charsets that need no tables, and so are in every bundle. */
import { lazy } from '../../engine/internal.js';
import { BYTE_ORDER_MARKS, ByteOrderMarkDecoder, type UnicodeCharset } from './byte-order-mark.js';
import type { OpenDecoder } from './decoder.js';
import { TableDecoder } from './table-decoder.js';
import { singleByteTransducer } from './transducer.js';
import { Utf8Decoder } from './utf8.js';
import { Utf16Decoder } from './utf16-32.js';

/** What windows-1252 has where ISO-8859-1 has the controls 0x80 to 0x9F. */
const WINDOWS_1252_FROM_0X80 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** Each under Java's name and aliases for it, in lower case. */
const builtInCharsets = /* @__PURE__ */ lazy(() => {
  const charsets: Record<string, OpenDecoder> = {
    'utf-8 utf8 unicode-1-1-utf-8': (onMalformed) => new Utf8Decoder(onMalformed),
    'utf-16 utf_16 utf16 unicode unicodebig': marked('UTF-16BE', 'UTF-16LE'),
    'x-utf-16le-bom unicodelittle': marked('UTF-16LE', 'UTF-16BE'),
    'utf-16be utf_16be x-utf-16be unicodebigunmarked iso-10646-ucs-2': (onMalformed) =>
      new Utf16Decoder('BE', onMalformed),
    'utf-16le utf_16le x-utf-16le unicodelittleunmarked': (onMalformed) => new Utf16Decoder('LE', onMalformed),
    'utf-32 utf_32 utf32': marked('UTF-32BE', 'UTF-32LE'),
    // Unlike UTF-16BE and UTF-16LE, these two drop a mark of their own order.
    'utf-32be utf_32be x-utf-32be x-utf-32be-bom utf-32be-bom utf_32be_bom': marked('UTF-32BE'),
    'utf-32le utf_32le x-utf-32le x-utf-32le-bom utf-32le-bom utf_32le_bom': marked('UTF-32LE'),
    'us-ascii ascii us 646 ansi_x3.4-1968 ansi_x3.4-1986 ibm367 cp367 iso646-us iso_646.irv:1991 iso_646.irv:1983 ascii7 csascii iso-ir-6':
      singleByte('US-ASCII', '\ufffd'.repeat(0x80)),
    'iso-8859-1 latin1 l1 819 8859_1 ibm-819 ibm819 cp819 iso8859-1 iso8859_1 iso_8859-1 iso_8859-1:1987 iso_8859_1 csisolatin1 iso-ir-100':
      singleByte('ISO-8859-1', ''),
    'windows-1252 cp1252 cp5348 ibm-1252 ibm1252': singleByte('windows-1252', WINDOWS_1252_FROM_0X80),
  };
  return new Map(Object.entries(charsets).flatMap(([names, open]) => names.split(' ').map((name) => [name, open])));
});

/** @internal */
export function builtInCharset(name: string): OpenDecoder | undefined {
  return builtInCharsets().get(name.toLowerCase());
}

/** Reads by the mark of one of `charsets`, and as the first of them if there is none. */
function marked(...charsets: UnicodeCharset[]): OpenDecoder {
  const marks = BYTE_ORDER_MARKS.filter(({ charset }) => charsets.includes(charset));
  return (onMalformed) => new ByteOrderMarkDecoder(marks, charsets[0], onMalformed);
}

function singleByte(name: string, exceptions: string): OpenDecoder {
  const transducer = lazy(() => singleByteTransducer(name, exceptions));
  return (onMalformed) => new TableDecoder(transducer(), onMalformed);
}
