/** A condition on a text that any one of some factors meets. */
import type { Factor } from './steps.js';

export interface Clause {
  readonly factors: readonly Factor[];
  /** How unlikely it is to be met at a given place, in bits. */
  readonly rarity: number;
  /** A match has one of the factors end at most this far after its start. `BEHIND` if that may be before its start. */
  readonly reach: number;
  /** The same for clauses that were cut from one part of the pattern, and so tend to be met together. */
  readonly part: object;
}

export const BEHIND = -1;
/** Words are far more common than their letters suggest, so beyond this, rarity counts for little. */
export const CREDIBLE_RARITY = 30;

/** Met where any of these is. */
export function anyOf(clauses: readonly Clause[]): Clause {
  const factors: Factor[] = [];
  let chance = 0;
  let reach = 0;
  for (let i = 0; i < clauses.length; i++) {
    const clause = clauses[i];
    for (let j = 0; j < clause.factors.length; j++) factors.push(clause.factors[j]);
    chance += 2 ** -clause.rarity;
    reach = reach === BEHIND || clause.reach === BEHIND ? BEHIND : Math.max(reach, clause.reach);
  }
  return { factors, rarity: -Math.log2(chance), reach, part: clauses };
}

export function rarestOf(clauses: readonly Clause[], exceptPart: object | null): Clause | null {
  let rarest: Clause | null = null;
  for (let i = 0; i < clauses.length; i++) {
    const clause = clauses[i];
    if (clause.part !== exceptPart && (rarest === null || clause.rarity > rarest.rarity)) rarest = clause;
  }
  return rarest;
}
