/** A walk along all the lines of a sample at once, a column at a time. A step makes a new walk, so it can be undone. */
import type { Matcher } from '../../../engine/internal.js';
import { matcherFor } from '../compile.js';
import { GAPS, type Gap, SPACE, type TokenKind } from './tokens.js';

/** The share of lines that must have a gap for it to be the column's. */
const GAP_SHARE = 0.8;

export interface Column {
  readonly kind: TokenKind | 'time' | 'level' | 'opening' | 'anything';
  readonly regex: string;
  /** Of its group `value`, in each line that has the column. */
  readonly values: readonly string[];
  readonly gap: Gap;
  /** Whether the gap is often followed by spaces, which are then padding and no part of what follows. */
  readonly isPadded: boolean;
  /** Whether spaces often stand before it. */
  readonly isIndented: boolean;
  /** Whether it has a `[` and not its partner. */
  readonly opensBracket: boolean;
}

interface Place {
  readonly line: string;
  readonly at: number;
}

export class Walk {
  private constructor(
    private readonly places: readonly Place[],
    readonly columns: readonly Column[],
  ) {}

  static along(lines: readonly string[]): Walk {
    return new Walk(
      lines.map((line) => ({ line, at: 0 })),
      [],
    );
  }

  /** How many lines have had every column so far. */
  get size(): number {
    return this.places.length;
  }

  get last(): Column | undefined {
    return this.columns.at(-1);
  }

  /** The share of the lines in which some text is left. */
  get shareWithText(): number {
    return this.places.filter(({ line, at }) => line.slice(at).trim() !== '').length / this.size;
  }

  /** Takes a column and the gap after it, if that share of the lines has them. The other lines drop out. */
  step(kind: Column['kind'], regex: string, share: number): Walk | undefined {
    const least = Math.max(1, share * this.size);
    const values: string[] = [];
    let opensBracket = false;
    const mayOpen = kind === 'time' || kind === 'opening';
    const hasValue = regex.includes('(?<value>');
    const ends = advance(this.places, `[ \\t]*+(?:${regex})`, least, (match) => {
      opensBracket = mayOpen && match.group()?.includes('[') === true && !match.group()?.includes(']');
      if (hasValue) values.push(match.group('value') ?? '');
    });
    if (ends === undefined) return undefined;
    const gap = GAPS.find((each) => advance(ends, each.regex, GAP_SHARE * ends.length) !== undefined) ?? SPACE;
    const places = advance(ends, gapRegex(gap), least);
    if (places === undefined) return undefined;
    const [isIndented, isPadded] = [this.places, places].map(areOftenAtSpaces);
    return new Walk(places, [...this.columns, { kind, regex, values, gap, isPadded, isIndented, opensBracket }]);
  }
}

/** A line that lacks the usual gap may have a plain one. */
export function gapRegex(gap: Gap): string {
  return gap === SPACE ? gap.regex : `(?>${gap.regex}|${SPACE.regex})`;
}

function areOftenAtSpaces(places: readonly Place[]): boolean {
  return places.filter(({ line, at }) => line[at] === ' ').length > places.length / 4;
}

/** The places after the regex, unless fewer than `least` have it. */
function advance(places: readonly Place[], regex: string, least: number, onMatch?: (match: Matcher) => void) {
  const matcher = matcherFor(regex).useTransparentBounds(true);
  const reached: Place[] = [];
  for (const [index, { line, at }] of places.entries()) {
    if (reached.length + places.length - index < least) return undefined;
    if (!matcher.reset(line).region(at, line.length).lookingAt()) continue;
    reached.push({ line, at: matcher.end() });
    onMatch?.(matcher);
  }
  return reached.length < least ? undefined : reached;
}
