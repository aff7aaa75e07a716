/**
 * Which cells a spreadsheet would run. Logs hold text that strangers chose, such as a user agent of `=cmd|…`.
 *
 * A spreadsheet does not read a table as we write it. It takes the quotes off a cell of TSV, which has no quoting; it
 * may trim blanks; and it may split at commas, semicolons and tabs alike, which starts a cell inside a value.
 */

import { CR, LF } from '../../engine/internal.js';
import type { ByteBuffer } from '../base/byte-buffer.js';
import { type ByteKind, findBytes } from '../base/find-bytes.js';
import { codePointAt } from '../base/utf8.js';
import { afterDigits } from '../fields/ascii.js';
import type { RowList } from './row-list.js';
import { QUOTE } from './spelling.js';

const [TAB, SPACE, PLUS, COMMA, MINUS, POINT] = [0x09, 0x20, 0x2b, 0x2c, 0x2d, 0x2e];
const [SEMICOLON, EQUALS, AT, LOWER_E] = [0x3b, 0x3d, 0x40, 0x65];
const LOWER_CASE_BIT = 0x20;
/** From a printable ASCII character to its full-width form, which East Asian spreadsheets take for it. */
const FULL_WIDTH_OFFSET = 0xfee0;
const FULL_WIDTH_LEAD = 0xef;

export type TableFormat = 'csv' | 'tsv';

/** The separators that are not the format's own. */
const OTHER_SEPARATORS: Readonly<Record<TableFormat, ByteKind>> = {
  csv: { values: [SEMICOLON, TAB], mask: 0xff },
  tsv: { values: [SEMICOLON, COMMA], mask: 0xff },
};

/** 1 for the bytes with which anything that is guarded can start. Nearly every value is cleared by this alone. */
const SUSPECT = Uint8Array.from({ length: 0x100 }, (_, byte) =>
  Number(byte <= SPACE || [QUOTE, PLUS, MINUS, EQUALS, AT, FULL_WIDTH_LEAD].includes(byte)),
);

/** Whether a value that is not empty needs an apostrophe before it to stay one cell of text. */
export function needsApostrophe(bytes: Uint8Array, start: number, end: number, format: TableFormat): boolean {
  return SUSPECT[bytes[start]] === 1 && isUnsafe(bytes, start, end, format);
}

function isUnsafe(bytes: Uint8Array, start: number, end: number, format: TableFormat): boolean {
  const first = bytes[start];
  if (first === TAB || first === CR || first === LF || looksLikeFormula(bytes, start, end)) return true;
  const opening = afterBlanks(bytes, start, end);
  if (format === 'csv' || opening === end || bytes[opening] !== QUOTE) return false;
  // Unless the next quote ends the value, the cell may run on into the following rows.
  let closing = opening + 1;
  while (closing < end && bytes[closing] !== QUOTE) closing++;
  return closing !== end - 1 || looksLikeFormula(bytes, opening + 1, closing);
}

/**
 * Respells the values in which a formula follows another separator. CSV quotes them, which changes no data. TSV can
 * only put an apostrophe in. They are rare, so the rows are looked at only if their source has such a place.
 * @internal
 */
export function guardInnerCells(list: RowList, source: ByteBuffer, format: TableFormat): void {
  const { words, sourceStart, sourceEnd, spelling } = list;
  const isCsv = format === 'csv';
  const cellsIn = (start: number, end: number, test: typeof looksLikeFormula) =>
    innerCells(source.bytes, start, end, OTHER_SEPARATORS[format], test);
  const suspects = cellsIn(sourceStart, sourceEnd, isCsv ? startsWithSign : startsWithEquals);
  if (suspects.length === 0) return;

  for (const at of list.columns()) {
    const start = words[at];
    const isGuarded = words[at + 1] < 0;
    const end = isGuarded ? ~words[at + 1] : words[at + 1];
    if (start < 0 || end <= suspects[0] || start >= suspects[suspects.length - 1]) continue;
    const cuts = cellsIn(start, end, isCsv ? looksLikeFormula : startsWithEquals);
    if (cuts.length === 0) continue;
    const pieces = [start, ...cuts].map((from, index) => spelling.escape(source.text(from, cuts[index] ?? end)));
    const lead = isGuarded ? "'" : '';
    list.setLiteral(at, isCsv ? `"${lead}${pieces.join('')}"` : lead + pieces.join("'"));
  }
}

/** Where the cells start that follow a separator and pass the test. */
function innerCells(
  bytes: Uint8Array,
  start: number,
  end: number,
  separators: ByteKind,
  test: typeof looksLikeFormula,
): number[] {
  const found = findBytes(bytes.subarray(start, end), separators);
  const cells: number[] = [];
  for (let each = 0; each < found.length; each++) {
    const cellStart = start + found[each] + 1;
    const cellEnd = each + 1 < found.length ? start + found[each + 1] : end;
    const isSuspect = SUSPECT[bytes[afterBlanks(bytes, cellStart, cellEnd)]] === 1;
    if (isSuspect && test(bytes, cellStart, cellEnd)) cells.push(cellStart);
  }
  return cells;
}

/** A plain number is no formula, nor is the lone `-` with which logs say "nothing". */
function looksLikeFormula(bytes: Uint8Array, start: number, end: number): boolean {
  if (!startsWithSign(bytes, start, end)) return false;
  const first = bytes[start];
  if (first === MINUS && end === start + 1) return false;
  return (first !== PLUS && first !== MINUS) || !isUnsignedNumber(bytes, start + 1, end);
}

function startsWithSign(bytes: Uint8Array, start: number, end: number): boolean {
  const first = narrowAt(bytes, start, end);
  return (
    first === PLUS || first === MINUS || first === AT || narrowAt(bytes, afterBlanks(bytes, start, end), end) === EQUALS
  );
}

/** Also behind an opening quote. */
function startsWithEquals(bytes: Uint8Array, start: number, end: number): boolean {
  const first = afterBlanks(bytes, start, end);
  return narrowAt(bytes, bytes[first] === QUOTE ? first + 1 : first, end) === EQUALS;
}

/** The character there, with a full-width one as its ASCII twin. -1 at the end, and for others outside ASCII. */
function narrowAt(bytes: Uint8Array, at: number, end: number): number {
  if (at >= end) return -1;
  if (bytes[at] < 0x80) return bytes[at];
  const twin = codePointAt(bytes, at) - FULL_WIDTH_OFFSET;
  return twin > SPACE && twin < 0x7f ? twin : -1;
}

/** Spaces and control characters. */
function afterBlanks(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] <= SPACE) at++;
  return at;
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
