/**
 * A factor is a simple pattern that the filter looks for: a row of steps, each of which takes one symbol out of a class
 * or, if it is starred, any number of them. It is kept as a string with one character for each step, so that the host
 * joins, cuts and compares factors. A step below `SYMBOL_COUNT` takes just that symbol.
 */
import { LINE_TERMINATORS, SUPPLEMENTARY } from '../analysis/measure.js';
import { Frequencies } from '../prefilter/frequencies.js';
import { type CaseFolding, runVariants } from '../unicode/case.js';
import { word } from '../unicode/classes.js';
import { CodePointSet } from '../unicode/code-point-set.js';
import { FIRST_SHARED, SHARED_COUNT, SYMBOL_COUNT, symbolOf, TEXT_END, TEXT_START } from './symbols.js';

export type Factor = string;

/** Added to a step that repeats. */
export const STAR = 0x8000;

/** A guess at how much of a text each symbol outside ASCII makes up, and how much all of them do. */
const SHARED_SYMBOL_SHARE = 0.03;
const MOST_SHARED_SHARE = 0.1;
const EDGE_SHARE = 0.01;

export function starred(step: Factor): Factor {
  return String.fromCharCode(step.charCodeAt(0) | STAR);
}

/** The steps of one set's factors. */
export class Steps {
  /** For each step, how unlikely it is at a given place, in bits. */
  readonly rarities: number[] = [];
  /** What lies on the other side of an anchor. */
  readonly textStart: Factor = String.fromCharCode(TEXT_START);
  readonly lineStart: Factor;
  readonly lineEnd: Factor;
  readonly beforeWord: Factor;
  readonly afterWord: Factor;
  /** Takes the second half of a pair, if there is one. */
  readonly restOfPair: Factor;
  private readonly anything: Factor;
  private readonly shares: number[] = [];
  /** For each step from `SYMBOL_COUNT` on, 1 at each symbol that it takes. */
  private readonly classes: Uint8Array[] = [];
  private readonly byBounds = new Map<string, Factor>();
  private readonly bySet = new WeakMap<CodePointSet, Factor>();
  private readonly foldedAscii: Record<CaseFolding, Factor[]> = { none: [], ascii: [], unicode: [] };

  constructor() {
    const guess = new Frequencies('');
    for (let symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
      const beyondAscii = symbol < TEXT_START ? SHARED_SYMBOL_SHARE : EDGE_SHARE;
      this.shares.push(symbol < FIRST_SHARED ? guess.of(CodePointSet.range(symbol, symbol)) : beyondAscii);
      this.rarities.push(-Math.log2(this.shares[symbol]));
    }
    const notWord = word(false).complement();
    this.anything = this.add(CodePointSet.ALL);
    this.lineStart = this.add(LINE_TERMINATORS, TEXT_START);
    this.lineEnd = this.add(LINE_TERMINATORS, TEXT_END);
    this.beforeWord = this.add(notWord, TEXT_START);
    this.afterWord = this.add(notWord, TEXT_END);
    this.restOfPair = starred(this.add(SUPPLEMENTARY));
  }

  /** For a step with no star. */
  takes(step: number, symbol: number): boolean {
    return step < SYMBOL_COUNT ? step === symbol : this.classes[step - SYMBOL_COUNT][symbol] === 1;
  }

  /** Whether it takes only what every rule for `\b` counts as part of a word. */
  isWord(step: number): boolean {
    const table = word(false).asciiTable();
    if (step < SYMBOL_COUNT) return table[step] === 1;
    return this.classes[step - SYMBOL_COUNT].every((isTaken, symbol) => isTaken === 0 || table[symbol] === 1);
  }

  rarityOf(factor: Factor): number {
    let rarity = 0;
    for (let i = 0; i < factor.length; i++) {
      const step = factor.charCodeAt(i);
      if (step < STAR) rarity += this.rarities[step];
    }
    return rarity;
  }

  /** The step for the first unit of a member. */
  ofSet(set: CodePointSet): Factor {
    const { single } = set;
    if (single >= 0 && single <= 0xffff) return String.fromCharCode(symbolOf(single));
    let step = this.bySet.get(set);
    if (step === undefined) {
      const key = set.bounds.join();
      step = this.byBounds.get(key) ?? this.add(set);
      this.byBounds.set(key, step);
      this.bySet.set(set, step);
    }
    return step;
  }

  /** The steps for a character in a run of literals. */
  ofCharacter(codePoint: number, folding: CaseFolding): Factor {
    if (codePoint < FIRST_SHARED) {
      if (folding === 'none') return String.fromCharCode(codePoint);
      this.foldedAscii[folding][codePoint] ??= this.ofSet(runVariants(codePoint, folding));
      return this.foldedAscii[folding][codePoint];
    }
    const variants = runVariants(codePoint, folding);
    if (codePoint <= 0xffff) return this.ofSet(variants);
    if (variants.single < 0) return this.ofSet(variants) + this.restOfPair;
    const pair = String.fromCodePoint(codePoint);
    return String.fromCharCode(symbolOf(pair.charCodeAt(0)), symbolOf(pair.charCodeAt(1)));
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
    let asciiShare = 0;
    let otherShare = 0;
    for (let symbol = taken.indexOf(1); symbol >= 0; symbol = taken.indexOf(1, symbol + 1)) {
      if (symbol < FIRST_SHARED) asciiShare += this.shares[symbol];
      else otherShare += this.shares[symbol];
    }
    const share = asciiShare + Math.min(MOST_SHARED_SHARE, otherShare);
    this.classes.push(taken);
    return String.fromCharCode(this.rarities.push(-Math.log2(Math.min(1, Math.max(share, 2 ** -16)))) - 1);
  }
}
