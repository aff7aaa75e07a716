/**
 * Characters that a pattern cannot tell apart form a class, and a DFA has a column for each class, not each character.
 * Classes are found as characters are met, so `\p{L}` costs nothing for the scripts that the text does not have.
 */
import { isSurrogate, lowSurrogateOf } from '../../base/units.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { type Conditions, Fact } from './conditions.js';
import type { Nfa } from './nfa.js';
import { LONGEST_ROW, NO_TABLE, type Tenant } from './state-cache.js';
import type { DfaTables } from './tables.js';

/** The classes that every alphabet has. */
export enum Class {
  /** What the tables give for a unit that has not been met, and for any surrogate. No state has a transition for it. */
  Unknown,
  /** The start or end of the text, or of a region that hides what lies beyond. */
  Edge,
  /** A character at which the automaton cannot be exact, and gives up. */
  Unreadable,
  FirstOrdinary,
}

/** In place of a member, for a class that only tells what lies outside the region. */
export const NO_CHARACTER = -1;

export interface SymbolClass {
  /** Any one of its code points. */
  readonly member: number;
  /** Its facts when it stands before a position, and after one. */
  readonly before: number;
  readonly after: number;
  /** For a surrogate pair, the class of its second half by itself. */
  readonly lowHalf: SymbolClass | null;
}

const EDGE: SymbolClass = { member: NO_CHARACTER, before: Fact.Edge, after: Fact.Edge, lowHalf: null };
const PAGE = 256;
const MOST_UNLISTED = 1024;
const BYTES_PER_UNLISTED = 40;

export class Alphabet implements Tenant {
  readonly classes: SymbolClass[] = [EDGE, EDGE, EDGE];
  /** The table with the class of each ASCII unit. */
  ascii: number = NO_TABLE;
  /** For other units: the table that gives, by their high byte, the table that gives their class by their low byte. */
  pages: number = NO_TABLE;
  private readonly bySignature = new Map<string, number>();
  /** The classes that no table can list: of surrogates, pairs, final terminators and edges. */
  private readonly unlisted = new Map<number, number>();
  /** How many of those the cache has been charged for. */
  private mostUnlisted = 0;

  /** @param sets Each set of the NFA, once. */
  constructor(
    readonly conditions: Conditions,
    private readonly sets: readonly CodePointSet[],
    private readonly tables: DfaTables,
  ) {
    tables.register(this);
  }

  classOf(codePoint: number): number {
    if (codePoint > 0xffff || isSurrogate(codePoint)) return this.unlistedClass(codePoint, 0);
    const { cells } = this.tables;
    const table = codePoint < 0x80 ? this.ascii : cells[this.pages + (codePoint >> 8)];
    const known = cells[table + (codePoint & 0xff)];
    if (known !== Class.Unknown) return known;
    const symbolClass = this.classify(codePoint, 0);
    if (symbolClass < this.tables.stride && !this.tables.isFull) this.list(codePoint, symbolClass);
    return symbolClass;
  }

  classOfFinalTerminator(unit: number): number {
    return this.unlistedClass(unit, Fact.FinalTerminator);
  }

  /** The class of what lies outside a region, of which only these facts are seen. */
  classOfOutside(before: number, after: number): number {
    return this.intern(`outside ${before} ${after}`, { member: NO_CHARACTER, before, after, lowHalf: null });
  }

  evict(): void {
    this.ascii = this.pages = NO_TABLE;
    this.unlisted.clear();
    this.mostUnlisted = 0;
  }

  private list(unit: number, symbolClass: number): void {
    const { tables } = this;
    if (unit < 0x80) {
      this.ascii ||= tables.allocate(0x80);
      tables.cells[this.ascii + unit] = symbolClass;
    } else {
      this.pages ||= tables.allocate(PAGE);
      tables.cells[this.pages + (unit >> 8)] ||= tables.allocate(PAGE);
      tables.cells[tables.cells[this.pages + (unit >> 8)] + (unit & 0xff)] = symbolClass;
    }
  }

  private unlistedClass(codePoint: number, extraFacts: number): number {
    const key = extraFacts === 0 ? codePoint : -codePoint;
    let symbolClass = this.unlisted.get(key);
    if (symbolClass === undefined) {
      if (this.unlisted.size === MOST_UNLISTED) this.unlisted.clear();
      symbolClass = this.classify(codePoint, extraFacts);
      this.unlisted.set(key, symbolClass);
      for (; this.mostUnlisted < this.unlisted.size; this.mostUnlisted++) this.tables.allocate(0, BYTES_PER_UNLISTED);
    }
    return symbolClass;
  }

  private classify(member: number, extraFacts: number): number {
    const { conditions } = this;
    const isPair = member > 0xffff;
    if (conditions.before.isCarriedMark(member)) return Class.Unreadable;
    const low = isPair ? this.classOf(lowSurrogateOf(member)) : Class.Unknown;
    if (low === Class.Unreadable) return low;
    const before = conditions.before.factsOf(member);
    const after = conditions.after.factsOf(member) | extraFacts;
    let signature = `${before} ${after} ${low}`;
    this.sets.forEach((set, index) => {
      if (set.has(member)) signature += ` ${index}`;
    });
    return this.intern(signature, { member, before, after, lowHalf: isPair ? this.classes[low] : null });
  }

  private intern(signature: string, symbolClass: SymbolClass): number {
    let id = this.bySignature.get(signature);
    if (id === undefined) {
      if (this.classes.length === LONGEST_ROW) return Class.Unreadable;
      id = this.classes.push(symbolClass) - 1;
      this.bySignature.set(signature, id);
    }
    return id;
  }
}

/** Literals make a set for each of their characters, so most sets of an NFA are there many times. */
export function distinctSets({ states }: Nfa): CodePointSet[] {
  const sets = new Set<CodePointSet>();
  const byHash = new Map<number, CodePointSet>();
  for (const state of states) if (state.kind === 'take') sets.add(state.set);
  return [...sets].filter((set) => {
    const hash = set.bounds.reduce((sum, bound) => (Math.imul(sum, 0x9e3779b1) + bound) & 0x3fffffff, 0);
    // Two sets with one hash may be kept twice each, which costs only a test.
    const isRepeat = byHash.get(hash)?.equals(set);
    byHash.set(hash, set);
    return !isRepeat;
  });
}
