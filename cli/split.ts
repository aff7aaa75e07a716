/** `kopi split`. */
import type { Command } from 'commander';
import { shown } from '../logs/base/quoting.js';
import { isClosedPipe } from '../logs/base/system-error.js';
import { type SplitOptions, split } from '../logs/index.js';
import { Sink } from '../logs/output/sink.js';
import { IOException } from '../scanner/internal.js';
import { ERROR, reportError, STDOUT } from './messages.js';
import { size } from './options.js';

const EXAMPLES = String.raw`
Each line is START:END, a tab, and the path. A file that cannot be cut, such as gzip, is one part.

Examples:
  kopi split --size 256M logs/*.log > parts.tsv
  kopi split --size 1G access.log | parallel -k --colsep '\t' ./job.sh --byte-range {1} {2}`;

export function addSplit(program: Command): void {
  program
    .command('split')
    .description('List parts of files for a scheduler, to be run with --byte-range.')
    .argument('<file...>', 'regular files; nothing is written to them')
    .requiredOption('--size <size>', 'the bytes in a part, such as 256M', size)
    .option('--encoding <name>', 'the charset, if the runs on the parts will be told one')
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(files: string[], options: SplitOptions): Promise<void> {
  const output = new Sink(STDOUT, { isStaged: false, stop: undefined });
  await output.open();
  try {
    for (const path of files) {
      for (const { start, end } of partsOf(path, options))
        await output.write(Buffer.from(`${start}:${end}\t${path}\n`));
    }
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

/** A file that cannot be read is reported, and does not stop the others. */
function partsOf(path: string, options: SplitOptions): Iterable<{ start: number; end: number }> {
  try {
    if (path === '-') throw new IOException('Standard input cannot be split: name a file');
    if (/[\n\r]/.test(path)) throw new IOException(`${shown(path)}: A name with a line break does not fit on a line`);
    return split(path, options);
  } catch (error) {
    if (!(error instanceof IOException)) throw error;
    reportError(error);
    process.exitCode = ERROR;
    return [];
  }
}
