/** Java's Pattern. It never changes once compiled: all that a search changes is in its Matcher. */

import { Verdict } from '../backends/backend.js';
import { requireInteger, requireString } from '../base/arguments.js';
import { IllegalArgumentException } from '../base/errors.js';
import { Mode } from '../base/query.js';
import { CompiledPattern } from '../search/compiled-pattern.js';
import * as Flags from '../syntax/flags.js';
import { parsePattern } from '../syntax/parse.js';
import { type Explanation, explain } from './explain.js';
import { Matcher } from './matcher.js';
import { checkOptions, type PatternOptions } from './options.js';
import { asRegExp } from './regexp.js';
import { regExpSource } from './regexp-source.js';
import { RecentReplacement } from './replacement.js';
import { split, splitAtOnce, splitLazily } from './split.js';

const NO_OPTIONS: PatternOptions = {};

/** Java code calls `Pattern.matches` and `String.matches` in loops, and compiling costs a hundred short searches. */
const recentPatterns: Map<string, Pattern> = /* @__PURE__ */ new Map();
let latestPattern: Pattern | null = null;
const MOST_RECENT_PATTERNS = 64;
const LONGEST_RECENT_PATTERN = 1000;

function recentPattern(regex: string): Pattern {
  let pattern = recentPatterns.get(regex);
  if (pattern === undefined) {
    pattern = Pattern.compile(regex);
    if (regex.length > LONGEST_RECENT_PATTERN) return pattern;
    if (recentPatterns.size === MOST_RECENT_PATTERNS) recentPatterns.clear();
    recentPatterns.set(regex, pattern);
  }
  latestPattern = pattern;
  return pattern;
}

/**
 * A compiled regular expression, with the syntax and the answers of `java.util.regex.Pattern` in JDK 25.
 *
 * @example
 * const matcher = Pattern.compile('(?<id>\\d++)').matcher('order 66');
 * if (matcher.find()) matcher.group('id'); // '66'
 */
export class Pattern {
  /** Only `\n` ends a line for `.`, `^` and `$`. Inline: `(?d)`. */
  static readonly UNIX_LINES: number = Flags.UNIX_LINES;
  /** Ignores the case of ASCII letters, or of all letters together with `UNICODE_CASE`. Inline: `(?i)`. */
  static readonly CASE_INSENSITIVE: number = Flags.CASE_INSENSITIVE;
  /** Ignores white space in the pattern, and comments from `#` to the end of the line. Inline: `(?x)`. */
  static readonly COMMENTS: number = Flags.COMMENTS;
  /** `^` and `$` match at the start and end of each line. Inline: `(?m)`. */
  static readonly MULTILINE: number = Flags.MULTILINE;
  /** The pattern is plain text: no character in it is special. */
  static readonly LITERAL: number = Flags.LITERAL;
  /** `.` matches line terminators too. Inline: `(?s)`. */
  static readonly DOTALL: number = Flags.DOTALL;
  /** Makes `CASE_INSENSITIVE` follow Unicode. Inline: `(?u)`. */
  static readonly UNICODE_CASE: number = Flags.UNICODE_CASE;
  /** Canonically equivalent spellings match each other, such as `é` and `e` with a combining acute accent. */
  static readonly CANON_EQ: number = Flags.CANON_EQ;
  /** `\d`, `\s`, `\w`, `\b` and the POSIX classes follow Unicode. Implies `UNICODE_CASE`. Inline: `(?U)`. */
  static readonly UNICODE_CHARACTER_CLASS: number = Flags.UNICODE_CHARACTER_CLASS;

  /** @internal */
  readonly compiled: CompiledPattern;
  private readonly source: string;
  private readonly givenFlags: number;
  /** @internal */
  readonly recentReplacement: RecentReplacement = new RecentReplacement();

  private constructor(regex: string, flags: number, options: PatternOptions | undefined) {
    this.source = requireString(regex, 'regex');
    if ((flags & Flags.ALL_FLAGS) !== flags) {
      throw new IllegalArgumentException(`Unknown flag 0x${(requireInteger(flags, 'flags') >>> 0).toString(16)}`);
    }
    this.givenFlags = flags;
    const checked = options === undefined ? NO_OPTIONS : checkOptions(options);
    this.compiled = new CompiledPattern(parsePattern(regex, flags, checked.wordBoundary), checked);
  }

  /**
   * Compiles a regular expression.
   *
   * @param flags flag constants joined by `|`, such as `Pattern.CASE_INSENSITIVE | Pattern.MULTILINE`
   * @throws PatternSyntaxException if the expression is not valid
   * @throws LimitExceededError if it is too long or too deeply nested
   */
  static compile(regex: string, flags = 0, options?: PatternOptions): Pattern {
    return new Pattern(regex, flags, options);
  }

  /** Whether the whole input matches. The latest few patterns stay compiled. */
  static matches(regex: string, input: string): boolean {
    const pattern = latestPattern !== null && latestPattern.source === regex ? latestPattern : recentPattern(regex);
    return pattern.test(input, Mode.Matches) ?? pattern.matcher(input).matches();
  }

  /** A regular expression that matches exactly this text. */
  static quote(text: string): string {
    return `\\Q${requireString(text, 'text').replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  /** A new matcher of this pattern over the input. */
  matcher(input: string): Matcher {
    return new Matcher(this, input);
  }

  /** The regular expression that was compiled. */
  pattern(): string {
    return this.source;
  }

  /** The flags, as changed by any inline flags outside groups: those of `(?i)a` are `CASE_INSENSITIVE`. */
  flags(): number {
    return this.compiled.tree.flags;
  }

  /** The number of each named group, in the pattern's order. */
  namedGroups(): ReadonlyMap<string, number> {
    return new Map(this.compiled.tree.namedGroups);
  }

  /**
   * The pieces of the input between matches.
   *
   * @param limit if positive, the most pieces, the last of which holds all the rest; if 0, the default, empty pieces
   * at the end are dropped; if negative, they are kept
   */
  split(input: string, limit = 0): string[] {
    const pieces = splitAtOnce(this.compiled, requireString(input, 'input'), requireInteger(limit, 'limit'));
    return pieces ?? split(this.matcher(input), input, limit, false);
  }

  /** Like `split`, with each match between the pieces that it separates. `limit` does not count the matches. */
  splitWithDelimiters(input: string, limit: number): string[] {
    return split(this.matcher(input), input, requireInteger(limit, 'limit'), true);
  }

  /** The pieces that `split(input)` gives, each found when it is asked for. */
  splitAsStream(input: string): IterableIterator<string> {
    return splitLazily(this.matcher(input), input);
  }

  /** A function that tells whether this pattern is found anywhere in a string. */
  asPredicate(): (input: string) => boolean {
    return (input) => this.test(input, Mode.Find) ?? this.matcher(input).find();
  }

  /** A function that tells whether this pattern matches a whole string. */
  asMatchPredicate(): (input: string) => boolean {
    return (input) => this.test(input, Mode.Matches) ?? this.matcher(input).matches();
  }

  /**
   * This pattern for String's `match`, `replace`, `split` and the rest, and for libraries that take a RegExp. It is
   * called by JavaScript's rules, and matches by Java's.
   *
   * @param flags any of `g`, `y` and `d`, as for a RegExp
   */
  asRegExp(flags = ''): RegExp {
    const regex = this.givenFlags & Flags.LITERAL ? Pattern.quote(this.source) : this.source;
    return asRegExp(this, regExpSource(regex, this.givenFlags), flags);
  }

  /** The pattern's groups, whether a search takes linear time and why not, its search strategy, and its bytecode. */
  explain(): Explanation {
    return explain(this.compiled);
  }

  /** The answer of the short path, which needs no matcher, or null if it has none. */
  private test(input: string, mode: Mode): boolean | null {
    const verdict = this.compiled.strategy.shortPath.search(requireString(input, 'input'), mode, 0);
    return verdict > Verdict.Match ? null : verdict === Verdict.Match;
  }

  /** The regular expression that was compiled. */
  toString(): string {
    return this.source;
  }
}
