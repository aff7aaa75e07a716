/**
 * Chooses how a find gets from one start worth trying to the next. It looks for the most telling part that every match
 * must have, which need not be the first: for `\w+@\w+` it looks for `@`, and goes back over word characters from there.
 */

import { childrenOf, LINE_TERMINATORS, maxUnits, minUnits } from '../analysis/measure.js';
import { widenForLanes } from '../backends/wasm/set-tests.js';
import { LF } from '../base/units.js';
import { showSet } from '../bytecode/listing.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';
import { word } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import type { Frequencies } from './frequencies.js';
import { cheapestFilter, type Filter } from './prefilter.js';
import { mergeShapes, shapesOfSequence } from './prefixes.js';
import type { Width } from './width.js';

/** What a match has before the part that the filter finds. */
export interface Prefix {
  readonly units: CodePointSet;
  readonly min: number;
  readonly max: number;
}

export interface StartPlan {
  /** Null where trying every start is cheapest. */
  readonly filter: Filter | null;
  readonly prefix: Prefix | null;
  /** Matches begin with a line's first character, so after one the next line is tried before any scan. */
  readonly linesFirst?: boolean;
}

/** In nanoseconds. */
const PLAIN_ATTEMPT = 2;
const MISPREDICTION = 8;
const CANDIDATE = 12;
const CANDIDATE_WITH_PREFIX = 30;
const MOST_PARTS_WEIGHED = 24;
const LONGEST_PREFIX = 1 << 20;

/** The parts that every match has, in order. */
export function requiredParts(node: Node): Node[] {
  return node.kind === 'sequence' || node.kind === 'group' ? childrenOf(node).flatMap(requiredParts) : [node];
}

function unitsTaken(node: Node, width: Width): CodePointSet {
  if (node.kind === 'set') return width.unitsOf(node.set);
  if (maxUnits(node) === 0) return CodePointSet.EMPTY;
  if (childrenOf(node).length === 0) return width.units;
  return childrenOf(node).reduce((union, child) => union.union(unitsTaken(child, width)), CodePointSet.EMPTY);
}

/** What the unit before a match must be, unless the match starts the region. */
function unitBefore(first: Node | undefined, firstUnits: CodePointSet | undefined, width: Width): CodePointSet | null {
  if (first?.kind === 'assertion') {
    if (first.type === 'lineStart') return width.unitsOf(LINE_TERMINATORS);
    if (first.type === 'unixLineStart') return CodePointSet.of(LF);
    const isBoundary = first.type === 'wordBoundary' || first.type === 'unicodeWordBoundary';
    return isBoundary && firstUnits && word(false).contains(firstUnits) ? width.units.subtract(word(false)) : null;
  }
  if (first?.kind !== 'lookBehind' || first.byCodePoint) return null;
  const parts = requiredParts(first.body);
  const last = parts.at(-1);
  if (last?.kind !== 'set' || width.involvesPairs(last.set)) return null;
  if (!first.negated) return width.unitsOf(last.set);
  return parts.length === 1 ? width.units.subtract(last.set) : null;
}

export function planStarts({ root, minLength }: SyntaxTree, width: Width, frequencies: Frequencies): StartPlan {
  const parts = requiredParts(root);
  const shapes = shapesOfSequence(parts, width);
  const firstUnits: CodePointSet | undefined = mergeShapes(shapes).units[0];
  const before = unitBefore(parts[0], firstUnits, width);
  const first = cheapestFilter(shapes, before, { width, frequencies, candidate: CANDIDATE });
  const plain =
    PLAIN_ATTEMPT +
    MISPREDICTION * (firstUnits ? frequencies.of(firstUnits) : 1) * (before ? frequencies.of(before) : 1);
  let cost = Math.min(first.cost, plain);
  let plan: StartPlan = { filter: first.cost < plain ? first.filter : null, prefix: null };
  if (parts[0]?.kind === 'assertion' && (parts[0].type === 'lineStart' || parts[0].type === 'unixLineStart')) {
    // Line starts are as good as it gets when most lines match, and cost little when few do.
    cost /= 4;
    plan = { ...plan, linesFirst: true };
  }
  // The scan for an inner part ends where the last start's shortest prefix does, which takes the true minimum length.
  if (minLength > minUnits(root)) return plan;
  let prefix: Prefix = { units: CodePointSet.EMPTY, min: 0, max: 0 };
  for (let i = 1, weighed = 0; i < parts.length && weighed < MOST_PARTS_WEIGHED; i++) {
    const part = parts[i - 1];
    const units = prefix.units.union(unitsTaken(part, width));
    prefix = { units, min: prefix.min + minUnits(part), max: prefix.max + maxUnits(part) };
    if (prefix.min > LONGEST_PREFIX) break;
    // After a part of fixed length, the shapes from before it have covered this one already.
    if (minUnits(part) === maxUnits(part)) continue;
    weighed++;
    // The further back a start can lie, the more attempts a candidate costs.
    const walk = Math.min(prefix.max - prefix.min, 1 / (1.01 - frequencies.of(units)));
    const costs = { width, frequencies, candidate: CANDIDATE_WITH_PREFIX + PLAIN_ATTEMPT * walk };
    const inner = cheapestFilter(shapesOfSequence(parts.slice(i, i + 64), width), null, costs);
    if (inner.cost >= 0.8 * cost) continue;
    cost = inner.cost;
    const stops = widenForLanes(units, width);
    plan = { filter: inner.filter, prefix: { ...prefix, units: stops } };
  }
  return plan;
}

/** For patterns whose failed attempts can be observed: skips only starts that fail on their first unit. */
export function planFirstUnit(first: CodePointSet, width: Width, frequencies: Frequencies): StartPlan {
  const shape = { units: [first.intersect(width.units)], exact: false };
  const { filter, cost } = cheapestFilter([shape], null, { width, frequencies, candidate: CANDIDATE });
  return { filter: cost < PLAIN_ATTEMPT ? filter : null, prefix: null };
}

export function describePlan({ filter, prefix }: StartPlan): string {
  if (filter === null) return 'tries every start';
  let sought: string;
  if (filter.kind === 'streak') sought = `${filter.length} of ${showSet(filter.units)} in a row`;
  else if (filter.kind === 'buckets') sought = `any of ${filter.buckets.length} groups of prefixes`;
  else sought = filter.probes.map(({ units, offset }) => `${showSet(units)} at offset ${offset}`).join(' and ');
  return `scans with SIMD for ${sought}${prefix === null ? '' : `, then goes back over ${showSet(prefix.units)}`}`;
}
