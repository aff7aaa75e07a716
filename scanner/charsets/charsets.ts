/** Finds the decoder for a charset name. Java's names and aliases come first, since the web gives some other meanings. */
import { UnsupportedCharsetException } from '../base/errors.js';
import { ByteOrderMarkDecoder, type MarkChoice } from './byte-order-mark.js';
import type { Decoder, OnMalformed } from './decoder.js';
import { hostDecoder } from './host-decoder.js';
import { asciiDecoder, latin1Decoder, windows1252Decoder } from './single-byte.js';
import { Utf8Decoder } from './utf8.js';
import { type ByteOrder, Utf16Decoder, Utf32Decoder } from './utf16-32.js';

type OpenDecoder = (onMalformed: OnMalformed) => Decoder;

/** Each charset under its name and aliases, in lower case. */
const OWN_CHARSETS: readonly (readonly [names: string, open: OpenDecoder])[] = [
  ['utf-8 utf8 unicode-1-1-utf-8', (onMalformed) => new Utf8Decoder(onMalformed)],
  ['utf-16 utf_16 utf16 unicode unicodebig', (onMalformed) => markedUtf16('BE', onMalformed)],
  ['x-utf-16le-bom unicodelittle', (onMalformed) => markedUtf16('LE', onMalformed)],
  [
    'utf-16be utf_16be x-utf-16be unicodebigunmarked iso-10646-ucs-2',
    (onMalformed) => new Utf16Decoder('BE', onMalformed),
  ],
  ['utf-16le utf_16le x-utf-16le unicodelittleunmarked', (onMalformed) => new Utf16Decoder('LE', onMalformed)],
  ['utf-32 utf_32 utf32', (onMalformed) => markedUtf32(['BE', 'LE'], onMalformed)],
  [
    'utf-32be utf_32be x-utf-32be x-utf-32be-bom utf-32be-bom utf_32be_bom',
    (onMalformed) => markedUtf32(['BE'], onMalformed),
  ],
  [
    'utf-32le utf_32le x-utf-32le x-utf-32le-bom utf-32le-bom utf_32le_bom',
    (onMalformed) => markedUtf32(['LE'], onMalformed),
  ],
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
  const open = (offset: number) => new Utf8Decoder(onMalformed, offset);
  return new ByteOrderMarkDecoder([
    { mark: [0xef, 0xbb, 0xbf], open },
    utf16Choice('BE', onMalformed),
    utf16Choice('LE', onMalformed),
    { mark: [], open },
  ]);
}

function markedUtf16(unmarked: ByteOrder, onMalformed: OnMalformed): Decoder {
  return new ByteOrderMarkDecoder([
    utf16Choice('BE', onMalformed),
    utf16Choice('LE', onMalformed),
    { ...utf16Choice(unmarked, onMalformed), mark: [] },
  ]);
}

function utf16Choice(order: ByteOrder, onMalformed: OnMalformed): MarkChoice {
  return {
    mark: order === 'BE' ? [0xfe, 0xff] : [0xff, 0xfe],
    open: (offset) => new Utf16Decoder(order, onMalformed, offset),
  };
}

/** Unlike UTF-16BE and UTF-16LE, Java's UTF-32BE and UTF-32LE drop a mark of their own order. */
function markedUtf32(orders: readonly ByteOrder[], onMalformed: OnMalformed): Decoder {
  const choices = orders.map(
    (order): MarkChoice => ({
      mark: order === 'BE' ? [0, 0, 0xfe, 0xff] : [0xff, 0xfe, 0, 0],
      open: (offset) => new Utf32Decoder(order, onMalformed, offset),
    }),
  );
  return new ByteOrderMarkDecoder([...choices, { ...choices[0], mark: [] }]);
}
