/** The options of both scanners. What gets past this file is valid. */
import { IllegalArgumentException, requireString, wrongType } from '../../engine/internal.js';
import { warnOnce } from './host.js';

/** How a scanner reads its source. */
export interface ScannerOptions {
  /**
   * The charset of byte input, by Java's name or alias. Without one, a byte-order mark picks UTF-8, UTF-16 or UTF-32
   * and is dropped, and no mark means UTF-8.
   */
  charset?: string;
  /**
   * Whether malformed bytes throw `MalformedInputException` or read as U+FFFD.
   * The default is `'replace'` if a charset is named, and `'error'` if not.
   */
  onMalformed?: 'error' | 'replace';
  /** How many characters past its position the scanner may hold before it throws `LimitExceededError`. Default: 2²⁸. */
  maxBuffer?: number;
}

/** How an `AsyncScanner` reads its source. */
export interface AsyncScannerOptions extends ScannerOptions {
  /** Aborting it releases the source, and rejects waiting and later reads with the signal's reason. */
  signal?: AbortSignal;
}

export const DEFAULT_MAX_BUFFER = 2 ** 28;
/** A token must fit in a string, and V8's longest is just under 2²⁹ units. */
export const LARGEST_MAX_BUFFER = 2 ** 29 - 2 ** 16;

export const SCANNER_OPTIONS: readonly string[] = ['charset', 'onMalformed', 'maxBuffer'];
export const ASYNC_SCANNER_OPTIONS: readonly string[] = ['charset', 'onMalformed', 'maxBuffer', 'signal'];

/** @param names The options that the caller takes. Another is only warned of, since programs may pass one and work. */
export function checkedOptions<Options extends ScannerOptions>(
  given: string | Options | undefined,
  names: readonly string[],
): Partial<Options> {
  if (given === undefined) return {};
  if (typeof given === 'string') return { charset: given } as Partial<Options>;
  if (typeof given !== 'object' || given === null) throw wrongType(given, 'charset', 'a name, or options');
  for (const name of Object.keys(given)) {
    if (names.includes(name) || given[name as keyof Options] === undefined) continue;
    warnOnce(`The scanner ignores the unknown option ${name}. Its options are ${names.join(', ')}.`);
  }
  const { charset, onMalformed, maxBuffer } = given;
  if (charset !== undefined) requireString(charset, 'charset');
  if (onMalformed !== undefined && onMalformed !== 'error' && onMalformed !== 'replace') {
    throw new IllegalArgumentException(`onMalformed must be 'error' or 'replace', not ${String(onMalformed)}`);
  }
  if (maxBuffer !== undefined && !((Number.isInteger(maxBuffer) && maxBuffer > 0) || maxBuffer === Infinity)) {
    throw new IllegalArgumentException(`maxBuffer must be a positive integer, not ${String(maxBuffer)}`);
  }
  return given;
}
