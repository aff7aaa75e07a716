/**
 * Java's Matcher: the state between searches. What only a replay of the latest search can tell (`hitEnd()`, where to
 * resume after a failure) is asked for when it is needed and no sooner, even after a reset or a change of pattern.
 */

import { NOT_ALL_FOUND } from '../backends/answer.js';
import { Verdict } from '../backends/backend.js';
import { NO_SLAB, type Slab } from '../backends/offset-pool.js';
import { requireBoolean, requireInteger, requireString, wrongType } from '../base/arguments.js';
import {
  ConcurrentModificationException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from '../base/errors.js';
import { Mode } from '../base/query.js';
import { lengthOf, substringOf } from '../base/strings.js';
import { FailedSearch, MOST_PENDING } from '../search/failed-search.js';
import { Search } from '../search/search.js';
import { textOf } from '../text/text.js';
import { groupNumber, type MatchResult, MatchSnapshot, noMatch, OffsetsSnapshot } from './match-result.js';
import type { Pattern } from './pattern.js';
import { expandPart, parseReplacement, type Replacement, replaceEach } from './replacement.js';
import type { Appendable } from './string-builder.js';

/** Gives the replacement for a match. `$` and `\` are special in what it returns: see `Matcher.quoteReplacement`. */
export type Replacer = (match: MatchResult) => string;

/** Once a match's groups are known the state is their number, group 0 included, so that one compare guards a read. */
const NO_MATCH = 0;
/** After `usePattern`, or a `find()` past an empty match at the end, the JDK keeps the offsets but no groups. */
const OFFSETS_ONLY = -1;
/** Only the bounds of the match are known. Its groups are worked out when one is first read. */
const GROUPS_PENDING = -2;

/** Searches one input for one pattern, and holds the latest match. Made by `Pattern.matcher`. */
export class Matcher implements MatchResult {
  private parent: Pattern;
  private input: string;
  /** Holds the region and the bounds too. Not made while the short path answers everything. */
  private search: Search | null = null;
  /** Whether the region is the whole input, and `search` has no matches found ahead to hand out. */
  private takesShortPath = true;
  /** What made the latest search: a `Search`, or the short path on this string. Null if that search threw. */
  private latest: Search | string | null = null;
  /** For the short path, what it was asked. */
  private latestPattern: Pattern;
  private latestMode: Mode = Mode.Find;
  private latestStart = 0;
  private state = NO_MATCH;
  /** The bounds of the groups are here from `at` on, once they are known. */
  private slab: Slab = NO_SLAB;
  private at = 0;
  /** Greater than `at` while `search` holds matches found ahead that the next `find()` can simply step on to. */
  private lastAt = 0;
  private first = -1;
  /** The end of the latest match, or -1 if there has been no search since the reset. `failure` may have moved it. */
  private last = -1;
  private failure: FailedSearch | null = null;
  private appendFrom = 0;
  private changes = 0;

  /** @internal */
  constructor(pattern: Pattern, input: string) {
    this.parent = this.latestPattern = pattern;
    this.input = requireString(input, 'input');
  }

  /** A replacement string that stands for exactly this text: `$` and `\` are escaped. */
  static quoteReplacement(text: string): string {
    return requireString(text, 'text').replaceAll('\\', '\\\\').replaceAll('$', '\\$');
  }

  /** Finds the next match in the region. Given `start`, resets this matcher first and searches from that offset. */
  find(start?: number): boolean {
    if (start !== undefined) return this.findFrom(start);
    return this.at < this.lastAt ? this.stepAhead() : this.findNext();
  }

  /** Whether the whole region matches. */
  matches(): boolean {
    return this.run(Mode.Matches, this.regionStart());
  }

  /** Whether the region begins with a match. */
  lookingAt(): boolean {
    return this.run(Mode.LookingAt, this.regionStart());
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
    if (this.isReadable(group)) return this.slab.offsets[this.at + 2 * group];
    return this.isWholeMatch(group) ? this.first : this.bound(group, 0);
  }

  end(group?: number | string): number {
    if (this.isReadable(group)) return this.slab.offsets[this.at + 2 * group + 1];
    return this.isWholeMatch(group) ? this.last : this.bound(group, 1);
  }

  group(): string;
  group(group: number | string): string | null;
  group(group: number | string = 0): string | null {
    if (!this.isReadable(group)) return this.groupNotAtHand(group);
    const { offsets } = this.slab;
    const at = this.at + 2 * group;
    const start = offsets[at];
    return start < 0 ? null : substringOf(this.input, start, offsets[at + 1]);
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
    if (this.state === NO_MATCH) return new MatchSnapshot(tree, null, this.input);
    if (tree.groupCount === 0) return new MatchSnapshot(tree, [this.first, this.last], this.input);
    this.findGroups();
    const bounds: number[] = [];
    for (let i = 0; i < 2 * this.state; i++) bounds.push(this.slab.offsets[this.at + i]);
    return new MatchSnapshot(tree, bounds, this.input);
  }

  /** Whether the latest search reached the end of the input, so that more input could have changed its outcome. */
  hitEnd(): boolean {
    return this.latestSearch()?.hitEnd() ?? false;
  }

  /** Whether more input could have turned the latest match into a failure. Has no meaning after a failure. */
  requireEnd(): boolean {
    return this.latestSearch()?.requireEnd() ?? false;
  }

  /** Forgets the match, the region and the append position, and takes a new input if one is given. */
  reset(input?: string): this {
    const { search } = this;
    if (input !== undefined) this.input = requireString(input, 'input');
    if (search !== null) {
      if (input !== undefined) search.text = textOf(input);
      search.from = 0;
      search.to = lengthOf(this.input);
    }
    this.takesShortPath = true;
    this.state = NO_MATCH;
    this.lastAt = 0;
    this.first = this.last = -1;
    this.failure = null;
    this.appendFrom = 0;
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
    if (this.search !== null) {
      const { text, from, to, transparent, anchoring } = this.search;
      this.search = Object.assign(new Search(pattern.compiled, text, true), { from, to, transparent, anchoring });
    }
    this.parent = pattern;
    this.lastAt = 0;
    if (this.state !== NO_MATCH) this.state = OFFSETS_ONLY;
    this.noteChange();
    return this;
  }

  /** Resets this matcher, and confines its searches to the input from `start` up to but not including `end`. */
  region(start: number, end: number): this {
    this.requireOffset(start, 'start', 'start');
    this.requireOffset(end, 'end', 'end');
    if (start > end) throw new IndexOutOfBoundsException('start > end');
    const search = this.reset().ownSearch();
    search.from = start;
    search.to = end;
    this.takesShortPath = false;
    return this;
  }

  /** Where the region starts. */
  regionStart(): number {
    return this.search === null ? 0 : this.search.from;
  }

  /** The offset after the region. */
  regionEnd(): number {
    return this.search === null ? lengthOf(this.input) : this.search.to;
  }

  /** Whether lookaround and boundaries see past the region. At first they do not. */
  hasTransparentBounds(): boolean {
    return this.search?.transparent ?? false;
  }

  /** Sets whether lookaround and boundaries see past the region. */
  useTransparentBounds(transparent: boolean): this {
    this.ownSearch().transparent = requireBoolean(transparent, 'transparent');
    this.lastAt = 0;
    return this;
  }

  /** Whether `^` and `$` match at the region's bounds. At first they do. */
  hasAnchoringBounds(): boolean {
    return this.search?.anchoring ?? true;
  }

  /** Sets whether `^` and `$` match at the region's bounds. */
  useAnchoringBounds(anchoring: boolean): this {
    this.ownSearch().anchoring = requireBoolean(anchoring, 'anchoring');
    this.lastAt = 0;
    return this;
  }

  /**
   * Resets this matcher, and returns the input with every match replaced. In a replacement, `$1` and `${name}` stand
   * for groups (empty if they took no part), and a backslash makes the next character literal.
   */
  replaceAll(replacement: string | Replacer): string {
    return (
      (typeof replacement === 'string' ? this.replaceAtOnce(replacement) : null) ?? this.replace(replacement, true)
    );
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
    const match = this.state === NO_MATCH ? '' : (this.group() ?? '');
    return `java.util.regex.Matcher[pattern=${this.parent} region=${this.regionStart()},${this.regionEnd()} lastmatch=${match}]`;
  }

  private stepAhead(): true {
    const { offsets } = this.slab;
    const at = this.at + 2 * this.state;
    this.at = (this.search as Search).answer.at = at;
    this.first = offsets[at];
    this.last = offsets[at + 1];
    this.noteChange();
    return true;
  }

  private findNext(): boolean {
    if (this.failure !== null && this.failsAgain(this.failure)) return false;
    const { last, search } = this;
    const from = search === null ? 0 : search.from;
    const next = last < from ? from : last === this.first ? last + 1 : last;
    if (next <= (search === null ? lengthOf(this.input) : search.to)) return this.run(Mode.Find, next);
    if (this.state !== NO_MATCH) this.state = OFFSETS_ONLY;
    return false;
  }

  private findFrom(start: number): boolean {
    this.requireOffset(start, 'start', 'Illegal start index');
    return this.reset().run(Mode.Find, start);
  }

  private run(mode: Mode, start: number): boolean {
    const { compiled } = this.parent;
    const { shortPath } = compiled.strategy;
    this.state = NO_MATCH;
    this.lastAt = 0;
    this.noteChange();
    const verdict = this.takesShortPath ? shortPath.search(this.input, mode, start) : Verdict.Declined;
    if (verdict > Verdict.Match) return this.runInFull(mode, start);
    this.noteShortSearch(mode, start);
    if (verdict === Verdict.NoMatch) return this.noteFailure(mode, start);
    this.noteMatch(shortPath.start, shortPath.end);
    if (shortPath.groups > 1) this.noteGroups(shortPath.groups, shortPath.slab, shortPath.at);
    return true;
  }

  /** If the search throws, there is no match and the position has not moved. */
  private runInFull(mode: Mode, start: number): boolean {
    const { traits } = this.parent.compiled;
    if (this.failure !== null && (traits.readsPreviousMatch || traits.readsLastEnd)) this.settleLast(this.failure);
    const search = this.ownSearch();
    const previousEnd = this.last < 0 ? start : this.last;
    const last = Math.max(this.last, 0);
    this.takesShortPath = false;
    this.latest = null;
    let found: boolean;
    if (mode === Mode.Find) found = search.find(start, previousEnd, last);
    else found = mode === Mode.Matches ? search.matches(previousEnd, last) : search.lookingAt(previousEnd, last);
    this.latest = search;
    if (!found) return this.noteFailure(mode, start);
    const { offsets, slab, at, lastAt, hasGroups } = search.answer;
    this.noteMatch(offsets[at], offsets[at + 1]);
    if (hasGroups) {
      this.noteGroups(this.groupCount() + 1, slab, at);
      this.lastAt = lastAt;
    }
    return true;
  }

  private noteShortSearch(mode: Mode, start: number): void {
    this.latest = this.input;
    this.latestPattern = this.parent;
    this.latestMode = mode;
    this.latestStart = start;
  }

  private noteMatch(first: number, last: number): void {
    this.state = GROUPS_PENDING;
    this.first = first;
    this.last = last;
    this.failure = null;
  }

  private noteGroups(groups: number, slab: Slab, at: number): void {
    this.state = groups;
    this.slab = slab;
    this.at = at;
  }

  private noteFailure(mode: Mode, start: number): false {
    const { compiled } = this.parent;
    const { search } = this;
    this.first = -1;
    if (this.failure === null && compiled.lastEndMoves === 'never') this.last = Math.max(this.last, 0);
    else {
      const extent = search && {
        from: search.from,
        to: search.to,
        transparent: search.transparent,
        anchoring: search.anchoring,
      };
      this.failure = new FailedSearch(compiled, mode, start, extent, this.last, this.failure);
      if (this.failure.pending > MOST_PENDING) this.settleLast(this.failure);
    }
    return false;
  }

  /** Before a find: either it is sure to fail, or `last` is brought up to date for it. */
  private failsAgain(failure: FailedSearch): boolean {
    if (this.latest !== null && failure.rulesOutFind(this.parent.compiled, this.ownSearch())) {
      failure.repeats++;
      this.noteChange();
      return true;
    }
    this.settleLast(failure);
    return false;
  }

  private settleLast(failure: FailedSearch): void {
    this.last = failure.settle(this.ownSearch().text);
    this.failure = null;
  }

  private ownSearch(): Search {
    this.search ??= new Search(this.parent.compiled, textOf(this.input), true);
    return this.search;
  }

  /** The short path leaves no `Search` to ask about its traces, so one is made now, and repeats it. */
  private latestSearch(): Search | null {
    const { latest } = this;
    if (typeof latest !== 'string') return latest;
    // A new text would be copied again, for every match of a loop.
    const text = latest === this.input ? this.ownSearch().text : textOf(latest);
    const search = new Search(this.latestPattern.compiled, text, true);
    if (this.latestMode === Mode.Find) search.find(this.latestStart);
    else if (this.latestMode === Mode.Matches) search.matches();
    else search.lookingAt();
    this.latest = search;
    return search;
  }

  private findGroups(): void {
    if (this.state !== GROUPS_PENDING) return;
    const search = this.ownSearch();
    if (this.latest !== search) search.adopt(this.latestMode, this.latestStart, this.first, this.last);
    search.findGroups();
    this.latest = search;
    this.noteGroups(this.groupCount() + 1, search.answer.slab, search.answer.at);
  }

  private groupNotAtHand(group: number | string): string | null {
    if (this.isWholeMatch(group)) return substringOf(this.input, this.first, this.last);
    const number = this.resolve(group);
    return number < 0 ? null : this.group(number);
  }

  private bound(group: number | string | undefined, side: 0 | 1): number {
    const number = this.resolve(group);
    return number < 0 ? -1 : this.slab.offsets[this.at + 2 * number + side];
  }

  /** With no group given, the bounds can be read even when the groups have been lost. */
  private isWholeMatch(group: number | string | undefined): boolean {
    return group === undefined ? this.state !== NO_MATCH : group === 0 && this.state === GROUPS_PENDING;
  }

  private isReadable(group: number | string | undefined): group is number {
    return typeof group === 'number' && group >>> 0 === group && group < this.state;
  }

  /** The group's number, or -1 if the groups have been lost. */
  private resolve(group: number | string | undefined): number {
    if (this.state === NO_MATCH) throw noMatch(group);
    const number = groupNumber(this.parent.compiled.tree, group as number | string);
    if (this.state === OFFSETS_ONLY) return -1;
    this.findGroups();
    return number;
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
      else parsed ??= this.parent.recentReplacement.parse(replacement, tree);
      result += this.textBeforeMatch();
      for (let i = 0; i < parsed.length; i++) result += expandPart(parsed[i], this);
      this.consumeMatch();
      if (!all) break;
    }
    return result + this.input.slice(this.appendFrom);
  }

  /** `replaceAll` for a short string whose matches can all be found at once. Else null. */
  private replaceAtOnce(replacement: string): string | null {
    const { input, parent } = this;
    const parts = parent.recentReplacement.ifSound(replacement);
    const { shortPath } = parent.compiled.strategy;
    const count = parts === null ? NOT_ALL_FOUND : shortPath.findAll(input, lengthOf(input));
    if (parts === null || count === NOT_ALL_FOUND) return null;
    const stride = parent.compiled.program.captureRegisters;
    const { offsets } = shortPath.slab;
    const end = shortPath.at + count * stride;
    const result = replaceEach(input, parts, offsets, shortPath.at, end, stride);
    // The matcher is left as by the loop of finds, the last of which fails.
    this.reset();
    if (count > 0) this.last = this.appendFrom = offsets[end - stride + 1];
    this.noteShortSearch(Mode.Find, this.appendFrom);
    this.noteFailure(Mode.Find, this.appendFrom);
    return result;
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
