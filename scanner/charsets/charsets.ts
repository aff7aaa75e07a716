/** Finds the decoder for a charset name. Java's names and aliases come first, since the web gives some other meanings. */
import { UnsupportedCharsetException } from '../base/errors.js';
import { BYTE_ORDER_MARKS, ByteOrderMarkDecoder, type UnicodeCharset } from './byte-order-mark.js';
import type { Decoder, OnMalformed } from './decoder.js';
import { hostDecoder } from './host-decoder.js';
import { asciiDecoder, latin1Decoder, windows1252Decoder } from './single-byte.js';
import { Utf8Decoder } from './utf8.js';
import { Utf16Decoder } from './utf16-32.js';

type OpenDecoder = (onMalformed: OnMalformed) => Decoder;

/** Each charset under its name and aliases, in lower case. */
const OWN_CHARSETS: readonly (readonly [names: string, open: OpenDecoder])[] = [
  ['utf-8 utf8 unicode-1-1-utf-8', (onMalformed) => new Utf8Decoder(onMalformed)],
  ['utf-16 utf_16 utf16 unicode unicodebig', marked('UTF-16BE', 'UTF-16LE')],
  ['x-utf-16le-bom unicodelittle', marked('UTF-16LE', 'UTF-16BE')],
  [
    'utf-16be utf_16be x-utf-16be unicodebigunmarked iso-10646-ucs-2',
    (onMalformed) => new Utf16Decoder('BE', onMalformed),
  ],
  ['utf-16le utf_16le x-utf-16le unicodelittleunmarked', (onMalformed) => new Utf16Decoder('LE', onMalformed)],
  ['utf-32 utf_32 utf32', marked('UTF-32BE', 'UTF-32LE')],
  ['utf-32be utf_32be x-utf-32be x-utf-32be-bom utf-32be-bom utf_32be_bom', marked('UTF-32BE')],
  ['utf-32le utf_32le x-utf-32le x-utf-32le-bom utf-32le-bom utf_32le_bom', marked('UTF-32LE')],
  [
    'us-ascii ascii us 646 ansi_x3.4-1968 ansi_x3.4-1986 ibm367 cp367 iso646-us iso_646.irv:1991 iso_646.irv:1983 ascii7 csascii iso-ir-6',
    asciiDecoder,
  ],
  [
    'iso-8859-1 latin1 l1 819 8859_1 ibm-819 ibm819 cp819 iso8859-1 iso8859_1 iso_8859-1 iso_8859-1:1987 iso_8859_1 csisolatin1 iso-ir-100',
    latin1Decoder,
  ],
  ['windows-1252 cp1252 cp5348 ibm-1252 ibm1252', windows1252Decoder],
];

/**
 * A decoder for one stream. A named charset treats a byte-order mark as Java does and replaces malformed bytes.
 * Without a name the mark picks the charset and is dropped, no mark means UTF-8, and malformed bytes are an error.
 * @throws UnsupportedCharsetException
 * @internal
 */
export function createDecoder(charset?: string, onMalformed?: OnMalformed): Decoder {
  if (charset === undefined) return detectingDecoder(onMalformed ?? 'error');
  const open = ownCharset(charset) ?? hostCharset(charset);
  return open(onMalformed ?? 'replace');
}

function ownCharset(name: string): OpenDecoder | undefined {
  const wanted = name.toLowerCase();
  return OWN_CHARSETS.find(([names]) => names.split(' ').includes(wanted))?.[1];
}

function hostCharset(name: string): OpenDecoder {
  // Java also writes ISO8859_2, 8859_2 and EUC_JP.
  const respelled = (name.startsWith('8859') ? `iso${name}` : name).replaceAll('_', '-');
  const encoding = hostEncoding(name) ?? hostEncoding(respelled);
  if (encoding === undefined) throw new UnsupportedCharsetException(name);
  return ownCharset(encoding) ?? ((onMalformed) => hostDecoder(encoding, onMalformed));
}

function hostEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function detectingDecoder(onMalformed: OnMalformed): Decoder {
  return new ByteOrderMarkDecoder(BYTE_ORDER_MARKS, 'UTF-8', onMalformed);
}

/** Reads by the mark of one of `charsets`, and as the first of them if there is none. */
function marked(...charsets: UnicodeCharset[]): OpenDecoder {
  return (onMalformed) => {
    const marks = BYTE_ORDER_MARKS.filter(({ charset }) => charsets.includes(charset));
    return new ByteOrderMarkDecoder(marks, charsets[0], onMalformed);
  };
}
