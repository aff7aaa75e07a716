/**
 * Chooses the few clauses of each member that the filter looks for. A factor that many rules have, such as ` Build` in a
 * list of user agents, is likely to be in the text too, however rare its letters are. So the whole list has a say.
 */
import { checkLimit } from '../base/limits.js';
import type { Node } from '../syntax/tree.js';
import { BEHIND, type Clause, clausesOf, type FactorKind } from './clauses.js';
import { type Factor, Steps } from './steps.js';

/** A clause, with its factors by number. */
export interface Requirement {
  readonly factors: readonly number[];
  readonly reach: number;
}

export interface Requirements {
  /** For each member, the one least likely to be met first. A member with none is always a candidate. */
  readonly ofMembers: readonly (readonly Requirement[])[];
  readonly factors: readonly Factor[];
  /** The numbers of the factors that are looked for. */
  readonly sought: Record<FactorKind, number[]>;
  readonly steps: Steps;
}

interface Option extends Requirement {
  readonly factors: number[];
  readonly kind: FactorKind;
  readonly rarity: number;
  /** The rarity, less what sharing takes from it. */
  merit: number;
}

/** In bits. A member with no literal this rare has its shape looked for, and a lesser clause is only a first choice. */
const USABLE_RARITY = 14;
/** Words are far more common than their letters suggest, so beyond this, length counts for little. */
const CREDIBLE_RARITY = 30;
const MOST_OPTIONS = 32;
const MOST_KEPT = 3;
/** A pass for shapes costs about as much as this many members' own searches. */
const FEWEST_SHAPES = 3;

export class RequirementsBuilder {
  private readonly steps = new Steps();
  private readonly numbers: Record<FactorKind, Map<Factor, number>> = { literal: new Map(), shape: new Map() };
  private readonly factors: Factor[] = [];
  private readonly uses: number[] = [];
  private readonly options: Option[][] = [];
  private shapeCount = 0;

  /** @param root Null for a member that must never be ruled out. */
  add(root: Node | null): void {
    const options: Option[] = [];
    this.options.push(options);
    if (root === null) return;
    const rarity = this.addOptions(options, root, 'literal');
    if (rarity < USABLE_RARITY && this.addOptions(options, root, 'shape') > 0) this.shapeCount++;
    checkLimit('setFactors', this.factors.length);
  }

  finish(): Requirements {
    const { factors, steps } = this;
    const sought: Record<FactorKind, number[]> = { literal: [], shape: [] };
    const isSought = new Uint8Array(factors.length);
    const ofMembers = this.options.map((options) => this.choose(options));
    for (const option of ofMembers.flat()) {
      for (const factor of option.factors) {
        if (isSought[factor] === 0) sought[option.kind].push(factor);
        isSought[factor] = 1;
      }
    }
    return { ofMembers, factors, sought, steps };
  }

  /** Returns the rarity of the best. */
  private addOptions(options: Option[], root: Node, kind: FactorKind): number {
    let clauses = clausesOf(root, kind, this.steps);
    if (clauses.length > MOST_OPTIONS) clauses = clauses.sort(byRarity).slice(0, MOST_OPTIONS);
    let best = 0;
    for (let i = 0; i < clauses.length; i++) {
      const { factors, rarity, reach } = clauses[i];
      const numbers: number[] = [];
      for (let j = 0; j < factors.length; j++) numbers.push(this.use(factors[j], kind));
      options.push({ factors: numbers, reach, kind, rarity, merit: 0 });
      best = Math.max(best, rarity);
    }
    return best;
  }

  private use(factor: Factor, kind: FactorKind): number {
    let number = this.numbers[kind].get(factor);
    if (number === undefined) {
      number = this.factors.push(factor) - 1;
      this.numbers[kind].set(factor, number);
      this.uses.push(0);
    }
    this.uses[number]++;
    return number;
  }

  private choose(all: Option[]): Option[] {
    const options = this.shapeCount < FEWEST_SHAPES ? all.filter(({ kind }) => kind === 'literal') : all;
    if (options.length < 2) return options;
    for (const option of options) {
      let uses = 1;
      for (const factor of option.factors) uses = Math.max(uses, this.uses[factor]);
      option.merit = Math.min(option.rarity, CREDIBLE_RARITY + option.rarity / 64) - 3 * Math.log2(uses);
    }
    options.sort((one, other) => other.merit - one.merit);
    const usable = options.filter(
      ({ rarity, kind }, rank) => rank === 0 || rarity >= USABLE_RARITY || kind === 'shape',
    );
    const kept = usable.slice(0, MOST_KEPT);
    // One that tells where a match can start spares the member the text before it.
    const locating = usable.find(({ reach }) => reach !== BEHIND && reach < Infinity);
    if (locating !== undefined && !kept.includes(locating)) kept[kept.length - 1] = locating;
    return kept;
  }
}

function byRarity(one: Clause, other: Clause): number {
  return other.rarity - one.rarity;
}
