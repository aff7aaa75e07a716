/** Puts the matches of many members in order: a binary heap of their cursors, by start and then by index. */

/** One member's own `find()` loop over one text. */
export interface MemberCursor {
  readonly index: number;
  /** Of the match that it stands at. */
  readonly start: number;
  /** Moves to the next match, and returns whether there is one. */
  advance(): boolean;
}

export class CursorQueue<C extends MemberCursor> {
  private readonly heap: C[] = [];

  get first(): C | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  /** Moves the cursor to its next match, and takes it in if there is one. */
  offer(cursor: C): void {
    if (!cursor.advance()) return;
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && precedes(cursor, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = cursor;
  }

  /** Moves the first cursor on, or drops it. */
  advanceFirst(): void {
    const { heap } = this;
    const cursor = heap[0].advance() ? heap[0] : (heap.pop() as C);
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

function precedes(one: MemberCursor, other: MemberCursor): boolean {
  return one.start < other.start || (one.start === other.start && one.index < other.index);
}
