/** The DFAs of one pattern, each made when it is first needed, and the searches that they add up to. */
import { isAnchoredAtEnd, isAnchoredAtStart } from '../../analysis/anchors.js';
import { measure, SUPPLEMENTARY, SURROGATES } from '../../analysis/measure.js';
import { Mode, type Region } from '../../base/query.js';
import { Frequencies } from '../../prefilter/frequencies.js';
import { requiredLiteral } from '../../prefilter/required-literal.js';
import { requiredParts, withFinalLookAhead } from '../../prefilter/required-parts.js';
import type { Node } from '../../syntax/tree.js';
import { CodePointSet } from '../../unicode/code-point-set.js';
import { unionOf } from '../../unicode/growing-set.js';
import { Verdict } from '../backend.js';
import { Cost } from '../costs.js';
import { Alphabet, Class, distinctSets } from './alphabet.js';
import type { PatternNfa } from './build-nfa.js';
import { Dfa, type DfaShape, Stop } from './dfa.js';
import { type Haystack, isInsidePair, isRegular } from './haystack.js';
import { firstSets, reverse, startedAnywhere } from './nfa.js';
import { Prefilter } from './prefilter.js';
import { NO_MATCH, NOT_KNOWN, type Scans, sharedScans } from './scan.js';
import { sharedStateCache } from './state-cache.js';
import { Tables } from './tables.js';

const BYTES_PER_NFA_STATE = 250;
/** `$` holds this many units before the end at most. */
export const LONGEST_TERMINATOR = 2;

export class Automaton {
  /** After a match, its bounds. After `Verdict.Narrowed`, `start` is a position before which no match starts. */
  start = 0;
  end = 0;
  /** How far the latest search read, and its estimated nanoseconds. */
  reached = 0;
  cost = 0;
  private readonly scans: Scans = sharedScans();
  private readonly tables: Tables;
  private readonly alphabet: Alphabet;
  private readonly isAnchored: boolean;
  /** The length of every match, or -1 if they differ. */
  private readonly fixedLength: number;
  /** No match starts further than this from the end, or -1 if any can. */
  private readonly tailLength: number;
  private prefilter: Prefilter | null = null;
  private whole: Dfa | null = null;
  private anchored: Dfa | null = null;
  private skipping: Dfa | null = null;
  private running: Dfa | null = null;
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
    this.tables = new Tables(sharedStateCache(), cacheShare, BYTES_PER_NFA_STATE * nfa.states.length, expectedClasses);
    this.alphabet = new Alphabet(nfa.conditions, sets, this.tables);
    const { minUnits, maxUnits } = measure(root);
    this.isAnchored = isAnchoredAtStart(root);
    this.fixedLength = minUnits === maxUnits && minUnits < 2 ** 30 ? minUnits : -1;
    this.tailLength = maxUnits < 2 ** 30 && isAnchoredAtEnd(root) ? maxUnits + LONGEST_TERMINATOR : -1;
  }

  /** Whether the positions that bound a search are all ones that a DFA can stand at. */
  canSearch(haystack: Haystack, length: number, start: number, to: number, region: Region): boolean {
    return isRegular(this.alphabet, haystack, length, start, to, region);
  }

  search(haystack: Haystack, length: number, mode: Mode, start: number, to: number, region: Region): Verdict {
    const { scans, tables } = this;
    let verdict: Verdict;
    if (mode === Mode.Find && !this.isAnchored) verdict = this.find(haystack, length, start, to, region);
    else {
      const dfa = mode === Mode.Matches ? this.wholeDfa() : this.anchoredDfa();
      this.start = start;
      this.end = scans.forward(dfa, null, haystack, length, start, to, region);
      verdict = this.verdictOn(this.end);
    }
    this.reached = scans.stoppedAt;
    this.cost = Cost.AutomatonCall + Cost.AutomatonUnit * scans.unitsRead + tables.cost;
    tables.cost = 0;
    return verdict;
  }

  /**
   * The first start from `lowest` on whose attempt can get as far as `position`, or `NOT_KNOWN`. Reading backwards from
   * all states at once, the DFA matches wherever the text up to `position` can be the beginning of a match.
   */
  firstUnfinished(
    haystack: Haystack,
    length: number,
    position: number,
    lowest: number,
    to: number,
    region: Region,
  ): number {
    if (position <= lowest) return lowest;
    this.unfinished ??= this.dfa({
      nfa: startedAnywhere(reverse(this.nfa)),
      goal: 'longest',
      backwards: true,
      readsPairs: !this.nfa.canSplitPairs && !this.canStartOnlyInsidePair(),
    });
    const end = isInsidePair(haystack, length, position) ? position - 1 : position;
    return Math.max(NOT_KNOWN, this.scans.backward(this.unfinished, haystack, length, end, lowest, to, region));
  }

  /** The sample decides which literal is looked for. */
  prefilterFor(sample: Haystack, length: number): Prefilter {
    if (this.prefilter === null) {
      const first = firstSets(this.nfa);
      const parts = requiredParts(this.root);
      const sought = this.nfa.dropsLookaround ? parts : withFinalLookAhead(parts);
      const literal = requiredLiteral(sought, new Frequencies(sample, length));
      const isWholePattern = literal?.isWholePattern === true && sought === parts && this.isExact;
      const canStart = (first === null ? CodePointSet.ALL : unionOf(first)).asciiTable();
      this.prefilter = new Prefilter(canStart, literal && { ...literal, isWholePattern });
    }
    return this.prefilter;
  }

  private find(haystack: Haystack, length: number, from: number, to: number, region: Region): Verdict {
    const { scans, tailLength } = this;
    const prefilter = this.prefilterFor(haystack, length);
    const { literal } = prefilter;
    if (literal?.isWholePattern && typeof haystack === 'string' && to === length) {
      return this.findLiteral(haystack, literal.text, from);
    }
    let start = from;
    if (tailLength >= 0 && to - tailLength > from) {
      start = to - tailLength - (isInsidePair(haystack, length, to - tailLength) ? 1 : 0);
    }
    let end: number = Stop.Idle;
    if (prefilter.isWorthwhile) {
      end = scans.forward(this.skippingDfa(), prefilter, haystack, length, start, to, region);
      if (end === Stop.Idle) start = scans.stoppedAt;
    }
    if (end === Stop.Idle) {
      end = scans.forward(this.runningDfa(), null, haystack, length, start, to, region);
      prefilter.noteRest(scans.unitsRead);
    }
    this.start = scans.origin;
    this.end = end;
    if (end < 0) return this.verdictOn(end);
    if (this.fixedLength >= 0 && this.isExact) this.start = end - this.fixedLength;
    else if (scans.matchStart !== NOT_KNOWN) prefilter.noteKnownStart(end - this.start);
    else return this.findStart(haystack, length, to, region);
    return this.verdictOn(end);
  }

  private findLiteral(haystack: string, text: string, from: number): Verdict {
    this.start = haystack.indexOf(text, from);
    this.end = this.start + text.length;
    this.scans.stoppedAt = this.start < 0 ? haystack.length : this.end;
    this.scans.unitsRead = 0;
    return this.start < 0 ? Verdict.NoMatch : Verdict.Match;
  }

  /** Moves `start` up to where the match that ends at `end` begins. */
  private findStart(haystack: Haystack, length: number, to: number, region: Region): Verdict {
    if (!this.isExact) {
      // The scan stopped at the earliest end, and an attempt that began sooner may still have been going.
      this.start = Math.max(this.start, this.firstUnfinished(haystack, length, this.end, this.start, to, region));
      return Verdict.Narrowed;
    }
    this.reversed ??= this.dfa({ nfa: reverse(this.nfa), goal: 'longest', backwards: true });
    const start = this.scans.backward(this.reversed, haystack, length, this.end, this.start, to, region);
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
    const takesHalfOnly = (set: CodePointSet): boolean => set.overlaps(SURROGATES) && !set.contains(SUPPLEMENTARY);
    const takesHalf = (set: CodePointSet): boolean => set.overlaps(SURROGATES);
    return firstSets(this.nfa)?.some(this.nfa.conditions.exist ? takesHalf : takesHalfOnly) ?? true;
  }

  private wholeDfa(): Dfa {
    this.whole ??= this.dfa({ goal: 'whole' });
    return this.whole;
  }

  private anchoredDfa(): Dfa {
    this.anchored ??= this.dfa({});
    return this.anchored;
  }

  private skippingDfa(): Dfa {
    this.skipping ??= this.dfa({ starts: this.startsByCodePoint ? 'byCodePoint' : 'byUnit', stopsWhenIdle: true });
    return this.skipping;
  }

  private runningDfa(): Dfa {
    this.running ??= this.dfa({ starts: this.startsByCodePoint ? 'byCodePoint' : 'byUnit' });
    return this.running;
  }

  private dfa(shape: Partial<DfaShape>): Dfa {
    const { nfa, isExact } = this;
    const usual: DfaShape = {
      nfa,
      goal: isExact ? 'preferred' : 'earliest',
      backwards: false,
      readsPairs: !nfa.canSplitPairs,
      starts: 'once',
      stopsWhenIdle: false,
    };
    return new Dfa({ ...usual, ...shape }, this.alphabet, this.tables);
  }
}
