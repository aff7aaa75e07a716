/** Finds the decoder for a charset name. Java's names and aliases come first, since the web gives some other meanings. */
import { UnsupportedCharsetException } from '../base/errors.js';
import { warnOnce } from '../base/host.js';
import { builtInCharset } from './built-in.js';
import { BYTE_ORDER_MARKS, ByteOrderMarkDecoder } from './byte-order-mark.js';
import type { Decoder, OnMalformed, OpenDecoder } from './decoder.js';
import { hostDecoder, hostEncodingOf, respelled } from './host-decoder.js';
import { hasCharsetTables, legacyCharset } from './legacy.js';

const IMPORT_THE_TABLES =
  "Java's legacy charsets need tables that browsers and bundles do not load by themselves. Add: import 'kopi-regex/charsets';";

/** The encodings in which a `TextDecoder` reads some well-formed text unlike Java. */
const INEXACT_ON_THE_HOST = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'euc-kr', 'gbk', 'gb18030', 'big5'];

/**
 * A decoder for one stream. A named charset treats a byte-order mark as Java does and replaces malformed bytes.
 * Without a name the mark picks the charset and is dropped, no mark means UTF-8, and malformed bytes are an error.
 * @throws UnsupportedCharsetException
 * @internal
 */
export function createDecoder(charset?: string, onMalformed?: OnMalformed): Decoder {
  if (charset === undefined) return new ByteOrderMarkDecoder(BYTE_ORDER_MARKS, 'UTF-8', onMalformed ?? 'error');
  const open = builtInCharset(charset) ?? legacyCharset(charset) ?? hostCharset(charset);
  return open(onMalformed ?? 'replace');
}

function hostCharset(name: string): OpenDecoder {
  const encoding = hostEncodingOf(name);
  if (encoding === undefined) throw new UnsupportedCharsetException(name, hasCharsetTables() ? '' : IMPORT_THE_TABLES);
  if (!hasCharsetTables() && INEXACT_ON_THE_HOST.includes(encoding)) {
    warnOnce(`The host's TextDecoder reads some characters of ${encoding} unlike Java. ${IMPORT_THE_TABLES}`);
  }
  // The host takes `windows_949` and `Big5 `, which Java does not, but would misread them.
  const own = builtInCharset(encoding) ?? legacyCharset(name.trim()) ?? legacyCharset(respelled(name));
  return own ?? ((onMalformed) => hostDecoder(encoding, onMalformed));
}
