/** The DFAs of one pattern, each made when it is first needed, and the searches that they add up to. */
import { isAnchoredAtEnd, isAnchoredAtStart } from '../../analysis/anchors.js';
import { measure } from '../../analysis/measure.js';
import { Mode, type Region } from '../../base/query.js';
import { charCodeOf } from '../../base/strings.js';
import { isLineTerminator } from '../../base/units.js';
import type { Node } from '../../syntax/tree.js';
import type { CodePointSet } from '../../unicode/code-point-set.js';
import { SUPPLEMENTARY, SURROGATES } from '../../unicode/special-sets.js';
import { Verdict } from '../backend.js';
import { Cost } from '../costs.js';
import { Alphabet, Class, distinctSets } from './alphabet.js';
import type { PatternNfa } from './build-nfa.js';
import { type DfaCursor, NO_MATCH, sharedCursor, UNKNOWN } from './cursor.js';
import { Dfa, type DfaShape, Flag, Stop } from './dfa.js';
import { type Haystack, isInsidePair, isRegular } from './haystack.js';
import { firstSets, reverse, startedAnywhere } from './nfa.js';
import { IdlePrefilter, NOWHERE } from './prefilter.js';
import { scanBackward, scanForward } from './scan.js';
import { sharedStateCache } from './state-cache.js';
import { DfaTables } from './tables.js';

export const WHOLE_TEXT: Region = { from: 0, transparent: false, anchoring: true };
/** `$` holds this many units before the end at most. */
export const LONGEST_TERMINATOR = 2;

const BYTES_PER_NFA_STATE = 250;
/** Over more than this, a prefilter is worth asking more than once. */
const LONGEST_QUICK_FIND = 200;
const NONE = -1;

export class Automaton {
  /** After a match, its bounds. After any verdict but `NoMatch`, no match starts before `start`. */
  start = 0;
  end = 0;
  /** How far the latest search read, and its estimated nanoseconds. */
  reached = 0;
  cost = 0;
  private readonly cursor: DfaCursor = sharedCursor();
  private readonly tables: DfaTables;
  private readonly alphabet: Alphabet;
  private readonly isAnchored: boolean;
  /** The length of every match, and how far from the end one can start, each or `NONE`. */
  private readonly fixedLength: number;
  private readonly tailLength: number;
  private prefilter: IdlePrefilter | null = null;
  /** By mode. */
  private readonly forward: (Dfa | null)[] = [null, null, null];
  private reversed: Dfa | null = null;
  private unfinished: Dfa | null = null;

  /**
   * @param root The rewritten tree that the NFA was built from.
   * @param isExact If not, it can say "no" and narrow a search down, but never report a match.
   */
  constructor(
    private readonly root: Node,
    readonly nfa: PatternNfa,
    readonly isExact: boolean,
    private readonly startsByCodePoint: boolean,
    cacheShare: number,
  ) {
    const sets = distinctSets(nfa);
    const { before, after } = nfa.conditions;
    const expectedClasses = Class.FirstOrdinary + 2 + Math.min(64, sets.length + before.testCount + after.testCount);
    this.tables = new DfaTables(
      sharedStateCache(),
      cacheShare,
      BYTES_PER_NFA_STATE * nfa.states.length,
      expectedClasses,
    );
    this.alphabet = new Alphabet(nfa.conditions, sets, this.tables);
    const { minUnits, maxUnits } = measure(root);
    const isBounded = maxUnits < 2 ** 29;
    this.isAnchored = isAnchoredAtStart(root);
    this.fixedLength = isBounded && isExact && minUnits === maxUnits ? maxUnits | 0 : NONE;
    this.tailLength =
      isBounded && !this.isAnchored && isAnchoredAtEnd(root) ? (maxUnits + LONGEST_TERMINATOR) | 0 : NONE;
  }

  /** Whether a find begins by looking for a literal with `indexOf`. */
  get seeksLiteral(): boolean {
    return this.prefilter?.usesLiteral === true;
  }

  get hasBuilt(): boolean {
    return this.tables.buildingCost > 0;
  }

  /** The estimated nanoseconds of building states since this was last asked. They are not part of `cost`. */
  takeBuildingCost(): number {
    const { buildingCost } = this.tables;
    this.tables.buildingCost = 0;
    return buildingCost;
  }

  /** Whether the positions that bound a search are all ones that a DFA can stand at. */
  canSearch(haystack: Haystack, length: number, start: number, to: number, region: Region): boolean {
    return isRegular(this.alphabet, haystack, length, start, to, region);
  }

  search(haystack: Haystack, length: number, mode: Mode, start: number, to: number, region: Region): Verdict {
    const { cursor, tables, tailLength } = this;
    if (tables.takeCrowdedOut()) {
      this.start = this.reached = start;
      this.cost = 0;
      return Verdict.Thrashing;
    }
    const scannedBefore = tables.unitsScanned;
    const scans = mode === Mode.Find && !this.isAnchored;
    const prefilter = scans ? (this.prefilter ?? this.makePrefilter(haystack, length)) : null;
    const tail = scans && tailLength !== NONE ? Math.max(start, to - tailLength) : start;
    const from = tail > start && isInsidePair(haystack, length, tail) ? tail - 1 : tail;
    this.end = scanForward(
      cursor,
      this.forward[mode] ?? this.makeForward(mode),
      prefilter,
      haystack,
      length,
      from,
      to,
      region,
    );
    this.start = cursor.origin;
    this.reached = cursor.at;
    prefilter?.noteScanned(cursor.at - from);
    const verdict =
      this.end < 0 || this.knowsStart() ? this.verdictOn(this.end) : this.findStart(haystack, length, to, region);
    this.cost =
      Cost.AutomatonCall + Cost.AutomatonUnit * (tables.unitsScanned - scannedBefore) + (prefilter?.takeCost() ?? 0);
    return verdict;
  }

  /**
   * `search` for a whole string. Nearly every call needs only transitions that are known, and takes a few nanoseconds
   * for each unit, so that the general way's set-up would cost as much again. Anything else goes the general way.
   */
  searchString(input: string, length: number, mode: Mode, start: number): Verdict {
    const dfa = this.forward[mode];
    const { needsFinalTerminator } = this.alphabet.conditions;
    const endsInTerminator = needsFinalTerminator && length > 0 && isLineTerminator(charCodeOf(input, length - 1));
    if (dfa === null || endsInTerminator) return this.searchStringInFull(input, length, mode, start);
    return mode === Mode.Matches
      ? this.matchString(dfa, input, length)
      : this.findInString(dfa, input, length, mode, start);
  }

  /**
   * The first start from `lowest` on whose attempt can get as far as `position`, or null if it cannot tell. Reading
   * backwards from all states at once, the DFA matches wherever the text up to `position` can begin a match.
   */
  firstUnfinished(
    haystack: Haystack,
    length: number,
    position: number,
    lowest: number,
    to: number,
    region: Region,
  ): number | null {
    if (position <= lowest) return lowest;
    this.unfinished ??= this.makeDfa({
      nfa: startedAnywhere(reverse(this.nfa)),
      goal: 'longest',
      backwards: true,
      readsPairs: !this.nfa.canSplitPairs && !this.canStartOnlyInsidePair(),
    });
    const end = isInsidePair(haystack, length, position) ? position - 1 : position;
    const first = scanBackward(this.cursor, this.unfinished, haystack, length, end, lowest, to, region);
    return first < 0 ? null : first;
  }

  private matchString(dfa: Dfa, input: string, length: number): Verdict {
    const last = this.cursor.readWhole(this.alphabet, dfa.starts, input);
    if (last === UNKNOWN || last < Stop.Dead) return this.searchStringInFull(input, length, Mode.Matches, 0);
    this.noteRead(0, this.cursor.at);
    this.start = 0;
    this.end = length;
    return this.verdictOn(last & Flag.MatchEnds ? 0 : NO_MATCH);
  }

  private findInString(dfa: Dfa, input: string, length: number, mode: Mode, start: number): Verdict {
    const { cursor, alphabet, prefilter } = this;
    let from = start;
    if (mode === Mode.Find && prefilter !== null) {
      if (prefilter.isWorthwhile && length - start > LONGEST_QUICK_FIND)
        return this.searchStringInFull(input, length, mode, start);
      // `$` is at the very end, as there is no final terminator.
      if (this.tailLength !== NONE) from = Math.max(start, length - this.tailLength + LONGEST_TERMINATOR);
      else if (prefilter.usesLiteral) from = prefilter.startByLiteral(input, length, start);
      if (from === NOWHERE) {
        this.noteRead(length, length);
        return Verdict.NoMatch;
      }
    }
    // A start inside a pair comes after a surrogate, whose class is never known.
    const state =
      from === 0 ? dfa.atEdge(dfa.starts) : cursor.lookUp(alphabet, dfa.starts, charCodeOf(input, from - 1));
    if (state === UNKNOWN) return this.searchStringInFull(input, length, mode, start);
    cursor.state = state;
    cursor.at = cursor.origin = from;
    cursor.matchAt = NO_MATCH;
    let next = cursor.advanceInString(alphabet, input, length, 0);
    const { at } = cursor;
    if (at === length) next = dfa.atEdge(cursor.state);
    if (next === UNKNOWN || next < Stop.Dead) return this.searchStringInFull(input, length, mode, start);
    if (next & Flag.MatchEnds) {
      cursor.matchAt = at;
      cursor.matchFlags = next;
    }
    this.noteRead(from, at);
    prefilter?.noteScanned(at - from);
    this.start = cursor.origin;
    this.end = cursor.matchAt;
    if (this.end === NO_MATCH) return Verdict.NoMatch;
    if (!this.isExact) return Verdict.Narrowed;
    return this.knowsStart() ? Verdict.Match : this.findStart(input, length, length, WHOLE_TEXT);
  }

  private noteRead(from: number, to: number): void {
    this.tables.unitsScanned += to - from;
    this.cost = Cost.AutomatonCall + Cost.AutomatonUnit * (to - from);
    this.reached = to;
  }

  private searchStringInFull(input: string, length: number, mode: Mode, start: number): Verdict {
    if (isInsidePair(input, length, start)) return Verdict.Declined;
    return this.search(input, length, mode, start, length, WHOLE_TEXT);
  }

  /** After a forward scan that has found a match: whether `start` is where it begins, or can be made so by counting. */
  private knowsStart(): boolean {
    if (this.fixedLength !== NONE) this.start = this.end - this.fixedLength;
    return this.fixedLength !== NONE || (this.cursor.matchFlags & Flag.FromOrigin) !== 0;
  }

  private findStart(haystack: Haystack, length: number, to: number, region: Region): Verdict {
    if (!this.isExact) {
      // The scan stopped at the earliest end, and an attempt that began sooner may still have been going.
      this.start = this.firstUnfinished(haystack, length, this.end, this.start, to, region) ?? this.start;
      return Verdict.Narrowed;
    }
    this.reversed ??= this.makeDfa({ nfa: reverse(this.nfa), goal: 'longest', backwards: true });
    const start = scanBackward(this.cursor, this.reversed, haystack, length, this.end, this.start, to, region);
    if (start >= 0) this.start = start;
    return this.verdictOn(start);
  }

  private verdictOn(result: number): Verdict {
    if (result >= 0) return this.isExact ? Verdict.Match : Verdict.Narrowed;
    if (result === NO_MATCH) return Verdict.NoMatch;
    return result === Stop.Thrashing ? Verdict.Thrashing : Verdict.Declined;
  }

  /** Whether an attempt from the middle of a pair might get further than the one from its start. */
  private canStartOnlyInsidePair(): boolean {
    if (this.startsByCodePoint) return false;
    const takesHalf = (set: CodePointSet): boolean => set.overlaps(SURROGATES);
    const takesHalfOnly = (set: CodePointSet): boolean => takesHalf(set) && !set.contains(SUPPLEMENTARY);
    return firstSets(this.nfa)?.some(this.nfa.conditions.exist ? takesHalf : takesHalfOnly) ?? true;
  }

  private makePrefilter(sample: Haystack, length: number): IdlePrefilter {
    this.prefilter = new IdlePrefilter(this.root, this.nfa, sample, length);
    return this.prefilter;
  }

  private makeForward(mode: Mode): Dfa {
    const everyStart = this.startsByCodePoint ? 'byCodePoint' : 'byUnit';
    const starts = mode === Mode.Find && !this.isAnchored ? everyStart : 'once';
    const dfa = this.makeDfa(mode === Mode.Matches ? { goal: 'whole' } : { starts });
    this.forward[mode] = dfa;
    return dfa;
  }

  private makeDfa(shape: Partial<DfaShape>): Dfa {
    const { nfa, isExact } = this;
    const goal = isExact ? 'preferred' : 'earliest';
    const usual = { nfa, goal, backwards: false, readsPairs: !nfa.canSplitPairs, starts: 'once' } as const;
    return new Dfa({ ...usual, overshoots: !isExact && !shape.backwards, ...shape }, this.alphabet, this.tables);
  }
}
