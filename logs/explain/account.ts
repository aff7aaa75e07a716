/** The shape of what `explainPattern` returns. Offsets are in UTF-16 units. */

/** A piece of a pattern, and the pieces inside it. */
export interface PatternPart {
  /** The piece as it was written. */
  readonly source: string;
  /** What it matches, in words. */
  readonly meaning: string;
  /** Its steps or alternatives, if it has several. */
  readonly parts: readonly PatternPart[];
}

/** The first match in the text. */
export interface MatchOutcome {
  /** Tells this outcome from a failure. */
  readonly matched: true;
  /** Where the match starts. */
  readonly start: number;
  /** Where the match ends. */
  readonly end: number;
  /** A regex's groups, by name or else number, or a grok's fields. One that took no part is `null`, at -1. */
  readonly groups: readonly {
    readonly name: string;
    readonly value: string | null;
    readonly start: number;
    readonly end: number;
  }[];
}

/** The attempt that got furthest through the pattern, when the text holds no match. */
export interface FailureOutcome {
  /** Tells this outcome from a match. */
  readonly matched: false;
  /** Where the attempt started. */
  readonly start: number;
  /** The attempt matched the text up to here. */
  readonly reached: number;
  /** What the pattern needed there. */
  readonly expected: string;
  /**
   * The piece that failed, from `start` to `end` of `source`: first in the pattern itself, where `definition` is
   * `null`, and then in each grok definition that leads down to it.
   */
  readonly trail: readonly {
    readonly definition: string | null;
    readonly source: string;
    readonly start: number;
    readonly end: number;
  }[];
}

/** What a pattern does. The descriptions are for people to read, and their wording can change. */
export interface PatternAccount {
  /** The regex or grok expression. */
  readonly source: string;
  /** The pattern's steps, in order. */
  readonly parts: readonly PatternPart[];
  /** Whether a search takes time linear in the text. If not, `notes` says why. */
  readonly linear: boolean;
  /** Anything else worth knowing, a sentence each. */
  readonly notes: readonly string[];
  /** `null` when no text was given. */
  readonly outcome: MatchOutcome | FailureOutcome | null;
  /** All of the above as plain text. */
  toString(): string;
}
