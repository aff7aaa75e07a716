/** The literal that is cheapest to look for with `indexOf` among those that every match contains, or a few in its place. */
import { maxUnits, minUnits } from '../analysis/measure.js';
import type { Node } from '../syntax/tree.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { unionOf } from '../unicode/growing-set.js';
import type { Frequencies } from './frequencies.js';
import { requiredParts, setsTaken, unitOf } from './required-parts.js';
import { Width } from './width.js';

export interface RequiredLiteral {
  readonly text: string;
  /** The estimated nanoseconds of looking for it, for each unit of text. */
  readonly cost: number;
  /** How many units a match has before it. */
  readonly leadInMin: number;
  readonly leadInMax: number;
  /** 1 for each ASCII unit that can be among those. */
  readonly leadInUnits: Uint8Array;
}

/** In nanoseconds. Hosts scan for a needle's first unit, and compare the rest wherever that stands. */
const SCANNING = 0.05;
const FIRST_UNIT_FOUND = 10;
const NEEDLE_FOUND = 40;
const HIGHEST_USEFUL_COST = 2;
const CHEAP_ENOUGH = 0.5;
const MOST_PARTS_WEIGHED = 200;
const LONGEST_NEEDLE = 64;
const MOST_LITERALS = 6;
/** Each alternation is weighed with all that stands before it. */
const MOST_PARTS_BEFORE_ALTERNATION = 16;
/** No host has a longer string. */
const LONGEST_LEAD_IN = 2 ** 31 - 1;

export const costOf = (literals: readonly RequiredLiteral[]): number =>
  literals.reduce((sum, { cost }) => sum + cost, 0);

/**
 * Literals of which every match has one: the cheapest of its own or, as for `Holmes.*Watson|Watson.*Holmes`, one from
 * each branch of an alternation. Empty if none is worth a search.
 *
 * @param parts The required parts of a rewritten tree.
 */
export function requiredLiterals(parts: readonly Node[], frequencies: Frequencies): readonly RequiredLiteral[] {
  const single = requiredLiteral(parts, frequencies);
  const highestCost = single?.cost ?? HIGHEST_USEFUL_COST;
  if (single !== null && highestCost < CHEAP_ENOUGH) return [single];
  for (const [index, part] of parts.slice(0, MOST_PARTS_BEFORE_ALTERNATION).entries()) {
    if (part.kind !== 'alternation' || part.alternatives.length > MOST_LITERALS) continue;
    const branches = part.alternatives.map((branch) => parts.slice(0, index).concat(requiredParts(branch)));
    const literals = branches.map((branch) => requiredLiteral(branch, frequencies));
    if (literals.every((literal) => literal !== null) && costOf(literals) < highestCost) return literals;
  }
  return single === null ? [] : [single];
}

export function requiredLiteral(parts: readonly Node[], frequencies: Frequencies): RequiredLiteral | null {
  const units = parts.slice(0, MOST_PARTS_WEIGHED + LONGEST_NEEDLE).map(unitOf);
  const shares = units.map((unit) => (unit < 0 ? 1 : frequencies.of(CodePointSet.of(unit))));
  let best = { first: 0, end: 0, cost: HIGHEST_USEFUL_COST };
  for (let first = 0; first < Math.min(units.length, MOST_PARTS_WEIGHED); first++) {
    let end = first;
    let share = 1;
    // The letters of a word are far from independent.
    for (; end < first + LONGEST_NEEDLE && units[end] >= 0; end++) share *= shares[end] ** (end === first ? 1 : 0.6);
    const cost = FIRST_UNIT_FOUND * shares[first] + NEEDLE_FOUND * share;
    if (end > first && cost < 0.8 * best.cost) best = { first, end, cost };
  }
  if (best.end === 0) return null;
  const before = parts.slice(0, best.first);
  const sum = (length: (part: Node) => number): number => before.reduce((total, part) => total + length(part), 0);
  return {
    text: String.fromCharCode(...units.slice(best.first, best.end)),
    cost: best.cost + SCANNING,
    leadInMin: Math.min(LONGEST_LEAD_IN, sum(minUnits)) | 0,
    leadInMax: Math.min(LONGEST_LEAD_IN, sum(maxUnits)) | 0,
    leadInUnits: unionOf(before.flatMap((part) => setsTaken(part, new Width(false)))).asciiTable(),
  };
}
