/** Reads a quantifier as Oniguruma reads it. */
import { DIGITS, type Lexer } from './lexer.js';
import type { Quantifier } from './tree.js';

const MAX_COUNT = 100_000;

/** Null, with nothing taken, where there is none: a brace that opens no count is a literal. */
export function readQuantifier(lexer: Lexer): Quantifier | null {
  const symbol = lexer.takeWhile('*+?', 1);
  if (symbol === '') return readCount(lexer);
  const greed = lexer.takeWhile('?+', 1);
  return { regex: symbol + greed, optional: symbol !== '+', unbounded: symbol !== '?', possessive: greed === '+' };
}

function readCount(lexer: Lexer): Quantifier | null {
  const start = lexer.at;
  if (!lexer.take('{')) return null;
  const min = lexer.takeWhile(DIGITS);
  const isRange = lexer.take(',');
  const max = lexer.takeWhile(DIGITS);
  if (min + max === '' || !lexer.take('}')) {
    lexer.at = start;
    return null;
  }
  if (Math.max(Number(min), Number(max)) > MAX_COUNT) throw lexer.error(`A count is over ${MAX_COUNT}`, start);
  if (max !== '' && Number(max) < Number(min)) throw lexer.error('The counts run backwards', start);
  // What is left over is a quantifier of its own: a{2}? is an optional a{2}, and a{1,2}+ is not possessive.
  const regex = isRange ? `{${Number(min)},${max}}${lexer.takeWhile('?', 1)}` : `{${min}}`;
  return { regex, optional: Number(min) === 0, unbounded: isRange && max === '', possessive: false };
}
