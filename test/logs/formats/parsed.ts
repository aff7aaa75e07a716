/** Runs `parse` in this process. */
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { type LogInput, type ParseOptions, parse } from '../../../logs/index.js';

const folder = mkdtempSync(join(tmpdir(), 'kopi-parse-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let files = 0;

/** A file that was last written to at that time. */
export function logFile(content: string | Uint8Array, modified = '2025-03-20T12:00Z'): string {
  const path = join(folder, `${++files}.log`);
  writeFileSync(path, content);
  utimesSync(path, new Date(modified), new Date(modified));
  return path;
}

export async function parsed(inputs: LogInput | LogInput[], options: ParseOptions = {}) {
  const seen = { text: '', kept: '', formats: [] as string[], problems: [] as string[] };
  const summary = await parse(inputs, {
    output: (bytes) => (seen.text += Buffer.from(bytes).toString()),
    unmatched: (bytes) => (seen.kept += Buffer.from(bytes).toString()),
    onFormat: ({ format }) => seen.formats.push(format),
    onProblem: ({ message }) => seen.problems.push(message),
    ...options,
  });
  const lines = options.format === undefined ? seen.text.split('\n').slice(0, -1) : [];
  return { ...seen, ...summary, records: lines.map((line) => JSON.parse(line)) };
}

export function parsedText(text: string, options?: ParseOptions) {
  return parsed(logFile(text), options);
}
