/** The flags have Java's values, so a number saved by a Java program means the same here. */
import type { CaseFolding } from './tree.js';

export const UNIX_LINES = 0x01;
export const CASE_INSENSITIVE = 0x02;
export const COMMENTS = 0x04;
export const MULTILINE = 0x08;
export const LITERAL = 0x10;
export const DOTALL = 0x20;
export const UNICODE_CASE = 0x40;
export const CANON_EQ = 0x80;
export const UNICODE_CHARACTER_CLASS = 0x100;

export const ALL_FLAGS = 0x1ff;

export function foldingOf(flags: number): CaseFolding {
  if ((flags & CASE_INSENSITIVE) === 0) return 'none';
  return (flags & UNICODE_CASE) === 0 ? 'ascii' : 'unicode';
}

/** The flags that a letter in `(?…)` stands for, or 0. */
export function flagsOfLetter(letter: string): number {
  switch (letter) {
    case 'd':
      return UNIX_LINES;
    case 'i':
      return CASE_INSENSITIVE;
    case 'x':
      return COMMENTS;
    case 'm':
      return MULTILINE;
    case 's':
      return DOTALL;
    case 'u':
      return UNICODE_CASE;
    case 'c':
      return CANON_EQ;
    case 'U':
      return UNICODE_CHARACTER_CLASS | UNICODE_CASE;
    default:
      return 0;
  }
}
