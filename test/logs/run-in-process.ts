/** Runs the library's commands, and collects what they write and report. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { afterAll, expect, onTestFinished, vi } from 'vitest';
import { type ExtractOptions, extract, type LogInput, type LogProblem, type LogSummary } from '../../logs/index.js';

export const folder = mkdtempSync(join(tmpdir(), 'kopi-logs-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const ALL = '(?s).*';

/** Writes a file in the folder, and returns its path. */
export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const read = (path: string) => readFileSync(path, 'utf8');

export async function collected(run: (options: Pick<ExtractOptions, 'output' | 'onProblem'>) => Promise<LogSummary>) {
  const pieces: Buffer[] = [];
  const problems: LogProblem[] = [];
  const summary = await run({
    output: (bytes) => pieces.push(Buffer.from(bytes)),
    onProblem: (each) => problems.push(each),
  });
  return { text: Buffer.concat(pieces).toString(), problems, summary };
}

export function extracted(patterns: string | string[], input: LogInput | LogInput[], options: ExtractOptions = {}) {
  return collected((common) => extract(patterns, input, { ...options, ...common }));
}

export function* cutUp(bytes: Uint8Array, sizes: number[]) {
  for (let at = 0, index = 0; at < bytes.length; at += sizes[index++ % sizes.length]) {
    yield bytes.subarray(at, at + sizes[index % sizes.length]);
  }
}

export const asJsonLines = (records: string[]) =>
  records.map((record) => `${JSON.stringify({ 0: record })}\n`).join('');

/** Expects a rejection, and that the stream's 'error' event, which may come later, does not reach the process. */
export async function expectOnlyRejection(stream: { closed: boolean }, run: () => Promise<unknown>, reason: string) {
  const onUncaught = vi.fn();
  process.on('uncaughtException', onUncaught);
  onTestFinished(() => void process.off('uncaughtException', onUncaught));
  await expect(run()).rejects.toThrow(reason);
  await vi.waitUntil(() => stream.closed, { timeout: 30_000 });
  await setImmediate();
  expect(onUncaught).not.toHaveBeenCalled();
}

export const messagesOf = ({ problems }: { problems: LogProblem[] }) => problems.map(({ message }) => message);
