/** An engine's process, started when it is first asked, and again after it has crashed or been stopped. */
import { type Child, type Fields, startChild } from '../child.js';

export class Contestant {
  private child?: Child;
  /** Whether this process has been warmed up on any row. */
  warm = false;
  lastReplyMs = 0;

  /** The command is null for an engine that is not installed. */
  constructor(private readonly command: string[] | null) {}

  async ask(request: Fields, timeoutMs: number): Promise<string[]> {
    if (this.command === null) return ['absent'];
    this.child ??= await startChild(this.command);
    const start = performance.now();
    const reply = await this.child.ask(request, timeoutMs);
    this.lastReplyMs = performance.now() - start;
    if (reply[0] === 'timeout' || reply[0] === 'crashed') await this.end();
    return reply;
  }

  async end(): Promise<void> {
    await this.child?.end();
    this.child = undefined;
    this.warm = false;
  }
}
