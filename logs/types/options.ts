/** The options of each command. Messages name one in backquotes, which the command line turns into its flag. */

import type { PatternOptions } from '../../engine/index.js';
import type { FieldType } from '../fields/field.js';
import type { GrokDefinitions } from '../grok/grok.js';
import type { ByteRange, LogOutput } from './io.js';
import type { FormatChoice, LogProblem, LogProgress } from './reports.js';

/** The options that every run takes. */
export interface RunOptions {
  /** The input's charset. By default a byte-order mark tells, or else it is UTF-8 with windows-1252 for stray bytes. */
  readonly encoding?: string;
  /** Keeps reading as the files grow, are truncated or are rotated, until `signal` aborts. */
  readonly follow?: boolean;
  /** The most bytes in a record, or characters in a token or a match under `scan`. 128 Mi by default. */
  readonly maxRecord?: number;
  /** As for `Pattern.compile`. */
  readonly maxSteps?: number;
  /** As for `Pattern.compile`. */
  readonly wordBoundary?: PatternOptions['wordBoundary'];
  /** Ends the run early. The records read so far are finished, and the summary is returned as usual. */
  readonly signal?: AbortSignal;
  /**
   * Files that are given by path appear only if the run has no error and is not cut short, as under `--output`.
   * Without it, a run that `onProblem` lets go on, or that `signal` ends, keeps what it has written.
   */
  readonly allOrNothing?: boolean;
  /** Told of each problem. Without it the first error is thrown, and warnings go to `process.emitWarning`. */
  readonly onProblem?: (problem: LogProblem) => void;
  /** Called after each block of input. */
  readonly onProgress?: (progress: LogProgress) => void;
}

/** The options of a run that matches patterns against records. */
export interface RecordOptions extends RunOptions {
  /** `Pattern` flags, such as `Pattern.CASE_INSENSITIVE`. */
  readonly flags?: number;
  /** The patterns are grok expressions, `recordStart` too. */
  readonly grok?: boolean;
  /** Grok definitions on top of the built-in ones, such as `loadDefinitions` gives. Implies `grok`. */
  readonly definitions?: GrokDefinitions;
  /** A record runs from a line in which this is found to the next. Its lines are joined by LF, and `.` crosses them. */
  readonly recordStart?: string;
  /** How many threads share the records, this one included. The output is the same. */
  readonly jobs?: number;
  /** Only the records that begin in this range of the file. Adjoining ranges give every record exactly once. */
  readonly byteRange?: ByteRange;
}

/** The options of `readFields`. */
export interface FieldOptions extends RecordOptions {
  /** Files with a pattern on each line that is not blank. These follow the patterns that are given directly. */
  readonly regexpFile?: string | URL | readonly (string | URL)[];
  /** Adds `pattern` to each record: the number, from 1, of the one that matched. Every line of a file counts. */
  readonly withPattern?: boolean;
  /** The type of each field to convert. A value that does not convert stays a string, and is counted in a warning. */
  readonly types?: Readonly<Record<string, FieldType>>;
  /** How numbers are written, as a BCP 47 tag. By default as in `1,234.5`, whatever the host's locale. */
  readonly locale?: string;
  /** How times are written, in the letters of Java's `DateTimeFormatter`. By default any usual spelling is read. */
  readonly timeFormat?: string;
  /** The zone of times that have none: `UTC`, an offset such as `+02:00`, or a region such as `Europe/Paris`. */
  readonly zone?: string;
  /** The year of the first record, if times have none. By default it follows from when the file was last written. */
  readonly year?: number;
  /** Adds `file` and `line` to each record. */
  readonly withSource?: boolean;
  /** Drops terminal control sequences before matching. `parse` always does. */
  readonly stripAnsi?: boolean;
  /** Fields as Logstash's grok filter gives them, nested by `[a][b]`. As for `Grok.compile`. */
  readonly shape?: 'logstash';
  /** No records: every match in the input, as `Scanner.findAll` finds them. */
  readonly scan?: boolean;
  /** Where to keep the records that did not match, each followed by LF. */
  readonly unmatched?: LogOutput;
}

/** The options of `extract`. */
export interface ExtractOptions extends FieldOptions {
  /** Standard output by default. A file grows as the run goes on, unless `allOrNothing` is set. */
  readonly output?: LogOutput;
  /** JSON Lines by default. */
  readonly format?: 'jsonl' | 'csv' | 'tsv';
  /** Whether CSV and TSV begin with the field names. By default they do, unless `byteRange` starts past 0. */
  readonly header?: boolean;
  /** Puts `'` before a CSV or TSV cell that a spreadsheet would run as a formula. On by default. */
  readonly formulaGuard?: boolean;
  /** Colours JSON keys for a terminal. */
  readonly color?: boolean;
}

/** The options of `parse`. */
export interface ParseOptions
  extends Omit<ExtractOptions, 'flags' | 'grok' | 'definitions' | 'scan' | 'regexpFile' | 'withPattern'> {
  /** The name of a built-in format, in place of finding it. */
  readonly as?: string;
  /** The format as it was given to Log4j, Logback, Python's logging, java.util.logging, Apache or nginx. */
  readonly layout?: string;
  /** Told of the format that was found for each input. */
  readonly onFormat?: (choice: FormatChoice) => void;
}

/** The options of `replace`. */
export interface ReplaceOptions extends RecordOptions {
  /** Standard output by default. A file grows as the run goes on, unless `allOrNothing` is set. */
  readonly output?: LogOutput;
}

/** The options of `tokens`. */
export interface TokenOptions extends RunOptions {
  /** Standard output by default. A file grows as the run goes on, unless `allOrNothing` is set. */
  readonly output?: LogOutput;
  /** The pattern between tokens. White space by default. */
  readonly delimiter?: string;
  /** Tokens that are numbers in this locale are written in plain form: `1.234,5` in `de-DE` as `1234.5`. */
  readonly locale?: string;
  /** Writes each token as a JSON string, so that one with a line break in it still takes one line. */
  readonly json?: boolean;
}
