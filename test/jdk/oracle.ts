/** A Java program built on Server.java, as a child process. Every question gets its answer, in order, across restarts. */
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { requireJdk25 } from '../../scripts/jdk.js';

/** What Server.java exits with once it has answered for a question that would not end. */
const RESTART_STATUS = 75;

interface Batch {
  readonly questions: readonly string[];
  readonly answers: string[];
  readonly resolve: (answers: string[]) => void;
  readonly reject: (error: Error) => void;
}

/** Why the JDK gave no answer, or null if `line` is one. */
export function skipReason(line: string): string | null {
  return line.startsWith('"') ? JSON.parse(line) : null;
}

export class Oracle {
  private readonly java: string;
  private readonly program: readonly string[];
  private readonly waiting: Batch[] = [];
  private child: ChildProcessByStdio<Writable, Readable, null>;

  /** `program` is a source file, or the arguments that name a compiled one. */
  constructor(program: URL | readonly string[], java: string = requireJdk25()) {
    this.java = java;
    this.program = program instanceof URL ? [fileURLToPath(program)] : program;
    this.child = this.start();
  }

  /** One line of JSON for each question. Ask again before awaiting, and the JVM works while the caller does. */
  ask(questions: readonly (readonly unknown[])[]): Promise<string[]> {
    if (questions.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      const batch = { questions: questions.map((question) => JSON.stringify(question)), answers: [], resolve, reject };
      this.waiting.push(batch);
      this.send(batch);
    });
  }

  /** Lets the JVM end once it has answered. */
  close(): void {
    this.child.stdin.end();
  }

  private send({ questions, answers }: Batch): void {
    this.child.stdin.write(`${questions.slice(answers.length).join('\n')}\n`);
  }

  private start(): ChildProcessByStdio<Writable, Readable, null> {
    // The optimising compiler costs more than it saves on so many short questions.
    // Without the last option, an exception that is thrown often loses its message.
    const options = ['-XX:+UseSerialGC', '-Xmx1g', '-XX:TieredStopAtLevel=1', '-XX:-OmitStackTraceInFastThrow'];
    const child = spawn(this.java, [...options, ...this.program], { stdio: ['pipe', 'pipe', 'inherit'] });
    let partial = '';
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      const lines = (partial + chunk).split('\n');
      partial = lines.pop() ?? '';
      for (const line of lines) this.receive(line);
    });
    // A broken pipe means that the JVM has ended, which `close` hears of.
    child.stdin.on('error', () => {});
    child.on('close', (status) => this.ended(status));
    return child;
  }

  private receive(line: string): void {
    const batch = this.waiting[0];
    if (batch.answers.push(line) < batch.questions.length) return;
    this.waiting.shift();
    batch.resolve(batch.answers);
  }

  private ended(status: number | null): void {
    if (status === RESTART_STATUS) {
      const closed = this.child.stdin.writableEnded;
      this.child = this.start();
      for (const batch of this.waiting) this.send(batch);
      if (closed) this.close();
      return;
    }
    for (const { questions, answers, reject } of this.waiting.splice(0)) {
      reject(new Error(`The JVM ended with status ${status}, at or after ${questions[answers.length]}`));
    }
  }
}
