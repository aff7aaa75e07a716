/** Says which members of a set have to search a text, and from where. Each of those then answers for itself. */
import { traitsOf } from '../analysis/traits.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';
import { textOf } from '../text/text.js';
import { Filter } from './filter.js';
import { Locators, locatorOf } from './locators.js';
import { LongScan } from './long-scan.js';
import { maySkipStarts, wholeStart } from './skipping.js';

/**
 * The patterns, of which only the trees are asked for until one is a candidate. A tree is not kept:
 * parsing the candidates again costs no more than the garbage collector would spend on keeping all.
 */
export interface Patterns {
  readonly size: number;
  /** Checks the syntax, and so has to be asked first. */
  root(index: number): Node;
  tree(index: number): SyntaxTree;
  maxSteps(index: number): number;
  compiled(index: number): CompiledPattern;
}

/** Tests lower these, so that small sets and short texts take every path. */
export interface Tuning {
  /** A smaller set is not filtered, as a scan takes longer than so many searches. */
  readonly fewestFiltered: number;
  /** The same for `findAll` in a long text. It is higher, as SIMD speeds up a member's own search there. */
  readonly fewestInLongText: number;
  /** `findAll` takes a longer text in pieces. */
  readonly longestShortText: number;
  readonly pieceLength: number;
  readonly stateMemory?: number;
}

const USUAL: Tuning = {
  fewestFiltered: 4,
  fewestInLongText: 8,
  longestShortText: 2048,
  pieceLength: 1024,
};

export class SetSearch {
  /** After `select`, so many of these are the candidates, ascending. */
  readonly candidates: Int32Array;
  private readonly filter: Filter;
  private readonly skips: (boolean | undefined)[];
  /** The members that have a `maxSteps`, and the least of those. */
  private readonly limited: number[] = [];
  private leastLimit = Infinity;
  private locators: Locators | null = null;

  constructor(
    private readonly patterns: Patterns,
    private readonly tuning: Tuning = USUAL,
  ) {
    this.filter = new Filter(patterns.size, (index) => this.rootOf(index), tuning.stateMemory);
    for (let index = 0; index < patterns.size; index++) {
      const maxSteps = patterns.maxSteps(index);
      if (maxSteps < Infinity) this.limited.push(index);
      this.leastLimit = Math.min(this.leastLimit, maxSteps);
    }
    this.candidates = this.filter.candidates;
    this.skips = new Array(patterns.size).fill(undefined);
  }

  /** Returns how many `candidates` there are. */
  select(input: string): number {
    const { candidates } = this;
    const count = this.filter.select(input, 0, input.length);
    if (input.length <= this.leastLimit) return count;
    // A member that may not even read all of the text gets the chance to say so.
    const overrun = this.limited.filter((index) => this.patterns.maxSteps(index) < input.length);
    const all = Int32Array.from(new Set([...candidates.subarray(0, count), ...overrun])).sort();
    candidates.set(all);
    return all.length;
  }

  /** After `select`. */
  get factorsFound(): number {
    return this.filter.hits.count;
  }

  /** After `select`: where the candidate's search can begin. */
  firstStart(index: number, input: string): number {
    return this.skipsStarts(index) ? wholeStart(input, this.filter.earliestStart(index)) : 0;
  }

  skipsStarts(index: number): boolean {
    this.skips[index] ??= maySkipStarts(this.patterns.compiled(index).traits, this.patterns.maxSteps(index));
    return this.skips[index];
  }

  isLong(input: string): boolean {
    return input.length > this.tuning.longestShortText;
  }

  /** All state of the scan is in what this returns, so any number of them can be under way. */
  scanLong(input: string): LongScan {
    const { patterns, tuning, filter } = this;
    this.locators ??= this.findLocators();
    const { roaming, ofMembers } = this.locators;
    const scan = new LongScan(textOf(input), filter, this.locators, patterns, tuning.pieceLength);
    if (roaming.filter((index) => filter.requirements[index].length > 0).length < tuning.fewestInLongText) {
      for (const index of roaming) scan.roam(index, 0);
    } else {
      for (const index of this.candidates.subarray(0, this.select(input))) {
        if (ofMembers[index] === null) scan.roam(index, this.firstStart(index, input));
      }
    }
    return scan;
  }

  private findLocators(): Locators {
    const { patterns, filter } = this;
    const isWorthScanning = patterns.size >= this.tuning.fewestInLongText;
    const locators = filter.requirements.map((requirements, index) =>
      isWorthScanning ? locatorOf(patterns.tree(index), patterns.maxSteps(index), requirements) : null,
    );
    return new Locators(locators, filter.factorCount);
  }

  /** Asks for the root in any case, as that is what checks the syntax. */
  private rootOf(index: number): Node | null {
    const { patterns, tuning } = this;
    const root = patterns.root(index);
    // Whoever limits a pattern that can run away is told when it does, as without the set.
    const isAlwaysRun =
      patterns.maxSteps(index) < Infinity && traitsOf(patterns.tree(index)).nonLinearReasons.length > 0;
    return isAlwaysRun || patterns.size < tuning.fewestFiltered ? null : root;
  }
}
