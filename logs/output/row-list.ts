/**
 * Rows that are yet to be rendered, as offsets into their source. Listing them first lets one call render hundreds.
 *
 * A row is the offset of its template, then a start and an end for each column. A template is its number of columns,
 * then the start and end in `texts` of what comes before each, such as `,"name":`, and of what ends the row.
 */
import { ByteBuffer } from '../base/byte-buffer.js';
import { ZERO } from '../fields/ascii.js';
import { ISO_ROOM, type Timestamp } from '../fields/time/timestamp.js';
import { QUOTE, type Spelling } from './spelling.js';

/** The start of a column that has no value. One below it marks a literal: the text that starts at `LITERAL - start`. */
export const ABSENT = -1;
export const LITERAL = -2;

const INT_DIGITS = 9;
const QUOTED_TIME_ROOM = ISO_ROOM + 2;

/** @internal */
export class RowList {
  words = new Int32Array(1 << 10);
  /** How many of `words` are in use. The templates come first, and the rows from `firstRow`. */
  length = 0;
  firstRow = 0;
  /** What stands for an absent value, then the templates' texts, then the present rows' literals. */
  readonly texts: ByteBuffer;
  readonly absentLength: number;
  /** The part of the source that the rows lie in. */
  sourceStart = 0;
  sourceEnd = 0;
  private fixedLength: number;

  constructor(readonly spelling: Spelling) {
    this.texts = ByteBuffer.of(spelling.absent);
    this.absentLength = this.fixedLength = this.texts.length;
  }

  /** Call it before the first row is added. Returns the template's offset. */
  addTemplate(leads: readonly string[], rowEnd: string): number {
    const template = this.take(2 * leads.length + 3);
    this.words[template] = leads.length;
    [...leads, rowEnd].forEach((text, index) => {
      this.words[template + 2 * index + 1] = this.texts.length;
      this.texts.appendText(text);
      this.words[template + 2 * index + 2] = this.texts.length;
    });
    this.firstRow = this.length;
    this.fixedLength = this.texts.length;
    return template;
  }

  /**
   * Adds a row whose values lie between two offsets of the source, after those of earlier rows.
   * @returns Where in `words` the caller is to put its columns.
   */
  addRow(template: number, start: number, end: number): number {
    if (this.length === this.firstRow) this.sourceStart = start;
    this.sourceEnd = end;
    const row = this.take(2 * this.words[template] + 1);
    this.words[row] = template;
    return row + 1;
  }

  /** Takes back the latest row, whose columns start at `at`. */
  dropRow(at: number): void {
    this.length = at - 1;
  }

  /** Gives the column at `words[at]` a text that needs neither quotes nor escapes. */
  setLiteral(at: number, text: string): void {
    this.words[at] = LITERAL - this.texts.length;
    this.texts.appendText(text);
    this.words[at + 1] = this.texts.length;
  }

  /** The same, for a text in bytes. */
  copyLiteral(at: number, from: ByteBuffer, start: number, end: number): void {
    this.words[at] = LITERAL - this.texts.length;
    this.texts.append(from, start, end);
    this.words[at + 1] = this.texts.length;
  }

  /**
   * The same, if these are one to nine digits with no needless zero: an `int` that needs no conversion.
   * This and `setTime` run for every row, beyond the depth to which V8 inlines, so they call no small helpers.
   */
  copyInteger(at: number, from: Uint8Array, start: number, end: number): boolean {
    const { texts, words } = this;
    const count = end - start;
    if (count === 0 || count > INT_DIGITS || (from[start] === ZERO && count > 1)) return false;
    if (texts.length + count > texts.capacity) texts.reserve(count);
    const { bytes, length } = texts;
    for (let index = 0; index < count; index++) {
      const byte = from[start + index];
      if (byte < 0x30 || byte > 0x39) return false;
      bytes[length + index] = byte;
    }
    words[at] = LITERAL - length;
    words[at + 1] = texts.length = length + count;
    return true;
  }

  setTime(at: number, time: Timestamp): void {
    const { texts, words } = this;
    if (texts.length + QUOTED_TIME_ROOM > texts.capacity) texts.reserve(QUOTED_TIME_ROOM);
    const { bytes, length } = texts;
    const quotes = this.spelling.alwaysQuoted ? 1 : 0;
    bytes[length] = QUOTE;
    const end = time.writeIso(texts.view, length + quotes);
    bytes[end] = QUOTE;
    words[at] = LITERAL - length;
    words[at + 1] = texts.length = end + quotes;
  }

  /** Has an apostrophe put before the column's value, by inverting its end. */
  guard(at: number): void {
    this.words[at + 1] = ~this.words[at + 1];
  }

  /** Where in `words` each column of each row is. */
  *columns(): Generator<number> {
    for (let at = this.firstRow; at < this.length; ) {
      for (let left = this.words[this.words[at++]]; left > 0; left--, at += 2) yield at;
    }
  }

  clear(): void {
    this.length = this.firstRow;
    this.texts.length = this.fixedLength;
    this.sourceStart = this.sourceEnd = 0;
  }

  private take(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.words.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.words);
      this.words = larger;
    }
    return at;
  }
}
