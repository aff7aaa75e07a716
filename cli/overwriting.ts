/** Keeps `--output` and `--unmatched` from destroying a file by mistake, in the ways that only the command can see. */
import { basename, extname } from 'node:path';
import { isatty } from 'node:tty';
import { IllegalArgumentException } from '../engine/internal.js';
import { shown } from '../logs/base/quoting.js';
import { refuseOverwriting } from '../logs/commands/check-options.js';
import { filesAt } from '../logs/load-definitions.js';
import { fileBehind, isFilePath } from '../logs/output/sink.js';
import { STDERR, STDIN } from './messages.js';

export interface FileFlags {
  output?: string;
  unmatched?: string;
  patterns?: string[];
}

const SPELLINGS = { output: ['-o', '--output'], unmatched: ['--unmatched'] } as const;

/** @throws IllegalArgumentException if a file must not be overwritten */
export async function guardFiles(files: readonly string[], flags: FileFlags): Promise<void> {
  refuseOverwriting(flags, 'the pattern file', flags.patterns?.flatMap(filesAt) ?? []);
  if (!isatty(STDIN) || !isatty(STDERR)) return;
  for (const name of ['output', 'unmatched'] as const) {
    const path = flags[name];
    if (path === undefined || !isFilePath(path) || !fileBehind(path)?.size) continue;
    if (!looksLikeAnInput(path, SPELLINGS[name], files)) continue;
    if (await agrees(`kopi: --${name} would overwrite ${shown(path)}, which looks like an input. Go on? [y/N] `))
      continue;
    throw new IllegalArgumentException(`Nothing was written. To overwrite unasked, write --${name}=${shown(path)}`);
  }
}

/**
 * With its own name forgotten, `--unmatched *.log` takes the first log for it. Then either no input is left, or the
 * next word is one, with a similar name. A script that reruns at a terminal seldom looks so, and is not held up.
 */
function looksLikeAnInput(path: string, spellings: readonly string[], files: readonly string[]): boolean {
  const { argv } = process;
  const at = argv.findIndex((word, index) => word === path && spellings.includes(argv[index - 1]));
  if (at < 0) return false;
  const stemOf = (name: string) => basename(name).split('.')[0];
  const isSimilar = (file: string) => extname(file) === extname(path) || stemOf(file) === stemOf(path);
  return files.length === 0 || (fileBehind(argv[at + 1]) !== undefined && files.some(isSimilar));
}

async function agrees(question: string): Promise<boolean> {
  const { createInterface } = await import('node:readline');
  process.stderr.write(question);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return /^y(es)?$/i.test(value.trim());
}
