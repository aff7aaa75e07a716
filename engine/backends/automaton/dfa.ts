/**
 * A lazy DFA, as in RE2: a state is a list of NFA threads, and is built when a scan first needs it.
 *
 * A state is named by the offset of its row in the cache, so a transition is one lookup: `cells[state + class]`. Whether
 * a match ends at a position can depend on the character after it, as for `a\b`. So it is the transition over that
 * character which tells, in its lowest bits, and rows are placed so that their offsets have the right bits.
 */
import { type Alphabet, Class, NO_CHARACTER, type SymbolClass } from './alphabet.js';
import type { Nfa } from './nfa.js';
import { NO_TABLE, type Tenant } from './state-cache.js';
import type { DfaTables } from './tables.js';
import { Threads } from './threads.js';

export enum Flag {
  /** A match ends before the character. */
  MatchEnds = 1,
  /** That match began at the origin: where the scan did, or where it was last idle. */
  FromOrigin = 2,
  /** After the character no thread is left but those that start later, so the scan may skip ahead. */
  Idle = 4,
}

const FLAG_BITS = 7;

/** The transitions that lead to no state. One that has not been built is zero, so these and it stop a scan alike. */
export enum Stop {
  /** No thread is left. This one carries flags. */
  Dead = -8,
  Unreadable = -16,
  Thrashing = -24,
}

/**
 * - `preferred`: the match that a backtracker finds, so threads after one that matches are dropped.
 * - `earliest`: any match, so the scan stops where the first one ends.
 * - `longest`: every match is reported.
 * - `whole`: only a match that reaches the edge.
 */
export type Goal = 'preferred' | 'earliest' | 'longest' | 'whole';

export interface DfaShape {
  readonly nfa: Nfa;
  readonly goal: Goal;
  readonly backwards: boolean;
  /** Whether no thread can come to stand between the halves of a surrogate pair. */
  readonly readsPairs: boolean;
  /** Whether it only rules matches out, and so may keep threads in doubt where another has to give up at a pair. */
  readonly overshoots: boolean;
  /** At which positions threads start: only at the first, or at each code point, or inside surrogate pairs too. */
  readonly starts: 'once' | 'byCodePoint' | 'byUnit';
}

/** A state's key is a string of these fields and then its threads, which a `Map` can compare by content. */
enum Field {
  Flags,
  Phase,
  /** The facts of the character that led here. */
  FactsLow,
  FactsHigh,
  /** How many of the threads, from the first on, began at the origin. */
  OriginThreads,
  Threads,
}

enum Phase {
  /** A thread starts here, and it counts as from the origin. */
  AtOrigin,
  /** A thread starts here, after all others. */
  Searching,
  /** No more threads start, as a match has been seen or the search is anchored. */
  Finishing,
}

/** Arguments take stack, so a long key is made in pieces. */
const THREADS_PER_CALL = 4096;
/** In nanoseconds. */
const TRANSITION_COST = 400;
const THREAD_COST = 15;
const HEAP_BYTES_PER_STATE = 80;
/** The cells before a row: one for its key's index, and the others to give its offset the flags. */
const ROW_PREFIX = 1 + FLAG_BITS;

export class Dfa implements Tenant {
  /** The row with the state to start in, by the class of the character before the start. */
  starts: number = NO_TABLE;
  private readonly threads: Threads;
  private keys: string[] = [];
  private states = new Map<string, number>();

  constructor(
    private readonly shape: DfaShape,
    readonly alphabet: Alphabet,
    readonly tables: DfaTables,
  ) {
    this.threads = new Threads(shape.nfa);
    tables.register(this);
  }

  /** The state to start in, or `Stop.Unreadable`. Like `transition`, it can make all other states invalid. */
  startAfter(symbolClass: number): number {
    const { tables } = this;
    const known = symbolClass < tables.stride ? tables.cells[this.starts + symbolClass] : 0;
    if (known !== 0) return known;
    if (symbolClass === Class.Unreadable) return Stop.Unreadable;
    if (symbolClass >= tables.stride || tables.isFull) tables.startOver(symbolClass);
    const state = this.idleAfter(this.alphabet.classes[symbolClass]);
    this.starts ||= tables.allocate(tables.stride);
    tables.cells[this.starts + symbolClass] = state;
    return state;
  }

  /** The cell of a row for the start or end of the text. */
  atEdge(row: number): number {
    return this.tables.cells[row + Class.Edge];
  }

  /** The transition from a state, built if need be. That can empty the cache, and then only its result is valid. */
  transition(from: number, symbolClass: number): number {
    const { tables } = this;
    const known = symbolClass < tables.stride ? tables.cells[from + symbolClass] : 0;
    // Full tables list no more characters, so each new one would come this slow way for good.
    if (known !== 0 && !tables.isFull) return known;
    if (symbolClass === Class.Unreadable) return Stop.Unreadable;
    const key = this.keys[tables.cells[from - 1]];
    let state = from;
    if (symbolClass >= tables.stride || tables.isFull) {
      if (!tables.startOver(symbolClass)) return Stop.Thrashing;
      state = this.intern(key);
    }
    const next = this.step(key, this.alphabet.classes[symbolClass]);
    tables.buildingCost += TRANSITION_COST + THREAD_COST * this.threads.takeWork();
    tables.cells[state + symbolClass] = next;
    return next;
  }

  evict(): void {
    this.starts = NO_TABLE;
    this.keys = [];
    this.states = new Map();
  }

  private step(key: string, symbol: SymbolClass): number {
    const { threads } = this;
    const { nfa, goal, backwards, starts, readsPairs, overshoots } = this.shape;
    if (symbol.lowHalf !== null && !readsPairs && !overshoots) return Stop.Unreadable;
    const behind = key.charCodeAt(Field.FactsLow) | (key.charCodeAt(Field.FactsHigh) << 16);
    const phase: Phase = key.charCodeAt(Field.Phase);
    const originEnd = Field.Threads + key.charCodeAt(Field.OriginThreads);
    const stopsAtMatch = goal === 'preferred' || goal === 'earliest';
    threads.begin(backwards ? symbol.before : behind, backwards ? behind : symbol.after, symbol.member);

    let flags = 0;
    let originThreads = 0;
    const end = phase === Phase.Finishing ? key.length : key.length + 1;
    for (let i = Field.Threads; i < end && !(flags !== 0 && stopsAtMatch); i++) {
      const isFromOrigin = i < originEnd || phase === Phase.AtOrigin;
      const matches = threads.follow(i < key.length ? key.charCodeAt(i) : nfa.start, stopsAtMatch);
      if (matches) flags ||= isFromOrigin ? Flag.MatchEnds | Flag.FromOrigin : Flag.MatchEnds;
      if (isFromOrigin) originThreads = threads.advanced.length;
    }
    if (goal === 'whole' && symbol.member !== NO_CHARACTER) flags = 0;

    const { advanced } = threads;
    const searching = phase !== Phase.Finishing && starts !== 'once' && flags === 0;
    const isOver = symbol.member === NO_CHARACTER || (goal === 'earliest' && flags !== 0);
    if (isOver || (advanced.length === 0 && !searching)) return Stop.Dead | flags;
    if (symbol.lowHalf !== null) {
      const { length } = advanced;
      const inside = (readsPairs ? [] : advanced).concat(searching && starts === 'byUnit' ? nfa.start : []);
      const matches = this.followInside(symbol.lowHalf, inside, advanced);
      if (!overshoots && (matches || advanced.length > length)) return Stop.Unreadable;
      if (matches && goal === 'earliest') return Stop.Dead | Flag.MatchEnds;
    }
    if (advanced.length === 0) return this.idleAfter(symbol);
    const nextPhase = searching ? Phase.Searching : Phase.Finishing;
    return this.intern(keyOf(flags, nextPhase, this.factsBehind(symbol), originThreads, advanced));
  }

  /**
   * This DFA is never between the halves of a pair, but the JDK tries a start there, and a backreference can end there.
   * This follows such threads over the second half, and adds them to those that took the whole pair. Mostly they fail at
   * once or, as for `.+x`, are among those already. Returns whether one matches between the halves.
   */
  private followInside(lowHalf: SymbolClass, inside: readonly number[], tookPair: number[]): boolean {
    const { threads } = this;
    const known = new Set(tookPair);
    threads.begin(0, lowHalf.after, lowHalf.member);
    const matching = inside.filter((thread) => threads.follow(thread, false));
    for (const thread of threads.advanced) if (!known.has(thread)) tookPair.push(thread);
    return matching.length > 0;
  }

  private idleAfter(symbol: SymbolClass): number {
    return this.intern(keyOf(Flag.Idle, Phase.AtOrigin, this.factsBehind(symbol), 0, []));
  }

  /** The facts of a character once the scan has passed it. */
  private factsBehind(symbol: SymbolClass): number {
    return this.shape.backwards ? symbol.after : symbol.before;
  }

  private intern(key: string): number {
    let state = this.states.get(key);
    if (state === undefined) {
      const { tables } = this;
      const first = tables.allocate(ROW_PREFIX + tables.stride, HEAP_BYTES_PER_STATE + 2 * key.length) + 1;
      state = first + ((key.charCodeAt(Field.Flags) - first) & FLAG_BITS);
      tables.cells[state - 1] = this.keys.push(key) - 1;
      tables.statesBuilt++;
      this.states.set(key, state);
    }
    return state;
  }
}

function keyOf(flags: number, phase: Phase, facts: number, originThreads: number, threads: readonly number[]): string {
  const first = threads.length > THREADS_PER_CALL ? threads.slice(0, THREADS_PER_CALL) : threads;
  let key = String.fromCharCode(flags, phase, facts & 0xffff, facts >>> 16, originThreads, ...first);
  for (let i = first.length; i < threads.length; i += THREADS_PER_CALL) {
    key += String.fromCharCode(...threads.slice(i, i + THREADS_PER_CALL));
  }
  return key;
}
