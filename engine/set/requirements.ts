/**
 * Chooses the few clauses of each member that the filter looks for. A factor that many rules have, such as ` Build` in a
 * list of user agents, is likely to be in the text too, however rare its letters are. So the whole list has a say.
 */
import { checkLimit } from '../base/limits.js';
import type { Node } from '../syntax/tree.js';
import { BEHIND, CREDIBLE_RARITY } from './clause.js';
import { clausesOf, type FactorKind } from './find-clauses.js';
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
  readonly kind: FactorKind;
  readonly rarity: number;
}

/** In bits. A member with no literal this rare has its shape looked for, and a lesser clause is only a first choice. */
const USABLE_RARITY = 14;
/** In bits, for each doubling of the rules that have a factor. */
const SHARING_PENALTY = 3;
const MOST_OPTIONS = 32;
/** Each one that is kept adds states to the automaton, and hits to every scan. */
const MOST_KEPT = 3;
const KEPT_IF_RARE = 2;
/** A pass for shapes costs about as much as this many members' own searches. */
const FEWEST_SHAPES = 3;
/** More members than this are too many to run whenever the literal that they share is found. */
const CROWD = 16;

/** Gives a member's tree, perhaps twice, or null for a member that must never be ruled out. No tree is kept. */
export type Roots = (index: number) => Node | null;

export function requirementsOf(size: number, roots: Roots): Requirements {
  const builder = new Builder();
  for (let index = 0; index < size; index++) builder.add(roots(index));
  builder.tellCrowdsApart(roots);
  return builder.finish();
}

class Builder {
  private readonly steps = new Steps();
  private readonly numbers: Record<FactorKind, Map<Factor, number>> = { literal: new Map(), shape: new Map() };
  private readonly factors: Factor[] = [];
  private readonly uses: number[] = [];
  private readonly options: Option[][] = [];
  private shapeCount = 0;

  add(root: Node | null): void {
    const options: Option[] = [];
    this.options.push(options);
    if (root === null) return;
    if (this.addOptions(options, root, 'literal') < USABLE_RARITY) this.addShapes(options, root);
  }

  /** Rules such as `id=[a-f]{4}` and `id=[A-Z]\d+` have a literal, but the same one. */
  tellCrowdsApart(roots: Roots): void {
    const crowded: number[] = [];
    const isCommon = (option: Option): boolean => option.kind === 'literal' && this.usesOf(option) > CROWD;
    for (let index = 0; index < this.options.length; index++) {
      if (this.options[index].length > 0 && this.options[index].every(isCommon)) crowded.push(index);
    }
    if (crowded.length > CROWD) for (const index of crowded) this.addShapes(this.options[index], roots(index) as Node);
  }

  finish(): Requirements {
    const { factors, steps } = this;
    const sought: Record<FactorKind, number[]> = { literal: [], shape: [] };
    const isSought = new Uint8Array(factors.length);
    const ofMembers = this.options.map((options) => this.choose(options));
    for (let member = 0; member < ofMembers.length; member++) {
      const options = ofMembers[member];
      for (let i = 0; i < options.length; i++) {
        const { kind, factors: numbers } = options[i];
        for (let j = 0; j < numbers.length; j++) {
          if (isSought[numbers[j]] === 0) sought[kind].push(numbers[j]);
          isSought[numbers[j]] = 1;
        }
      }
    }
    return { ofMembers, factors, sought, steps };
  }

  private addShapes(options: Option[], root: Node): void {
    if (this.addOptions(options, root, 'shape') > 0) this.shapeCount++;
  }

  /** Returns the rarity of the best. */
  private addOptions(options: Option[], root: Node, kind: FactorKind): number {
    let clauses = clausesOf(root, kind, this.steps);
    if (clauses.length > MOST_OPTIONS)
      clauses = clauses.sort((one, other) => other.rarity - one.rarity).slice(0, MOST_OPTIONS);
    let best = 0;
    for (let i = 0; i < clauses.length; i++) {
      const { factors, rarity, reach } = clauses[i];
      // These outlive many collections, and an array that is pushed to has room for 17.
      const numbers = new Array<number>(factors.length);
      for (let j = 0; j < factors.length; j++) numbers[j] = this.use(factors[j], kind);
      options.push({ factors: numbers, reach, kind, rarity });
      best = Math.max(best, rarity);
    }
    checkLimit('setFactors', this.factors.length);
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

  private choose(options: Option[]): Option[] {
    const hasShapes = this.shapeCount >= FEWEST_SHAPES;
    const ranked: Option[] = [];
    const merits: number[] = [];
    for (let i = 0; i < options.length; i++) {
      const option = options[i];
      if (option.kind === 'shape' && !hasShapes) continue;
      const merit = this.meritOf(option);
      let at = ranked.length;
      for (; at > 0 && merits[at - 1] < merit; at--) {
        ranked[at] = ranked[at - 1];
        merits[at] = merits[at - 1];
      }
      ranked[at] = option;
      merits[at] = merit;
    }
    if (ranked.length < 2) return ranked.slice();
    const most = merits[0] >= CREDIBLE_RARITY ? KEPT_IF_RARE : MOST_KEPT;
    const kept = [ranked[0]];
    // One that tells where a match can start spares the member the text before it, so it may take the last place.
    let isLocated = locates(ranked[0]);
    for (let i = 1; i < ranked.length; i++) {
      const option = ranked[i];
      if (option.rarity < USABLE_RARITY && option.kind === 'literal') continue;
      if (kept.length < most) kept.push(option);
      else if (!isLocated && locates(option)) kept[most - 1] = option;
      isLocated ||= locates(option);
    }
    return kept.slice();
  }

  /** The rarity, less what sharing takes from it. */
  private meritOf(option: Option): number {
    const { rarity } = option;
    return Math.min(rarity, CREDIBLE_RARITY + rarity / 64) - SHARING_PENALTY * Math.log2(this.usesOf(option));
  }

  private usesOf({ factors }: Option): number {
    let uses = 1;
    for (let i = 0; i < factors.length; i++) uses = Math.max(uses, this.uses[factors[i]]);
    return uses;
  }
}

export function locates({ reach }: Requirement): boolean {
  return reach !== BEHIND && reach < Infinity;
}
