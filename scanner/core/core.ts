/**
 * The scanning core under both scanners. It never reads: each operation either finishes or returns `MORE` having
 * consumed nothing, and is then called again once the window has grown.
 */

import {
  IllegalArgumentException,
  IllegalStateException,
  javaWhitespace,
  Pattern,
  requireInteger,
  wrongType,
} from '../../engine/internal.js';
import { CHUNK_LENGTH, MORE, type More, Outcome } from '../base/constants.js';
import { InputMismatchException, NoSuchElementException } from '../base/errors.js';
import type { ScannerOptions } from '../base/options.js';
import { Mismatch, type TokenType, type TokenValues } from '../numbers/index.js';
import { ValueReader } from '../numbers/values.js';
import { Input } from '../stream/input.js';
import { StreamSearch } from '../stream/stream-search.js';
import type { TextWindow } from '../text/window.js';
import { PatternDelimitedTokens, RunDelimitedTokens } from '../tokens/delimiters.js';
import { LineFinder } from '../tokens/line-finder.js';
import { Tokens } from '../tokens/tokens.js';
import { LastMatch, MatchKind } from './last-match.js';

/** Lookbehind sees at least this many units before the position. */
const LOOKBEHIND_LENGTH = 8192;
const KEPT_SEARCHES = 32;

/** @internal */
export class ScanCore {
  readonly input: Input;
  readonly window: TextWindow;
  readonly values: ValueReader;
  readonly lastMatch: LastMatch;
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

  private readonly tokens: Tokens;
  private readonly lines: LineFinder;
  private searches: Map<string | Pattern, StreamSearch> | null = null;
  private lookBehindLength = LOOKBEHIND_LENGTH;

  // What a `hasNext…` found, which the matching `next…` takes without looking again. That shows in the JDK's answers:
  // on "1 2", hasNextInt(), useDelimiter(",") and nextInt() give 1.
  private peekedPattern: Pattern | null = null;
  private peekedLine = false;
  private peekedStart = 0;
  private peekedEnd = 0;
  private positionAfterPeeked = 0;
  private peekedType: TokenType | null = null;
  private peekedValue: TokenValues[TokenType] = 0;

  constructor(options: ScannerOptions) {
    this.input = new Input(options);
    this.window = this.input.window;
    this.values = new ValueReader(this.window);
    this.lastMatch = new LastMatch(this.window, this.values.locale);
    this.tokens = new Tokens(new RunDelimitedTokens(javaWhitespace(), this.input), this.window);
    this.lines = new LineFinder(this.input);
  }

  hasNext(): boolean | More {
    this.begin();
    const { tokens } = this;
    return tokens.findStart(this.position) ? tokens.start < this.window.length : MORE;
  }

  next(): string | More {
    this.begin();
    this.forgetPeeked();
    const outcome = this.findToken();
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : this.refuseToken(null);
    const { start, end } = this.tokens;
    const { lastMatch } = this;
    lastMatch.kind = MatchKind.Token;
    lastMatch.start = start;
    lastMatch.end = this.position = end;
    return this.window.slice(start, end);
  }

  hasNextMatching(search: StreamSearch): boolean | More {
    this.begin();
    this.forgetPeekedText();
    const outcome = this.matchToken(search);
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : false;
    this.peekedPattern = search.pattern;
    this.peek(search.search.start(0), this.tokens.end, this.tokens.end);
    return true;
  }

  nextMatching(search: StreamSearch): string | More {
    this.checkOpen();
    if (this.peekedPattern === search.pattern) return this.takePeeked();
    this.begin();
    this.forgetPeeked();
    const outcome = this.matchToken(search);
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : this.refuseToken(null);
    this.position = this.tokens.end;
    // The match's start, which in the JDK a `^` inside lookbehind can move off the token's.
    return this.window.slice(search.search.start(0), this.position);
  }

  /** @param radix Has passed `checkedRadix`. */
  hasNextValue(type: TokenType, radix: number): boolean | More {
    this.values.prepare(type, radix);
    this.begin();
    this.forgetPeekedText();
    const outcome = this.findToken();
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : false;
    const value = this.readValue(type, radix);
    if (this.lastMatch.kind !== MatchKind.None) this.positionAfterPeeked = this.tokens.end;
    if (isMismatch(value)) return false;
    if (type !== 'boolean') {
      this.peekedType = type;
      this.peekedValue = value;
    }
    return true;
  }

  nextValue<Type extends TokenType>(type: Type, radix: number): TokenValues[Type] | More {
    if (this.peekedType !== type || !this.values.isLastRadix(type, radix)) return this.nextUnseenValue(type, radix);
    this.checkOpen();
    this.position = this.positionAfterPeeked;
    this.forgetPeeked();
    return this.peekedValue as TokenValues[Type];
  }

  hasNextLine(): boolean | More {
    this.begin();
    this.forgetPeeked();
    const { lines, position, lastMatch } = this;
    if (!lines.find(position)) return MORE;
    if (lines.next === position) return false;
    lastMatch.kind = MatchKind.Line;
    lastMatch.start = position;
    lastMatch.separatorStart = lines.end;
    lastMatch.end = lines.next;
    this.peekedLine = true;
    this.peek(position, lines.end, lines.next);
    return true;
  }

  nextLine(): string | More {
    // The JDK hands out a peeked line even after close().
    if (!this.peekedLine) {
      const found = this.hasNextLine();
      if (found === MORE) return MORE;
      if (!found) throw new NoSuchElementException('No line found');
    }
    return this.takePeeked();
  }

  findInLine(search: StreamSearch): string | null | More {
    this.begin();
    this.forgetPeeked();
    const { lines, position } = this;
    if (!lines.findEnd(position)) return MORE;
    return lines.end === position ? null : this.findBefore(search, lines.end);
  }

  findWithinHorizon(search: StreamSearch, horizon: number): string | null | More {
    this.checkOpen();
    if (requireInteger(horizon, 'horizon') < 0) throw new IllegalArgumentException('horizon < 0');
    this.begin();
    this.forgetPeeked();
    return this.findBefore(search, horizon === 0 ? Number.POSITIVE_INFINITY : this.position + horizon);
  }

  skip(search: StreamSearch): true | More {
    this.begin();
    this.forgetPeeked();
    const outcome = search.lookingAt(this.position);
    if (outcome === Outcome.Undecided) return MORE;
    if (outcome === Outcome.NotFound) throw new NoSuchElementException();
    this.noteSearch(search);
    this.position = search.search.end(0);
    return true;
  }

  /** The search for a pattern that a caller gave. */
  searchFor(pattern: string | Pattern): StreamSearch {
    this.searches ??= new Map();
    let search = this.searches.get(pattern);
    if (search === undefined) {
      search = this.newSearch(pattern);
      if (this.searches.size === KEPT_SEARCHES) this.searches.clear();
      this.searches.set(pattern, search);
    }
    return search;
  }

  /** @param pattern Null for the default. */
  useDelimiter(pattern: Pattern | null): void {
    this.changes++;
    if (pattern === this.delimiter) return;
    const search = pattern === null ? null : this.newSearch(pattern);
    const run = search === null ? javaWhitespace() : search.traits.runOf;
    this.tokens.use(
      run === null
        ? new PatternDelimitedTokens(search as StreamSearch, this.input)
        : new RunDelimitedTokens(run, this.input),
    );
    this.delimiter = pattern;
  }

  /** After `MORE`: drops the text that is no longer needed, and throws if no more can come. */
  makeRoom(): void {
    this.input.checkCanGrow(this.position);
    const count = this.position - this.lookBehindLength;
    // A drop copies what stays, so it waits until at least as much goes.
    if (count < CHUNK_LENGTH / 2 || count < this.window.length - count) return;
    this.window.drop(count);
    this.position -= count;
    this.tokens.shift(count);
    this.lines.shift(count);
    if (this.peekedStart < count) this.forgetPeekedText();
    if (this.positionAfterPeeked < count) this.peekedType = null;
    this.peekedStart = Math.max(0, this.peekedStart - count);
    this.peekedEnd = Math.max(0, this.peekedEnd - count);
    this.positionAfterPeeked = Math.max(0, this.positionAfterPeeked - count);
  }

  checkOpen(): void {
    if (this.closed) throw new IllegalStateException('Scanner closed');
  }

  forgetPeeked(): void {
    this.forgetPeekedText();
    this.peekedType = null;
  }

  private forgetPeekedText(): void {
    this.peekedPattern = null;
    this.peekedLine = false;
  }

  private begin(): void {
    this.checkOpen();
    this.changes = (this.changes + 1) & 0xfffffff;
    this.lastMatch.kind = MatchKind.None;
  }

  private newSearch(given: string | Pattern): StreamSearch {
    const pattern = typeof given === 'string' ? Pattern.compile(given) : given;
    if (!(pattern instanceof Pattern)) throw wrongType(given, 'pattern', 'a string or a Pattern');
    const reach = pattern.compiled.lookBehindReach;
    if (reach > this.lookBehindLength && reach < this.input.maxBuffer) this.lookBehindLength = reach;
    return new StreamSearch(pattern, this.input);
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
    if (outcome === Outcome.Found) this.noteSearch(search);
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
    this.forgetPeeked();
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
    const { lastMatch } = this;
    lastMatch.kind = MatchKind.Value;
    lastMatch.start = start;
    lastMatch.end = end;
    lastMatch.type = type;
    lastMatch.radix = radix;
    lastMatch.locale = this.values.localeOfSyntax(type);
    return value;
  }

  private findBefore(search: StreamSearch, limit: number): string | null | More {
    const outcome = search.find(this.position, limit, this.position);
    if (outcome !== Outcome.Found) return outcome === Outcome.Undecided ? MORE : null;
    this.noteSearch(search);
    this.position = search.search.end(0);
    return this.window.slice(search.search.start(0), this.position);
  }

  private noteSearch(search: StreamSearch): void {
    this.lastMatch.kind = MatchKind.Search;
    this.lastMatch.search = search;
  }

  private peek(start: number, end: number, positionAfter: number): void {
    this.peekedStart = start;
    this.peekedEnd = end;
    this.positionAfterPeeked = positionAfter;
  }

  private takePeeked(): string {
    this.changes++;
    this.position = this.positionAfterPeeked;
    this.forgetPeeked();
    return this.window.slice(this.peekedStart, this.peekedEnd);
  }
}

function isMismatch(value: unknown): value is Mismatch {
  return typeof value === 'object' && value instanceof Mismatch;
}
