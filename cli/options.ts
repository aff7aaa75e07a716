/** The flags that several commands share, and how they become the options of `kopi-regex/logs`. */

import { type Command, InvalidArgumentError, Option } from 'commander';
import { Pattern, type PatternOptions } from '../engine/internal.js';
import { type ByteRange, loadDefinitions, type RecordOptions } from '../logs/index.js';

type SearchFlags = Pick<PatternOptions, 'maxSteps' | 'wordBoundary'>;

export interface PatternFlags extends SearchFlags {
  ignoreCase?: boolean;
  grok?: boolean;
  patterns?: string[];
}

export interface InputFlags extends SearchFlags {
  encoding?: string;
  follow?: boolean;
  maxRecord?: number;
  output?: string;
  progress: boolean;
}

export interface RecordFlags extends PatternFlags, InputFlags {
  recordStart?: string;
  jobs?: number;
  byteRange?: ByteRange;
}

export function addPatternFlags(command: Command): Command {
  return command
    .option('-i, --ignore-case', 'ignore the case of ASCII letters; put (?iu) in the pattern for all letters')
    .option('--grok', 'the patterns are grok, such as %{IP:client}')
    .option('--patterns <path>', 'load grok definitions from a file or folder; repeatable; implies --grok', collect);
}

export function addRecordFlags(command: Command): Command {
  return command
    .option('--record-start <pattern>', 'a record runs from one line that matches to the next, as stack traces do')
    .option('-j, --jobs <n>', 'how many threads share the records; the output is the same', wholeNumber)
    .option('--byte-range <start:end>', 'only the records that begin in that range of the file', byteRange);
}

export function addInputFlags(command: Command): Command {
  return addSearchFlags(
    command
      .option('-o, --output <file>', 'write there; the file appears only if the run ends well')
      .option('--encoding <name>', "the input's charset (default: by its byte-order mark, or else UTF-8)")
      .option('-f, --follow', 'keep reading as the files grow, are truncated or are rotated')
      .option('--no-progress', 'show no progress bar')
      .option('--max-record <size>', 'the longest record, token or match (default: 128M)', size),
  );
}

export function addSearchFlags(command: Command): Command {
  const wordBoundary = new Option(
    '--word-boundary <jdk>',
    'whose \\b to follow: for jdk17, letters of every script make words',
  );
  return command
    .option('--max-steps <n>', 'the most work for one search, or Infinity', stepCount)
    .addOption(wordBoundary.choices(['jdk25', 'jdk17']));
}

export function patternOptions({ ignoreCase, grok, patterns, maxSteps, wordBoundary }: PatternFlags) {
  return {
    flags: ignoreCase ? Pattern.CASE_INSENSITIVE : 0,
    grok: grok === true || patterns !== undefined,
    definitions: patterns && loadDefinitions(...patterns),
    maxSteps,
    wordBoundary,
  };
}

export function recordOptions(flags: RecordFlags): RecordOptions {
  const { recordStart, jobs, byteRange } = flags;
  return { ...patternOptions(flags), recordStart, jobs, byteRange };
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number of at least 1.');
  return Number(text);
}

function stepCount(text: string): number {
  return text === 'Infinity' ? Number.POSITIVE_INFINITY : wholeNumber(text);
}

export function size(text: string): number {
  const [, digits, unit] = /^(\d+)([KMGT]?)$/i.exec(text) ?? [];
  if (digits === undefined)
    throw new InvalidArgumentError('A size is a whole number of bytes, or one with K, M, G or T.');
  return Number(digits) * 1024 ** ['', 'K', 'M', 'G', 'T'].indexOf(unit.toUpperCase());
}

function byteRange(text: string): ByteRange {
  const [start, end, ...rest] = text.split(':');
  if (end === undefined || rest.length > 0) throw new InvalidArgumentError('Write it as START:END, such as 0:64M.');
  return { start: start === '' ? 0 : size(start), end: end === '' ? undefined : size(end) };
}
