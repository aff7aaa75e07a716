/**
 * The scanning core under both scanners. It never reads: each operation either finishes or returns `MORE` having
 * consumed nothing, and is then called again once the window has grown.
 */

import {
  IllegalArgumentException,
  IllegalStateException,
  type Pattern,
  requireInteger,
} from '../../engine/internal.js';
import { MORE, type More, Outcome } from '../base/constants.js';
import { InputMismatchException, NoSuchElementException } from '../base/errors.js';
import type { ScannerOptions } from '../base/options.js';
import { Mismatch, type TokenType, type TokenValues } from '../numbers/index.js';
import { ValueReader } from '../numbers/values.js';
import { Input } from '../stream/input.js';
import { StreamSearch } from '../stream/stream-search.js';
import type { TextWindow } from '../text/window.js';
import { chooseFinder } from '../tokens/choose-finder.js';
import { LineFinder } from '../tokens/line-finder.js';
import { Tokens } from '../tokens/tokens.js';
import { LastMatch, MatchKind } from './last-match.js';
import { patternOf } from './patterns.js';
import { Peeked } from './peeked.js';

const KEPT_SEARCHES = 32;

/** @internal */
export class ScanCore {
  readonly input: Input;
  readonly window: TextWindow;
  readonly tokens: Tokens;
  readonly values: ValueReader;
  readonly lastMatch: LastMatch;
  readonly peeked = new Peeked();
  /** An index into the window. */
  position = 0;
  closed = false;
  /** Counts the calls that disturb a running `tokens()` or `findAll()`. */
  changes = 0;
  /** Whether either has run, so that `changes` matters. */
  watched = false;
  /** The search of the `findAll()` that started last. */
  latestFindAll: StreamSearch | null = null;
  /** Null for the default, which is compiled only if someone asks for it. */
  delimiter: Pattern | null = null;

  private readonly lines: LineFinder;
  private searches: Map<string | Pattern, StreamSearch> | null = null;

  constructor(options: ScannerOptions) {
    this.input = new Input(options);
    this.window = this.input.window;
    this.values = new ValueReader(this.window);
    this.lastMatch = new LastMatch(this.window, this.values.locale);
    this.tokens = new Tokens(chooseFinder(null, this.input), this.window);
    this.lines = new LineFinder(this.input);
  }

  hasNext(): boolean | More {
    this.begin();
    const { tokens } = this;
    return tokens.findStart(this.position) ? tokens.start < this.window.length : MORE;
  }

  next(): string | More {
    this.begin();
    this.peeked.forget();
    const outcome = this.findToken();
    if (outcome === Outcome.Found) return this.takeToken();
    return outcome === Outcome.Undecided ? MORE : this.refuseToken(null);
  }

  hasNextMatching(search: StreamSearch): boolean | More {
    this.begin();
    this.peeked.forgetText();
    const outcome = this.matchToken(search);
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : false;
    this.peeked.pattern = search.pattern;
    this.peeked.setText(search.search.start(0), this.tokens.end, this.tokens.end);
    return true;
  }

  nextMatching(search: StreamSearch): string | More {
    this.checkOpen();
    if (this.peeked.pattern === search.pattern) return this.takePeekedText();
    this.begin();
    this.peeked.forget();
    const outcome = this.matchToken(search);
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : this.refuseToken(null);
    this.position = this.tokens.end;
    // The match's start, which in the JDK a `^` inside lookbehind can move off the token's.
    return this.window.slice(search.search.start(0), this.position);
  }

  /** @param radix Has passed `checkedRadix`. */
  hasNextValue(type: TokenType, radix: number): boolean | More {
    const { peeked } = this;
    this.values.prepare(type, radix);
    this.begin();
    peeked.forgetText();
    const outcome = this.findToken();
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : false;
    const value = this.readValue(type, radix);
    if (this.lastMatch.kind !== MatchKind.None) peeked.positionAfter = this.tokens.end;
    if (isMismatch(value)) return false;
    if (type !== 'boolean') peeked.setValue(type, value);
    return true;
  }

  nextValue<Type extends TokenType>(type: Type, radix: number): TokenValues[Type] | More {
    const { peeked } = this;
    if (peeked.type !== type || !this.values.isLastRadix(type, radix)) return this.nextUnseenValue(type, radix);
    this.checkOpen();
    this.position = peeked.positionAfter;
    peeked.forget();
    return peeked.valueAs(type);
  }

  hasNextLine(): boolean | More {
    const { lines, position, lastMatch, peeked } = this;
    this.begin();
    peeked.forget();
    if (!lines.find(position)) return MORE;
    if (lines.next === position) return false;
    lastMatch.note(MatchKind.Line, position, lines.next);
    lastMatch.separatorStart = lines.end;
    peeked.isLine = true;
    peeked.setText(position, lines.end, lines.next);
    return true;
  }

  nextLine(): string | More {
    // The JDK hands out a peeked line even after close().
    if (!this.peeked.isLine) {
      const found = this.hasNextLine();
      if (found === MORE) return MORE;
      if (!found) throw new NoSuchElementException('No line found');
    }
    return this.takePeekedText();
  }

  findInLine(search: StreamSearch): string | null | More {
    this.begin();
    this.peeked.forget();
    const { lines, position } = this;
    if (!lines.findEnd(position)) return MORE;
    return lines.end === position ? null : this.findBefore(search, lines.end);
  }

  findWithinHorizon(search: StreamSearch, horizon: number): string | null | More {
    this.checkOpen();
    if (requireInteger(horizon, 'horizon') < 0) throw new IllegalArgumentException('horizon < 0');
    this.begin();
    this.peeked.forget();
    return this.findBefore(search, horizon === 0 ? Number.POSITIVE_INFINITY : this.position + horizon);
  }

  skip(search: StreamSearch): true | More {
    this.begin();
    this.peeked.forget();
    const outcome = search.lookingAt(this.position);
    if (outcome === Outcome.Undecided) return MORE;
    if (outcome === Outcome.NotFound) throw new NoSuchElementException();
    this.lastMatch.noteSearch(search);
    this.position = search.search.end(0);
    return true;
  }

  /** The search for a pattern that a caller gave. */
  searchFor(pattern: string | Pattern): StreamSearch {
    this.searches ??= new Map();
    let search = this.searches.get(pattern);
    if (search === undefined) {
      search = new StreamSearch(patternOf(pattern), this.input);
      if (this.searches.size === KEPT_SEARCHES) this.searches.clear();
      this.searches.set(pattern, search);
    }
    return search;
  }

  /** @param pattern Null for the default. */
  useDelimiter(pattern: Pattern | null): void {
    this.changes++;
    if (pattern === this.delimiter) return;
    this.tokens.use(chooseFinder(pattern, this.input));
    this.delimiter = pattern;
  }

  /** After `MORE`: drops the text that is no longer needed, and throws if no more can come. */
  compact(): void {
    this.input.checkCanGrow(this.position);
    const count = this.input.dropConsumed(this.position);
    if (count === 0) return;
    this.position -= count;
    this.tokens.shift(count);
    this.lines.shift(count);
    this.peeked.shift(count);
  }

  close(): void {
    this.closed = true;
    this.tokens.forget();
    this.peeked.type = null;
  }

  checkOpen(): void {
    if (this.closed) throw new IllegalStateException('Scanner closed');
  }

  countChange(): void {
    this.changes = (this.changes + 1) & 0xfffffff;
  }

  /** Consumes the token whose bounds `tokens` holds. */
  takeToken(): string {
    const { start, end } = this.tokens;
    this.lastMatch.note(MatchKind.Token, start, end);
    this.position = end;
    return this.window.slice(start, end);
  }

  private begin(): void {
    this.checkOpen();
    this.countChange();
    this.lastMatch.kind = MatchKind.None;
  }

  private findToken(): Outcome {
    const { tokens } = this;
    if (!tokens.findStart(this.position)) return Outcome.Undecided;
    if (tokens.start === this.window.length) return Outcome.NotFound;
    return tokens.findEnd() ? Outcome.Found : Outcome.Undecided;
  }

  private matchToken(search: StreamSearch): Outcome {
    let outcome = this.findToken();
    if (outcome === Outcome.Found) outcome = search.matches(this.tokens.start, this.tokens.end);
    if (outcome === Outcome.Found) this.lastMatch.noteSearch(search);
    return outcome;
  }

  /** As in the JDK, the delimiter stays skipped: on "  x y", a failed nextInt() and then nextLine() give "x y". */
  private refuseToken(message: string | null): never {
    this.position = this.tokens.start;
    if (this.position === this.window.length) throw new NoSuchElementException();
    throw new InputMismatchException(message ?? undefined);
  }

  private nextUnseenValue<Type extends TokenType>(type: Type, radix: number): TokenValues[Type] | More {
    this.values.prepare(type, radix);
    this.peeked.forget();
    this.begin();
    const outcome = this.findToken();
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : this.refuseToken(null);
    const value = this.readValue(type, radix);
    if (isMismatch(value)) return this.refuseToken(value.message);
    this.position = this.tokens.end;
    return value;
  }

  /** A token that is well formed but out of range still counts as a match. */
  private readValue<Type extends TokenType>(type: Type, radix: number): TokenValues[Type] | Mismatch {
    const { start, end } = this.tokens;
    const value = this.values.read(type, radix, start, end);
    if (isMismatch(value) && value.message === null) return value;
    this.lastMatch.noteValue(start, end, type, radix, this.values.localeOfSyntax(type));
    return value;
  }

  private findBefore(search: StreamSearch, limit: number): string | null | More {
    const outcome = search.find(this.position, limit, this.position);
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : null;
    this.lastMatch.noteSearch(search);
    this.position = search.search.end(0);
    return this.window.slice(search.search.start(0), this.position);
  }

  private takePeekedText(): string {
    const { peeked } = this;
    this.changes++;
    this.position = peeked.positionAfter;
    peeked.forget();
    return this.window.slice(peeked.start, peeked.end);
  }
}

function isMismatch(value: unknown): value is Mismatch {
  return typeof value === 'object' && value instanceof Mismatch;
}
