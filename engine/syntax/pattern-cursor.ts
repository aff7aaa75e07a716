/**
 * A position in the pattern, with all that the grammar has learned so far. An error is reported at the character
 * before the position, so how far each rule reads before it gives up is part of the JDK's answer.
 */
import { PatternSyntaxException } from '../base/errors.js';
import { checkLimit, limitValue } from '../base/limits.js';
import { isLineTerminator } from '../base/units.js';
import { END, HASH } from './characters.js';
import { COMMENTS, UNIX_LINES } from './flags.js';
import type { Preprocessed } from './preprocess.js';
import type { Members } from './sets.js';

const MOST_PARTS = /* @__PURE__ */ limitValue('patternParts');
/** Sorting a bound into a set takes the time and memory of this many words of bytecode. */
const SET_WORD_COST = 4;

export class PatternCursor {
  readonly pattern: Preprocessed;
  private readonly codes: Int32Array;
  readonly length: number;
  readonly jdk17Boundaries: boolean;
  at = 0;
  flags: number;
  /** Capturing groups opened so far. */
  groupCount = 0;
  namedGroups: Map<string, number> | null = null;
  startsByCodePoint: boolean;
  usesAngleProperty = false;
  /** See recent-classes.ts. */
  recentClasses: Map<string, Members> | null = null;
  /** How many groups and classes are open. */
  depth = 0;
  private parts = 0;
  private setWords = 0;

  constructor(pattern: Preprocessed, flags: number, jdk17Boundaries: boolean) {
    this.jdk17Boundaries = jdk17Boundaries;
    this.pattern = pattern;
    this.codes = pattern.codes;
    this.length = pattern.length;
    this.flags = flags;
    this.startsByCodePoint = pattern.lastWide >= 0;
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The character `distance` ahead, even if it is white space under COMMENTS. */
  ahead(distance: number): number {
    const index = this.at + distance;
    return index < this.length ? this.codes[index] : END;
  }

  /** Moves to the next character that counts, and returns it. */
  peek(): number {
    if ((this.flags & COMMENTS) !== 0) this.skipIgnored();
    return this.ahead(0);
  }

  /** Moves past the next character that counts, or past the end, and returns it. */
  take(): number {
    const code = this.peek();
    this.at++;
    return code;
  }

  takeIf(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  text(from: number, to: number): string {
    let text = '';
    // The JDK reads the end as NUL, and says so in the error for a bare `\p`.
    for (let i = from; i < to; i++) text += String.fromCodePoint(i < this.length ? this.codes[i] : 0);
    return text;
  }

  /** Where a position lies in the pattern as the user wrote it. */
  offset(at: number = this.at): number {
    const { origins } = this.pattern;
    return origins === null ? at : origins[at];
  }

  error(description: string): PatternSyntaxException {
    return new PatternSyntaxException(description, this.pattern.shown, this.at - 1);
  }

  /** Every recursion of the grammar passes through here. */
  descend(): void {
    checkLimit('nestingDepth', ++this.depth);
  }

  ascend(): void {
    this.depth--;
  }

  countPart(): void {
    if (++this.parts > MOST_PARTS) checkLimit('patternParts', this.parts);
  }

  /** Counts work on sets, as a few characters such as `[\pL_]` can stand for hundreds of ranges. */
  chargeSetWords(words: number): void {
    this.setWords += SET_WORD_COST * words;
    checkLimit('programSize', this.setWords);
  }

  private skipIgnored(): void {
    for (;;) {
      const code = this.ahead(0);
      if (code === HASH) {
        while (!this.endsComment(this.ahead(0))) this.at++;
      } else if (code === 0x20 || (code >= 0x09 && code <= 0x0d)) {
        this.at++;
      } else {
        return;
      }
    }
  }

  /** As in the JDK, NUL ends a comment too, and what ends it is a literal unless it is ASCII white space. */
  private endsComment(code: number): boolean {
    return code <= 0 || (this.has(UNIX_LINES) ? code === 0x0a : isLineTerminator(code));
  }
}
