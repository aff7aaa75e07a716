/** Runs a command that reads files and writes what it makes of them, with its messages, progress bar and exit status. */
import { isatty } from 'node:tty';
import { shown } from '../logs/base/quoting.js';
import type { LogOutput, LogSummary, RunOptions } from '../logs/index.js';
import { isFilePath } from '../logs/output/sink.js';
import {
  ERROR,
  isCapableTerminal,
  MATCHED,
  NOT_MATCHED,
  reportProblem,
  STDERR,
  STDIN,
  STDOUT,
  say,
} from './messages.js';
import type { InputFlags } from './options.js';
import { type FileFlags, guardFiles } from './overwriting.js';
import { ProgressBar } from './progress.js';
import { Interruption } from './signals.js';

type Filter = (inputs: string[], options: RunOptions & { output: LogOutput }) => Promise<LogSummary>;

export async function runFilter(files: string[], flags: InputFlags & FileFlags, filter: Filter): Promise<LogSummary> {
  await guardFiles(files, flags);
  const inputs = files.length === 0 ? ['-'] : files;
  const { encoding, follow, maxRecord, maxSteps, wordBoundary, output } = flags;
  const isTyped = inputs.includes('-') && isatty(STDIN);
  const bar = flags.progress && isCapableTerminal(STDERR) && !follow && !isTyped ? new ProgressBar() : undefined;
  // Through Node's stream, which knows how a Windows console takes text.
  const toTerminal = (bytes: Uint8Array) => {
    bar?.clear();
    return new Promise((resolve) => process.stdout.write(bytes, resolve));
  };
  const toFile = output !== undefined && output !== '-';
  // A signal is how following ends, and a file that is left unfinished has to be removed.
  const interruption = follow || toFile ? new Interruption() : undefined;
  try {
    const summary = await filter(inputs, {
      encoding,
      follow,
      maxRecord,
      maxSteps,
      wordBoundary,
      output: toFile ? output : isatty(STDOUT) ? toTerminal : STDOUT,
      allOrNothing: toFile,
      signal: interruption?.signal,
      onProgress: bar && ((progress) => bar.update(progress)),
      onProblem(problem) {
        bar?.clear();
        reportProblem(problem);
      },
    });
    if (toFile && summary.errors > 0 && isFilePath(output))
      say(`${shown(output)} was not written, because of the errors above`);
    process.exitCode = summary.errors > 0 ? ERROR : summary.matched > 0 || summary.outputClosed ? MATCHED : NOT_MATCHED;
    return summary;
  } finally {
    bar?.clear();
    interruption?.finish(follow === true);
  }
}
