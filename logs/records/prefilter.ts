/**
 * Where few records match, passes over the others by searching the block for a factor that every match needs.
 *
 * Which factor is rare depends on the log: ` HTTP/1.1" ` looks rarer than `"POST `. So they are tried in turn, and the
 * one that lets the fewest records through is kept. Nothing is analysed or compiled until few records match.
 */

import { Pattern, type Search } from '../../engine/internal.js';
import type { RecordText } from './record-text.js';
import { anyOf, requiredFactors } from './required-factors.js';

/** The choice is reviewed after a block, once this many records have gone by. */
const RECORDS_PER_REVIEW = 256;
/** A log may change its nature, so what was learnt is forgotten after this many reviews. */
const REVIEWS_REMEMBERED = 256;
const MOST_FACTORS = 4;
/** Shares of the records. A factor that lets more through costs more than it saves. */
const MOST_PASSING = 1 / 2;
/** While a factor lets no more than this through in vain, no other is tried. */
const TOLERATED_IN_VAIN = 1 / 32;

interface Option {
  readonly source: string;
  search?: Search;
  /** The share of the records that it last let through, or 0 if that is not known. */
  passing: number;
}

/** @internal */
export class Prefilter {
  /** The search for the factor in use, if one is. */
  search: Search | undefined;
  private options: readonly Option[] | undefined;
  private chosen: Option | undefined;
  private reviews = 0;
  private records = 0;
  private searched = 0;
  private matched = 0;

  constructor(
    private readonly text: RecordText,
    private readonly patterns: readonly Pattern[],
  ) {}

  /** Call it after each block, with how many records that had, and how many of them were searched and matched. */
  learn(records: number, searched: number, matched: number): void {
    this.records += records;
    this.searched += searched;
    this.matched += matched;
    if (this.records < RECORDS_PER_REVIEW) return;
    const chosen = this.choose(this.searched / this.records, this.matched / this.records);
    if (chosen !== undefined) chosen.search ??= this.text.searchFor(Pattern.compile(chosen.source));
    this.chosen = chosen;
    this.search = chosen?.search;
    this.records = this.searched = this.matched = 0;
  }

  private choose(passing: number, matching: number): Option | undefined {
    if (matching > MOST_PASSING) return undefined;
    this.options ??= optionsFor(this.patterns);
    const { chosen, options } = this;
    if (++this.reviews % REVIEWS_REMEMBERED === 0) for (const option of options) option.passing = 0;
    if (chosen !== undefined) chosen.passing = passing;
    if (chosen !== undefined && passing - matching <= TOLERATED_IN_VAIN) return chosen;
    const [best] = options.toSorted((one, other) => one.passing - other.passing);
    return best?.passing <= MOST_PASSING ? best : undefined;
  }
}

/** The first option joins the best factor of each pattern, the next their second best, and so on. */
function optionsFor(patterns: readonly Pattern[]): Option[] {
  const lists = patterns.map(({ compiled }) => requiredFactors(compiled.tree.root).slice(0, MOST_FACTORS));
  if (lists.some(({ length }) => length === 0)) return [];
  const joined = Array.from({ length: MOST_FACTORS }, (_, rank) => anyOf(lists.map((list) => list[rank] ?? list[0])));
  const sources = new Set(joined.flatMap((factor) => factor?.source ?? []));
  return [...sources].map((source) => ({ source, passing: 0 }));
}
