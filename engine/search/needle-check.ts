/**
 * Rules a string out by the needles that it lacks, for as long as that pays. Whichever choice of needles did so last
 * moves forward, as the pattern alone cannot tell that every line has its "Mozilla" and few have its "Bot".
 */
import { Cost } from '../backends/costs.js';
import { indexIn } from '../base/strings.js';
import type { Needles } from '../prefilter/needles.js';

/** In nanoseconds. It starts at its highest, which is about what an automaton would cost to prepare. */
const HIGHEST_BALANCE = 25_000;

/** The rules of a list take turns on one string. It may be a slice of a large one, so it goes when the current job ends. */
let latest = '';
let latestInLowerCase = '';

function forgetLatest(): void {
  latest = latestInLowerCase = '';
}

export class NeedleCheck {
  balance = HIGHEST_BALANCE;

  constructor(private readonly needles: Needles) {}

  /** @param gain The nanoseconds of the search that this would spare. */
  rulesOut(input: string, length: number, gain: number): boolean {
    const { choices, ignoresCase } = this.needles;
    const text = ignoresCase ? this.inLowerCase(input, length) : input;
    for (let index = 0; index < choices.length; index++) {
      const choice = choices[index];
      if (this.hasAny(text, choice)) continue;
      if (index > 0) choices.unshift(...choices.splice(index, 1));
      this.balance = Math.min(HIGHEST_BALANCE, this.balance + gain);
      return true;
    }
    return false;
  }

  private hasAny(text: string, choice: readonly string[]): boolean {
    for (let i = 0; i < choice.length; i++) {
      this.balance -= Cost.IndexOf;
      if (indexIn(text, choice[i], 0) >= 0) return true;
    }
    return false;
  }

  /** The needles are ASCII then, so what the host makes of other letters can only let a string through in vain. */
  private inLowerCase(input: string, length: number): string {
    if (length === 0) return input;
    if (input !== latest) {
      if (latest === '') Promise.resolve().then(forgetLatest);
      this.balance -= 2 * (Cost.IndexOf + length);
      latest = input;
      latestInLowerCase = input.toLowerCase();
    }
    return latestInLowerCase;
  }
}
