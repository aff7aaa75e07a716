/**
 * `findAll` on a long text. Nearly every member is a candidate somewhere in it, and to search all of it for each would
 * undo the filter. So the text is scanned a piece at a time, and a member sleeps until one of its factors turns up.
 *
 * That takes a requirement that locates the member: the match starts within a known reach before the factor, or in its
 * line. The member then tries the starts from there to the end of the piece, in a region cut to what those can read.
 * A match is handed out once the scan is so far ahead that no sleeping member can have an earlier one.
 *
 * Members that nothing locates, such as `[^;]+;end`, run their own loops from the beginning.
 */
import type { CompiledPattern } from '../search/compiled-pattern.js';
import type { Text } from '../text/text.js';
import { CursorQueue } from './cursor-queue.js';
import type { Filter, Progress } from './filter.js';
import type { Locator, Locators } from './locators.js';
import { WindowCursor } from './window-cursor.js';

export class LongScan {
  private readonly queue = new CursorQueue<WindowCursor>();
  private readonly cursors = new Map<number, WindowCursor>();
  private readonly progress: Progress;
  /** Every match that starts before this is in the queue, or follows one that is. */
  private horizon: number;
  private scanned = 0;
  /** Where the line that the scan stands in starts and ends. */
  private lineStart = 0;
  private lineEnd = -1;
  private isStarted = false;

  constructor(
    private readonly text: Text,
    private readonly filter: Filter,
    private readonly locators: Locators,
    private readonly patterns: { compiled(index: number): CompiledPattern },
    private readonly pieceLength: number,
  ) {
    this.progress = filter.begin();
    this.horizon = locators.roaming.length === locators.ofMembers.length ? Infinity : 0;
  }

  /** Starts the loop of a member that has no locator. */
  roam(index: number, firstStart: number): void {
    const { text } = this;
    const cursor = new WindowCursor(index, this.patterns.compiled(index), text, null);
    this.queue.offer(cursor.open(firstStart, text.length, text.length));
  }

  /** The cursor that stands at the next match, until the next call. After undefined, it must not be called again. */
  next(): WindowCursor | undefined {
    const { queue } = this;
    if (this.isStarted) queue.advanceFirst();
    this.isStarted = true;
    while (this.horizon < Infinity && (queue.first?.start ?? Infinity) >= this.horizon) this.scanPiece();
    return queue.first;
  }

  private scanPiece(): void {
    const { string, length } = this.text;
    const from = this.scanned;
    const to = Math.min(length, from + this.pieceLength);
    this.filter.scanPiece(this.progress, string, from, to);
    const hasLineEnd = this.lineEndFrom(from) < to;
    const lineEnd = this.lineEndFrom(to);
    if (this.filter.hits.count > 0) {
      for (const [index, hit] of this.woken()) {
        const locator = this.locators.ofMembers[index] as Locator;
        const lineStart = locator.staysInLine ? this.lineStartAt(hit, from) : 0;
        const cursor = this.cursorOf(index, locator).open(Math.max(lineStart, hit - locator.reach), to, lineEnd);
        if (!cursor.isAwake) this.queue.offer(cursor);
      }
    }
    if (hasLineEnd) this.lineStart = string.lastIndexOf('\n', to - 1) + 1;
    this.scanned = to;
    this.horizon = to === length ? Infinity : this.locators.horizon(to, this.lineStart);
  }

  /** The members whose factors are in the piece, each with where the first of them ends. */
  private woken(): Map<number, number> {
    const { hits } = this.filter;
    const woken = new Map<number, number>();
    for (let i = 0; i < hits.count; i++) {
      const end = hits.endOf(hits.found[i]);
      for (const index of this.locators.byFactor[hits.found[i]] ?? []) {
        woken.set(index, Math.min(end, woken.get(index) ?? end));
      }
    }
    return woken;
  }

  private cursorOf(index: number, locator: Locator): WindowCursor {
    let cursor = this.cursors.get(index);
    if (cursor === undefined) {
      cursor = new WindowCursor(index, this.patterns.compiled(index), this.text, locator);
      this.cursors.set(index, cursor);
    }
    return cursor;
  }

  /** Positions must ascend. */
  private lineEndFrom(position: number): number {
    if (this.lineEnd < position) {
      const found = this.text.string.indexOf('\n', position);
      this.lineEnd = found < 0 ? this.text.length : found;
    }
    return this.lineEnd;
  }

  /** For a position in the piece that starts at `from`. Looks no further back than that, as a line can be long. */
  private lineStartAt(position: number, from: number): number {
    const inPiece = this.text.string.slice(from, position).lastIndexOf('\n');
    return inPiece < 0 ? this.lineStart : from + inPiece + 1;
  }
}
