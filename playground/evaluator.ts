/** The page's side of the worker. Only the outcome of the latest state is delivered, and no search holds up the next. */
import type { Outcome } from './evaluate.js';
import type { State } from './link.js';

/** A search that is no longer wanted may run this long before its worker is replaced. */
const PATIENCE_MS = 300;

export class Evaluator {
  private worker: Worker | null = null;
  private busy = false;
  private waiting: State | null = null;
  private impatience: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly deliver: (outcome: Outcome) => void) {}

  evaluate(state: State): void {
    this.waiting = state;
    if (!this.busy) this.sendWaiting();
    else this.impatience ??= setTimeout(() => this.restart(), PATIENCE_MS);
  }

  private sendWaiting(): void {
    clearTimeout(this.impatience);
    this.impatience = undefined;
    this.worker ??= this.startWorker();
    this.worker.postMessage(this.waiting);
    this.waiting = null;
    this.busy = true;
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => this.finish(data);
    worker.onerror = () => {
      this.stopWorker();
      this.finish({ problem: { message: 'The worker that does the matching could not run. Try reloading the page.' } });
    };
    return worker;
  }

  private stopWorker(): void {
    this.worker?.terminate();
    this.worker = null;
  }

  private restart(): void {
    this.stopWorker();
    this.sendWaiting();
  }

  private finish(outcome: Outcome): void {
    this.busy = false;
    if (this.waiting === null) this.deliver(outcome);
    else this.sendWaiting();
  }
}
