/** A place in the text of a layout. */
import type { IllegalArgumentException } from '../../../engine/internal.js';
import { isLetter } from '../../fields/ascii.js';
import { mistakeAt } from '../../fields/time/time-format.js';

export const DIGITS = '0123456789';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '' };

export class LayoutCursor {
  at = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.at);
  }

  take(expected: string): boolean {
    const isThere = this.sees(expected);
    if (isThere) this.at += expected.length;
    return isThere;
  }

  /** Takes any of these characters, and letters if asked to. */
  takeWhile(characters: string, letters = false): string {
    const { text, at: start } = this;
    while (!this.atEnd && (characters.includes(text[this.at]) || (letters && isLetter(text.charCodeAt(this.at))))) {
      this.at++;
    }
    return text.slice(start, this.at);
  }

  /** A character of plain text, with the backslash escapes of configuration files. */
  takeText(): string {
    const character = this.text[this.at++];
    if (character !== '\\' || this.atEnd) return character;
    const escaped = this.text[this.at++];
    return ESCAPES[escaped] ?? escaped;
  }

  /** What lies between a bracket here and its partner, or undefined if none opens here. */
  takeEnclosed(open: string, close: string): string | undefined {
    const start = this.at;
    if (!this.take(open)) return undefined;
    for (let depth = 1; depth > 0; this.at++) {
      if (this.atEnd) throw this.mistake(`The layout has a ${open} that is not closed`, start);
      if (this.sees('\\')) this.at++;
      else depth += Number(this.sees(open)) - Number(this.sees(close));
    }
    return this.text.slice(start + 1, this.at - 1);
  }

  /** For the conversion from `start` to here. */
  unknown(start: number): IllegalArgumentException {
    return this.mistake(`Unknown conversion ${this.text.slice(start, this.at)} in the layout`, start);
  }

  mistake(problem: string, index: number): IllegalArgumentException {
    return mistakeAt(problem, this.text, index);
  }
}
