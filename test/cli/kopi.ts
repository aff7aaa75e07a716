/** Runs the built command as a process, in a folder of its own. */
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, onTestFinished, vi } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const KOPI = join(ROOT, 'dist/kopi.js');

export const folder = mkdtempSync(join(tmpdir(), 'kopi-cli-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
// Vitest gives up on a file whose tests block its thread for a minute on end.
afterEach(() => setImmediate());

/** Writes a file in the folder, and returns its name. */
export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

export function run(command: string, args: string[], input: string | Uint8Array = '', env = {}) {
  const options = { cwd: folder, input, env: { ...process.env, ...env }, maxBuffer: 1 << 28, timeout: 100_000 };
  const { stdout, stderr, status } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  return { stdout, stderr, status };
}

export function kopi(args: string[], input?: string | Uint8Array) {
  return run(process.execPath, [KOPI, ...args], input);
}

/** Runs a script in which `kopi` is the built command. */
export function shell(script: string) {
  const prelude = 'kopi() { "$NODE" "$KOPI" "$@"; }; export -f kopi; set -o pipefail;';
  return run('bash', ['-c', `${prelude} ${script}`], '', { NODE: process.execPath, KOPI });
}

export function parseLines(text: string) {
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** A run that goes on while the test feeds it. */
export class Running {
  stdout = '';
  stderr = '';
  readonly child: ChildProcessWithoutNullStreams;
  readonly status: Promise<number | null>;

  constructor(args: string[], env = {}) {
    this.child = spawn(process.execPath, [KOPI, ...args], { cwd: folder, env: { ...process.env, ...env } });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.status = once(this.child, 'close').then(([status]) => status);
    onTestFinished(() => void this.child.kill('SIGKILL'));
  }

  async printed(text: string): Promise<void> {
    await vi.waitUntil(() => this.stdout.includes(text), { timeout: 30_000, interval: 10 });
  }
}

/** Numbered records. Every third has a stack trace, and a few are not ASCII. */
export function traceLog(records: number, lineEnd = '\n'): string {
  const record = (id: number) => [
    `#${id} ${id % 97 === 0 ? 'café 😀' : 'plain'} ${'x'.repeat(id % 83)}`,
    ...(id % 3 === 0 ? ['\tat one', '', `\tat two ${id}`] : []),
  ];
  return Array.from({ length: records }, (_, id) => record(id).join(lineEnd) + lineEnd).join('');
}
