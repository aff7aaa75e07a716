/** What a run tells its caller. */

/** Something that a run met and went on from. After an `error`, part of the input is missing from the output. */
export interface LogProblem {
  /** A warning loses nothing. */
  readonly severity: 'warning' | 'error';
  /** The input's name, or `(pattern)` or `(output)` if it concerns no input. */
  readonly input: string;
  /** Counted from 1. Null if it concerns the whole input. */
  readonly line: number | null;
  /** What happened, in words for people. */
  readonly message: string;
}

/** The format that `parse` found for an input. */
export interface FormatChoice {
  /** The input's name. */
  readonly input: string;
  /** One of the names that `kopi formats` lists. */
  readonly format: string;
}

/** How far a run has come. */
export interface LogProgress {
  /** As they are stored, before gzip or a charset is undone. */
  readonly bytesRead: number;
  /** Null unless every input is a file of known size. */
  readonly totalBytes: number | null;
  /** As in `LogSummary`, so far. */
  readonly matched: number;
}

/** What a run did. */
export interface LogSummary {
  /** Records that matched; or matches under `scan`; or tokens. */
  readonly matched: number;
  /** Records in which no pattern was found. */
  readonly unmatched: number;
  /** Where the first of those begins. */
  readonly firstUnmatched: { readonly input: string; readonly line: number } | null;
  /** Values that did not convert to their field's type, and stayed strings. */
  readonly unconverted: number;
  /** Problems of severity `error`. */
  readonly errors: number;
  /** Whether the run ended early because the reader of its output went away, as `head` does. */
  readonly outputClosed: boolean;
}
