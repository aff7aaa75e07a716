/** The methods of Java's Scanner that never read, and so are the same on both scanners. */

import { type MatchResult, Pattern, requireInteger, wrongType } from '../../engine/internal.js';
import { DECIMAL } from '../base/constants.js';
import { UnsupportedOperationException } from '../base/errors.js';
import { typeNameOf } from '../base/host.js';
import type { ScannerOptions } from '../base/options.js';
import { hostLocale, languageTag } from '../numbers/index.js';
import { ScanCore } from './core.js';
import { MatchKind } from './last-match.js';
import { patternOf } from './patterns.js';

const DEFAULT_DELIMITER = '\\p{javaWhitespace}+';

let defaultDelimiter: Pattern | undefined;

/** What `Scanner` and `AsyncScanner` have in common. */
export abstract class ScannerBase {
  /** @internal */
  protected readonly core: ScanCore;

  /** @internal */
  constructor(options: ScannerOptions) {
    this.core = new ScanCore(options);
  }

  /** The pattern that separates tokens. At first it is `\p{javaWhitespace}+`. */
  delimiter(): Pattern {
    if (this.core.delimiter !== null) return this.core.delimiter;
    defaultDelimiter ??= Pattern.compile(DEFAULT_DELIMITER);
    return defaultDelimiter;
  }

  /** Sets the pattern that separates tokens. One that matches a single separator, such as `,`, can give empty tokens. */
  useDelimiter(pattern: string | Pattern): this {
    this.core.useDelimiter(patternOf(pattern));
    return this;
  }

  /** The BCP 47 tag of the locale that numbers are read in. At first it is the host's. */
  locale(): string {
    return this.core.values.locale();
  }

  /** Sets the locale that numbers are read in: under `'de-DE'`, `1.234,5` is 1234.5. */
  useLocale(locale: string | Intl.Locale): this {
    if (typeof locale !== 'string' && typeNameOf(locale) !== 'Intl.Locale')
      throw wrongType(locale, 'locale', 'a language tag or an Intl.Locale');
    const tag = languageTag(locale);
    if (this.core.watched && tag !== this.locale()) this.core.changes++;
    this.core.values.useLocale(() => tag);
    return this;
  }

  /** The radix of integers that are read without one. At first it is 10. */
  radix(): number {
    return this.core.values.defaultRadix;
  }

  /**
   * Sets the radix of integers that are read without one.
   * @throws IllegalArgumentException unless it is from 2 to 36
   */
  useRadix(radix: number): this {
    const { values } = this.core;
    if (values.checkedRadix(requireInteger(radix, 'radix')) === values.defaultRadix) return this;
    values.defaultRadix = radix;
    this.core.changes++;
    return this;
  }

  /** Puts the delimiter, locale and radix back to their defaults. The position stays. */
  reset(): this {
    this.core.useDelimiter(null);
    this.core.values.useLocale(hostLocale);
    this.core.peeked.forget();
    return this.useRadix(DECIMAL);
  }

  /**
   * The match of the last token, line or search. Its indices count from the start of the input.
   * @throws IllegalStateException if the last operation matched nothing
   */
  match(): MatchResult {
    return this.core.lastMatch.result();
  }

  /** The last error of the source, or null. Such an error ends the input and is not thrown, so check this at the end. */
  ioException(): Error | null {
    return this.core.input.error;
  }

  /**
   * Not supported, as in Java.
   * @throws UnsupportedOperationException always
   */
  remove(): never {
    throw new UnsupportedOperationException();
  }

  /** The scanner's state in Java's format, for debugging. */
  toString(): string {
    const { delimiter, window, position, lastMatch, input, closed, values } = this.core;
    const { symbols } = values.grammar;
    const fields = {
      delimiters: delimiter?.pattern() ?? DEFAULT_DELIMITER,
      position: window.offsetOf(position),
      'match valid': lastMatch.kind !== MatchKind.None,
      'need input': false,
      'source closed': closed || (input.ended && position === window.length),
      skipped: false,
      'group separator': escaped(symbols.group),
      'decimal separator': escaped(symbols.decimal),
      'positive prefix': quoted(symbols.positivePrefix),
      'negative prefix': quoted(symbols.negativePrefix),
      'positive suffix': quoted(symbols.positiveSuffix),
      'negative suffix': quoted(symbols.negativeSuffix),
      'NaN string': quoted(symbols.nan),
      'infinity string': quoted(symbols.infinity),
    };
    return Object.entries(fields).reduce((text, [name, value]) => `${text}[${name}=${value}]`, 'java.util.Scanner');
  }
}

function escaped(character: string): string {
  return `\\x{${character.charCodeAt(0).toString(16)}}`;
}

function quoted(text: string): string {
  return text === '' ? '' : Pattern.quote(text);
}
