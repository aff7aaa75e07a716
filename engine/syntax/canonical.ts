/**
 * CANON_EQ, as a rewriting of the pattern's text: outside classes, a grapheme cluster with several canonically
 * equivalent spellings becomes a group of alternatives; a class is composed. It knows no syntax beyond brackets, like
 * the JDK's, whose syntax errors show the rewritten text and so fix the order of the alternatives too.
 */
import { checkLimit } from '../base/limits.js';
import { nonSpacingMark } from '../unicode/classes.js';
import { nextGraphemeBoundary } from '../unicode/graphemes.js';
import { combiningClass, toNfc, toNfd } from '../unicode/normalize.js';

const METACHARACTERS = '.$|()[]{}^?*+\\';

/** Normalising a unit takes about as long as parsing this many, which is how it counts against the limit on length. */
const SPELLING_COST = 8;

export interface Rewriting {
  readonly text: string;
  /** For each unit of `text`, and for its end, the offset in the source that it came from. */
  readonly origins: readonly number[];
}

export function spellOutEquivalents(source: string): Rewriting {
  const rewriter = new Rewriter(source);
  let depth = 0;
  let from = 0;
  for (let i = 0; i < source.length; i++) {
    if (source[i] === '\\') {
      // Inside brackets the JDK lets every backslash escape, even an escaped one, so `[\\]` stays open for it.
      if (depth === 0 || source[i + 1] !== '\\') i++;
    } else if (source[i] === '[' && depth++ === 0) {
      rewriter.rewriteOutsideClass(from, i);
      from = i;
    } else if (source[i] === ']' && --depth === 0) {
      rewriter.replace(from, i + 1, toNfc(source.slice(from, i + 1)));
      from = i + 1;
    }
  }
  rewriter.rewriteOutsideClass(from, source.length);
  rewriter.origins.push(source.length);
  return rewriter;
}

class Rewriter implements Rewriting {
  text = '';
  readonly origins: number[] = [];
  private readonly source: string;
  private readonly units: Uint16Array;
  /** Units spelled so far: the orders of a cluster's marks grow as a factorial. */
  private spelled = 0;

  constructor(source: string) {
    this.source = source;
    this.units = new Uint16Array(source.length);
    for (let i = 0; i < source.length; i++) this.units[i] = source.charCodeAt(i);
  }

  replace(from: number, to: number, replacement: string): void {
    const unchanged = replacement.length === to - from;
    checkLimit('patternLength', this.text.length + replacement.length);
    this.text += replacement;
    for (let i = 0; i < replacement.length; i++) this.origins.push(unchanged ? from + i : from);
  }

  rewriteOutsideClass(from: number, to: number): void {
    const { source, units } = this;
    for (let start = from, end = from; start < to; start = end) {
      end = METACHARACTERS.includes(source[start]) ? start + 1 : nextGraphemeBoundary(units, start, to);
      const cluster = source.slice(start, end);
      const isPlain = end === start + 1 && units[start] < 0x80;
      this.replace(start, end, isPlain ? cluster : this.rewriteCluster(cluster));
    }
  }

  private rewriteCluster(cluster: string): string {
    const decomposed = toNfd(cluster);
    const [base, ...marks] = decomposed;
    let spellings: Iterable<string> = [cluster, decomposed];
    if (marks.length > 0 && nonSpacingMark().has(marks[0].codePointAt(0) as number)) {
      checkLimit('combiningMarks', marks.length);
      spellings = this.addSpellings(base, marks, new Set([cluster]), new Set());
    } else {
      const composed = toNfc(cluster);
      // The first two may be the same, and are then both listed.
      if (composed !== cluster && composed !== decomposed) spellings = [cluster, decomposed, composed];
      else if (cluster === decomposed) return cluster;
    }
    return `(?:${[...spellings].join('|')})`;
  }

  /** Every order of the marks, each followed by the spellings in which its first mark has joined the base. */
  private addSpellings(base: string, marks: readonly string[], spellings: Set<string>, done: Set<string>): Set<string> {
    if (marks.length === 0) return spellings.add(base);
    const key = base + marks.toSorted((a, b) => classOf(a) - classOf(b)).join('');
    if (done.has(key)) return spellings;
    for (const order of equivalentOrders(marks)) {
      const spelling = base + order.join('');
      this.spelled += SPELLING_COST * spelling.length;
      checkLimit('patternLength', this.spelled);
      spellings.add(spelling);
      const pair = base + order[0];
      const composed = toNfc(pair);
      if (composed === pair) continue;
      const [newBase, ...loose] = composed;
      this.addSpellings(newBase, [...loose, ...order.slice(1)], spellings, done);
    }
    done.add(key);
    return spellings;
  }
}

function classOf(mark: string): number {
  return combiningClass(mark.codePointAt(0) as number);
}

/** The orders in which no mark overtakes another of its own combining class. */
function* equivalentOrders(marks: readonly string[]): Generator<readonly string[]> {
  if (marks.length === 1) {
    yield marks;
    return;
  }
  const seen = new Set<number>();
  for (const [index, mark] of marks.entries()) {
    const markClass = classOf(mark);
    if (seen.has(markClass)) continue;
    seen.add(markClass);
    for (const rest of equivalentOrders(marks.filter((_, other) => other !== index))) yield [mark, ...rest];
  }
}
