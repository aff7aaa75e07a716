/** The predefined classes. Each is built once, at its first use, and the ASCII ones read no table. */
import { categories, unpackSet } from './categories.js';
import { CodePointSet } from './code-point-set.js';
import { lazy } from './packing.js';
import { IS_ALPHABETIC, IS_JOIN_CONTROL, IS_WHITE_SPACE, JAVA_WHITESPACE } from './tables/properties.js';

/** From a string of pairs, each the first and the last character of a range: `'09af'`. */
export function rangesOf(pairs: string): CodePointSet {
  const ranges: [number, number][] = [];
  for (let i = 0; i < pairs.length; i += 2) ranges.push([pairs.charCodeAt(i), pairs.charCodeAt(i + 1)]);
  return CodePointSet.fromRanges(ranges);
}

const asciiDigit = /* @__PURE__ */ lazy(() => rangesOf('09'));
const asciiSpace = /* @__PURE__ */ lazy(() => rangesOf('\t\r  '));
const asciiWord = /* @__PURE__ */ lazy(() => rangesOf('09AZ__az'));
const unicodeDigit = /* @__PURE__ */ lazy(() => categories('Nd'));
const unicodeSpace = /* @__PURE__ */ lazy(() => unpackSet(IS_WHITE_SPACE));
const unicodeWord = /* @__PURE__ */ lazy(() =>
  unpackSet(IS_ALPHABETIC)
    .union(categories('M', 'Nd', 'Pc'))
    .union(unpackSet(IS_JOIN_CONTROL)),
);

/** `\d`, with or without UNICODE_CHARACTER_CLASS. */
export function digit(unicode: boolean): CodePointSet {
  return unicode ? unicodeDigit() : asciiDigit();
}

/** `\s`, with or without UNICODE_CHARACTER_CLASS. */
export function space(unicode: boolean): CodePointSet {
  return unicode ? unicodeSpace() : asciiSpace();
}

/** `\w`, with or without UNICODE_CHARACTER_CLASS. */
export function word(unicode: boolean): CodePointSet {
  return unicode ? unicodeWord() : asciiWord();
}

/** `\h` */
export const horizontalSpace: () => CodePointSet = /* @__PURE__ */ lazy(() =>
  CodePointSet.of(0x09, 0x20, 0xa0, 0x1680, 0x180e, 0x202f, 0x205f, 0x3000).union(CodePointSet.range(0x2000, 0x200a)),
);

/** `\v` */
export const verticalSpace: () => CodePointSet = /* @__PURE__ */ lazy(() => rangesOf('\n\r\x85\x85\u2028\u2029'));

/** `Character.isLetterOrDigit` */
export const letterOrDigit: () => CodePointSet = /* @__PURE__ */ lazy(() => categories('L', 'Nd'));

/** The category Mn. */
export const nonSpacingMark: () => CodePointSet = /* @__PURE__ */ lazy(() => categories('Mn'));

/** `Character.isWhitespace` */
export const javaWhitespace: () => CodePointSet = /* @__PURE__ */ lazy(() => unpackSet(JAVA_WHITESPACE));

const FULLWIDTH_OFFSET = 0xfee0;

function asciiDigitValue(codePoint: number): number {
  if (codePoint >= 0x30 && codePoint <= 0x39) return codePoint - 0x30;
  const lowerCase = codePoint | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a ? lowerCase - 0x61 + 10 : -1;
}

function unicodeDigitValue(codePoint: number): number {
  if (codePoint >= 0xff10 && codePoint <= 0xff5a) return asciiDigitValue(codePoint - FULLWIDTH_OFFSET);
  // Unicode encodes decimal digits only in whole runs from zero to nine.
  const { bounds } = unicodeDigit();
  for (let i = 0; i < bounds.length && bounds[i] <= codePoint; i += 2) {
    if (codePoint < bounds[i + 1]) return (codePoint - bounds[i]) % 10;
  }
  return -1;
}

/** `Character.digit`: the value of a digit or Latin letter in the radix, or -1. */
export function digitValue(codePoint: number, radix: number): number {
  const value = codePoint < 0x80 ? asciiDigitValue(codePoint) : unicodeDigitValue(codePoint);
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}
