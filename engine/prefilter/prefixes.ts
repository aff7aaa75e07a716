/**
 * What the first units of a match can look like: literal extraction, with a set in place of each letter. Every match
 * begins with one of the prefixes; not all that does is a match. The tree must be rewritten, and so free of literals.
 */
import { childrenOf } from '../analysis/measure.js';
import type { Node, Repeat } from '../syntax/tree.js';
import { verticalSpace } from '../unicode/classes.js';
import type { CodePointSet } from '../unicode/code-point-set.js';
import { unionOf } from '../unicode/growing-set.js';
import type { Width } from './width.js';

export interface Prefix {
  /** The units that can stand at each offset. */
  readonly units: readonly CodePointSet[];
  /** Whether the match is exactly this long, so that what comes next continues the prefix. */
  readonly exact: boolean;
}

/** These three bound the work for each node, and the stack. */
const LONGEST_PREFIX = 24;
const MOST_PREFIXES = 48;
const DEEPEST_NODE = 100;
const EMPTY: Prefix = { units: [], exact: true };
const UNKNOWN: Prefix = { units: [], exact: false };

/** One prefix that stands for all of these. */
export function mergePrefixes(prefixes: readonly Prefix[]): Prefix {
  if (prefixes.length === 1) return prefixes[0];
  const length = prefixes.reduce((least, { units }) => Math.min(least, units.length), LONGEST_PREFIX);
  return {
    units: Array.from({ length }, (_, offset) => unionOf(prefixes.map(({ units }) => units[offset]))),
    exact: prefixes.every(({ exact, units }) => exact && units.length === length),
  };
}

function limited(prefixes: readonly Prefix[]): readonly Prefix[] {
  return prefixes.length > MOST_PREFIXES ? [mergePrefixes(prefixes)] : prefixes;
}

function inexact(prefixes: readonly Prefix[]): readonly Prefix[] {
  return prefixes.map(({ units }) => ({ units, exact: false }));
}

function crossProduct(heads: readonly Prefix[], tails: readonly Prefix[]): readonly Prefix[] {
  const usedTails = heads.length * tails.length > MOST_PREFIXES && heads.length > 1 ? [mergePrefixes(tails)] : tails;
  const prefixes: Prefix[] = [];
  for (const head of heads) {
    if (!head.exact) prefixes.push(head);
    else {
      for (const tail of usedTails) {
        const units = head.units.concat(tail.units);
        const fits = units.length < LONGEST_PREFIX;
        prefixes.push({ units: fits ? units : units.slice(0, LONGEST_PREFIX), exact: fits && tail.exact });
      }
    }
  }
  return limited(prefixes);
}

/** Remembers each part that it is asked about, as a planner weighs the same parts from many starting points. */
export class PrefixExtractor {
  private readonly width: Width;
  private readonly parts = new Map<Node, readonly Prefix[]>();

  constructor(width: Width) {
    this.width = width;
  }

  /** The prefixes of the items from `first` on, matched one after the other. */
  ofSequence(items: readonly Node[], first = 0, depth = 0): readonly Prefix[] {
    let prefixes: readonly Prefix[] = [EMPTY];
    for (let i = first; i < items.length && prefixes.some(({ exact }) => exact); i++) {
      prefixes = crossProduct(prefixes, depth === 0 ? this.ofPart(items[i]) : this.of(items[i], depth));
    }
    return prefixes;
  }

  private ofPart(node: Node): readonly Prefix[] {
    const prefixes = this.parts.get(node) ?? this.of(node, 0);
    this.parts.set(node, prefixes);
    return prefixes;
  }

  private of(node: Node, depth: number): readonly Prefix[] {
    const { width } = this;
    if (depth > DEEPEST_NODE) return [UNKNOWN];
    switch (node.kind) {
      case 'set':
        // Even where no member can occur in this width the prefix stays: its earlier units may end an unfinished text.
        return [{ units: [width.unitsOf(node.set)], exact: !width.involvesPairs(node.set) }];
      case 'lineBreak':
        return [{ units: [width.unitsOf(verticalSpace())], exact: false }];
      case 'sequence':
      case 'group':
      case 'atomic':
        return this.ofSequence(childrenOf(node), 0, depth + 1);
      case 'alternation':
        return limited(node.alternatives.flatMap((alternative) => this.of(alternative, depth + 1)));
      case 'repeat':
        return this.ofRepeat(node, depth);
      case 'assertion':
      case 'lookAhead':
      case 'lookBehind':
        return [EMPTY];
      default:
        return [UNKNOWN];
    }
  }

  private ofRepeat({ body, min, max }: Repeat, depth: number): readonly Prefix[] {
    const once = this.of(body, depth + 1);
    if (min === 0) return [...(max === 1 ? once : inexact(once)), EMPTY];
    const count = Math.min(min, LONGEST_PREFIX);
    if (body.kind === 'set') {
      // Even if some of the characters are pairs, this many units all belong to them.
      return once.map(({ units, exact }) => ({
        units: units.length === 0 ? units : Array(count).fill(units[0]),
        exact: exact && count === max,
      }));
    }
    // An empty iteration ends a loop short of its minimum.
    if (once.some(({ units }) => units.length === 0)) return max === 1 ? once : [UNKNOWN];
    let prefixes = once;
    for (let i = 1; i < count; i++) prefixes = crossProduct(prefixes, once);
    return count === max ? prefixes : inexact(prefixes);
  }
}
