/**
 * An 'error' event that nobody hears ends the process. A caller's stream may fail before its turn comes, or after the
 * run has been refused. Reading or writing the stream still reports the failure.
 */

type Stream = Partial<NodeJS.EventEmitter> & { readonly pending?: boolean };

export function deferErrors(input: unknown): void {
  const stream = input as Stream | null;
  if (typeof stream?.on === 'function') stream.on('error', ignore);
}

/** Only until its file is open, as an output outlives the run and its later failures are the caller's. */
export function deferOpeningError(output: unknown): void {
  const stream = output as Stream | undefined;
  if (stream?.pending !== true) return;
  stream.on?.('error', ignore);
  stream.once?.('ready', () => stream.off?.('error', ignore));
}

function ignore(): void {}
