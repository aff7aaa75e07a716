/** Lets SIGINT, SIGTERM and SIGHUP end a run in order. A second signal ends it at once. */

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Time for the last messages to be written. */
const LINGER_MS = 500;

export class Interruption {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private received: NodeJS.Signals | undefined;

  constructor() {
    for (const name of SIGNALS) process.on(name, this.onSignal);
  }

  /**
   * Call it when the run is over. A run that was cut short dies of its signal, so that its parent can tell.
   * So does one that a write to a full pipe would keep alive for ever.
   * @param isUsualEnd Whether a signal is how this run is meant to end. A lost terminal never is.
   */
  finish(isUsualEnd: boolean): void {
    const { received } = this;
    this.stopListening();
    if (received === undefined) return;
    const die = () => process.kill(process.pid, received);
    if (isUsualEnd && received !== 'SIGHUP') setTimeout(die, LINGER_MS).unref();
    else die();
  }

  private readonly onSignal = (name: NodeJS.Signals): void => {
    this.received = name;
    this.stopListening();
    this.controller.abort();
  };

  private stopListening(): void {
    for (const name of SIGNALS) process.off(name, this.onSignal);
  }
}
