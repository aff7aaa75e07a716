/** Java's Scanner on a blocking source: the core, and a loop that reads whenever the core asks for more. */

import { type MatchResult, type Pattern, wrongType } from '../engine/internal.js';
import { DECIMAL, MORE, type More } from './base/constants.js';
import { checkedOptions, SCANNER_OPTIONS, type ScannerOptions } from './base/options.js';
import type { ScanCore } from './core/core.js';
import { type Cursor, FailFastCursor, LineCursor, MatchCursor, TokenCursor } from './core/cursors.js';
import {
  hasKnownFloat,
  hasKnownInteger,
  hasKnownToken,
  knowsFloat,
  knowsInteger,
  knowsToken,
  nextKnownNumber,
  nextKnownToken,
} from './core/known-token.js';
import { ScanIterator } from './core/scan-iterator.js';
import { ScannerBase } from './core/scanner-base.js';
import { type BigDecimal, bigIntOf, type IntegerType, type TokenType, type TokenValues } from './numbers/index.js';
import { type Chunk, type ChunkReader, NO_CHUNKS, openChunks } from './sources/chunks.js';
import type { ScannerSource } from './sources/source.js';

/**
 * Reads tokens, numbers, lines and matches from text, bytes or a file, as `java.util.Scanner` does.
 * A method blocks only while the input so far does not decide its answer.
 *
 * @example
 * const scanner = new Scanner('1 fish 2 fish').useDelimiter('\\s*fish\\s*');
 * scanner.nextInt() + scanner.nextInt(); // 3
 */
export class Scanner extends ScannerBase implements Iterable<string> {
  private readonly reader: ChunkReader;

  /** @throws UnsupportedCharsetException if the charset is unknown */
  constructor(source: ScannerSource, charsetOrOptions?: string | ScannerOptions) {
    super(checkedOptions(charsetOrOptions, SCANNER_OPTIONS));
    this.reader = typeof source === 'string' && this.core.input.offerWhole(source) ? NO_CHUNKS : openChunks(source);
  }

  /** Whether there is another token, and if `pattern` is given, whether all of it matches. Consumes nothing. */
  hasNext(pattern?: string | Pattern): boolean {
    return (pattern === undefined && hasKnownToken(this.core)) || this.hasNextToken(pattern);
  }

  /**
   * Reads the next token, all of which must match `pattern` if that is given.
   * @throws NoSuchElementException at the end of the input
   * @throws InputMismatchException if the token does not match; it stays unread
   */
  next(pattern?: string | Pattern): string {
    return pattern === undefined && knowsToken(this.core) ? nextKnownToken(this.core) : this.nextToken(pattern);
  }

  /** Whether there is another line, or a rest of this one. Consumes nothing. */
  hasNextLine(): boolean {
    let found = this.core.hasNextLine();
    while (found === MORE) found = this.refilled().hasNextLine();
    return found;
  }

  /**
   * Reads the rest of the line and returns it without its separator: CRLF, LF, CR, U+0085, U+2028 or U+2029.
   * @throws NoSuchElementException at the end of the input
   */
  nextLine(): string {
    let line = this.core.nextLine();
    while (line === MORE) line = this.refilled().nextLine();
    return line;
  }

  /** Whether the next token is `true` or `false`, in any case. Consumes nothing. */
  hasNextBoolean(): boolean {
    return this.hasNextValue('boolean', DECIMAL);
  }

  /** Reads the next token as `true` or `false`, in any case, or throws `InputMismatchException` and leaves it. */
  nextBoolean(): boolean {
    return this.nextValue('boolean', DECIMAL);
  }

  /** Whether the next token is an integer from -128 to 127, in `radix` or else the scanner's. Consumes nothing. */
  hasNextByte(radix?: number): boolean {
    return this.hasNextInteger('byte', radix);
  }

  /** Reads the next token as an integer from -128 to 127, or throws `InputMismatchException` and leaves it. */
  nextByte(radix?: number): number {
    return this.nextSmallInteger('byte', radix);
  }

  /** Whether the next token is an integer from -32768 to 32767, in `radix` or else the scanner's. Consumes nothing. */
  hasNextShort(radix?: number): boolean {
    return this.hasNextInteger('short', radix);
  }

  /** Reads the next token as an integer from -32768 to 32767, or throws `InputMismatchException` and leaves it. */
  nextShort(radix?: number): number {
    return this.nextSmallInteger('short', radix);
  }

  /** Whether the next token is a 32-bit integer, in `radix` or else the scanner's. Consumes nothing. */
  hasNextInt(radix?: number): boolean {
    return this.hasNextInteger('int', radix);
  }

  /** Reads the next token as a 32-bit integer, or throws `InputMismatchException` and leaves it. */
  nextInt(radix?: number): number {
    return this.nextSmallInteger('int', radix);
  }

  /** Whether the next token is a 64-bit integer, in `radix` or else the scanner's. Consumes nothing. */
  hasNextLong(radix?: number): boolean {
    return this.hasNextInteger('long', radix);
  }

  /** Reads the next token as a 64-bit integer, or throws `InputMismatchException` and leaves it. */
  nextLong(radix?: number): bigint {
    return this.nextLargeInteger('long', radix);
  }

  /** Whether the next token is an integer of any size, in `radix` or else the scanner's. Consumes nothing. */
  hasNextBigInteger(radix?: number): boolean {
    return this.hasNextInteger('bigInteger', radix);
  }

  /** Reads the next token as an integer of any size, or throws `InputMismatchException` and leaves it. */
  nextBigInteger(radix?: number): bigint {
    return this.nextLargeInteger('bigInteger', radix);
  }

  /** Whether the next token is a number. Consumes nothing. */
  hasNextFloat(): boolean {
    return hasKnownFloat(this.core, 'float') || this.hasNextValue('float', DECIMAL);
  }

  /** Reads the next token as a number, rounded once to single precision, or throws `InputMismatchException` and leaves it. */
  nextFloat(): number {
    return knowsFloat(this.core, 'float') ? nextKnownNumber(this.core) : this.nextValue('float', DECIMAL);
  }

  /** Whether the next token is a number. Consumes nothing. */
  hasNextDouble(): boolean {
    return hasKnownFloat(this.core, 'double') || this.hasNextValue('double', DECIMAL);
  }

  /** Reads the next token as a number, or throws `InputMismatchException` and leaves it. */
  nextDouble(): number {
    return knowsFloat(this.core, 'double') ? nextKnownNumber(this.core) : this.nextValue('double', DECIMAL);
  }

  /** Whether the next token is an exact decimal number. Consumes nothing. */
  hasNextBigDecimal(): boolean {
    return this.hasNextValue('bigDecimal', DECIMAL);
  }

  /** Reads the next token as an exact decimal number, or throws `InputMismatchException` and leaves it. */
  nextBigDecimal(): BigDecimal {
    return this.nextValue('bigDecimal', DECIMAL);
  }

  /** Finds `pattern` in the rest of the line, whatever the delimiter, and moves past it. Null if it is not there. */
  findInLine(pattern: string | Pattern): string | null {
    const search = this.core.searchFor(pattern);
    return this.decide(() => this.core.findInLine(search));
  }

  /**
   * Finds `pattern` in the next `horizon` characters, whatever the delimiter, and moves past it. Null if it is not
   * there. Lookaround sees past the horizon, and `$` does not match at it. A horizon of 0 is the whole input.
   */
  findWithinHorizon(pattern: string | Pattern, horizon: number): string | null {
    const search = this.core.searchFor(pattern);
    return this.decide(() => this.core.findWithinHorizon(search, horizon));
  }

  /**
   * Moves past a match of `pattern` that starts right at the position, whatever the delimiter.
   * @throws NoSuchElementException if there is none
   */
  skip(pattern: string | Pattern): this {
    const search = this.core.searchFor(pattern);
    this.decide(() => this.core.skip(search));
    return this;
  }

  /** The remaining matches of `pattern`, whatever the delimiter, found as they are asked for. */
  findAll(pattern: string | Pattern): IterableIterator<MatchResult> {
    const search = this.core.searchFor(pattern);
    return this.iterate(new FailFastCursor(this.core, new MatchCursor(this.core, search)));
  }

  /** The remaining tokens, read as they are asked for. To use the scanner inside the loop, iterate over it instead. */
  tokens(): IterableIterator<string> {
    return this.iterate(new FailFastCursor(this.core, new TokenCursor(this.core)));
  }

  /** The remaining lines, read as they are asked for. */
  lines(): IterableIterator<string> {
    return this.iterate(new LineCursor(this.core));
  }

  /** The remaining tokens, as by `hasNext()` and `next()`. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.iterate(new TokenCursor(this.core));
  }

  /** Calls `action` with each remaining token. */
  forEachRemaining(action: (token: string) => void): void {
    if (typeof action !== 'function') throw wrongType(action, 'action', 'a function');
    while (this.hasNext()) action(this.next());
  }

  /** Closes the source. Reading then throws `IllegalStateException`; closing again does nothing. */
  close(): void {
    if (this.core.closed) return;
    this.core.close();
    try {
      this.reader.close();
    } catch (error) {
      this.core.input.record(error);
    }
  }

  /** Closes the scanner at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  private hasNextToken(pattern: string | Pattern | undefined): boolean {
    const search = pattern === undefined ? null : this.core.searchFor(pattern);
    for (let { core } = this; ; core = this.refilled()) {
      const found = search === null ? core.hasNext() : core.hasNextMatching(search);
      if (found !== MORE) return found;
    }
  }

  private nextToken(pattern: string | Pattern | undefined): string {
    const search = pattern === undefined ? null : this.core.searchFor(pattern);
    for (let { core } = this; ; core = this.refilled()) {
      const token = search === null ? core.next() : core.nextMatching(search);
      if (token !== MORE) return token;
    }
  }

  private hasNextInteger(type: IntegerType, radix: number | undefined): boolean {
    return (radix === undefined && hasKnownInteger(this.core, type)) || this.hasNextValue(type, radix);
  }

  private nextSmallInteger(type: 'byte' | 'short' | 'int', radix: number | undefined): number {
    const { core } = this;
    return radix === undefined && knowsInteger(core, type) ? nextKnownNumber(core) | 0 : this.nextValue(type, radix);
  }

  private nextLargeInteger(type: 'long' | 'bigInteger', radix: number | undefined): bigint {
    const { core } = this;
    return radix === undefined && knowsInteger(core, type)
      ? bigIntOf(nextKnownNumber(core))
      : this.nextValue(type, radix);
  }

  private hasNextValue(type: TokenType, given: number | undefined): boolean {
    const radix = this.core.values.checkedRadix(given);
    let found = this.core.hasNextValue(type, radix);
    while (found === MORE) found = this.refilled().hasNextValue(type, radix);
    return found;
  }

  private nextValue<Type extends TokenType>(type: Type, given: number | undefined): TokenValues[Type] {
    const radix = this.core.values.checkedRadix(given);
    let value = this.core.nextValue(type, radix);
    while (value === MORE) value = this.refilled().nextValue(type, radix);
    return value;
  }

  /** The methods that run once a token spell this loop out, which spares them the closure. */
  private decide<Result>(operation: () => Result | More): Result {
    for (;;) {
      const result = operation();
      if (result !== MORE) return result;
      this.refilled();
    }
  }

  private iterate<Item>(cursor: Cursor<Item>): IterableIterator<Item> {
    this.core.checkOpen();
    return new ScanIterator(cursor, () => this.refilled());
  }

  /** The core, once its window has grown or its input has ended. */
  private refilled(): ScanCore {
    const { core, reader } = this;
    const { input } = core;
    core.compact();
    do {
      if (input.needsChunk) this.readChunk();
      input.feed(core.position);
    } while (input.prefersMore(core.position) && !reader.drained);
    input.backoff.noteRetry();
    return core;
  }

  private readChunk(): void {
    let chunk: Chunk | null;
    try {
      chunk = this.reader.read();
    } catch (error) {
      this.core.input.fail(error);
      return;
    }
    this.core.input.offer(chunk);
  }
}
