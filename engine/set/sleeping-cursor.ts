/** A member's loop over a long text, which searches only the windows that long-scan.ts opens for it. */
import type { Text } from '../text/text.js';
import { Cursor } from './cursor.js';
import type { Extent } from './extent.js';
import type { Member } from './member.js';

export class SleepingCursor extends Cursor {
  isAwake = false;
  /** The factors found so far allow no later start, and `lineEnd` is the first LF from there on. */
  lastStart = -1;
  lineEnd = -1;
  /** All starts up to here have been tried. */
  private tried = -1;

  constructor(
    member: Member,
    text: Text,
    private readonly extent: Extent,
  ) {
    super(member, text, 0);
  }

  wake(earliest: number): void {
    this.earliest = Math.max(earliest, this.tried + 1);
  }

  override advance(): boolean {
    this.isAwake = Math.max(this.next, this.earliest) <= this.lastStart && this.findInWindow();
    return this.isAwake;
  }

  private findInWindow(): boolean {
    const { text, lastStart, lineEnd } = this;
    const { staysInLine, longest } = this.extent;
    // A later start may find the region's end where the text goes on, so only those up to `decided` count.
    let decided = lastStart;
    let to = lastStart + longest + 1;
    if (staysInLine && lineEnd < to) [decided, to] = [lineEnd, lineEnd + 1];
    if (to >= text.length) decided = to = text.length;
    const search = this.search();
    search.to = to;
    search.transparent = to < text.length;
    search.anchoring = to === text.length;
    const isFound = this.member.find(search, this.next, this.last, this.earliest);
    if (isFound && search.start(0) <= decided) return this.take(search);
    this.tried = decided;
    return false;
  }
}
