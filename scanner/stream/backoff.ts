/**
 * When to try an undecided search again. A try after every chunk answers soonest, but goes over a long match again
 * and again, which is quadratic. So once the tries from one place have used up an allowance, the text must grow by half
 * between them. Their lengths then form a geometric series, and the total is linear.
 */
import { STREAM_START, type StreamOffset, type TextWindow } from '../text/window.js';

/** In units gone over. */
const ALLOWANCE = 1 << 24;

/** @internal */
export class Backoff {
  /** Where the waiting search resumes, and how many units its tries from there have covered. */
  private from: StreamOffset = STREAM_START;
  private cost = 0;
  /** How far the text should reach before the next try. */
  private wantedEnd: StreamOffset = STREAM_START;

  constructor(private readonly window: TextWindow) {}

  get wantsMoreText(): boolean {
    return this.window.offsetOf(this.window.length) < this.wantedEnd;
  }

  /** Notes that a search must be tried again from the index `from` when there is more text. */
  noteUndecided(from: number): void {
    const { window } = this;
    const span = window.length - from;
    this.cost = this.from === window.offsetOf(from) ? this.cost + span : span;
    this.from = window.offsetOf(from);
    if (this.cost > ALLOWANCE + 4 * span) this.wantedEnd = window.offsetOf(window.length + (span >> 1));
  }

  /** Notes that the waiting operation is about to be tried again. */
  noteRetry(): void {
    this.wantedEnd = STREAM_START;
  }
}
