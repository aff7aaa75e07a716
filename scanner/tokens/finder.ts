/**
 * Finds the next token: one match of the delimiter is skipped, and the token runs to the start of the next.
 * A finder remembers its work for the position last asked about, so asking again, with or without more text,
 * goes over nothing twice.
 * @internal
 */
export interface TokenFinder {
  /** Equal to the window's length if the input has no further token. */
  readonly start: number;
  readonly end: number;
  /** Whether the next token is the same from anywhere in the delimiter before it, as it is after a run. */
  readonly skipsRestOfDelimiter: boolean;
  /** Sets `start`, or returns false if that takes more text. */
  findStart(position: number): boolean;
  /** After `findStart` has found a token: sets `end`, or returns false if that takes more text. */
  findEnd(): boolean;
  /**
   * Writes the starts and ends of the next tokens, as far as they end before `limit` and no further text can change
   * them, and returns how many numbers that is. `bounds` has room for twice the units up to `limit`, and two more.
   */
  findBatch(position: number, limit: number, bounds: Int32Array): number;
  /** Follows the window when it drops `count` units. */
  shift(count: number): void;
}
