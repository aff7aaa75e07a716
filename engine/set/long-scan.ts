/**
 * `findAll` on a long text. Nearly every member is a candidate somewhere in it, and to search all of it for each would
 * undo the filter. So the text is scanned a piece at a time, and a member sleeps until one of its factors turns up.
 *
 * That takes a requirement that locates the member: the match starts within a known reach before the factor, or in its
 * line. The member then tries the starts from there to the end of the piece, in a region cut to what those can read.
 * No start is tried twice. A match is handed out once the scan is so far ahead that no sleeper can have an earlier one.
 *
 * Members that nothing locates, such as `[^;]+;end`, run their own loops from the beginning.
 */
import type { Text } from '../text/text.js';
import type { CursorQueue } from './cursor.js';
import type { Extent } from './extent.js';
import type { Filter, Progress } from './filter.js';
import type { Locator, Locators } from './locators.js';
import type { Member } from './member.js';
import { SleepingCursor } from './sleeping-cursor.js';

export class LongScan {
  /** Every match that starts before this is in the queue, or follows one that is. */
  horizon = 0;
  private readonly progress: Progress;
  private readonly cursors = new Map<number, SleepingCursor>();
  private scanned = 0;
  /** Where the line that the scan stands in starts and ends. */
  private lineStart = 0;
  private lineEnd = -1;

  constructor(
    private readonly text: Text,
    private readonly filter: Filter,
    private readonly locators: Locators,
    private readonly memberAt: (index: number) => Member,
    private readonly pieceLength: number,
  ) {
    this.progress = filter.begin();
  }

  /** Scans the next piece, and puts the members that it wakes into the queue. */
  extend(queue: CursorQueue): void {
    const { string, length } = this.text;
    const from = this.scanned;
    const to = Math.min(length, from + this.pieceLength);
    this.filter.scanPiece(this.progress, string, from, to);
    const woken = this.woken();
    const hasLineEnd = this.lineEndFrom(from) < to;
    const lineEnd = this.lineEndFrom(to);
    for (const [index, hit] of woken) {
      const locator = this.locators.ofMembers[index] as Locator;
      const cursor = this.cursorOf(index, locator);
      cursor.lastStart = to;
      cursor.lineEnd = lineEnd;
      if (cursor.isAwake) continue;
      const lineStart = locator.staysInLine ? this.lineStartAt(hit, from) : 0;
      cursor.wake(Math.max(lineStart, hit - locator.reach));
      queue.offer(cursor);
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

  private cursorOf(index: number, extent: Extent): SleepingCursor {
    let cursor = this.cursors.get(index);
    if (cursor === undefined) {
      cursor = new SleepingCursor(this.memberAt(index), this.text, extent);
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
