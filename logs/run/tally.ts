/** Adds up the results of blocks, in input order, and words the problems among them. */

import { IOException } from '../../scanner/internal.js';
import { quoted, shown } from '../base/quoting.js';
import type { Unconverted } from '../fields/converter.js';
import { type Block, lineNumber } from '../input/block.js';
import type { Stream } from '../input/pieces.js';
import { type BlockResult, NO_LINE } from '../jobs/job.js';
import type { RecordOptions } from '../types/options.js';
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

  private hasCautioned = false;
  /** For each whole input with text, whether a line of it has begun a record. */
  private readonly startsSeen = new Map<Stream, boolean>();

  constructor(private readonly options: RecordOptions) {}

  add(result: BlockResult, stream: Stream, block: Block): void {
    const { summary } = this;
    const input = stream.name;
    const lineAt = (line: number): number => lineNumber(block, stream.linesDone + 1, line);
    const lineOrNull = (line: number): number | null => (line === NO_LINE ? null : lineAt(line));
    summary.matched += result.matched;
    summary.unmatched += result.unmatched;
    if (result.unmatched > 0) summary.firstUnmatched ??= { input, line: lineAt(result.firstUnmatchedLine) };
    if (result.misreadLine !== NO_LINE && !stream.warnedOfBytes) {
      stream.warnedOfBytes = true;
      this.warn(input, lineAt(result.misreadLine), this.misreadMessage());
    }
    if (result.caution !== undefined && !this.hasCautioned) {
      this.hasCautioned = true;
      this.warn(input, lineAt(result.caution.line), result.caution.message);
    }
    if (this.options.recordStart !== undefined && stream.isWhole && result.lineCount > 0) {
      this.startsSeen.set(stream, this.startsSeen.get(stream) || result.recordStarts > 0);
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
    stream.linesDone += result.lineCount + block.omittedLines;
    stream.abandoned = result.abandoned;
  }

  warn(input: string, line: number | null, message: string): void {
    this.report({ severity: 'warning', input, line, message });
  }

  report(problem: LogProblem): void {
    const { severity, input, line, message } = problem;
    if (severity === 'error') this.summary.errors++;
    const text = `${shown(input)}${line === null ? '' : `:${line}`}: ${message}`;
    if (this.options.onProblem !== undefined) this.options.onProblem(problem);
    else if (severity === 'error') throw new IOException(text);
    else process.emitWarning(text);
  }

  /** Gives the warnings that wait for the final counts. */
  finish(): void {
    const [startless] = [...this.startsSeen].find(([, isSeen]) => !isSeen) ?? [];
    if (startless !== undefined) {
      const message =
        '`recordStart` matches no line, so all of this is one record. Try that pattern with "kopi explain".';
      this.warn(startless.name, null, message);
    }
    for (const [name, { first, input, line }] of this.unconverted) {
      const { count, value, advice } = first;
      // Grok calls it `int` or `long`.
      const type = first.type === 'integer' ? 'long' : first.type;
      const example = quoted(value.length > LONGEST_QUOTED_VALUE ? `${value.slice(0, LONGEST_QUOTED_VALUE)}…` : value);
      const message =
        count === 1
          ? `1 value of ${shown(name)} did not convert to ${type} and stays a string: ${example}`
          : `${count} values of ${shown(name)} did not convert to ${type} and stay strings. The first is ${example}`;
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
