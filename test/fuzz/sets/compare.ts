/** A generated set, and what it and its members one by one say of a text. */
import { LimitExceededError, Pattern, PatternSet, type SetMatch } from '../../../engine/index.js';
import { CONFIGURATIONS } from '../../jdk/run-case.js';
import { FAMILIES } from '../generators/index.js';
import type { Subject } from '../generators/pieces.js';
import type { Random } from '../random.js';
import { rule } from './rules.js';

const MAKERS = [FAMILIES.constructs, FAMILIES.control, FAMILIES.edges, FAMILIES.fast, FAMILIES.soup];
const OPTIONS = Object.values(CONFIGURATIONS);
const GLUE = ['', '', ' ', ' ', '\n', '\n', '\r\n', 'x', '; ', '\ud83d', '\u{1f600}', '.'.repeat(40)];

/** For each match, its member's index and the bounds of its groups. */
function spelled(found: readonly SetMatch[]): string {
  let text = '';
  for (const { index, match } of found) {
    text += `; ${index}:`;
    for (let group = 0; group <= match.groupCount(); group++) text += ` ${match.start(group)}-${match.end(group)}`;
  }
  return text;
}

export class Trial {
  readonly description;
  private readonly subjects: Subject[] = [];
  /** Compiled apart from the set's, so that the two share no state. */
  private readonly alone: Pattern[] = [];
  /** Each compiles a member afresh, with the options that it has in the set. */
  private readonly makers: (() => Pattern)[] = [];
  private readonly set: PatternSet;

  constructor(private readonly random: Random) {
    const members: (string | Pattern)[] = [];
    const described = [];
    const ruleShare = random.pick([0, 0.5, 0.9, 1]);
    for (const size = random.between(1, random.pick([4, 12, 24])); members.length < size; ) {
      const subject = random.chance(ruleShare) ? rule(random) : random.pick(MAKERS).make(random);
      const { pattern, flags } = subject;
      const wordBoundary = random.chance(0.1) ? 'jdk17' : undefined;
      let options = { ...(random.chance(0.3) ? random.pick(OPTIONS) : {}), wordBoundary };
      try {
        const alone = Pattern.compile(pattern, flags, { wordBoundary });
        // Many generated patterns match everywhere, which takes long and tells little about a filter.
        if (alone.matcher('~~').find() && random.chance(0.85)) continue;
        // A memo table that is forced on a short search may change a leaked capture, with or without a set.
        if (alone.compiled.traits.leaksCaptures && 'memoThreshold' in options) options = { wordBoundary };
        this.alone.push(alone);
      } catch {
        continue;
      }
      const isString = flags === 0 && wordBoundary === undefined && random.chance(0.7);
      const make = (): Pattern => Pattern.compile(pattern, flags, isString ? {} : options);
      this.makers.push(make);
      members.push(isString ? pattern : make());
      described.push(isString ? pattern : [pattern, flags, options]);
      this.subjects.push(subject);
    }
    const tuning = {
      fewestFiltered: 1,
      fewestInLongText: random.pick([1, 1, 3]),
      longestShortText: random.pick([0, 0, 30, 2048]),
      pieceLength: random.pick([1, 3, 16, 100]),
      stateMemory: random.pick([undefined, undefined, 3000, 60_000]),
    };
    const isTuned = random.chance(0.8);
    this.set = isTuned ? PatternSet.tuned(members, tuning) : PatternSet.compile(members);
    this.description = { members: described, tuning: isTuned ? tuning : undefined };
  }

  /** Samples of several members, now and then far apart. */
  text(): string {
    const { random } = this;
    const padding = random.chance(0.003) ? 3000 : 0;
    const piece = (): string =>
      random.pick(this.subjects).input().slice(0, 100) + random.pick(GLUE) + '~'.repeat(random.below(padding + 1));
    const text = random.list(1, random.pick([1, 2, 4]), piece).join('');
    return random.chance(0.5) ? text : text + random.pick(this.subjects).input().slice(0, 100);
  }

  /** Null if a member runs into a limit, where the set may have the answer. */
  expected(text: string) {
    try {
      const found = this.alone.flatMap((pattern, index) =>
        Array.from(pattern.matcher(text).results(), (match) => ({ index, match })),
      );
      const first = spelled(found.slice(0, 1));
      const matching = [...new Set(found.map(({ index }) => index))];
      found.sort((one, other) => one.match.start() - other.match.start() || one.index - other.index);
      return { matching, first, all: spelled(found) };
    } catch (error) {
      if (error instanceof LimitExceededError) return null;
      throw error;
    }
  }

  /** A member held to one back end can run into a limit that it escapes with the default options of `expected`. */
  exceedsLimitAlone(text: string): boolean {
    try {
      for (const make of this.makers) Array.from(make().matcher(text).results());
      return false;
    } catch (error) {
      if (error instanceof LimitExceededError) return true;
      throw error;
    }
  }

  /** In the middle of `findAll`, the set is sometimes used on another text. Results are read only at the end. */
  actual(text: string, otherText: string) {
    const { set, random } = this;
    const first = set.first(text);
    const other = set.findAll(otherText);
    const interruptsAt = random.below(8);
    const all = [];
    for (const found of set.findAll(text)) {
      if (all.push(found) !== interruptsAt) continue;
      other.next();
      set.matching(otherText);
    }
    return { matching: set.matching(text), first: spelled(first === null ? [] : [first]), all: spelled(all) };
  }
}
