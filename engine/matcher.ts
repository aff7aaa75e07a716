/**
 * Java's Matcher: the state between searches. Its Search is left as it is until the next search begins, because
 * `hitEnd()` may have to replay the latest one even after a reset or a change of pattern.
 */
import { requireBoolean, requireInteger, requireString, wrongType } from './arguments.js';
import type { CompiledPattern } from './compiled-pattern.js';
import { ConcurrentModificationException, IllegalArgumentException, IndexOutOfBoundsException } from './errors.js';
import { groupNumber, type MatchResult, MatchSnapshot, noMatch, OffsetsSnapshot } from './match-result.js';
import type { Pattern } from './pattern.js';
import { expandReplacement, parseReplacement, type Replacement } from './replacement.js';
import { Search } from './search.js';
import type { Appendable } from './string-builder.js';
import { type Text, textOf } from './text/text.js';

/** Gives the replacement for a match. `$` and `\` are special in what it returns: see `Matcher.quoteReplacement`. */
export type Replacer = (match: MatchResult) => string;

const NO_MATCH = 0;
const MATCH = 1;
/** After `usePattern`, or a `find()` past an empty match at the end, the JDK keeps the offsets but no groups. */
const OFFSETS_ONLY = 2;

/** In place of `last` after a failure, until it is needed: only a replay tells where the JDK would resume. */
const UNSETTLED = -2;

/** Searches one input for one pattern, and holds the latest match. Made by `Pattern.matcher`. */
export class Matcher implements MatchResult {
  private parent: Pattern;
  private input: string;
  private text: Text;
  private search: Search;
  private searchPattern: CompiledPattern;
  private searched = false;
  private from = 0;
  private to = 0;
  private transparent = false;
  private anchoring = true;
  private state = NO_MATCH;
  private first = -1;
  /** The end of the latest match, or -1 if there has been no search since the reset. */
  private last = -1;
  private appendFrom = 0;
  private changes = 0;

  /** @internal */
  constructor(pattern: Pattern, input: string) {
    this.parent = pattern;
    this.input = requireString(input, 'input');
    this.to = input.length;
    this.text = textOf(input);
    this.searchPattern = pattern.compiled;
    this.search = new Search(pattern.compiled, this.text);
  }

  /** A replacement string that stands for exactly this text: `$` and `\` are escaped. */
  static quoteReplacement(text: string): string {
    return requireString(text, 'text').replaceAll('\\', '\\\\').replaceAll('$', '\\$');
  }

  /** Finds the next match in the region. Given `start`, resets this matcher first and searches from that offset. */
  find(start?: number): boolean {
    if (start !== undefined) return this.findFrom(start);
    const last = this.settleLast();
    const next = last < this.from ? this.from : last === this.first ? last + 1 : last;
    if (next > this.to) {
      if (this.state === MATCH) this.state = OFFSETS_ONLY;
      return false;
    }
    return this.conclude(this.prepare().find(next, last < 0 ? next : last, Math.max(last, 0)));
  }

  /** Whether the whole region matches. */
  matches(): boolean {
    const last = this.settleLast();
    return this.conclude(this.prepare().matches(last < 0 ? this.from : last, Math.max(last, 0)));
  }

  /** Whether the region begins with a match. */
  lookingAt(): boolean {
    const last = this.settleLast();
    return this.conclude(this.prepare().lookingAt(last < 0 ? this.from : last, Math.max(last, 0)));
  }

  /** The matches that `find()` would go on to give, each found when it is asked for. Does not reset this matcher. */
  *results(): IterableIterator<MatchResult> {
    while (this.find()) {
      const { changes } = this;
      yield this.toMatchResult();
      this.requireUnchanged(changes);
    }
  }

  start(group?: number | string): number {
    if (this.state === NO_MATCH) throw noMatch();
    if (group === undefined) return this.first;
    const number = groupNumber(this.parent.compiled.tree, group);
    return this.state === MATCH ? this.search.start(number) : -1;
  }

  end(group?: number | string): number {
    if (this.state === NO_MATCH) throw noMatch();
    if (group === undefined) return this.last;
    const number = groupNumber(this.parent.compiled.tree, group);
    return this.state === MATCH ? this.search.end(number) : -1;
  }

  group(): string;
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    if (this.state === NO_MATCH) throw noMatch();
    const number = groupNumber(this.parent.compiled.tree, group);
    const start = this.state === MATCH ? this.search.start(number) : -1;
    return start < 0 ? null : this.input.slice(start, this.search.end(number));
  }

  groupCount(): number {
    return this.parent.compiled.tree.groupCount;
  }

  namedGroups(): ReadonlyMap<string, number> {
    return this.parent.namedGroups();
  }

  hasMatch(): boolean {
    return this.state !== NO_MATCH;
  }

  /** The latest match, in a form that later use of this matcher does not change. */
  toMatchResult(): MatchResult {
    const { tree } = this.parent.compiled;
    if (this.state === OFFSETS_ONLY) return new OffsetsSnapshot(tree, this.first, this.last);
    return new MatchSnapshot(tree, this.state === MATCH ? this.search.copyGroups() : null, this.input);
  }

  /** Whether the latest search reached the end of the input, so that more input could have changed its outcome. */
  hitEnd(): boolean {
    return this.searched && this.search.hitEnd();
  }

  /** Whether more input could have turned the latest match into a failure. Has no meaning after a failure. */
  requireEnd(): boolean {
    return this.searched && this.search.requireEnd();
  }

  /** Forgets the match, the region and the append position, and takes a new input if one is given. */
  reset(input?: string): this {
    if (input !== undefined) {
      this.input = requireString(input, 'input');
      this.text = textOf(input);
    }
    this.state = NO_MATCH;
    this.first = this.last = -1;
    this.from = this.appendFrom = 0;
    this.to = this.input.length;
    this.noteChange();
    return this;
  }

  /** The pattern that this matcher searches for. */
  pattern(): Pattern {
    return this.parent;
  }

  /** Changes the pattern. The position in the input stays, and the groups of the latest match are lost. */
  usePattern(pattern: Pattern): this {
    if (pattern === null || pattern === undefined) throw new IllegalArgumentException('Pattern cannot be null');
    if (pattern.compiled === undefined) throw wrongType(pattern, 'pattern', 'a Pattern');
    this.parent = pattern;
    if (this.state === MATCH) this.state = OFFSETS_ONLY;
    this.noteChange();
    return this;
  }

  /** Resets this matcher, and confines its searches to the input from `start` up to but not including `end`. */
  region(start: number, end: number): this {
    this.requireOffset(start, 'start', 'start');
    this.requireOffset(end, 'end', 'end');
    if (start > end) throw new IndexOutOfBoundsException('start > end');
    this.reset();
    this.from = start;
    this.to = end;
    return this;
  }

  /** Where the region starts. */
  regionStart(): number {
    return this.from;
  }

  /** The offset after the region. */
  regionEnd(): number {
    return this.to;
  }

  /** Whether lookaround and boundaries see past the region. At first they do not. */
  hasTransparentBounds(): boolean {
    return this.transparent;
  }

  /** Sets whether lookaround and boundaries see past the region. */
  useTransparentBounds(transparent: boolean): this {
    this.transparent = requireBoolean(transparent, 'transparent');
    return this;
  }

  /** Whether `^` and `$` match at the region's bounds. At first they do. */
  hasAnchoringBounds(): boolean {
    return this.anchoring;
  }

  /** Sets whether `^` and `$` match at the region's bounds. */
  useAnchoringBounds(anchoring: boolean): this {
    this.anchoring = requireBoolean(anchoring, 'anchoring');
    return this;
  }

  /**
   * Resets this matcher, and returns the input with every match replaced. In a replacement, `$1` and `${name}` stand
   * for groups (empty if they took no part), and a backslash makes the next character literal.
   */
  replaceAll(replacement: string | Replacer): string {
    return this.replace(replacement, true);
  }

  /** Like `replaceAll`, for the first match only. */
  replaceFirst(replacement: string | Replacer): string {
    if (typeof replacement !== 'function') requireString(replacement, 'replacement');
    return this.replace(replacement, false);
  }

  /** Appends the input between the previous appended match and this one, then the replacement as in `replaceAll`. */
  appendReplacement(builder: Appendable, replacement: string): this {
    if (this.state === NO_MATCH) throw noMatch();
    requireAppendable(builder);
    const skipped = this.textBeforeMatch();
    builder.append(skipped + this.consumeMatch(parseReplacement(replacement, this.parent.compiled.tree)));
    return this;
  }

  /** Appends the input after the last appended match, and returns the builder. */
  appendTail<Builder extends Appendable>(builder: Builder): Builder {
    requireAppendable(builder);
    builder.append(this.input.slice(this.appendFrom));
    return builder;
  }

  /** The pattern, the region and the latest match, in Java's format. */
  toString(): string {
    const match = this.state === MATCH ? this.group() : '';
    return `java.util.regex.Matcher[pattern=${this.parent} region=${this.from},${this.to} lastmatch=${match}]`;
  }

  private findFrom(start: number): boolean {
    this.requireOffset(start, 'start', 'Illegal start index');
    this.reset();
    return this.conclude(this.prepare().find(start, start, 0));
  }

  private settleLast(): number {
    if (this.last === UNSETTLED) this.last = this.search.lastAfterFailure();
    return this.last;
  }

  /** If the search then throws, there is no match and the position has not moved. */
  private prepare(): Search {
    const { compiled } = this.parent;
    if (compiled !== this.searchPattern) {
      this.searchPattern = compiled;
      this.search = new Search(compiled, this.text);
    }
    const { search } = this;
    search.text = this.text;
    search.from = this.from;
    search.to = this.to;
    search.transparent = this.transparent;
    search.anchoring = this.anchoring;
    this.state = NO_MATCH;
    this.searched = false;
    this.noteChange();
    return search;
  }

  private conclude(found: boolean): boolean {
    this.searched = true;
    if (found) {
      this.state = MATCH;
      this.first = this.search.start(0);
      this.last = this.search.end(0);
    } else {
      this.first = -1;
      this.last = UNSETTLED;
    }
    return found;
  }

  private noteChange(): void {
    // Kept a small integer, however long a matcher is reused.
    this.changes = (this.changes + 1) & 0x3fffffff;
  }

  private requireUnchanged(changes: number): void {
    if (this.changes !== changes) throw new ConcurrentModificationException('The matcher was changed while in use');
  }

  private requireOffset(offset: number, name: string, complaint: string): void {
    if (requireInteger(offset, name) < 0 || offset > this.input.length) throw new IndexOutOfBoundsException(complaint);
  }

  /** As in the JDK, a bad replacement is an error only once there is a match. */
  private replace(replacement: string | Replacer, all: boolean): string {
    this.reset();
    const { tree } = this.parent.compiled;
    let parsed: Replacement | null = null;
    let result = '';
    while (this.find()) {
      if (typeof replacement === 'function') parsed = parseReplacement(this.callReplacer(replacement), tree);
      else parsed ??= parseReplacement(replacement, tree);
      result += this.textBeforeMatch() + this.consumeMatch(parsed);
      if (!all) break;
    }
    return result + this.input.slice(this.appendFrom);
  }

  private callReplacer(replacer: Replacer): string {
    const { changes } = this;
    const replacement = replacer(this);
    this.requireUnchanged(changes);
    return replacement;
  }

  private textBeforeMatch(): string {
    const { appendFrom, first, input } = this;
    if (appendFrom <= first) return input.slice(appendFrom, first);
    throw new IndexOutOfBoundsException(`Range [${appendFrom}, ${first}) out of bounds for length ${input.length}`);
  }

  private consumeMatch(replacement: Replacement): string {
    this.appendFrom = this.last;
    this.noteChange();
    return expandReplacement(replacement, this);
  }
}

function requireAppendable(builder: Appendable): void {
  if (typeof builder?.append !== 'function') throw wrongType(builder, 'builder', 'an object with append(text)');
}
