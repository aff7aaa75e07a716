/** Reads a token as a value under the scanner's locale and radix. Plain numbers are read without making a string. */

import { IllegalArgumentException, requireInteger, type Units } from '../../engine/internal.js';
import { DECIMAL } from '../base/constants.js';
import type { TextWindow } from '../text/window.js';
import { NumberGrammar } from './grammar.js';
import { hostLocale } from './language-tag.js';
import { bigIntOf, integerFits, plainInteger, plainLong } from './plain.js';
import { NOT_SHORT, SHORT_INTEGER_DIGITS, shortInteger } from './short-integers.js';
import { readStaleDecimal } from './stale-decimals.js';
import type { Mismatch, TokenType, TokenValues } from './token-types.js';

/** A view costs as much to make as it saves on the numbers in about this many units. */
const SHORTEST_VIEWED = 256;

/** @internal */
export class ValueReader {
  /** A function, because asking the host for its locale is slow and most scans never need it. */
  locale: () => string = hostLocale;
  defaultRadix = DECIMAL;
  /** The radix that any call last used. The JDK gives a peeked integer to a call with this radix, whatever its own. */
  lastRadix = DECIMAL;
  /** The locale that a BigDecimal's token is checked against, which in the JDK lags behind `locale`. */
  private decimalLocale: (() => string) | null = null;
  private knownGrammar: NumberGrammar | null = null;
  private viewed: Units | null = null;
  private ascii: DataView | null = null;

  constructor(private readonly window: TextWindow) {}

  get grammar(): NumberGrammar {
    this.knownGrammar ??= NumberGrammar.of(this.locale());
    return this.knownGrammar;
  }

  useLocale(locale: () => string): void {
    this.locale = locale;
    this.knownGrammar = null;
  }

  /** The radix for a call that was given `radix`. */
  checkedRadix(radix: number | undefined): number {
    if (radix === undefined) return this.defaultRadix;
    if (requireInteger(radix, 'radix') < 2 || radix > 36) throw new IllegalArgumentException(`radix:${radix}`);
    return radix;
  }

  /** Notes what a typed call leaves behind in the JDK, whether or not it then finds a token. */
  prepare(type: TokenType, radix: number): void {
    if (type !== 'boolean') this.lastRadix = radix;
    if (type === 'double' || type === 'float') this.prepareBinaryFloat();
    else if (type === 'bigDecimal') this.decimalLocale ??= this.locale;
  }

  /** `prepare` for a float or a double. */
  prepareBinaryFloat(): void {
    this.lastRadix = DECIMAL;
    this.decimalLocale = this.locale;
  }

  localeOfSyntax(type: TokenType): () => string {
    return type === 'bigDecimal' ? (this.decimalLocale ?? this.locale) : this.locale;
  }

  isLastRadix(type: TokenType, radix: number): boolean {
    return radix === this.lastRadix || type === 'double' || type === 'float' || type === 'bigDecimal';
  }

  /** The value of a sign and up to 15 ASCII digits in radix 10, else NaN. */
  plainInteger(start: number, end: number): number {
    const value = this.shortInteger(start, end);
    return value === NOT_SHORT ? plainInteger(this.window.units, start, end) : value;
  }

  read<Type extends TokenType>(type: Type, radix: number, start: number, end: number): TokenValues[Type] | Mismatch {
    if (type === 'double') {
      const value = this.grammar.plainDouble(this.window.units, start, end);
      if (!Number.isNaN(value)) return value as TokenValues[Type];
    } else if (type === 'float') {
      const value = this.grammar.plainFloat(this.window.units, start, end);
      if (!Number.isNaN(value)) return value as TokenValues[Type];
    } else if (radix === DECIMAL) {
      const value = this.plainInteger(start, end);
      const isBig = type === 'long' || type === 'bigInteger';
      if (integerFits(type, value)) return (isBig ? bigIntOf(value) : value | 0) as TokenValues[Type];
      const long = isBig ? plainLong(this.window.units, start, end) : null;
      if (long !== null) return long as TokenValues[Type];
    }
    const token = this.window.slice(start, end);
    const locale = this.localeOfSyntax(type);
    if (locale === this.locale) return this.grammar.read(type, token, radix);
    return readStaleDecimal(token, NumberGrammar.of(locale()), this.grammar) as TokenValues[Type] | Mismatch;
  }

  private shortInteger(start: number, end: number): number {
    if (this.window.units !== this.viewed) this.view(this.window.units);
    const { ascii } = this;
    return ascii !== null && end >= SHORT_INTEGER_DIGITS && start < end ? shortInteger(ascii, start, end) : NOT_SHORT;
  }

  private view(units: Units): void {
    this.viewed = units;
    const isWorthIt = units instanceof Uint8Array && units.length >= SHORTEST_VIEWED;
    this.ascii = isWorthIt ? new DataView(units.buffer, units.byteOffset, units.length) : null;
  }
}
