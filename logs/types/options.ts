/** The public types of a run. Messages name an option in backquotes, which the command line turns into its flag. */
import type { GrokDefinitions } from '../grok/grok.js';

/** A file's path, `'-'` for standard input, bytes, or chunks such as a stream gives. Gzip is known by its content. */
export type LogInput = string | URL | Uint8Array | AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/**
 * A file's path, `'-'` for standard output, a file descriptor, a Node stream, or a function that takes each piece.
 * The run waits for a slow one. A descriptor or stream is left open.
 * A function's bytes are overwritten once it has returned or its promise settled.
 */
export type LogOutput =
  | string
  | URL
  | number
  | { write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown }
  | ((bytes: Uint8Array) => unknown);

/** What a field can be converted to, by Scanner's rules. */
export type FieldType = 'int' | 'long' | 'double' | 'boolean';

/** The fields of one record. A `long` is a `bigint`, and a group that took no part is `null`. */
export type LogFields = Record<string, string | number | bigint | boolean | null>;

/** From `start` up to but not including `end`, which is by default the end of the file. */
export interface ByteRange {
  /** The offset of the first byte. */
  readonly start: number;
  /** The offset after the last byte. */
  readonly end?: number;
}

/** Something that a run met and went on from. After an `error`, part of the input is missing from the output. */
export interface LogProblem {
  /** A warning loses nothing. */
  readonly severity: 'warning' | 'error';
  /** The input's name. */
  readonly input: string;
  /** Counted from 1. Null if it concerns the whole input. */
  readonly line: number | null;
  /** What happened, in words for people. */
  readonly message: string;
}

/** How far a run has come. */
export interface LogProgress {
  /** As they are stored, before gzip or a charset is undone. */
  readonly bytesRead: number;
  /** Null unless every input is a file of known size. */
  readonly totalBytes: number | null;
  /** As in `LogSummary`, so far. */
  readonly matched: number;
}

/** What a run did. */
export interface LogSummary {
  /** Records that matched; or matches under `scan`; or tokens. */
  readonly matched: number;
  /** Records in which no pattern was found. */
  readonly unmatched: number;
  /** Where the first of those begins. */
  readonly firstUnmatched: { readonly input: string; readonly line: number } | null;
  /** Values that did not convert to their field's type, and stayed strings. */
  readonly unconverted: number;
  /** Problems of severity `error`. */
  readonly errors: number;
  /** Whether the run ended early because the reader of its output went away, as `head` does. */
  readonly outputClosed: boolean;
}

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
  /** Ends the run early. The records read so far are finished, and the summary is returned as usual. */
  readonly signal?: AbortSignal;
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
  /** The type of each field to convert. A value that does not convert stays a string, and is counted in a warning. */
  readonly types?: Readonly<Record<string, FieldType>>;
  /** How numbers are written, as a BCP 47 tag. By default as in `1,234.5`, whatever the host's locale. */
  readonly locale?: string;
  /** No records: every match in the input, as `Scanner.findAll` finds them. */
  readonly scan?: boolean;
  /** Where to keep the records that did not match, each followed by LF. */
  readonly unmatched?: LogOutput;
}

/** The options of `extract`. */
export interface ExtractOptions extends FieldOptions {
  /** Standard output by default. */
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

/** The options of `replace`. */
export interface ReplaceOptions extends RecordOptions {
  /** Standard output by default. */
  readonly output?: LogOutput;
}

/** The options of `tokens`. */
export interface TokenOptions extends RunOptions {
  /** Standard output by default. */
  readonly output?: LogOutput;
  /** The pattern between tokens. White space by default. */
  readonly delimiter?: string;
  /** Tokens that are numbers in this locale are written in plain form: `1.234,5` in `de-DE` as `1234.5`. */
  readonly locale?: string;
  /** Writes each token as a JSON string, so that one with a line break in it still takes one line. */
  readonly json?: boolean;
}
