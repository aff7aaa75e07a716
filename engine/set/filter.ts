/**
 * Tells which members of a set can match a text. A scan finds the factors that are there. Each member is listed under
 * the factors of its best requirement only, so the work after the scan follows what was found, not the size of the set.
 */
import type { Units } from '../base/units.js';
import type { Node } from '../syntax/tree.js';
import { FactorDfa, GAVE_UP, IDLE, STATE_MEMORY, type State } from './factor-dfa.js';
import { Hits } from './hits.js';
import { locates, type Requirement, type Roots, requirementsOf } from './requirements.js';
import { CHUNK_LENGTH, type ScanLoop, sharedScanLoop } from './scan-loop.js';
import { TEXT_END, TEXT_START } from './symbols.js';

/** The nanoseconds that a member's own search is taken to spend on a unit. */
const SEARCH_COST = 1;
/** Up to this many candidates are sorted by insertion. */
const FEW = 32;

/** Where each DFA stands in a text that is scanned a piece at a time. Null for one that is sitting the text out. */
export type Progress = (State | null)[];

/** For each factor, the members that have it in a certain one of their requirements. */
export type MembersByFactor = readonly (readonly number[] | undefined)[];

export function membersByFactor(
  requirements: readonly (Requirement | undefined)[],
  factorCount: number,
): MembersByFactor {
  const members: (number[] | undefined)[] = new Array(factorCount).fill(undefined);
  for (let member = 0; member < requirements.length; member++) {
    const factors = requirements[member]?.factors ?? [];
    for (let i = 0; i < factors.length; i++) {
      const listed = members[factors[i]];
      if (listed === undefined) members[factors[i]] = [member];
      else listed.push(member);
    }
  }
  return members;
}

/** For a caller that has all the trees at hand. Null stands for a member that must never be ruled out. */
export function filterOf(roots: readonly (Node | null)[], memory?: number): Filter {
  return new Filter(roots.length, (index) => roots[index], memory);
}

export class Filter {
  /** After `select`, so many of these are the candidates, ascending. */
  readonly candidates: Int32Array;
  readonly hits: Hits;
  readonly factorCount: number;
  readonly requirements: readonly (readonly Requirement[])[];
  private readonly loop: ScanLoop = sharedScanLoop();
  private readonly dfas: FactorDfa[] = [];
  private readonly triggered: MembersByFactor;
  private readonly unfiltered: number[] = [];
  private readonly isListed: Uint8Array;

  constructor(size: number, roots: Roots, memory: number = STATE_MEMORY) {
    const { ofMembers, factors, sought, steps } = requirementsOf(size, roots);
    this.requirements = ofMembers;
    this.candidates = new Int32Array(ofMembers.length);
    this.isListed = new Uint8Array(ofMembers.length);
    this.factorCount = factors.length;
    this.hits = new Hits(factors.length);
    this.triggered = membersByFactor(
      ofMembers.map((requirements) => requirements[0]),
      factors.length,
    );
    for (let member = 0; member < ofMembers.length; member++) {
      if (ofMembers[member].length === 0) this.unfiltered.push(member);
    }
    for (const numbers of [sought.literal, sought.shape]) {
      const saving = SEARCH_COST * Math.min(numbers.length, ofMembers.length);
      if (numbers.length > 0) this.dfas.push(new FactorDfa(factors, numbers, steps, saving, memory));
    }
  }

  /** Lists the members that may be found in the text from `from` to `to`, taken by itself. Returns how many they are. */
  select(text: string | Units, from: number, to: number): number {
    const { hits, candidates, isListed, unfiltered } = this;
    this.scanWhole(text, from, to);
    let count = 0;
    for (let i = 0; i < hits.count; i++) {
      const members = this.triggered[hits.found[i]];
      if (members === undefined) continue;
      for (let j = 0; j < members.length; j++) {
        const member = members[j];
        if (isListed[member] === 1 || !this.meetsOthers(member)) continue;
        isListed[member] = 1;
        candidates[count++] = member;
      }
    }
    for (let i = 0; i < count; i++) isListed[candidates[i]] = 0;
    sort(candidates, count);
    return unfiltered.length === 0 ? count : mergeInto(candidates, count, unfiltered);
  }

  /** After `select`: no match of the candidate starts before this. */
  earliestStart(member: number): number {
    const requirements = this.requirements[member];
    let earliest = 0;
    for (let i = 0; i < requirements.length; i++) {
      const each = requirements[i];
      if (locates(each)) earliest = Math.max(earliest, this.hits.firstEnd(each.factors) - each.reach);
    }
    return earliest;
  }

  /** For `scanPiece`. */
  begin(): Progress {
    return this.dfas.map((dfa) => dfa.stateAt(dfa.step(IDLE, TEXT_START, 0, this.hits)));
  }

  /** Leaves in `hits` the factors that end in the next piece of a text, which is at most a chunk. */
  scanPiece(progress: Progress, text: string, from: number, to: number): void {
    const { dfas, hits, loop } = this;
    loop.load(text, from, to);
    hits.clear();
    dfas.forEach((dfa, i) => {
      const before = progress[i];
      const isScanned = before !== null && dfa.paysFor(to - from);
      const state = isScanned ? dfa.scan(dfa.makeRoom(dfa.resume(before)), loop, to - from, from, hits) : GAVE_UP;
      if (state === GAVE_UP) {
        progress[i] = null;
        this.assumeFound(dfa, from);
        return;
      }
      progress[i] = dfa.stateAt(state);
      if (to === text.length) dfa.step(state, TEXT_END, to, hits);
    });
  }

  private scanWhole(text: string | Units, from: number, to: number): void {
    const { dfas, hits, loop } = this;
    let isLoaded = false;
    hits.clear();
    for (let i = 0; i < dfas.length; i++) {
      const dfa = dfas[i];
      let state = dfa.step(dfa.makeRoom(IDLE), TEXT_START, from, hits);
      let at = from;
      while (at < to) {
        const length = Math.min(CHUNK_LENGTH, to - at);
        if (!dfa.paysFor(length)) break;
        if (!isLoaded) loop.load(text, at, at + length);
        isLoaded = length === to - from;
        state = dfa.scan(dfa.makeRoom(state), loop, length, at, hits);
        if (state === GAVE_UP) break;
        at += length;
      }
      if (at === to) dfa.step(state, TEXT_END, to, hits);
      else this.assumeFound(dfa, at);
    }
  }

  private assumeFound({ sought }: FactorDfa, position: number): void {
    for (let i = 0; i < sought.length; i++) this.hits.add(sought[i], position);
  }

  private meetsOthers(member: number): boolean {
    const requirements = this.requirements[member];
    for (let i = 1; i < requirements.length; i++) if (this.hits.firstEnd(requirements[i].factors) < 0) return false;
    return true;
  }
}

function sort(numbers: Int32Array, count: number): void {
  if (count > FEW) {
    numbers.subarray(0, count).sort();
    return;
  }
  for (let i = 1; i < count; i++) {
    const number = numbers[i];
    let at = i;
    for (; at > 0 && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}

/** Both are ascending. Returns the new count. */
function mergeInto(numbers: Int32Array, count: number, others: readonly number[]): number {
  for (let i = count - 1, j = others.length - 1; j >= 0; ) {
    const at = i + j + 1;
    numbers[at] = i >= 0 && numbers[i] > others[j] ? numbers[i--] : others[j--];
  }
  return count + others.length;
}
