/** Runs a command that reads files and writes to standard output, with its messages, progress bar and exit status. */
import { isatty } from 'node:tty';
import type { LogOutput, LogSummary, RunOptions } from '../logs/index.js';
import { ERROR, isCapableTerminal, MATCHED, NOT_MATCHED, reportProblem, STDERR, STDIN, STDOUT } from './messages.js';
import type { InputFlags } from './options.js';
import { ProgressBar } from './progress.js';

type Filter = (inputs: string[], options: RunOptions & { output: LogOutput }) => Promise<LogSummary>;

export async function runFilter(files: string[], flags: InputFlags, filter: Filter): Promise<LogSummary> {
  const inputs = files.length === 0 ? ['-'] : files;
  const { encoding, follow, maxRecord, maxSteps } = flags;
  const isTyped = inputs.includes('-') && isatty(STDIN);
  const bar = flags.progress && isCapableTerminal(STDERR) && !follow && !isTyped ? new ProgressBar() : undefined;
  // Through Node's stream, which knows how a Windows console takes text.
  const toTerminal = (bytes: Uint8Array) => {
    bar?.clear();
    return new Promise((resolve) => process.stdout.write(bytes, resolve));
  };
  try {
    const summary = await filter(inputs, {
      encoding,
      follow,
      maxRecord,
      maxSteps,
      output: isatty(STDOUT) ? toTerminal : STDOUT,
      signal: follow ? interruption() : undefined,
      onProgress: bar && ((progress) => bar.update(progress)),
      onProblem(problem) {
        bar?.clear();
        reportProblem(problem);
      },
    });
    process.exitCode = summary.errors > 0 ? ERROR : summary.matched > 0 || summary.outputClosed ? MATCHED : NOT_MATCHED;
    return summary;
  } finally {
    bar?.clear();
  }
}

/** A signal is how following ends, so the first one lets the run finish in order. A second ends it at once. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => controller.abort());
  return controller.signal;
}
