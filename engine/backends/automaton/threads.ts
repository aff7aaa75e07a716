/**
 * The subset construction, one step at a time. A thread is an NFA state that some path has reached. Threads are kept in
 * the order in which a backtracker would try their paths, and of two that meet in one state the later is dropped, as it
 * could only repeat what the earlier does. So the first thread to reach the match is the backtracker's match.
 */
import type { Nfa } from './nfa.js';

export class Threads {
  /** The threads that have taken the character, in order of preference. */
  advanced: number[] = [];
  /** For each NFA state, the latest step in which it was visited, and in which it was put into `advanced`. */
  private readonly visitedIn: number[];
  private readonly advancedIn: number[];
  private work = 0;
  private step = 0;
  private before = 0;
  private after = 0;
  private character = 0;

  constructor(private readonly nfa: Nfa) {
    this.visitedIn = nfa.states.map(() => 0);
    this.advancedIn = nfa.states.map(() => 0);
  }

  /** How many NFA states have been looked at since this was last asked. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Begins a step over a character, at a position with these facts on either side. */
  begin(before: number, after: number, character: number): void {
    this.step++;
    this.before = before;
    this.after = after;
    this.character = character;
    this.advanced = [];
  }

  /**
   * Follows every path from a thread up to the character, and returns whether one reaches the match before it.
   * @param stopsAtMatch Whether the paths that a backtracker would try after that one are left out.
   */
  follow(thread: number, stopsAtMatch: boolean): boolean {
    const { visitedIn, advancedIn, step } = this;
    const { states } = this.nfa;
    const pending = [thread];
    let matches = false;
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (visitedIn[id] === step) continue;
      visitedIn[id] = step;
      this.work++;
      const state = states[id];
      switch (state.kind) {
        case 'take':
          if (advancedIn[state.next] === step || !state.set.has(this.character)) break;
          advancedIn[state.next] = step;
          this.advanced.push(state.next);
          break;
        case 'check':
          if (state.holds(this.before, this.after)) pending.push(state.next);
          break;
        case 'fork':
          for (let i = state.targets.length - 1; i >= 0; i--) pending.push(state.targets[i]);
          break;
        case 'match':
          if (stopsAtMatch) return true;
          matches = true;
      }
    }
    return matches;
  }
}
