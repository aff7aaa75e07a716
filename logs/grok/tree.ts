/**
 * A parsed grok expression or definition. Oniguruma's syntax is already turned into Java's; what is left to do needs the
 * whole expansion: references, and the numbers of groups. Spans are offsets into the text that was parsed.
 */
import type { Span } from '../../engine/internal.js';

/** `integer` and `long` both have 64 bits, but `readFields` gives every `long` as a `bigint`. */
export type FieldType = 'integer' | 'long' | 'double' | 'boolean';

export interface FieldName {
  readonly name: string;
  readonly type: FieldType | null;
  /** The type as it was written, or `string`. */
  readonly typeName: string;
}

/** A leaf, in Java's syntax. */
export interface Verbatim {
  readonly kind: 'verbatim';
  readonly regex: string;
  /** An anchor names a position; an assertion, such as `\b`, only tests one. */
  readonly role: 'character' | 'anchor' | 'assertion';
}

/** The `|` between alternatives. */
export interface Bar {
  readonly kind: 'bar';
}

/** `%{NAME}`, `%{NAME:field}` or `%{NAME=definition}` */
export interface Reference {
  readonly kind: 'reference';
  readonly name: string;
  readonly field: FieldName | null;
  readonly definition: string | null;
  /** Whether `(?x)` is on where it stands. */
  readonly extended: boolean;
}

export interface Group {
  readonly kind: 'group';
  /** How Java opens it when it does not capture: `(?:`, `(?=`, `(?i:`. */
  readonly opening: string;
  /** Its number among the plain and named groups of its own text, or null if it is neither. */
  readonly number: number | null;
  readonly field: FieldName | null;
  readonly items: readonly GrokNode[];
}

export interface Quantifier {
  readonly regex: string;
  readonly optional: boolean;
  readonly unbounded: boolean;
  readonly possessive: boolean;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: GrokNode;
  readonly quantifier: Quantifier;
}

/** `\k<target>` matches the group's text again, and `\g<target>` runs its pattern again. */
export interface GroupUse {
  readonly kind: 'backReference' | 'call';
  /** A group's number in the same text, or a field's name. */
  readonly target: number | string;
}

export type Construct = Verbatim | Bar | Reference | Group | Repeat | GroupUse;
export type GrokNode = Construct & Span;

export interface GrokTree {
  readonly items: readonly GrokNode[];
  /** The numbers that a back reference names. No other unnamed group needs to capture. */
  readonly referencedGroups: ReadonlySet<number>;
  readonly hasCall: boolean;
}
