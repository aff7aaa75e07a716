/**
 * Java's Scanner on a source that is awaited. Calls are answered in the order they were made, and one that the window
 * already decides is answered without waiting for anything.
 */

import { type MatchResult, type Pattern, wrongType } from '../engine/internal.js';
import { DECIMAL, MORE } from './base/constants.js';
import { ASYNC_SCANNER_OPTIONS, type AsyncScannerOptions, checkedOptions } from './base/options.js';
import { AsyncDriver } from './core/async-driver.js';
import { type Cursor, FailFastCursor, LineCursor, MatchCursor, TokenCursor } from './core/cursors.js';
import { ScannerBase } from './core/scanner-base.js';
import type { BigDecimal, TokenType, TokenValues } from './numbers/index.js';
import type { AsyncScannerSource } from './sources/source.js';

/**
 * A `Scanner` that also reads async iterables, Node streams and web streams. The methods that may read return
 * promises, which reject where `Scanner` throws. The source is read only as far as the answers need.
 *
 * @example
 * for await (const line of new AsyncScanner(response.body).lines()) console.log(line);
 */
export class AsyncScanner extends ScannerBase implements AsyncIterable<string> {
  private readonly driver: AsyncDriver;

  /** @throws UnsupportedCharsetException if the charset is unknown */
  constructor(source: AsyncScannerSource, charsetOrOptions?: string | AsyncScannerOptions) {
    const options = checkedOptions(charsetOrOptions, ASYNC_SCANNER_OPTIONS);
    super(options);
    this.driver = new AsyncDriver(this.core, source, options.signal);
  }

  /** Whether there is another token, and if `pattern` is given, whether all of it matches. Consumes nothing. */
  hasNext(pattern?: string | Pattern): Promise<boolean> {
    const { core } = this;
    return this.driver.run(() =>
      pattern === undefined ? core.hasNext() : core.hasNextMatching(core.searchFor(pattern)),
    );
  }

  /**
   * Reads the next token, all of which must match `pattern` if that is given.
   * @throws NoSuchElementException at the end of the input
   * @throws InputMismatchException if the token does not match; it stays unread
   */
  next(pattern?: string | Pattern): Promise<string> {
    const { core } = this;
    return this.driver.run(() => (pattern === undefined ? core.next() : core.nextMatching(core.searchFor(pattern))));
  }

  /** Whether there is another line, or a rest of this one. Consumes nothing. */
  hasNextLine(): Promise<boolean> {
    return this.driver.run(() => this.core.hasNextLine());
  }

  /**
   * Reads the rest of the line and returns it without its separator: CRLF, LF, CR, U+0085, U+2028 or U+2029.
   * @throws NoSuchElementException at the end of the input
   */
  nextLine(): Promise<string> {
    return this.driver.run(() => this.core.nextLine());
  }

  /** Whether the next token is `true` or `false`, in any case. Consumes nothing. */
  hasNextBoolean(): Promise<boolean> {
    return this.hasNextValue('boolean', DECIMAL);
  }

  /** Reads the next token as `true` or `false`, in any case, or rejects with `InputMismatchException` and leaves it. */
  nextBoolean(): Promise<boolean> {
    return this.nextValue('boolean', DECIMAL);
  }

  /** Whether the next token is an integer from -128 to 127, in `radix` or else the scanner's. Consumes nothing. */
  hasNextByte(radix?: number): Promise<boolean> {
    return this.hasNextValue('byte', radix);
  }

  /** Reads the next token as an integer from -128 to 127, or rejects with `InputMismatchException` and leaves it. */
  nextByte(radix?: number): Promise<number> {
    return this.nextValue('byte', radix);
  }

  /** Whether the next token is an integer from -32768 to 32767, in `radix` or else the scanner's. Consumes nothing. */
  hasNextShort(radix?: number): Promise<boolean> {
    return this.hasNextValue('short', radix);
  }

  /** Reads the next token as an integer from -32768 to 32767, or rejects with `InputMismatchException` and leaves it. */
  nextShort(radix?: number): Promise<number> {
    return this.nextValue('short', radix);
  }

  /** Whether the next token is a 32-bit integer, in `radix` or else the scanner's. Consumes nothing. */
  hasNextInt(radix?: number): Promise<boolean> {
    return this.hasNextValue('int', radix);
  }

  /** Reads the next token as a 32-bit integer, or rejects with `InputMismatchException` and leaves it. */
  nextInt(radix?: number): Promise<number> {
    return this.nextValue('int', radix);
  }

  /** Whether the next token is a 64-bit integer, in `radix` or else the scanner's. Consumes nothing. */
  hasNextLong(radix?: number): Promise<boolean> {
    return this.hasNextValue('long', radix);
  }

  /** Reads the next token as a 64-bit integer, or rejects with `InputMismatchException` and leaves it. */
  nextLong(radix?: number): Promise<bigint> {
    return this.nextValue('long', radix);
  }

  /** Whether the next token is an integer of any size, in `radix` or else the scanner's. Consumes nothing. */
  hasNextBigInteger(radix?: number): Promise<boolean> {
    return this.hasNextValue('bigInteger', radix);
  }

  /** Reads the next token as an integer of any size, or rejects with `InputMismatchException` and leaves it. */
  nextBigInteger(radix?: number): Promise<bigint> {
    return this.nextValue('bigInteger', radix);
  }

  /** Whether the next token is a number. Consumes nothing. */
  hasNextFloat(): Promise<boolean> {
    return this.hasNextValue('float', DECIMAL);
  }

  /** Reads the next token as a number, rounded once to single precision, or rejects with `InputMismatchException` and leaves it. */
  nextFloat(): Promise<number> {
    return this.nextValue('float', DECIMAL);
  }

  /** Whether the next token is a number. Consumes nothing. */
  hasNextDouble(): Promise<boolean> {
    return this.hasNextValue('double', DECIMAL);
  }

  /** Reads the next token as a number, or rejects with `InputMismatchException` and leaves it. */
  nextDouble(): Promise<number> {
    return this.nextValue('double', DECIMAL);
  }

  /** Whether the next token is an exact decimal number. Consumes nothing. */
  hasNextBigDecimal(): Promise<boolean> {
    return this.hasNextValue('bigDecimal', DECIMAL);
  }

  /** Reads the next token as an exact decimal number, or rejects with `InputMismatchException` and leaves it. */
  nextBigDecimal(): Promise<BigDecimal> {
    return this.nextValue('bigDecimal', DECIMAL);
  }

  /** Finds `pattern` in the rest of the line, whatever the delimiter, and moves past it. Null if it is not there. */
  findInLine(pattern: string | Pattern): Promise<string | null> {
    return this.driver.run(() => this.core.findInLine(this.core.searchFor(pattern)));
  }

  /**
   * Finds `pattern` in the next `horizon` characters, whatever the delimiter, and moves past it. Null if it is not
   * there. Lookaround sees past the horizon, and `$` does not match at it. A horizon of 0 is the whole input.
   */
  findWithinHorizon(pattern: string | Pattern, horizon: number): Promise<string | null> {
    return this.driver.run(() => this.core.findWithinHorizon(this.core.searchFor(pattern), horizon));
  }

  /**
   * Moves past a match of `pattern` that starts right at the position, whatever the delimiter.
   * @throws NoSuchElementException if there is none
   */
  skip(pattern: string | Pattern): Promise<this> {
    return this.driver.run(() => (this.core.skip(this.core.searchFor(pattern)) === MORE ? MORE : this));
  }

  /** The remaining matches of `pattern`, whatever the delimiter. Leaving the loop early closes the scanner. */
  findAll(pattern: string | Pattern): AsyncIterableIterator<MatchResult> {
    const search = this.core.searchFor(pattern);
    return this.iterate(new FailFastCursor(this.core, new MatchCursor(this.core, search)));
  }

  /**
   * The remaining tokens. Leaving the loop early closes the scanner. To use the scanner inside the loop, iterate over
   * it instead.
   */
  tokens(): AsyncIterableIterator<string> {
    return this.iterate(new FailFastCursor(this.core, new TokenCursor(this.core)));
  }

  /** The remaining lines. Leaving the loop early closes the scanner. */
  lines(): AsyncIterableIterator<string> {
    return this.iterate(new LineCursor(this.core));
  }

  /** The remaining tokens, as by `hasNext()` and `next()`. Leaving the loop early closes the scanner. */
  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    return this.iterate(new TokenCursor(this.core));
  }

  /** Calls `action` with each remaining token, and awaits what it returns. */
  async forEachRemaining(action: (token: string) => unknown): Promise<void> {
    if (typeof action !== 'function') throw wrongType(action, 'action', 'a function');
    for await (const token of this) await action(token);
  }

  /** Releases the source. Waiting and later reads reject with `IllegalStateException`; closing again does nothing. */
  close(): Promise<void> {
    this.core.close();
    return this.driver.release();
  }

  /** Closes the scanner at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  private hasNextValue(type: TokenType, radix: number | undefined): Promise<boolean> {
    return this.driver.run(() => this.core.hasNextValue(type, this.core.values.checkedRadix(radix)));
  }

  private nextValue<Type extends TokenType>(type: Type, radix: number | undefined): Promise<TokenValues[Type]> {
    return this.driver.run(() => this.core.nextValue(type, this.core.values.checkedRadix(radix)));
  }

  private iterate<Item>(cursor: Cursor<Item>): AsyncIterableIterator<Item> {
    this.core.checkOpen();
    let done = false;
    const step = (): IteratorResult<Item> | undefined => {
      const value = done ? null : cursor.step();
      if (value === MORE) return MORE;
      done = value === null;
      return value === null ? { done: true, value: undefined } : { done: false, value };
    };
    return {
      next: () => (done ? Promise.resolve({ done, value: undefined }) : this.driver.run(step)),
      return: async () => {
        done = true;
        await this.close();
        return { done, value: undefined };
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }
}
