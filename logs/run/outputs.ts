/** A run's output and its unmatched records, and whether they take the place of what their files held. */

import type { Stats } from 'node:fs';
import { isClosedPipe } from '../base/system-error.js';
import type { BlockResult } from '../jobs/job.js';
import { fileBehind, Sink, StalledError } from '../output/sink.js';
import type { LogOutput } from '../types/io.js';
import type { ExtractOptions } from '../types/options.js';
import type { Tally } from './tally.js';

/**
 * What a command writes.
 * @internal
 */
export interface Writing {
  readonly output: LogOutput;
  readonly head: Uint8Array | undefined;
  /** The pieces of output for a block. */
  contentOf(result: BlockResult): Uint8Array[];
}

/** @internal */
export class Outputs {
  private readonly main: Sink | undefined;
  private readonly unmatched: Sink | undefined;
  private hasReadText = false;
  /** Until it is written. */
  private head: Uint8Array | undefined;

  /** @param stop Aborts when `options.signal` does. */
  constructor(
    private readonly writing: Writing | undefined,
    private readonly options: ExtractOptions,
    private readonly tally: Tally,
    stop: AbortSignal,
  ) {
    const { allOrNothing = false, signal, unmatched } = options;
    const sinkOptions = { isStaged: allOrNothing, stop: signal && stop };
    this.main = writing && new Sink(writing.output, sinkOptions);
    this.unmatched = unmatched === undefined ? undefined : new Sink(unmatched, sinkOptions);
  }

  async open(): Promise<void> {
    await this.main?.open();
    await this.unmatched?.open();
    this.head = this.writing?.head;
    // A header alone must not replace what a file held, as it would if no input can be read.
    if (this.options.follow || !this.main?.isReplacing) await this.writeMain([]);
  }

  /** The regular files among them. */
  files(): Stats[] {
    return [this.writing?.output, this.options.unmatched].flatMap((output) => fileBehind(output) ?? []);
  }

  async writeUnmatched({ lineCount, unmatchedText }: BlockResult): Promise<void> {
    if (lineCount === 0) return;
    this.hasReadText = true;
    await this.unmatched?.write(unmatchedText.content());
  }

  async writeOutput(result: BlockResult): Promise<void> {
    this.hasReadText ||= result.output.length > 0;
    if (this.writing !== undefined && this.hasReadText) await this.writeMain(this.writing.contentOf(result));
  }

  /** Call it when all inputs have been read. */
  async finish(): Promise<void> {
    if (this.isWorthKeeping()) await this.writeMain([]);
  }

  /** @param threw Whether an exception ends the run. */
  close(threw: boolean): void {
    const keep = !threw && this.isWorthKeeping();
    // The main output goes last, as it is the sign that all is done.
    try {
      this.unmatched?.close(keep);
    } catch (error) {
      this.main?.close(false);
      throw error;
    }
    this.main?.close(keep);
  }

  private isWorthKeeping(): boolean {
    const { allOrNothing, follow, signal } = this.options;
    const { errors, outputClosed } = this.tally.summary;
    if (!allOrNothing) return errors === 0 || this.hasReadText;
    // A signal is how following ends, but it cuts any other run short.
    return errors === 0 && !outputClosed && (follow === true || !signal?.aborted);
  }

  private async writeMain(pieces: readonly Uint8Array[]): Promise<void> {
    const { head } = this;
    this.head = undefined;
    try {
      if (head !== undefined) await this.main?.write(head);
      for (const bytes of pieces) await this.main?.write(bytes);
    } catch (error) {
      if (error instanceof StalledError) this.tally.warn('(output)', null, error.message);
      else if (!isClosedPipe(error)) throw error;
      this.tally.summary.outputClosed = true;
    }
  }
}
