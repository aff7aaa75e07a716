/**
 * Logstash's `:int` and `:float`, which are Ruby's `to_i` and `to_f`. They never fail: each reads the number that the
 * text begins with and ignores the rest, so `1.5` is the integer 1, `1,000` is 1, and a word is 0.
 */

const SPACES = ' \t\n\v\f\r';

const isDigit = (text: string, at: number): boolean => text[at] >= '0' && text[at] <= '9';
const afterSign = (text: string, at: number): number => (text[at] === '-' || text[at] === '+' ? at + 1 : at);

function afterSpaces(text: string): number {
  let at = 0;
  while (at < text.length && SPACES.includes(text[at])) at++;
  return at;
}

/** One underscore may stand between two digits. */
function afterDigits(text: string, start: number): number {
  let at = start;
  while (isDigit(text, at) || (at > start && text[at] === '_' && isDigit(text, at + 1))) at++;
  return at;
}

export function leadingInteger(text: string): number | bigint {
  const start = afterSpaces(text);
  const digitsStart = afterSign(text, start);
  const end = afterDigits(text, digitsStart);
  if (end === digitsStart) return 0;
  const literal = text.slice(start, end).replaceAll('_', '');
  const value = Number(literal);
  // An integer has no negative zero.
  return Number.isSafeInteger(value) ? value + 0 : BigInt(literal);
}

/** JSON has no infinity, so a number too large for a double stays text. */
export function leadingFloat(text: string): number | string {
  const start = afterSpaces(text);
  const digitsStart = afterSign(text, start);
  let end = afterDigits(text, digitsStart);
  if (text[end] === '.' && isDigit(text, end + 1)) end = afterDigits(text, end + 1);
  if (end === digitsStart) return 0;
  const exponent = afterSign(text, end + 1);
  if ((text[end] === 'e' || text[end] === 'E') && isDigit(text, exponent)) end = afterDigits(text, exponent);
  const value = Number(text.slice(start, end).replaceAll('_', ''));
  return Number.isFinite(value) ? value : text;
}
