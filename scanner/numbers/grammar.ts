/**
 * One locale's way of reading tokens. As in the JDK a read has two stages, which fail differently: the token must be
 * in the grammar, and then its text, less the locale's separators, must convert.
 */
import { digitValue } from '../../engine/internal.js';
import { toBigDecimal, toBinaryFloat } from './decimals.js';
import { groupPattern } from './group-pattern.js';
import { toBigInteger, toLong, toSmallInteger } from './integers.js';
import { type NumberSymbols, symbolsOf } from './locale-symbols.js';
import { plainDouble } from './plain.js';
import { DOUBLE, FLOAT, floatUnlessTie } from './rounding.js';
import { isDecimal, isHexFloat, isInteger, isNonNumber } from './syntax.js';
import { Mismatch, type TokenType, type TokenValues } from './token-types.js';

const OUTSIDE_GRAMMAR = /* @__PURE__ */ new Mismatch(null);
const SMALL_INTEGER_BITS = { byte: 8, short: 16, int: 32 } as const;

/** Tags can come from outside, and there is no end to them. */
const MAX_CACHED_GRAMMARS = 64;
const grammars = /* @__PURE__ */ new Map<string, NumberGrammar>();

export class NumberGrammar {
  readonly symbols: NumberSymbols;
  /** The decimal separator. */
  readonly point: number;

  private constructor(symbols: NumberSymbols) {
    this.symbols = symbols;
    this.point = symbols.decimal.charCodeAt(0);
  }

  static of(localeTag: string): NumberGrammar {
    let grammar = grammars.get(localeTag);
    if (grammar === undefined) {
      grammar = new NumberGrammar(symbolsOf(localeTag));
      if (grammars.size === MAX_CACHED_GRAMMARS) grammars.clear();
      grammars.set(localeTag, grammar);
    }
    return grammar;
  }

  /** What `read('double', …)` gives, without a string; or NaN, which means only that `read` must be asked. */
  plainDouble(units: Uint8Array | Uint16Array, start: number, end: number): number {
    return plainDouble(units, start, end, this.point);
  }

  /** As `plainDouble`, for `read('float', …)`. */
  plainFloat(units: Uint8Array | Uint16Array, start: number, end: number): number {
    return floatUnlessTie(plainDouble(units, start, end, this.point));
  }

  /** The radix, from 2 to 36, counts only for the integer types. */
  read<T extends TokenType>(type: T, token: string, radix?: number): TokenValues[T] | Mismatch;
  read(type: TokenType, token: string, radix = 10): TokenValues[TokenType] | Mismatch {
    const { symbols } = this;
    if (type === 'boolean') return readBoolean(token);
    if (type === 'bigDecimal')
      return isDecimal(token, symbols) ? toBigDecimal(this.delocalize(token)) : OUTSIDE_GRAMMAR;
    if (type === 'float' || type === 'double') {
      if (!isDecimal(token, symbols) && !isHexFloat(token, symbols) && !isNonNumber(token, symbols)) {
        return OUTSIDE_GRAMMAR;
      }
      return toBinaryFloat(this.delocalize(token), type === 'float' ? FLOAT : DOUBLE);
    }
    if (!isInteger(token, symbols, radix)) return OUTSIDE_GRAMMAR;
    const text = token.replaceAll(symbols.group, '');
    if (type === 'long') return toLong(text, radix);
    return type === 'bigInteger' ? toBigInteger(text, radix) : toSmallInteger(text, radix, SMALL_INTEGER_BITS[type]);
  }

  /** A regex that matches just the tokens in the grammar, with the groups of the JDK's `match()` after such a read. */
  groupPattern(type: TokenType, radix: number): string {
    return groupPattern(type, this.symbols, radix);
  }

  /** Blind to what a separator stands in, like the JDK, for which "0x1.8p1" is 48 in German. */
  private delocalize(token: string): string {
    const text = token.replaceAll(this.symbols.group, '').replace(this.symbols.decimal, '.');
    let ascii = '';
    let copied = 0;
    for (let at = 0; at < text.length; at++) {
      const digit = text.charCodeAt(at) < 0x80 ? -1 : digitValue(text.charCodeAt(at), 10);
      if (digit < 0) continue;
      ascii += text.slice(copied, at) + digit;
      copied = at + 1;
    }
    return ascii + text.slice(copied);
  }
}

function readBoolean(token: string): boolean | Mismatch {
  const word = token.length <= 'false'.length ? token.toLowerCase() : '';
  return word === 'true' || word === 'false' ? word === 'true' : OUTSIDE_GRAMMAR;
}
