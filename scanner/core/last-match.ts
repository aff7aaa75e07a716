/**
 * What `match()` would return. Reading a token or a line notes only where it was; the groups that the JDK's own
 * patterns would have captured are worked out when someone asks.
 */

import { type Groups, IllegalStateException, type MatchResult, MatchSnapshot, Pattern } from '../../engine/internal.js';
import { NumberGrammar, type TokenType } from '../numbers/index.js';
import type { StreamSearch } from '../stream/stream-search.js';
import type { TextWindow } from '../text/window.js';

export enum MatchKind {
  None,
  Token,
  Line,
  Value,
  Search,
}

const KEPT_VALUE_PATTERNS = 64;
const valuePatterns = /* @__PURE__ */ new Map<string, Pattern>();

/** @internal */
export class LastMatch {
  /** The window stays put while there is a match: whatever reads more sets `MatchKind.None` first. */
  kind: MatchKind = MatchKind.None;
  start = 0;
  end = 0;
  /** Of a line: where its separator starts. */
  separatorStart = 0;
  /** Of a value: how it was read. */
  type: TokenType = 'int';
  radix = 10;
  locale: () => string;
  /** Of a search: the one that holds the groups. */
  search: StreamSearch | null = null;

  constructor(
    private readonly window: TextWindow,
    locale: () => string,
  ) {
    this.locale = locale;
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
    const pattern = valuePattern(this.locale(), this.type, this.radix);
    const matcher = pattern.matcher(this.window.slice(this.start, this.end));
    matcher.matches();
    return Int32Array.from({ length: 2 * (matcher.groupCount() + 1) }, (_, slot) => {
      const index = slot % 2 === 0 ? matcher.start(slot >> 1) : matcher.end(slot >> 1);
      return index < 0 ? index : this.start + index;
    });
  }
}

function valuePattern(locale: string, type: TokenType, radix: number): Pattern {
  const key = `${locale} ${type} ${radix}`;
  let pattern = valuePatterns.get(key);
  if (pattern === undefined) {
    pattern = Pattern.compile(NumberGrammar.of(locale).groupPattern(type, radix));
    if (valuePatterns.size === KEPT_VALUE_PATTERNS) valuePatterns.clear();
    valuePatterns.set(key, pattern);
  }
  return pattern;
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
  return new MatchSnapshot(names, groups, window.slice(from, to), from, window.dropped);
}
