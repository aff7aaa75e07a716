/** A member's loop over a long text, which tries only the starts that long-scan.ts opens to it. */
import type { CompiledPattern } from '../search/compiled-pattern.js';
import { Search } from '../search/search.js';
import type { Text } from '../text/text.js';
import type { MemberCursor } from './cursor-queue.js';
import type { Extent } from './extent.js';
import { inMember } from './place-error.js';
import { wholeStart } from './skipping.js';

export class WindowCursor implements MemberCursor {
  start = -1;
  /** Whether it stands at a match. If not, it has tried every start that it was given. */
  isAwake = false;
  private readonly search: Search;
  /** Where the loop goes on, and where the previous match ended. */
  private next = 0;
  private last = 0;
  /** The open starts, and the first LF from the last of them on. */
  private firstStart = 0;
  private lastStart = -1;
  private lineEnd = -1;

  /** @param extent Null if its searches run to the end of the text. */
  constructor(
    readonly index: number,
    readonly compiled: CompiledPattern,
    text: Text,
    private readonly extent: Extent | null,
  ) {
    this.search = new Search(compiled, text, true);
  }

  /** Windows must ascend. One that follows while the cursor is awake is joined to the one before. */
  open(firstStart: number, lastStart: number, lineEnd: number): this {
    if (!this.isAwake) this.firstStart = Math.max(this.firstStart, firstStart);
    this.lastStart = lastStart;
    this.lineEnd = lineEnd;
    return this;
  }

  advance(): boolean {
    try {
      this.isAwake = Math.max(this.next, this.firstStart) <= this.lastStart && this.find();
    } catch (error) {
      throw inMember(error, this.index);
    }
    return this.isAwake;
  }

  /** The offsets of every group of the match. */
  groups(): number[] {
    const { search } = this;
    search.findGroups();
    const { offsets, at } = search.answer;
    const bounds: number[] = [];
    for (let i = 0; i < search.stride; i++) bounds.push(offsets[at + i]);
    return bounds;
  }

  private find(): boolean {
    const { search, extent, lastStart, lineEnd, last } = this;
    const { string, length } = search.text;
    const longest = extent?.longest ?? Infinity;
    // A later start may meet the region's end where the text goes on, so only those up to `decided` count. The rest are
    // tried again by the next window, so a short window is widened until that at most doubles the work.
    let decided = Math.max(lastStart, this.firstStart + longest);
    let to = decided + longest + 1;
    if (extent?.staysInLine && lineEnd < to) [decided, to] = [lineEnd, lineEnd + 1];
    if (to >= length) decided = to = length;
    search.to = to;
    search.transparent = to < length;
    search.anchoring = to === length;
    const isFound = search.find(Math.max(this.next, wholeStart(string, this.firstStart)), last, last);
    if (!isFound || search.start(0) > decided) {
      this.firstStart = decided + 1;
      return false;
    }
    this.start = search.start(0);
    this.last = search.end(0);
    this.next = this.last === this.start ? this.last + 1 : this.last;
    return true;
  }
}
