/**
 * What `match()` would return. Reading a token or a line notes only where it was; the groups that the JDK's own
 * patterns would have captured are worked out when someone asks.
 */

import { type Groups, IllegalStateException, type MatchResult, MatchSnapshot } from '../../engine/internal.js';
import { NumberGrammar, type TokenType } from '../numbers/index.js';
import type { StreamSearch } from '../stream/stream-search.js';
import type { TextWindow } from '../text/window.js';
import { patternOf } from './patterns.js';

export enum MatchKind {
  None,
  Token,
  Line,
  Value,
  Search,
}

/** @internal */
export class LastMatch {
  /** The window stays put while there is a match: whatever reads more sets `MatchKind.None` first. */
  kind: MatchKind = MatchKind.None;
  /** Of a line: where its separator starts. */
  separatorStart = 0;
  private start = 0;
  private end = 0;
  /** Of a value: how it was read. */
  private type: TokenType = 'int';
  private radix = 10;
  private locale: () => string;
  /** Of a search: the one that holds the groups. */
  private search: StreamSearch | null = null;

  constructor(
    private readonly window: TextWindow,
    locale: () => string,
  ) {
    this.locale = locale;
  }

  note(kind: MatchKind, start: number, end: number): void {
    this.kind = kind;
    this.start = start;
    this.end = end;
  }

  noteValue(start: number, end: number, type: TokenType, radix: number, locale: () => string): void {
    this.note(MatchKind.Value, start, end);
    this.type = type;
    this.radix = radix;
    this.locale = locale;
  }

  noteSearch(search: StreamSearch): void {
    this.kind = MatchKind.Search;
    this.search = search;
  }

  result(): MatchResult {
    const { kind, window, start, end, separatorStart } = this;
    if (kind === MatchKind.None) throw new IllegalStateException('No match result available');
    if (kind === MatchKind.Search) return snapshotOfSearch(this.search as StreamSearch, window);
    if (kind === MatchKind.Value) return snapshot(this.valueGroups(), window);
    if (kind === MatchKind.Token) return snapshot(Int32Array.of(start, end), window);
    const groups = separatorStart < end ? [start, end, separatorStart, end] : [start, end, -1, -1];
    return snapshot(Int32Array.from(groups), window);
  }

  private valueGroups(): Int32Array {
    const pattern = patternOf(NumberGrammar.of(this.locale()).groupPattern(this.type, this.radix));
    const matcher = pattern.matcher(this.window.slice(this.start, this.end));
    matcher.matches();
    return Int32Array.from({ length: 2 * (matcher.groupCount() + 1) }, (_, slot) => {
      const index = slot % 2 === 0 ? matcher.start(slot >> 1) : matcher.end(slot >> 1);
      return index < 0 ? index : this.start + index;
    });
  }
}

/** @internal */
export function snapshotOfSearch({ search, pattern }: StreamSearch, window: TextWindow): MatchResult {
  return snapshot(search.copyGroups(), window, pattern.compiled.tree);
}

function snapshot(groups: Int32Array, window: TextWindow, names?: Groups): MatchResult {
  // A group inside lookaround can lie outside the match.
  let from = groups[0];
  let to = groups[1];
  for (let slot = 2; slot < groups.length; slot += 2) {
    if (groups[slot] < 0) continue;
    from = Math.min(from, groups[slot]);
    to = Math.max(to, groups[slot + 1]);
  }
  names ??= { groupCount: groups.length / 2 - 1, namedGroups: new Map() };
  return new MatchSnapshot(names, groups, window.slice(from, to), from, window.offsetOf(0));
}
