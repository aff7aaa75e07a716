/**
 * Finds the end of a line as Java's Scanner does: at CRLF, LF, CR, U+0085, U+2028 or U+2029. It searches the window's
 * page, the string that the line is then sliced from, and goes over no text twice while a line is still arriving.
 *
 * Invariant: no separator lies from `position` up to `end`. Once `next` is past `position`, the line is known for good.
 */
import { CR, LF } from '../../engine/internal.js';
import type { Input } from '../stream/input.js';
import { PAGE_LENGTH } from '../text/window.js';

/** @internal */
export class LineFinder {
  /** Where the line's text ends. */
  end = 0;
  /** Where the next line starts. */
  next = 0;
  private position = -1;
  /** The page that was last searched, and its next CR and next separator outside ASCII, or else its end. */
  private searchedPageEnd = -1;
  private nextReturn = 0;
  private nextWideSeparator = 0;

  constructor(private readonly input: Input) {}

  /** Sets `end`, or returns false if that takes more text. */
  findEnd(position: number): boolean {
    const { window } = this.input;
    if (position !== this.position) {
      if (position < this.position) this.searchedPageEnd = -1;
      // Moving along one line, as findInLine does, keeps what is known of it.
      if (position < this.position || position > this.end) this.end = position;
      this.position = this.next = position;
    }
    for (let at = this.end; at < window.length; at = window.pageEnd) {
      // A page that starts with the line serves to slice it too.
      if (at < window.pageStart || at >= window.pageEnd)
        window.turnPage(at - position < PAGE_LENGTH / 8 ? position : at);
      this.end = this.separatorInPage(at);
      if (this.end < window.pageEnd) return true;
    }
    return this.input.ended;
  }

  /** Sets `end` and `next`, or returns false if that takes more text. */
  find(position: number): boolean {
    const { units, length } = this.input.window;
    if (position === this.position && this.next > position) return true;
    if (!this.findEnd(position)) return false;
    const { end } = this;
    if (end === length) this.next = end;
    else if (units[end] !== CR) this.next = end + 1;
    else if (end + 1 < length) this.next = units[end + 1] === LF ? end + 2 : end + 1;
    else if (this.input.ended) this.next = length;
    else return false;
    return true;
  }

  /** Follows the window when it drops `count` units. */
  shift(count: number): void {
    this.position = Math.max(-1, this.position - count);
    this.end -= count;
    this.next -= count;
    this.searchedPageEnd = -1;
  }

  /** The first separator from `at` on, or the page's end. */
  private separatorInPage(at: number): number {
    const { pageEnd } = this.input.window;
    if (pageEnd !== this.searchedPageEnd) {
      this.searchedPageEnd = pageEnd;
      this.nextReturn = this.nextWideSeparator = -1;
    }
    if (this.nextReturn < at) this.nextReturn = this.indexInPage('\r', at);
    if (this.nextWideSeparator < at) this.nextWideSeparator = this.wideSeparatorInPage(at);
    return Math.min(this.indexInPage('\n', at), this.nextReturn, this.nextWideSeparator);
  }

  private wideSeparatorInPage(at: number): number {
    const { units, pageEnd } = this.input.window;
    if (units instanceof Uint8Array) return pageEnd;
    return Math.min(this.indexInPage('\u0085', at), this.indexInPage('\u2028', at), this.indexInPage('\u2029', at));
  }

  private indexInPage(separator: string, at: number): number {
    const { page, pageStart, pageEnd } = this.input.window;
    const index = page.indexOf(separator, at - pageStart);
    return index < 0 ? pageEnd : pageStart + index;
  }
}
