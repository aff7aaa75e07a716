/** The searches of a set: the filter names the candidates, and each of those answers for itself. */
import { traitsOf } from '../analysis/traits.js';
import type { CompiledPattern } from '../search/compiled-pattern.js';
import type { Node, SyntaxTree } from '../syntax/tree.js';
import { Text, textOf } from '../text/text.js';
import { Cursor, CursorQueue } from './cursor.js';
import { type Filter, filterOf } from './filter.js';
import { Locators, locatorOf } from './locators.js';
import { LongScan } from './long-scan.js';
import { groupsOf, LONGEST_SHORT_TEXT, Member } from './member.js';

/** The patterns, of which only the trees are asked for until one is a candidate. A tree is not kept. */
export interface Patterns {
  readonly size: number;
  tree(index: number): SyntaxTree;
  maxSteps(index: number): number;
  compiled(index: number): CompiledPattern;
}

/** Tests lower these, so that small sets and short texts take every path. */
export interface Tuning {
  /** A smaller set is not filtered, as a scan takes longer than so many searches. */
  readonly fewestFiltered: number;
  /** In a long text, where a search has SIMD to help it, it takes more. */
  readonly fewestInLongText: number;
  readonly longestShortText: number;
  readonly pieceLength: number;
  readonly stateMemory?: number;
}

const USUAL: Tuning = {
  fewestFiltered: 4,
  fewestInLongText: 8,
  longestShortText: LONGEST_SHORT_TEXT,
  pieceLength: 1024,
};

export interface Found {
  readonly member: Member;
  readonly groups: number[];
}

export class SetSearch {
  private readonly filter: Filter;
  private readonly members: (Member | undefined)[];
  /** The members that have a `maxSteps`, and the least of those. */
  private readonly limited: number[] = [];
  private leastLimit = Infinity;
  private locators: Locators | null = null;

  constructor(
    private readonly patterns: Patterns,
    private readonly tuning: Tuning = USUAL,
  ) {
    this.filter = filterOf(this.roots(), tuning.stateMemory);
    for (let index = 0; index < patterns.size; index++) {
      const maxSteps = patterns.maxSteps(index);
      if (maxSteps < Infinity) this.limited.push(index);
      this.leastLimit = Math.min(this.leastLimit, maxSteps);
    }
    this.members = new Array(patterns.size).fill(undefined);
  }

  matching(input: string): number[] {
    const { filter } = this;
    const indices: number[] = [];
    const count = this.select(input);
    if (count === 0) return indices;
    const text = textFor(input);
    for (let i = 0; i < count; i++) {
      const member = this.memberAt(filter.candidates[i]);
      if (member.find(member.searchOf(text), 0, 0, filter.earliestStart(member.index))) indices.push(member.index);
    }
    return indices;
  }

  first(input: string): Found | null {
    const { filter } = this;
    const count = this.select(input);
    if (count === 0) return null;
    const text = textFor(input);
    for (let i = 0; i < count; i++) {
      const member = this.memberAt(filter.candidates[i]);
      const search = member.searchOf(text);
      if (member.find(search, 0, 0, filter.earliestStart(member.index))) return { member, groups: groupsOf(search) };
    }
    return null;
  }

  /** All state of the loop is in what this returns, so any number of them can be under way. */
  findAll(input: string): Matches {
    const { patterns, tuning, filter } = this;
    const text = textFor(input);
    const queue = new CursorQueue();
    if (input.length <= tuning.longestShortText) {
      this.startCandidates(queue, text, null);
      return new Matches(queue, null);
    }
    const isWorthScanning = patterns.size >= tuning.fewestInLongText;
    this.locators ??= new Locators(
      filter.requirements.map((requirements, index) =>
        isWorthScanning ? locatorOf(patterns.tree(index), patterns.maxSteps(index), requirements) : null,
      ),
      filter.factorCount,
    );
    const { locators } = this;
    const filtered = locators.roaming.filter((index) => filter.requirements[index].length > 0);
    if (filtered.length >= tuning.fewestInLongText) this.startCandidates(queue, text, locators);
    else for (const index of locators.roaming) queue.offer(new Cursor(this.memberAt(index), text, 0));
    if (locators.roaming.length === patterns.size) return new Matches(queue, null);
    return new Matches(
      queue,
      new LongScan(text, filter, locators, (index) => this.memberAt(index), tuning.pieceLength),
    );
  }

  /** Asks for every tree, as that is what checks the syntax. */
  private *roots(): Iterable<Node | null> {
    const { patterns, tuning } = this;
    for (let index = 0; index < patterns.size; index++) {
      const tree = patterns.tree(index);
      // Whoever limits a pattern that can run away is told when it does, as without the set.
      const isAlwaysRun = patterns.maxSteps(index) < Infinity && traitsOf(tree).nonLinearReasons.length > 0;
      yield isAlwaysRun || patterns.size < tuning.fewestFiltered ? null : tree.root;
    }
  }

  /** Leaves out those that have a locator. */
  private startCandidates(queue: CursorQueue, text: Text, locators: Locators | null): void {
    const { filter } = this;
    const count = this.select(text.string);
    for (let i = 0; i < count; i++) {
      const index = filter.candidates[i];
      if (locators !== null && locators.ofMembers[index] !== null) continue;
      queue.offer(new Cursor(this.memberAt(index), text, filter.earliestStart(index)));
    }
  }

  /** Returns how many of the filter's `candidates` there are. */
  private select(input: string): number {
    const { filter } = this;
    const count = filter.select(input, 0, input.length);
    if (input.length <= this.leastLimit) return count;
    // A member that may not even read all of the text gets the chance to say so.
    const overrun = this.limited.filter((index) => this.patterns.maxSteps(index) < input.length);
    const all = Int32Array.from(new Set([...filter.candidates.subarray(0, count), ...overrun])).sort();
    filter.candidates.set(all);
    return all.length;
  }

  private memberAt(index: number): Member {
    this.members[index] ??= new Member(index, this.patterns.compiled(index));
    return this.members[index];
  }
}

/** The matches of all members in one text, in order. */
export class Matches {
  private isStarted = false;

  constructor(
    private readonly queue: CursorQueue,
    private readonly scan: LongScan | null,
  ) {}

  /** Valid until the next call, and not to be called after it has returned undefined. */
  next(): Found | undefined {
    const { queue, scan } = this;
    if (this.isStarted) queue.advanceFirst();
    this.isStarted = true;
    while (scan !== null && scan.horizon < Infinity && (queue.first?.groups[0] ?? Infinity) >= scan.horizon) {
      scan.extend(queue);
    }
    return queue.first;
  }
}

function textFor(input: string): Text {
  if (input.length > LONGEST_SHORT_TEXT) return textOf(input);
  const text = new Text();
  text.setString(input);
  return text;
}
