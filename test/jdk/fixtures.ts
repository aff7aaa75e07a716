/** A fixture holds one line for each case: the case and the JDK's answers. Only record.ts writes one. */
import { readFileSync, writeFileSync } from 'node:fs';
import { type Answers, type Case, printable } from './case.js';

export type Recording = readonly [Case, Answers];

function fileOf(name: string): URL {
  return new URL(`./fixtures/${name}.jsonl`, import.meta.url);
}

export function readFixture(name: string): Recording[] {
  return readFileSync(fileOf(name), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function writeFixture(name: string, recordings: readonly Recording[]): void {
  writeFileSync(fileOf(name), recordings.map((recording) => `${printable(recording)}\n`).join(''));
}
