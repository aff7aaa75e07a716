/** The JDK's recorded answers about Scanner: in each file of fixtures/, one question and its answer a line. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { printable } from '../jdk/case.js';

export const EXAMPLES = readdirSync(new URL('../../examples/scanner', import.meta.url)).map((file) =>
  file.replace('.ts', ''),
);

const fileOf = (name: string): URL => new URL(`./fixtures/${name}.jsonl`, import.meta.url);

export function readRecords<Question, Answer>(name: string): [Question, Answer][] {
  const lines = readFileSync(fileOf(name), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

export function writeRecords(name: string, records: readonly (readonly [unknown, unknown])[]): void {
  writeFileSync(fileOf(name), records.map((record) => `${printable(record)}\n`).join(''));
}
