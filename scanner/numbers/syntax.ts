/**
 * Says whether a token is in Scanner's documented number grammar, and nothing of its value. The grammar is wider than
 * what converts: any Unicode digit is a digit in any radix, so "9" in radix 8 passes here.
 */
import { digitValue } from '../../engine/internal.js';
import type { NumberSymbols } from './locale-symbols.js';

const ZERO = 0x30;

/** A position in a token. Each method steps over what it names and says whether that was there. */
class NumberCursor {
  private at = 0;

  constructor(
    private readonly token: string,
    private readonly symbols: NumberSymbols,
  ) {}

  get atEnd(): boolean {
    return this.at === this.token.length;
  }

  literal(text: string): boolean {
    const present = this.token.startsWith(text, this.at);
    if (present) this.at += text.length;
    return present;
  }

  either(one: string, other: string): boolean {
    return this.literal(one) || this.literal(other);
  }

  signOrPrefix(): boolean {
    const { negativePrefix, positivePrefix } = this.symbols;
    return this.literal(negativePrefix) || this.either('-', '+') || this.literal(positivePrefix);
  }

  /** Counts the digits of any script, and the ASCII letters of the radix. */
  digits(radix = 10): number {
    let count = 0;
    for (; this.at < this.token.length; count++) {
      const codePoint = this.token.codePointAt(this.at) as number;
      if (digitValue(codePoint, codePoint < 0x80 && radix > 10 ? radix : 10) < 0) break;
      this.at += codePoint > 0xffff ? 2 : 1;
    }
    return count;
  }

  asciiDigits(radix: number): number {
    const start = this.at;
    while (this.token.charCodeAt(this.at) < 0x80 && digitValue(this.token.charCodeAt(this.at), radix) >= 0) this.at++;
    return this.at - start;
  }

  /** Digits, bare or in groups of three. */
  numeral(radix = 10): boolean {
    const first = this.token.codePointAt(this.at) ?? ZERO;
    const leading = this.digits(radix);
    if (!this.token.startsWith(this.symbols.group, this.at)) return leading > 0;
    // Only the ASCII zero may not lead: the JDK refuses "0,123" and takes it with U+0660.
    if (leading > 3 || first === ZERO || digitValue(first, 10) < 0) return false;
    while (this.literal(this.symbols.group)) {
      if (this.digits(radix) !== 3) return false;
    }
    return true;
  }
}

export function isInteger(token: string, symbols: NumberSymbols, radix: number): boolean {
  const cursor = new NumberCursor(token, symbols);
  cursor.signOrPrefix();
  return cursor.numeral(radix) && cursor.atEnd;
}

export function isDecimal(token: string, symbols: NumberSymbols): boolean {
  const cursor = new NumberCursor(token, symbols);
  cursor.signOrPrefix();
  if (cursor.literal(symbols.decimal)) {
    if (cursor.digits() === 0) return false;
  } else {
    if (!cursor.numeral()) return false;
    if (cursor.literal(symbols.decimal)) cursor.digits();
  }
  if (cursor.either('e', 'E')) {
    cursor.either('-', '+');
    if (cursor.digits() === 0) return false;
  }
  return cursor.atEnd;
}

/** Its point is a full stop in every locale. */
export function isHexFloat(token: string, symbols: NumberSymbols): boolean {
  const cursor = new NumberCursor(token, symbols);
  cursor.either('-', '+');
  if (!cursor.either('0x', '0X')) return false;
  cursor.asciiDigits(16);
  if (!cursor.literal('.') || cursor.asciiDigits(16) === 0) return false;
  if (cursor.either('p', 'P')) {
    cursor.either('-', '+');
    if (cursor.asciiDigits(10) === 0) return false;
  }
  return cursor.atEnd;
}

export function isNonNumber(token: string, symbols: NumberSymbols): boolean {
  const cursor = new NumberCursor(token, symbols);
  cursor.signOrPrefix();
  return (cursor.either('NaN', 'Infinity') || cursor.either(symbols.nan, symbols.infinity)) && cursor.atEnd;
}
