/**
 * The number grammar of Scanner's documentation as a regex, parenthesised so that `match()` after a typed read shows
 * the groups that the JDK's shows: 35 for an integer, 124 for a BigDecimal, 132 for a double. No read depends on it.
 */
import type { NumberSymbols } from './locale-symbols.js';
import type { TokenType } from './token-types.js';

function literal(text: string): string {
  return Array.from(text, (char) => `\\x{${(char.codePointAt(0) as number).toString(16)}}`).join('');
}

function numeral(digit: string, { group }: NumberSymbols): string {
  return `((${digit}++)|([\\p{javaDigit}&&[^0]]${digit}?${digit}?(${literal(group)}${digit.repeat(3)})+))`;
}

/** `body` after a sign, after the locale's positive prefix, or after its negative prefix. */
function signed(body: string, { positivePrefix, negativePrefix }: NumberSymbols, after = ''): string {
  return `([-+]?${body}${after})|(${literal(positivePrefix)}${body}${after})|(${literal(negativePrefix)}${body}${after})`;
}

function integer(symbols: NumberSymbols, radix: number): string {
  const letters = radix > 10 ? `a-${(radix - 1).toString(radix)}` : '';
  const unsigned = numeral(`((?i)[${letters}\\p{javaDigit}])`, symbols);
  const prefixed = [symbols.positivePrefix, symbols.negativePrefix].map((prefix) => `(${literal(prefix)}${unsigned})`);
  return `(([-+]?(${unsigned})))|${prefixed.join('|')}`;
}

function decimal(symbols: NumberSymbols): string {
  const digit = '((\\p{javaDigit}))';
  const whole = numeral(digit, symbols);
  const point = literal(symbols.decimal);
  return `(${signed(`(${whole}|${whole}${point}${digit}*+|${point}${digit}++)`, symbols, `([eE][-+]?${digit}+)?`)})`;
}

export function groupPattern(type: TokenType, symbols: NumberSymbols, radix: number): string {
  if (type === 'boolean') return '(?i)true|false';
  if (type === 'bigDecimal') return decimal(symbols);
  if (type !== 'float' && type !== 'double') return integer(symbols, radix);
  const hexFloat = '[-+]?0[xX]\\p{XDigit}*\\.\\p{XDigit}+([pP][-+]?\\d+)?';
  const nonNumber = `(NaN|${literal(symbols.nan)}|Infinity|${literal(symbols.infinity)})`;
  return `${decimal(symbols)}|${hexFloat}|(${signed(nonNumber, symbols)})`;
}
