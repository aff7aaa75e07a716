/** Adds up the results of blocks, in input order, and words the problems among them. */

import { IOException } from '../../scanner/base/errors.js';
import type { Unconverted } from '../fields/converter.js';
import type { Block } from '../input/cutter.js';
import type { Stream } from '../input/pieces.js';
import { type BlockResult, NO_LINE } from '../jobs/job.js';
import type { RunOptions } from '../types/options.js';
import type { LogProblem, LogSummary } from '../types/reports.js';

const LONGEST_QUOTED_VALUE = 40;

/** @internal */
export class Tally {
  readonly summary: { -readonly [Key in keyof LogSummary]: LogSummary[Key] } = {
    matched: 0,
    unmatched: 0,
    firstUnmatched: null,
    unconverted: 0,
    errors: 0,
    outputClosed: false,
  };
  private readonly unconverted = new Map<string, { first: Unconverted; input: string; line: number | null }>();

  constructor(private readonly options: RunOptions) {}

  add(result: BlockResult, stream: Stream, { omittedLines }: Block): void {
    const { summary } = this;
    const input = stream.name;
    const lineAt = (line: number): number => stream.linesDone + 1 + line + (line > 0 ? omittedLines : 0);
    const lineOrNull = (line: number): number | null => (line === NO_LINE ? null : lineAt(line));
    summary.matched += result.matched;
    summary.unmatched += result.unmatched;
    if (result.unmatched > 0) summary.firstUnmatched ??= { input, line: lineAt(result.firstUnmatchedLine) };
    if (result.misreadLine !== NO_LINE && !stream.warnedOfBytes) {
      stream.warnedOfBytes = true;
      this.report({ severity: 'warning', input, line: lineAt(result.misreadLine), message: this.misreadMessage() });
    }
    for (const { line, message } of result.failures) {
      this.report({ severity: 'error', input, line: lineOrNull(line), message });
    }
    for (const [name, values] of result.unconverted) {
      summary.unconverted += values.count;
      const earlier = this.unconverted.get(name);
      if (earlier !== undefined) earlier.first.count += values.count;
      else this.unconverted.set(name, { first: values, input, line: lineOrNull(values.line) });
    }
    stream.linesDone += result.lineCount + omittedLines;
    stream.abandoned = result.abandoned;
  }

  report(problem: LogProblem): void {
    const { severity, input, line, message } = problem;
    if (severity === 'error') this.summary.errors++;
    const text = `${input}${line === null ? '' : `:${line}`}: ${message}`;
    if (this.options.onProblem !== undefined) this.options.onProblem(problem);
    else if (severity === 'error') throw new IOException(text);
    else process.emitWarning(text);
  }

  /** Gives the warnings that wait for the final counts. */
  finish(): void {
    for (const [name, { first, input, line }] of this.unconverted) {
      const { count, value, advice } = first;
      // Grok calls it `int` or `long`.
      const type = first.type === 'integer' ? 'long' : first.type;
      const quoted = JSON.stringify(
        value.length > LONGEST_QUOTED_VALUE ? `${value.slice(0, LONGEST_QUOTED_VALUE)}…` : value,
      );
      const message =
        count === 1
          ? `1 value of ${name} did not convert to ${type} and stays a string: ${quoted}`
          : `${count} values of ${name} did not convert to ${type} and stay strings. The first is ${quoted}`;
      this.report({
        severity: 'warning',
        input,
        line,
        message: advice === undefined ? message : `${message}. ${advice}`,
      });
    }
  }

  private misreadMessage(): string {
    const { encoding } = this.options;
    return encoding === undefined
      ? 'Bytes that are not UTF-8 are read as windows-1252, here and further on. Name the charset with `encoding`.'
      : `The text has U+FFFD, which also stands for bytes that are not valid ${encoding}. Check \`encoding\`.`;
  }
}
