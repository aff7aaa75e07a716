/** The kinds of input that a scanner takes. */

/** Bytes that are read on demand, such as a file. */
export interface ByteSource {
  /**
   * Puts some bytes at the start of `into` and returns how many. It waits for at least one, but should not wait to
   * fill the array. 0 means the end.
   */
  read(into: Uint8Array): number;
  /** Called once, when the scanner is closed. */
  close?(): void;
  /**
   * A short read means that nothing more is there yet.
   * @internal
   */
  readonly interactive?: boolean;
}

/** What a `Scanner` reads: text, bytes, chunks of either, or bytes on demand. */
export type ScannerSource = string | Uint8Array | Iterable<Uint8Array | string> | ByteSource;

/** What an `AsyncScanner` reads: all that a `Scanner` does, async iterables (so Node streams) and web streams. */
export type AsyncScannerSource =
  ScannerSource | AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string>;
