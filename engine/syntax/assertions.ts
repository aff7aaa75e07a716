/** What each type of assertion is, so that no later stage has to take its name apart. */
import type { WordRule } from '../unicode/word-boundary.js';
import type { AssertionType } from './tree.js';

export interface LineAnchor {
  readonly kind: 'lineStart' | 'lineEnd' | 'lastLineEnd';
  /** Only `\n` ends a line. */
  readonly unix: boolean;
}

export interface WordBoundary {
  readonly kind: 'wordBoundary';
  readonly negated: boolean;
  readonly rule: WordRule;
}

export type AssertionFacts =
  LineAnchor | WordBoundary | { readonly kind: 'inputStart' | 'inputEnd' | 'previousMatchEnd' | 'graphemeBoundary' };

export type AssertionKind = AssertionFacts['kind'];

export const ASSERTION_FACTS: Readonly<Record<AssertionType, AssertionFacts>> = {
  inputStart: { kind: 'inputStart' },
  inputEnd: { kind: 'inputEnd' },
  lineStart: { kind: 'lineStart', unix: false },
  unixLineStart: { kind: 'lineStart', unix: true },
  lineEnd: { kind: 'lineEnd', unix: false },
  unixLineEnd: { kind: 'lineEnd', unix: true },
  lastLineEnd: { kind: 'lastLineEnd', unix: false },
  unixLastLineEnd: { kind: 'lastLineEnd', unix: true },
  previousMatchEnd: { kind: 'previousMatchEnd' },
  wordBoundary: { kind: 'wordBoundary', negated: false, rule: 'ascii' },
  notWordBoundary: { kind: 'wordBoundary', negated: true, rule: 'ascii' },
  unicodeWordBoundary: { kind: 'wordBoundary', negated: false, rule: 'unicode' },
  notUnicodeWordBoundary: { kind: 'wordBoundary', negated: true, rule: 'unicode' },
  jdk17WordBoundary: { kind: 'wordBoundary', negated: false, rule: 'jdk17' },
  notJdk17WordBoundary: { kind: 'wordBoundary', negated: true, rule: 'jdk17' },
  graphemeBoundary: { kind: 'graphemeBoundary' },
};

/** Whether it can note the end of the text from short of it, so that skipping a path through it would lose a trace. */
export function seesEndEarly({ kind }: AssertionFacts): boolean {
  return kind === 'lastLineEnd' || kind === 'graphemeBoundary';
}
