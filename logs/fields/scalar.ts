/** The one conversion of text to numbers and booleans, for `Grok.parse`, `readFields` and the commands alike. */

import { Mismatch, NumberGrammar } from '../../scanner/internal.js';
import { isDigit, MINUS, POINT } from './ascii.js';

/** An `integer` has 64 bits, as a `long` has, but is a `number` unless that would lose digits. */
export type ScalarType = 'int' | 'long' | 'integer' | 'float' | 'double' | 'boolean';
export type Scalar = number | bigint | boolean;

/** So that a log reads the same on every host. */
export const ROOT_LOCALE = 'und';

/** By Scanner's rules. Undefined if the value stays a string, as NaN and infinity do, which JSON lacks. */
export function readScalar(text: string, type: ScalarType, locale = ROOT_LOCALE): Scalar | undefined {
  if (type === 'integer') {
    const number = Number(text);
    // A plain integer is one that JavaScript would write just so, and every locale reads it alike.
    if (Number.isSafeInteger(number) && String(number) === text) return number;
  }
  if ((type === 'float' || type === 'double') && locale === ROOT_LOCALE && isPlainDecimal(text)) return Number(text);
  const value = NumberGrammar.of(locale).read(type === 'integer' ? 'long' : type === 'float' ? 'double' : type, text);
  if (value instanceof Mismatch || (typeof value === 'number' && !Number.isFinite(value))) return undefined;
  return type === 'integer' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** More digits than this could overflow a double. */
const LONGEST_PLAIN_DECIMAL = 300;

/** Digits with perhaps a minus before them and a point between them, which JavaScript reads as Java does. */
function isPlainDecimal(text: string): boolean {
  let needsDigit = true;
  let hasPoint = false;
  for (let at = text.charCodeAt(0) === MINUS ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isDigit(code) && (code !== POINT || hasPoint || needsDigit)) return false;
    needsDigit = code === POINT;
    hasPoint ||= needsDigit;
  }
  return !needsDigit && text.length <= LONGEST_PLAIN_DECIMAL;
}
