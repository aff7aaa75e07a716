/** The scanning core for a caller that does its own reading, and hands over each chunk as it comes. */
import type { MatchResult, Pattern } from '../../engine/internal.js';
import { MORE } from '../base/constants.js';
import type { ScannerOptions } from '../base/options.js';
import type { Chunk } from '../sources/chunks.js';
import { ScanCore } from './core.js';
import { type Cursor, MatchCursor, TokenCursor } from './cursors.js';

/** @internal */
export class PushScanner<Item> {
  private constructor(
    private readonly core: ScanCore,
    private readonly cursor: Cursor<Item>,
  ) {}

  /** Gives what `tokens()` would. A null delimiter is the default one. */
  static ofTokens(delimiter: Pattern | null, options: ScannerOptions): PushScanner<string> {
    const core = new ScanCore(options);
    core.useDelimiter(delimiter);
    return new PushScanner(core, new TokenCursor(core));
  }

  /** Gives what `findAll(pattern)` would. */
  static ofMatches(pattern: Pattern, options: ScannerOptions): PushScanner<MatchResult> {
    const core = new ScanCore(options);
    return new PushScanner(core, new MatchCursor(core, core.searchFor(pattern)));
  }

  /**
   * Calls `onItem` with each item that the chunk decides, and keeps no reference to the chunk.
   * @param chunk Null for the end of the input.
   * @throws LimitExceededError, after which the scanner is spent
   */
  push(chunk: Chunk | null, onItem: (item: Item) => void): void {
    const { core, cursor } = this;
    const { input } = core;
    input.offer(chunk);
    do {
      input.feed(core.position);
      if (input.prefersMore(core.position)) continue;
      input.backoff.noteRetry();
      for (let item = cursor.step(); item !== MORE; item = cursor.step()) {
        if (item === null) return;
        onItem(item);
      }
      core.compact();
    } while (!input.needsChunk);
  }
}
