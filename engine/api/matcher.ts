/**
 * Java's Matcher: the state between searches. What only a replay of the latest search can tell (`hitEnd()`, where to
 * resume after a failure) is asked for when it is needed and no sooner, even after a reset or a change of pattern.
 */
import { requireBoolean, requireInteger, requireString, wrongType } from '../base/arguments.js';
import {
  ConcurrentModificationException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../base/errors.js';
import { Search } from '../search/search.js';
import { textOf } from '../text/text.js';
import { groupNumber, type MatchResult, MatchSnapshot, noMatch, OffsetsSnapshot } from './match-result.js';
import type { Pattern } from './pattern.js';
import { expandPart, parseReplacement, type Replacement } from './replacement.js';
import type { Appendable } from './string-builder.js';

/** Gives the replacement for a match. `$` and `\` are special in what it returns: see `Matcher.quoteReplacement`. */
export type Replacer = (match: MatchResult) => string;

/** After a match the state is the number of groups, group 0 included, so that one compare guards a read. */
const NO_MATCH = 0;
/** After `usePattern`, or a `find()` past an empty match at the end, the JDK keeps the offsets but no groups. */
const OFFSETS_ONLY = -1;

/** In place of `last` after a failure, until it is needed: only a replay tells where the JDK would resume. */
const UNSETTLED = -2;

/** Searches one input for one pattern, and holds the latest match. Made by `Pattern.matcher`. */
export class Matcher implements MatchResult {
  private parent: Pattern;
  private input: string;
  /** Holds the region and the bounds too. */
  private search: Search;
  /** The one that made the latest search, which `usePattern` leaves behind, and whether that search ran to its end. */
  private latest: Search;
  private searched = false;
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
    this.search = this.latest = new Search(pattern.compiled, textOf(input));
  }

  /** A replacement string that stands for exactly this text: `$` and `\` are escaped. */
  static quoteReplacement(text: string): string {
    return requireString(text, 'text').replaceAll('\\', '\\\\').replaceAll('$', '\\$');
  }

  /** Finds the next match in the region. Given `start`, resets this matcher first and searches from that offset. */
  find(start?: number): boolean {
    if (start !== undefined) return this.findFrom(start);
    const last = this.settleLast();
    const next = last < this.search.from ? this.search.from : last === this.first ? last + 1 : last;
    if (next > this.search.to) {
      if (this.state > NO_MATCH) this.state = OFFSETS_ONLY;
      return false;
    }
    return this.conclude(this.prepare().find(next, last < 0 ? next : last, Math.max(last, 0)));
  }

  /** Whether the whole region matches. */
  matches(): boolean {
    const last = this.settleLast();
    return this.conclude(this.prepare().matches(last < 0 ? this.search.from : last, Math.max(last, 0)));
  }

  /** Whether the region begins with a match. */
  lookingAt(): boolean {
    const last = this.settleLast();
    return this.conclude(this.prepare().lookingAt(last < 0 ? this.search.from : last, Math.max(last, 0)));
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
    if (this.isReadable(group)) return this.search.start(group);
    if (group === undefined && this.state !== NO_MATCH) return this.first;
    const number = this.resolve(group);
    return number < 0 ? -1 : this.search.start(number);
  }

  end(group?: number | string): number {
    if (this.isReadable(group)) return this.search.end(group);
    if (group === undefined && this.state !== NO_MATCH) return this.last;
    const number = this.resolve(group);
    return number < 0 ? -1 : this.search.end(number);
  }

  group(): string;
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    const number = this.isReadable(group) ? group : this.resolve(group);
    return number < 0 ? null : this.search.group(this.input, number);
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
    return new MatchSnapshot(tree, this.state > NO_MATCH ? this.search.copyGroups() : null, this.input);
  }

  /** Whether the latest search reached the end of the input, so that more input could have changed its outcome. */
  hitEnd(): boolean {
    return this.searched && this.latest.hitEnd();
  }

  /** Whether more input could have turned the latest match into a failure. Has no meaning after a failure. */
  requireEnd(): boolean {
    return this.searched && this.latest.requireEnd();
  }

  /** Forgets the match, the region and the append position, and takes a new input if one is given. */
  reset(input?: string): this {
    if (input !== undefined) {
      this.input = requireString(input, 'input');
      this.search.text = textOf(input);
    }
    this.state = NO_MATCH;
    this.first = this.last = -1;
    this.search.from = this.appendFrom = 0;
    this.search.to = this.input.length;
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
    const { text, from, to, transparent, anchoring } = this.search;
    this.search = Object.assign(new Search(pattern.compiled, text), { from, to, transparent, anchoring });
    this.parent = pattern;
    if (this.state > NO_MATCH) this.state = OFFSETS_ONLY;
    this.noteChange();
    return this;
  }

  /** Resets this matcher, and confines its searches to the input from `start` up to but not including `end`. */
  region(start: number, end: number): this {
    this.requireOffset(start, 'start', 'start');
    this.requireOffset(end, 'end', 'end');
    if (start > end) throw new IndexOutOfBoundsException('start > end');
    this.reset();
    this.search.from = start;
    this.search.to = end;
    return this;
  }

  /** Where the region starts. */
  regionStart(): number {
    return this.search.from;
  }

  /** The offset after the region. */
  regionEnd(): number {
    return this.search.to;
  }

  /** Whether lookaround and boundaries see past the region. At first they do not. */
  hasTransparentBounds(): boolean {
    return this.search.transparent;
  }

  /** Sets whether lookaround and boundaries see past the region. */
  useTransparentBounds(transparent: boolean): this {
    this.search.transparent = requireBoolean(transparent, 'transparent');
    return this;
  }

  /** Whether `^` and `$` match at the region's bounds. At first they do. */
  hasAnchoringBounds(): boolean {
    return this.search.anchoring;
  }

  /** Sets whether `^` and `$` match at the region's bounds. */
  useAnchoringBounds(anchoring: boolean): this {
    this.search.anchoring = requireBoolean(anchoring, 'anchoring');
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
    // As in the JDK, a malformed replacement appends nothing, while null or `$9` for a missing group fails part way.
    const parsed = typeof replacement === 'string' ? parseReplacement(replacement, this.parent.compiled.tree) : [];
    builder.append(skipped);
    requireString(replacement, 'replacement');
    for (const part of parsed) builder.append(expandPart(part, this));
    this.consumeMatch();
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
    const match = this.state > NO_MATCH ? this.group() : '';
    return `java.util.regex.Matcher[pattern=${this.parent} region=${this.search.from},${this.search.to} lastmatch=${match}]`;
  }

  private findFrom(start: number): boolean {
    this.requireOffset(start, 'start', 'Illegal start index');
    this.reset();
    return this.conclude(this.prepare().find(start, start, 0));
  }

  private settleLast(): number {
    if (this.last === UNSETTLED) this.last = this.latest.lastAfterFailure();
    return this.last;
  }

  /** If the search then throws, there is no match and the position has not moved. */
  private prepare(): Search {
    this.state = NO_MATCH;
    this.searched = false;
    this.noteChange();
    return this.search;
  }

  private conclude(found: boolean): boolean {
    const { search } = this;
    if (this.latest !== search) this.latest = search;
    this.searched = true;
    if (found) {
      this.state = search.stride >> 1;
      this.first = search.start(0);
      this.last = search.end(0);
    } else {
      this.first = -1;
      this.last = UNSETTLED;
    }
    return found;
  }

  private isReadable(group: number | string | undefined): group is number {
    return typeof group === 'number' && group >>> 0 === group && group < this.state;
  }

  /** The group's number, or -1 if the groups have been lost. */
  private resolve(group: number | string | undefined): number {
    if (this.state === NO_MATCH) throw noMatch(group);
    const number = groupNumber(this.parent.compiled.tree, group as number | string);
    return this.state === OFFSETS_ONLY ? -1 : number;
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
      result += this.textBeforeMatch();
      for (const part of parsed) result += expandPart(part, this);
      this.consumeMatch();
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

  private consumeMatch(): void {
    this.appendFrom = this.last;
    this.noteChange();
  }
}

function requireAppendable(builder: Appendable): void {
  if (typeof builder?.append !== 'function') throw wrongType(builder, 'builder', 'an object with append(text)');
}
