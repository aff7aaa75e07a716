/**
 * The syntax tree. Flags are already applied, and every choice of the JDK's that shows in an answer (which kind of
 * loop, whether it steps by code point) is spelled out, so later stages never look at the pattern's text.
 */
import type { CaseFolding } from '../unicode/case.js';
import type { CodePointSet } from '../unicode/code-point-set.js';

/** The JDK's own "no upper bound": `a{0,2147483647}` and `a*` repeat alike. */
export const UNBOUNDED = 0x7fffffff;

export type { CaseFolding };

/** UTF-16 offsets into the pattern as the user wrote it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A run of literal characters. One literal character by itself is a `CharSet`, as the two fold case differently. */
export interface Literal extends Span {
  readonly kind: 'literal';
  readonly codePoints: readonly number[];
  readonly folding: CaseFolding;
  /** Reads the text by code point rather than by unit: the run holds a supplementary character or a surrogate. */
  readonly byCodePoint: boolean;
}

/** One character out of a set: a class, a dot, a property or a lone literal. */
export interface CharSet extends Span {
  readonly kind: 'set';
  readonly set: CodePointSet;
  /** False where the JDK knows that the set holds no supplementary character or surrogate, and reads single units. */
  readonly byCodePoint: boolean;
}

/** A class or property under CANON_EQ: takes a grapheme cluster, or a prefix of one, that composes to a member. */
export interface CanonicalSet extends Span {
  readonly kind: 'canonicalSet';
  readonly set: CodePointSet;
}

/** With no items, the empty pattern. */
export interface Sequence extends Span {
  readonly kind: 'sequence';
  readonly items: readonly Node[];
}

export interface Alternation extends Span {
  readonly kind: 'alternation';
  readonly alternatives: readonly Node[];
}

export interface Group extends Span {
  readonly kind: 'group';
  /** Null for a group that does not capture. */
  readonly index: number | null;
  readonly body: Node;
}

export type Greed = 'greedy' | 'lazy' | 'possessive';

/**
 * - `run`: greedy `*`, `+` or `{n,}` on a `CharSet`.
 * - `optional`: `?` or `{0,1}`. A `Group` body can be backtracked into unless possessive; any other body is atomic.
 * - `atomicSteps`: any other count on what is not a `Group`, and every other possessive count. Iterations are atomic.
 * - `fixedGroup`: a `Group` that the JDK holds to be of bounded length and free of choices. Iterations are atomic,
 *   and the loop sets the group's capture itself.
 * - `general`: any other `Group`, with full backtracking.
 */
export type LoopKind = 'run' | 'optional' | 'atomicSteps' | 'fixedGroup' | 'general';

export interface Repeat extends Span {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly greed: Greed;
  readonly loop: LoopKind;
}

export interface Atomic extends Span {
  readonly kind: 'atomic';
  readonly body: Node;
}

export interface LookAhead extends Span {
  readonly kind: 'lookAhead';
  readonly negated: boolean;
  readonly body: Node;
}

export interface LookBehind extends Span {
  readonly kind: 'lookBehind';
  readonly negated: boolean;
  readonly body: Node;
  /** The lengths as the JDK reckons them, wrapped to 32 bits, so either can be negative. */
  readonly minLength: number;
  readonly maxLength: number;
  /** Whether those lengths count code points rather than units. */
  readonly byCodePoint: boolean;
}

export interface BackReference extends Span {
  readonly kind: 'backReference';
  /** May name a group that does not exist. */
  readonly group: number;
  readonly folding: CaseFolding;
}

/** `ASSERTION_FACTS` tells them apart by kind. */
export type AssertionType =
  | 'inputStart' // \A, and ^ without MULTILINE
  | 'inputEnd' // \z
  | 'lineStart'
  | 'unixLineStart'
  | 'lineEnd'
  | 'unixLineEnd'
  | 'lastLineEnd' // \Z, and $ without MULTILINE
  | 'unixLastLineEnd'
  | 'previousMatchEnd' // \G
  | 'wordBoundary'
  | 'notWordBoundary'
  | 'unicodeWordBoundary'
  | 'notUnicodeWordBoundary'
  | 'jdk17WordBoundary'
  | 'notJdk17WordBoundary'
  | 'graphemeBoundary';

export interface Assertion extends Span {
  readonly kind: 'assertion';
  readonly type: AssertionType;
}

/** `\R` */
export interface LineBreak extends Span {
  readonly kind: 'lineBreak';
}

/** `\X` */
export interface Grapheme extends Span {
  readonly kind: 'grapheme';
}

export type Node =
  | Literal
  | CharSet
  | CanonicalSet
  | Sequence
  | Alternation
  | Group
  | Repeat
  | Atomic
  | LookAhead
  | LookBehind
  | BackReference
  | Assertion
  | LineBreak
  | Grapheme;

export interface SyntaxTree {
  readonly root: Node;
  /** Capturing groups, group 0 not counted. */
  readonly groupCount: number;
  readonly namedGroups: ReadonlyMap<string, number>;
  /** What `Pattern.flags()` reports, which inline flags at the top level change. */
  readonly flags: number;
  /** The JDK's reckoning of the shortest match. A search tries no start closer than this to the end. */
  readonly minLength: number;
  /** Whether a search steps over the middle of a surrogate pair when it moves to the next start. */
  readonly startsByCodePoint: boolean;
  /** Whether the pattern uses `\p<java…>`, which the JDK rejects. */
  readonly usesAngleProperty: boolean;
}
