/** Tells the first line of a multi-line record from the others. Splitting, cutting and seeking all ask here, so they agree. */

import type { Buffer } from 'node:buffer';
import { LimitExceededError, type Pattern, type Search } from '../../engine/internal.js';
import { validUtf8 } from '../base/utf8.js';
import { RecordText } from './record-text.js';

/** @internal */
export class RecordStart {
  /** Why the last line could not be judged, if it could not. Such a line starts a record, which is then reported. */
  failure: LimitExceededError | undefined;
  private readonly lines = new RecordText();
  private readonly search: Search;
  private readonly partial: Search | undefined;
  private isAfterPartial = false;

  /** @param partial Is found in a line that the next one goes on from, whatever that looks like. */
  constructor(pattern: Pattern, partial?: Pattern) {
    this.search = this.lines.searchFor(pattern);
    this.partial = partial && this.lines.searchFor(partial);
  }

  /** @param bytes The UTF-8 block whose lines `matches` is then asked about, in order. */
  load(bytes: Uint8Array): void {
    this.lines.load(bytes);
    this.isAfterPartial = false;
  }

  matches(start: number, end: number): boolean {
    this.failure = undefined;
    this.lines.select(start, end);
    try {
      const { isAfterPartial, partial } = this;
      if (partial !== undefined) this.isAfterPartial = this.lines.find(partial);
      return !isAfterPartial && this.lines.find(this.search);
    } catch (error) {
      if (!(error instanceof LimitExceededError)) throw error;
      this.failure = error;
      return true;
    }
  }

  /**
   * Judges one line that may not be valid UTF-8.
   * @param before Gives the line above it, which is asked for only if it matters.
   */
  matchesRaw(line: Buffer, before: () => Buffer): boolean {
    if (!this.matchesAlone(line)) return false;
    if (this.partial === undefined) return true;
    this.matchesAlone(before());
    return !this.isAfterPartial;
  }

  private matchesAlone(line: Buffer): boolean {
    const bytes = validUtf8(line);
    this.load(bytes);
    return this.matches(0, bytes.length);
  }
}
