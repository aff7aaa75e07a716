/** The ASCII characters that the readers of values look for, in bytes or in UTF-16 units alike. */

export const TAB = 0x09;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const EQUALS = 0x3d;
export const BACKSLASH = 0x5c;
export const LOWER_CASE_BIT = 0x20;

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isLetter(code: number): boolean {
  const lower = code | LOWER_CASE_BIT;
  return lower >= 0x61 && lower <= 0x7a;
}

/** Where the digits from `from` on end. */
export function afterDigits(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  while (at < end && isDigit(bytes[at])) at++;
  return at;
}

/** The number that some digits spell. */
export function valueOfDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = 10 * value + (bytes[at] & 0xf);
  return value;
}

let encoder: TextEncoder | undefined;

export function bytesOf(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}
