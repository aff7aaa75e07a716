/** Which cells a spreadsheet would run. Logs hold text that strangers chose, such as a user agent of `=cmd|…`. */
import { CR, LF } from '../../engine/internal.js';

const [TAB, PLUS, MINUS, POINT, EQUALS, AT, LOWER_E] = [0x09, 0x2b, 0x2d, 0x2e, 0x3d, 0x40, 0x65];
const LOWER_CASE_BIT = 0x20;

/** A plain number is no formula, nor is the lone `-` with which logs say "nothing". */
export function looksLikeFormula(bytes: Uint8Array, start: number, end: number): boolean {
  if (start === end) return false;
  const first = bytes[start];
  if (first === MINUS && end === start + 1) return false;
  if (first === PLUS || first === MINUS) return !isUnsignedNumber(bytes, start + 1, end);
  return first === EQUALS || first === AT || first === TAB || first === CR || first === LF;
}

function isUnsignedNumber(bytes: Uint8Array, start: number, end: number): boolean {
  let at = afterDigits(bytes, start, end);
  const hasPoint = at < end && bytes[at] === POINT;
  if (hasPoint) at = afterDigits(bytes, at + 1, end);
  if (at - start === (hasPoint ? 1 : 0)) return false;
  if (at === end) return true;
  if ((bytes[at] | LOWER_CASE_BIT) !== LOWER_E) return false;
  const exponent = bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1;
  return exponent < end && afterDigits(bytes, exponent, end) === end;
}

function afterDigits(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] >= 0x30 && bytes[at] <= 0x39) at++;
  return at;
}
