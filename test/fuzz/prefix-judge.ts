/**
 * Checks what streams rest on, with no JDK: a search that says it needs no more text has the whole text's outcome, and
 * a find that resumes where it says it is undecided misses nothing.
 */
import { LimitExceededError, type Pattern, PatternSyntaxException } from '../../engine/index.js';
import { Search } from '../../engine/search/search.js';
import { textOf } from '../../engine/text/text.js';
import type { Case } from '../jdk/case.js';
import { type Configuration, compile, forcesMemo } from '../jdk/run-case.js';
import type { Count, Fault, Judge } from './campaign.js';

/** With no JDK to weed out runaway cases, this does. */
const MAX_STEPS = 1_000_000;

/** The region and the bounds come from the case's calls. A region is cut short with its text, as a Scanner's horizon is. */
function searchOver(pattern: Pattern, text: string, [, , , calls]: Case): Search {
  const argument = (name: string, index = 1): unknown => calls.find((call) => call[0] === name)?.[index];
  const search = new Search(pattern.compiled, textOf(text));
  search.from = Math.max(0, Math.min((argument('region') as number) ?? 0, text.length));
  search.to = Math.max(search.from, Math.min((argument('region', 2) as number) ?? Infinity, text.length));
  search.transparent = argument('useTransparentBounds') === true;
  search.anchoring = argument('useAnchoringBounds') !== false;
  return search;
}

/**
 * Every cut of a short text. In a long one, those around the end of the match and a spread of others. None is inside a
 * surrogate pair, as a stream's window holds a high surrogate back until it sees what follows.
 */
function prefixLengths(from: number, text: string, matchEnd: number): number[] {
  const step = Math.ceil((text.length - from) / 16);
  const lengths: number[] = [];
  for (let cut = from; cut < text.length; cut++) {
    if ((text.codePointAt(cut - 1) ?? 0) > 0xffff) continue;
    if ((cut - from) % step === 0 || Math.abs(cut - matchEnd) <= 3) lengths.push(cut);
  }
  return lengths;
}

function check(tried: Case, method: 'find' | 'lookingAt', configuration: Configuration, count: Count): Fault | null {
  const [source, flags, text] = tried;
  const pattern = compile(source, flags, configuration, MAX_STEPS);
  const whole = searchOver(pattern, text, tried);
  const { from } = whole;
  const span = (search: Search, found: boolean): string => (found ? `${search.start(0)},${search.end(0)}` : 'no match');
  const run = (search: Search): boolean => (method === 'find' ? search.find(from) : search.lookingAt());
  // The memo table may change a leaked capture, and it can start at another moment in a shorter text.
  const outcome = (search: Search, found: boolean): string =>
    found && !forcesMemo(configuration) ? search.copyGroups().join() : span(search, found);

  const found = run(whole);
  const [expected, expectedSpan] = [outcome(whole, found), span(whole, found)];
  for (const length of prefixLengths(from, text, found ? whole.end(0) : from)) {
    const prefix = searchOver(pattern, text.slice(0, length), tried);
    const actual = outcome(prefix, run(prefix));
    const details = `${method} in the first ${length} units gives ${actual}, in all ${expected}`;
    const decided = !prefix.needsMoreText();
    count(decided ? 'prefixes decided' : 'prefixes that need more text');
    if (decided && actual !== expected) return { kind: 'needsMoreText is wrongly false', details };
    // Nothing resumes a search that has failed for good.
    if (method !== 'find' || (decided && !found)) continue;
    const resume = prefix.undecidedFrom();
    const resumed = resume > whole.to ? 'no match' : span(whole, whole.find(resume, from, from));
    if (resume < from || resumed !== expectedSpan) {
      return { kind: 'undecidedFrom is wrong', details: `${details}, but ${resumed} from ${resume}` };
    }
  }
  return null;
}

export const prefixJudge: Judge<null> = {
  consult: async (cases) => cases.map(() => null),

  admit([source, flags]: Case, _reference: null, count: Count): boolean {
    try {
      compile(source, flags, 'interpreter', MAX_STEPS);
      return true;
    } catch (error) {
      if (!(error instanceof PatternSyntaxException)) throw error;
      count('skipped: pattern rejected');
      return false;
    }
  },

  fault(tried: Case, _reference: null, configuration: Configuration, count: Count): Fault | null {
    try {
      return check(tried, 'find', configuration, count) ?? check(tried, 'lookingAt', configuration, count);
    } catch (error) {
      if (!(error instanceof LimitExceededError)) return { kind: 'crash', details: String(error) };
      count(`skipped: past ${error.limit}`);
      return null;
    }
  },
};
