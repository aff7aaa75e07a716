/**
 * Finds all factors in one pass. It is a lazy DFA whose states are sets of trie nodes. For plain literals those are the
 * states of Aho and Corasick's automaton, but only the ones that the texts lead to are built, and classes need no
 * spelling out.
 *
 * A state is the offset of its row in one table. A cell holds the next state, negated if a factor ends there, or 0 if
 * that is not known yet. So a step is one load and one test.
 */
import type { Hits } from './hits.js';
import type { ScanLoop } from './scan-loop.js';
import type { Factor, Steps } from './steps.js';
import { symbolClasses } from './symbol-classes.js';
import { NO_FACTOR, Trie, type TrieNode } from './trie.js';

/** 64 MiB, for the table and what the heap holds beside it. docs/pattern-sets.md states it. */
export const STATE_MEMORY = 0x4000000;
/** Room is made only between chunks. A chunk that takes this much more is given up. */
const EXTRA_MEMORY = 0x1000000;
const BYTES_PER_STATE = 120;
const FIRST_ROWS = 64;
const NO_ENDING: readonly number[] = [];

/** In nanoseconds: building a transition, and looking at a node for it. */
const TRANSITION_COST = 300;
const NODE_COST = 10;
/** What building may cost beyond what scanning has saved. */
const MOST_CREDIT = 200_000_000;
/** A chunk is given up at a debt of so many times the credit. */
const MOST_OVERDRAFT = 4;

/** The state in which no factor has begun. */
export const IDLE = 1;
/** In place of a state: the chunk was not read to its end. */
export const GAVE_UP = 0;

export interface State {
  readonly nodes: readonly TrieNode[];
  readonly ending: readonly number[];
  readonly row: number;
  /** Another state whose nodes have the same hash. */
  readonly twin: State | undefined;
}

export class FactorDfa {
  private readonly classOf: Uint8Array;
  /** A row has a cell for each class of symbols, and before those the state's number. */
  private readonly stride: number;
  private readonly trie: Trie;
  private table: Int32Array = new Int32Array(0);
  private states: State[] = [];
  private byHash = new Map<number, State>();
  private bytes = 0;
  private credit: number;

  /**
   * @param savingPerUnit The nanoseconds that the members would spend on each unit, were they not filtered.
   * @param memory For tests, less than `STATE_MEMORY`.
   */
  constructor(
    factors: readonly Factor[],
    readonly sought: readonly number[],
    steps: Steps,
    private readonly savingPerUnit: number,
    private readonly memory: number,
  ) {
    this.classOf = symbolClasses(factors, sought, steps);
    this.stride = Math.max(...this.classOf) + 2;
    this.trie = new Trie(factors, sought, steps);
    this.credit = this.mostCredit;
    this.startTable();
  }

  private get mostCredit(): number {
    return MOST_CREDIT * (this.memory / STATE_MEMORY);
  }

  /** Where thousands of factors are alive at once, a single chunk could take minutes and gigabytes. */
  private get isOverdrawn(): boolean {
    return this.credit < -MOST_OVERDRAFT * this.mostCredit || this.bytes > this.memory + EXTRA_MEMORY;
  }

  /**
   * Call it before each chunk. Where states are built as fast as text is read, the members' own searches are cheaper. The
   * DFA then sits out until they have cost as much as it has lost.
   */
  paysFor(units: number): boolean {
    this.credit = Math.min(this.mostCredit, this.credit + units * this.savingPerUnit);
    return this.credit > 0;
  }

  /** Call it between chunks. Returns the same state, which has another row if the others had to go. */
  makeRoom(state: number): number {
    if (this.bytes <= this.memory) return state;
    const kept = this.stateAt(state);
    this.trie.forget();
    this.startTable();
    return this.resume(kept);
  }

  /** The state in a form that outlasts the table. */
  stateAt(state: number): State {
    return this.states[this.table[state - 1]];
  }

  resume(state: State): number {
    if (state.row < this.table.length && this.stateAt(state.row) === state) return state.row;
    return state.nodes.length === 0 ? IDLE : this.addState(state.nodes, undefined).row;
  }

  /** Reads one symbol, which lies at `position`. */
  step(state: number, symbol: number, position: number, hits: Hits): number {
    const cell = this.cellAt(state, symbol);
    if (cell > 0) return cell;
    this.report(-cell, position, hits);
    return -cell;
  }

  /**
   * Reads the first `length` symbols that the loop holds, which lie from `base` on. Returns the next state, or `GAVE_UP`.
   *
   * The run over the right half starts idle, and so misses the factors that began in the left one. The left run therefore
   * goes on beside a copy of it until the two agree, which is seldom more than a word later.
   */
  scan(state: number, loop: ScanLoop, length: number, base: number, hits: Hits): number {
    const { symbols, notes } = loop;
    const half = length >> 1;
    loop.left = state;
    loop.right = IDLE;
    loop.noteCount = 0;
    for (let i = 0; ; ) {
      i = loop.run(this.table, this.classOf, i, half);
      if (i === half) break;
      if (this.isOverdrawn) return GAVE_UP;
      this.cellAt(loop.left, symbols[i]);
      this.cellAt(loop.right, symbols[half + i]);
    }
    for (let i = 0; i < loop.noteCount; i += 2) this.report(notes[i], base + notes[i + 1], hits);
    let { left } = loop;
    let copy = IDLE;
    for (let i = half; i < 2 * half && left !== copy; i++) {
      if (this.isOverdrawn) return GAVE_UP;
      left = this.step(left, symbols[i], base + i, hits);
      copy = Math.abs(this.cellAt(copy, symbols[i]));
    }
    const last = left === copy ? loop.right : left;
    return length === 2 * half ? last : this.step(last, symbols[length - 1], base + length - 1, hits);
  }

  private cellAt(state: number, symbol: number): number {
    return this.table[state + this.classOf[symbol]] || this.addTransition(state, symbol);
  }

  private report(state: number, position: number, hits: Hits): void {
    const { ending } = this.stateAt(state);
    for (let i = 0; i < ending.length; i++) hits.add(ending[i], position);
  }

  private addTransition(from: number, symbol: number): number {
    const { trie } = this;
    const { work, bytes } = trie;
    trie.advance(this.stateAt(from).nodes, symbol);
    this.credit -= TRANSITION_COST + NODE_COST * (trie.work - work);
    this.bytes += trie.bytes - bytes;
    const first = this.byHash.get(trie.latestHash);
    let state = first;
    while (state !== undefined && !trie.areLatest(state.nodes)) state = state.twin;
    if (state === undefined) {
      state = this.addState(trie.copyLatest(), first);
      this.byHash.set(trie.latestHash, state);
    }
    const cell = state.ending.length > 0 ? -state.row : state.row;
    this.table[from + this.classOf[symbol]] = cell;
    return cell;
  }

  private addState(nodes: readonly TrieNode[], twin: State | undefined): State {
    const { stride, states } = this;
    const row = states.length * stride + 1;
    if (row > this.table.length) {
      const larger = new Int32Array(2 * this.table.length);
      larger.set(this.table);
      this.table = larger;
    }
    const ending: number[] = [];
    for (let i = 0; i < nodes.length; i++) if (nodes[i].ending !== NO_FACTOR) ending.push(nodes[i].ending);
    const state = { nodes, ending: ending.length === 0 ? NO_ENDING : ending.slice(), row, twin };
    this.table[row - 1] = states.push(state) - 1;
    this.bytes += 4 * stride + BYTES_PER_STATE + 8 * nodes.length;
    return state;
  }

  private startTable(): void {
    this.table = new Int32Array(FIRST_ROWS * this.stride);
    this.states = [];
    this.bytes = 0;
    this.byHash = new Map([[0, this.addState([], undefined)]]);
  }
}
