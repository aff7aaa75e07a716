/**
 * `nextBigDecimal` after a change of locale. The JDK goes on checking the token against the old locale until a float
 * or a double is read, but converts it by the new one: after de-DE and then en-US, "1,5" is 15.
 */
import { digitValue } from '../../engine/internal.js';
import type { BigDecimal } from './big-decimal.js';
import { toBigDecimal } from './decimals.js';
import type { NumberGrammar } from './grammar.js';
import { Mismatch } from './token-types.js';

/** @internal */
export function readStaleDecimal(token: string, old: NumberGrammar, { symbols }: NumberGrammar): BigDecimal | Mismatch {
  const asBefore = old.read('bigDecimal', token);
  if (asBefore instanceof Mismatch && asBefore.message === null) return asBefore;
  const characters = token.replaceAll(symbols.group, '').replaceAll(symbols.decimal, '.').split('');
  const text = characters.map(asciiDigit).join('');
  const secondPoint = text.indexOf('.', text.indexOf('.') + 1);
  if (secondPoint < 0) return toBigDecimal(text);
  // Of two faults the first is reported, in words that depend on the whole length.
  const before = toBigDecimal(text.slice(0, secondPoint).padEnd(text.length, '0'));
  return before instanceof Mismatch ? before : new Mismatch('Character array contains more than one decimal point.');
}

function asciiDigit(character: string): string | number {
  const digit = digitValue(character.charCodeAt(0), 10);
  return digit < 0 ? character : digit;
}
