/**
 * What `\b` and `\B` take for a word. The rules agree on ASCII, so a back end that has met nothing else can use
 * `word(false)` and leave the Unicode tables packed.
 */
import { letterOrDigit, nonSpacingMark, word } from './classes.js';
import { CodePointSet } from './code-point-set.js';
import { lazy } from './packing.js';

/**
 * - `ascii`: `\w`, as JDK 19 and later have it.
 * - `jdk17`: `_` and the letters and digits of every script, although `\w` is ASCII.
 * - `unicode`: `\w` under UNICODE_CHARACTER_CLASS, on any JDK.
 */
export type WordRule = 'ascii' | 'jdk17' | 'unicode';

export interface WordCharacters {
  /** Part of a word wherever they stand. */
  readonly always: CodePointSet;
  /** Marks that are part of a word if a letter or digit of any script carries them: `a\b` fails on `a` U+0301. */
  readonly ifCarried: CodePointSet;
}

const BY_RULE: Readonly<Record<WordRule, () => WordCharacters>> = {
  ascii: /* @__PURE__ */ lazy(() => ({ always: word(false), ifCarried: nonSpacingMark() })),
  jdk17: /* @__PURE__ */ lazy(() => ({ always: letterOrDigit().union(word(false)), ifCarried: nonSpacingMark() })),
  unicode: /* @__PURE__ */ lazy(() => ({ always: word(true), ifCarried: CodePointSet.EMPTY })),
};

export function wordCharacters(rule: WordRule): WordCharacters {
  return BY_RULE[rule]();
}
