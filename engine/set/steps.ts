/**
 * A factor is a simple pattern that the filter looks for: a row of steps, each of which takes one symbol out of a class
 * or, if it is starred, any number of them. It is kept as a string with one character for each step, so that the host
 * joins, cuts and compares factors. A step below `SYMBOL_COUNT` takes just that symbol.
 */

import { Frequencies } from '../prefilter/frequencies.js';
import { type CaseFolding, runVariants } from '../unicode/case.js';
import { word } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { lazy } from '../unicode/packing.js';
import { LINE_TERMINATORS, SUPPLEMENTARY } from '../unicode/special-sets.js';
import { FIRST_SHARED, SHARED_COUNT, SYMBOL_COUNT, symbolOf, TEXT_END, TEXT_START } from './symbols.js';

export type Factor = string;

/** Added to a step that repeats. */
export const STAR = 0x8000;

/** A guess at how much of a text each symbol outside ASCII makes up, and how much all of them do. */
const SHARED_SYMBOL_SHARE = 0.03;
const MOST_SHARED_SHARE = 0.1;
const EDGE_SHARE = 0.01;
const LEAST_SHARE = 0.0001;
const PARTS_OF_A_BIT = 32;
/** The host takes only so many arguments. */
const LONGEST_SPREAD = 4096;

const symbolShares: () => readonly number[] = /* @__PURE__ */ lazy(() => {
  const guess = new Frequencies('');
  return Array.from({ length: SYMBOL_COUNT }, (_, symbol) => {
    if (symbol < FIRST_SHARED) return guess.of(CodePointSet.of(symbol));
    return symbol < TEXT_START ? SHARED_SYMBOL_SHARE : EDGE_SHARE;
  });
});

/** For each symbol, a table that has a 1 only there. They are windows on one array. */
const singleSymbols: () => readonly Uint8Array[] = /* @__PURE__ */ lazy(() => {
  const all = new Uint8Array(2 * SYMBOL_COUNT);
  all[SYMBOL_COUNT] = 1;
  return Array.from({ length: SYMBOL_COUNT }, (_, symbol) =>
    all.subarray(SYMBOL_COUNT - symbol, 2 * SYMBOL_COUNT - symbol),
  );
});

function rarityOfShare(share: number): number {
  return Math.round(-PARTS_OF_A_BIT * Math.log2(Math.min(1, Math.max(share, LEAST_SHARE)))) | 0;
}

export function starred(step: Factor): Factor {
  return String.fromCharCode(step.charCodeAt(0) | STAR);
}

/** The steps of one set's factors. */
export class Steps {
  /** What lies on the other side of an anchor. */
  readonly textStart: Factor = String.fromCharCode(TEXT_START);
  readonly lineStart: Factor;
  readonly lineEnd: Factor;
  readonly beforeWord: Factor;
  readonly afterWord: Factor;
  /** Takes the second half of a pair, if there is one. */
  readonly restOfPair: Factor;
  /** For each step, how unlikely it is at a given place. Whole numbers, as cold code allocates every fraction. */
  private readonly rarities: number[] = symbolShares().map(rarityOfShare);
  private readonly anything: Factor;
  /** For each step from `SYMBOL_COUNT` on, 1 at each symbol that it takes. */
  private readonly classes: Uint8Array[] = [];
  private readonly byBounds = new Map<string, Factor>();
  /** The parser shares most sets among patterns, and bounds are slow to compare. */
  private readonly bySet = new WeakMap<CodePointSet, Factor>();
  private readonly foldedAscii: Record<CaseFolding, Factor[]> = { none: [], ascii: [], unicode: [] };

  constructor() {
    const notWord = word(false).complement();
    this.anything = this.add(CodePointSet.ALL);
    this.lineStart = this.add(LINE_TERMINATORS, TEXT_START);
    this.lineEnd = this.add(LINE_TERMINATORS, TEXT_END);
    this.beforeWord = this.add(notWord, TEXT_START);
    this.afterWord = this.add(notWord, TEXT_END);
    this.restOfPair = starred(this.add(SUPPLEMENTARY));
  }

  get count(): number {
    return this.rarities.length;
  }

  /** 1 at each symbol that a step with no star takes. */
  symbolsOf(step: number): Uint8Array {
    return step < SYMBOL_COUNT ? singleSymbols()[step] : this.classes[step - SYMBOL_COUNT];
  }

  /** Whether it takes only what every rule for `\b` counts as part of a word. */
  isWord(step: number): boolean {
    const table = word(false).asciiTable();
    if (step < SYMBOL_COUNT) return table[step] === 1;
    return this.classes[step - SYMBOL_COUNT].every((isTaken, symbol) => isTaken === 0 || table[symbol] === 1);
  }

  /** How unlikely it is at a given place, in bits. */
  rarityOf(factor: Factor): number {
    const { rarities } = this;
    let rarity = 0;
    for (let i = 0, { length } = factor; i < length; i++) {
      const step = factor.charCodeAt(i);
      if (step < STAR) rarity += rarities[step];
    }
    return rarity / PARTS_OF_A_BIT;
  }

  /** The step for the first unit of a member. */
  ofSet(set: CodePointSet): Factor {
    const { single } = set;
    if (single >= 0 && single <= 0xffff) return String.fromCharCode(symbolOf(single));
    let step = this.bySet.get(set);
    if (step === undefined) {
      step = this.ofBounds(set);
      this.bySet.set(set, step);
    }
    return step;
  }

  ofLiteral(codePoints: readonly number[], folding: CaseFolding): Factor {
    const { length } = codePoints;
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= codePoints[i];
    const isPlain = folding === 'none' && bits < FIRST_SHARED && length <= LONGEST_SPREAD;
    if (isPlain) return String.fromCharCode(...codePoints);
    let factor = '';
    const known = this.foldedAscii[folding];
    for (let i = 0; i < length; i++) factor += known[codePoints[i]] ?? this.ofCharacter(codePoints[i], folding);
    return factor;
  }

  private ofCharacter(codePoint: number, folding: CaseFolding): Factor {
    if (codePoint < FIRST_SHARED) {
      this.foldedAscii[folding][codePoint] = this.ofSet(runVariants(codePoint, folding));
      return this.foldedAscii[folding][codePoint];
    }
    const variants = runVariants(codePoint, folding);
    if (codePoint <= 0xffff) return this.ofSet(variants);
    if (variants.single < 0) return this.ofSet(variants) + this.restOfPair;
    const pair = String.fromCodePoint(codePoint);
    return String.fromCharCode(symbolOf(pair.charCodeAt(0)), symbolOf(pair.charCodeAt(1)));
  }

  private ofBounds(set: CodePointSet): Factor {
    const key = set.bounds.join();
    let step = this.byBounds.get(key);
    if (step === undefined) {
      step = this.add(set);
      this.byBounds.set(key, step);
    }
    return step;
  }

  private add({ bounds }: CodePointSet, edge?: number): Factor {
    if (this.rarities.length === STAR) return this.anything;
    const taken = new Uint8Array(SYMBOL_COUNT);
    if (edge !== undefined) taken[edge] = 1;
    for (let i = 0; i < bounds.length; i += 2) {
      taken.fill(1, bounds[i], Math.min(FIRST_SHARED, bounds[i + 1]));
      const first = Math.max(FIRST_SHARED, bounds[i]);
      if (bounds[i + 1] > Math.min(0x10000, first + SHARED_COUNT)) taken.fill(1, FIRST_SHARED, TEXT_START);
      else for (let unit = first; unit < bounds[i + 1]; unit++) taken[symbolOf(unit)] = 1;
    }
    const shares = symbolShares();
    let asciiShare = 0;
    let otherShare = 0;
    for (let symbol = taken.indexOf(1); symbol >= 0; symbol = taken.indexOf(1, symbol + 1)) {
      if (symbol < FIRST_SHARED) asciiShare += shares[symbol];
      else otherShare += shares[symbol];
    }
    const share = asciiShare + Math.min(MOST_SHARED_SHARE, otherShare);
    this.classes.push(taken);
    return String.fromCharCode(this.rarities.push(rarityOfShare(share)) - 1);
  }
}
