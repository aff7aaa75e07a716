/** A child process that answers each line of tab-separated fields with one such line, or is killed for being late. */
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';

export type Fields = (string | number)[];

/** For each child that runs, what kills it. A suite has more children than Node allows listeners without a warning. */
const running = new Set<() => boolean>();
process.on('exit', () => {
  for (const kill of running) kill();
});

export class Child {
  private readonly process: ChildProcessByStdio<Writable, Readable, null>;
  private readonly lines: AsyncIterator<string>;
  private readonly closed: Promise<unknown>;
  private readonly kill = (): boolean => this.process.kill('SIGKILL');

  constructor([command, ...args]: string[]) {
    this.process = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    // A child that died is reported by its missing reply.
    this.process.stdin.on('error', () => {});
    this.lines = createInterface({ input: this.process.stdout })[Symbol.asyncIterator]();
    running.add(this.kill);
    this.closed = once(this.process, 'close').then(() => running.delete(this.kill));
  }

  /** The reply's fields. They are `['timeout']` or `['crashed']` when there is none, and the child is then gone. */
  async ask(fields: Fields, timeoutMs: number): Promise<string[]> {
    this.process.stdin.write(`${fields.join('\t')}\n`);
    const timer = setTimeout(this.kill, timeoutMs);
    const reply = await this.lines.next();
    clearTimeout(timer);
    if (reply.done) return [this.process.killed ? 'timeout' : 'crashed'];
    return reply.value.split('\t');
  }

  async end(): Promise<void> {
    this.process.stdin.end();
    await this.closed;
  }
}

/** Starts a child and waits until it answers, so that its start-up counts against no later timeout. */
export async function startChild(command: string[]): Promise<Child> {
  const child = new Child(command);
  const [reply] = await child.ask(['hello'], 60_000);
  if (reply !== 'hello') throw new Error(`Could not start ${command.join(' ')}`);
  return child;
}

/** The child's side: answers requests until its input ends. */
export async function serve(answer: (fields: string[]) => Fields | Promise<Fields>): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(line === 'hello' ? line : (await answer(line.split('\t'))).join('\t'));
  }
}

/** Any text as one field. */
export const encodeField = (text: string): string => Buffer.from(text).toString('base64');
export const decodeField = (field: string): string => Buffer.from(field, 'base64').toString();
