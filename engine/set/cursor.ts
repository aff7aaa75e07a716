/** One member's own `find()` loop over one text, and the queue that orders the matches of many. */
import type { Search } from '../search/search.js';
import type { Text } from '../text/text.js';
import { groupsOf, LONGEST_SHORT_TEXT, type Member } from './member.js';

export class Cursor {
  /** The offsets of the match that is next to be handed out. */
  groups: number[] = [];
  /** Where the loop goes on, and where the previous match ended. */
  protected next = 0;
  protected last = 0;
  private own: Search | null = null;

  /** @param earliest No match starts before this. */
  constructor(
    readonly member: Member,
    protected readonly text: Text,
    protected earliest: number,
  ) {}

  /** Moves to the next match, and returns whether there is one. */
  advance(): boolean {
    if (this.next > this.text.length) return false;
    const search = this.search();
    return this.member.find(search, this.next, this.last, this.earliest) && this.take(search);
  }

  protected search(): Search {
    if (this.text.length <= LONGEST_SHORT_TEXT) return this.member.searchOf(this.text);
    this.own ??= this.member.searchOf(this.text);
    return this.own;
  }

  protected take(search: Search): true {
    this.groups = groupsOf(search);
    this.last = this.groups[1];
    this.next = this.last === this.groups[0] ? this.last + 1 : this.last;
    return true;
  }
}

/** A binary heap of the cursors that stand at a match, by its start and then by index. */
export class CursorQueue {
  private readonly heap: Cursor[] = [];

  get first(): Cursor | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  /** Moves the cursor to its next match, and takes it in if there is one. */
  offer(cursor: Cursor): void {
    if (!cursor.advance()) return;
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && precedes(cursor, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = cursor;
  }

  /** Moves the first cursor on, or drops it. */
  advanceFirst(): void {
    const { heap } = this;
    const cursor = heap[0].advance() ? heap[0] : (heap.pop() as Cursor);
    if (heap.length === 0) return;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], cursor)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = cursor;
  }
}

function precedes(one: Cursor, other: Cursor): boolean {
  const start = one.groups[0];
  return start < other.groups[0] || (start === other.groups[0] && one.member.index < other.member.index);
}
