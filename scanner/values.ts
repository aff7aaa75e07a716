/** Reads a token as a value under the scanner's locale and radix. Plain numbers are read without making a string. */
import { requireInteger } from '../engine/arguments.js';
import { IllegalArgumentException } from '../engine/errors.js';
import {
  hostLocale,
  type Mismatch,
  NumberGrammar,
  plainInteger,
  type TokenType,
  type TokenValues,
} from './numbers/index.js';
import type { TextWindow } from './sources/window.js';

export const DECIMAL = 10;

/** @internal */
export class ValueReader {
  /** A function, because asking the host for its locale is slow and most scans never need it. */
  locale: () => string = hostLocale;
  defaultRadix = DECIMAL;
  /** The radix that any call last used. The JDK gives a peeked integer to a call with this radix, whatever its own. */
  lastRadix = DECIMAL;
  private knownGrammar: NumberGrammar | null = null;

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

  isLastRadix(type: TokenType, radix: number): boolean {
    return radix === this.lastRadix || type === 'double' || type === 'float' || type === 'bigDecimal';
  }

  read<Type extends TokenType>(type: Type, radix: number, start: number, end: number): TokenValues[Type] | Mismatch {
    const { units } = this.window;
    if (type === 'double') {
      const value = this.grammar.plainDouble(units, start, end);
      if (!Number.isNaN(value)) return value as TokenValues[Type];
    } else if (radix === DECIMAL) {
      const value = fitted(type, plainInteger(units, start, end));
      if (value !== null) return value as TokenValues[Type];
    }
    return this.grammar.read(type, this.window.slice(start, end), radix);
  }
}

/** An integer as a value of the type, or null if it is NaN, out of range, or the type is no integer. */
function fitted(type: TokenType, value: number): number | bigint | null {
  switch (type) {
    case 'int':
      return (value | 0) === value ? value | 0 : null;
    case 'long':
    case 'bigInteger':
      return Number.isNaN(value) ? null : BigInt(value);
    case 'short':
      return (value << 16) >> 16 === value ? value | 0 : null;
    case 'byte':
      return (value << 24) >> 24 === value ? value | 0 : null;
    default:
      return null;
  }
}
