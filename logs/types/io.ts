/** What a run reads and writes. */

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

/** From `start` up to but not including `end`, which is by default the end of the file. */
export interface ByteRange {
  /** The offset of the first byte. */
  readonly start: number;
  /** The offset after the last byte. */
  readonly end?: number;
}
