/**
 * The pattern as the grammar sees it: code points, with quotations turned into escapes. The JDK's error indexes
 * count in this form, while spans point into what the user wrote.
 */
import { spellOutEquivalents } from './canonical.js';
import { BACKSLASH, isDigit, isLetter, needsCodePoints } from './characters.js';
import { CANON_EQ, LITERAL } from './flags.js';

export interface Preprocessed {
  /** The pattern that a syntax error shows. */
  readonly shown: string;
  /** Valid below `length`, and only until the next call of `preprocess`. */
  readonly codes: Int32Array;
  readonly length: number;
  /** For each code, and for the end, its offset in the source. Null where that is its own index. Valid as `codes` is. */
  readonly origins: Int32Array | null;
  /** The index of the last supplementary character or surrogate, or -1. */
  readonly lastWide: number;
}

const CAPITAL_E = 0x45;
const CAPITAL_Q = 0x51;
const SHARED_LENGTH = 2048;

/**
 * Allocating a typed array would cost more than parsing most patterns, so short ones share this. It is the running
 * `parsePattern`'s: that calls no code of the user's, and leaves nothing in the tree that points here.
 */
let sharedCodes: Int32Array | undefined;

export function preprocess(source: string, flags: number): Preprocessed {
  if ((flags & (CANON_EQ | LITERAL)) === CANON_EQ) {
    const { text, origins } = spellOutEquivalents(source);
    return expand(text, true, origins);
  }
  const { length } = source;
  const codes = bufferFor(length);
  for (let i = 0, previous = 0; i < length; i++) {
    const unit = source.charCodeAt(i);
    if (needsCodePoints(unit) || (unit === CAPITAL_Q && previous === BACKSLASH)) {
      return expand(source, (flags & LITERAL) === 0, null);
    }
    codes[i] = previous = unit;
  }
  return { shown: source, codes, length, origins: null, lastWide: -1 };
}

function bufferFor(length: number): Int32Array {
  if (length > SHARED_LENGTH) return new Int32Array(length);
  sharedCodes ??= new Int32Array(SHARED_LENGTH);
  return sharedCodes;
}

function expand(text: string, hasQuotations: boolean, textOrigins: readonly number[] | null): Preprocessed {
  const mostCodes = 2 * text.length;
  const codes = bufferFor(2 * mostCodes + 1);
  const origins = codes.subarray(mostCodes);
  let length = 0;
  let lastWide = -1;
  let offset = 0;
  const emit = (code: number): void => {
    if (needsCodePoints(code)) lastWide = length;
    codes[length] = code;
    origins[length++] = textOrigins?.[offset] ?? offset;
  };

  let quotedFrom = -1;
  let escaped = false;
  while (offset < text.length) {
    const code = text.codePointAt(offset) as number;
    const quoted = quotedFrom >= 0;
    const mayToggle: boolean = hasQuotations && code === BACKSLASH && !escaped;
    if (mayToggle && text.charCodeAt(offset + 1) === (quoted ? CAPITAL_E : CAPITAL_Q)) {
      offset += 2;
      quotedFrom = quoted ? -1 : offset;
      continue;
    }
    if (offset === quotedFrom && isDigit(code)) {
      // Spelled \x3N, so that the digit in `\1\Q2\E` does not lengthen the escape before it.
      for (const prefix of '\\x3') emit(prefix.charCodeAt(0));
    } else if (quoted && code < 0x80 && !isLetter(code) && !isDigit(code)) {
      emit(BACKSLASH);
    }
    emit(code);
    escaped = mayToggle && !quoted;
    offset += code > 0xffff ? 2 : 1;
  }
  origins[length] = textOrigins?.[offset] ?? offset;
  return { shown: text, codes, length, origins, lastWide };
}
