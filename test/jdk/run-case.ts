/** Runs a case on our public API. RegexOracle.java is its twin and must stay so. */
import { Matcher, type MatchResult, Pattern, PatternSyntaxException, StringBuilder } from '../../engine/index.js';
import { answering } from '../engine/search/answered.js';
import type { Answers, Argument, Case } from './case.js';

/** The ways to run the engine that must all give the JDK's answers. */
export const CONFIGURATIONS = {
  interpreter: { tier: 'interpreter' },
  compiled: { tier: 'compiled' },
  automaton: { tier: 'automaton' },
  auto: { tier: 'auto' },
  // What takes a pattern thousands of searches happens within a few, so every switch of back end is made.
  warm: { tier: 'auto', haste: 300 },
  // Room for a few states, so that the cache is emptied in the middle of a search, and the automaton gives up.
  thrashing: { tier: 'automaton', cacheSize: 1500 },
  memo: { tier: 'interpreter', memoThreshold: 0 },
  // Compiled code gives up part of the way through a search, or through a batch of them.
  handover: { tier: 'compiled', memoThreshold: 30 },
} as const;

export type Configuration = keyof typeof CONFIGURATIONS;

export function forcesMemo(configuration: Configuration): boolean {
  return 'memoThreshold' in CONFIGURATIONS[configuration];
}

/** Cases come in runs that share a pattern, and compiling to WebAssembly costs more than many searches. */
const lastCompiled = new Map<Configuration, { source: string; settings: string; pattern: Pattern }>();

export function compile(
  source: string,
  flags: number,
  configuration: Configuration,
  maxSteps?: number,
  wordBoundary?: 'jdk17',
): Pattern {
  const last = lastCompiled.get(configuration);
  const settings = `${flags} ${maxSteps} ${wordBoundary}`;
  if (last?.source === source && last.settings === settings) return last.pattern;
  const pattern = Pattern.compile(source, flags, { ...CONFIGURATIONS[configuration], maxSteps, wordBoundary });
  lastCompiled.set(configuration, { source, settings, pattern });
  return pattern;
}

/** @param onAnswered Is told each back end that answered a search of the case, since any may fall back on another. */
export function runCase(
  [source, flags, input, calls, wordBoundary]: Case,
  configuration: Configuration,
  maxSteps?: number,
  onAnswered?: (backEnd: string) => void,
): Answers {
  let script: Script;
  try {
    script = new Script(compile(source, flags, configuration, maxSteps, wordBoundary), input, configuration);
  } catch (error) {
    return [describe(error)];
  }
  const answers: unknown[] = [[script.pattern.flags(), script.matcher.groupCount()]];
  const backEnds = answering(script.pattern, () => {
    for (const [name, ...args] of calls) {
      try {
        answers.push(script.call(name, args));
      } catch (error) {
        answers.push(describe(error));
      }
    }
  });
  for (const backEnd of backEnds) onAnswered?.(backEnd);
  return answers;
}

function describe(error: unknown): unknown[] {
  const { name, message } = error as Error;
  if (error instanceof PatternSyntaxException) {
    return ['throws', name, error.getDescription(), error.getIndex(), error.getMessage()];
  }
  // The JVM words these itself, from the names inside the JDK.
  if (name === 'NullPointerException' || name === 'ConcurrentModificationException') return ['throws', name];
  return ['throws', name, message];
}

class Script {
  readonly matcher: Matcher;
  private readonly appended = new StringBuilder();
  private snapshot: MatchResult;

  constructor(
    readonly pattern: Pattern,
    private readonly input: string,
    private readonly configuration: Configuration,
  ) {
    this.matcher = pattern.matcher(input);
    this.snapshot = this.matcher.toMatchResult();
  }

  call(name: string, args: Argument[]): unknown {
    const { matcher, pattern, input } = this;
    const [first] = args;
    switch (name) {
      case 'find':
      case 'matches':
      case 'lookingAt':
        return invoke(matcher, name, args) && offsets(matcher);
      case 'finds':
      case 'findsWithEnds':
        return this.finds(first as number, name === 'findsWithEnds');
      case 'ends':
        return this.ends();
      case 'offsets':
        return offsets(matcher);
      case 'namedGroups':
        return [names(pattern.namedGroups()), names(matcher.namedGroups())];
      case 'bounds':
        return [
          matcher.regionStart(),
          matcher.regionEnd(),
          matcher.hasTransparentBounds(),
          matcher.hasAnchoringBounds(),
        ];
      case 'region':
      case 'reset':
      case 'useTransparentBounds':
      case 'useAnchoringBounds':
        return invoke(matcher, name, args) === matcher;
      case 'usePattern': {
        const other = first === null ? null : Pattern.compile(first as string, 0, CONFIGURATIONS[this.configuration]);
        return invoke(matcher, name, [other]) === matcher;
      }
      case 'toMatchResult':
        this.snapshot = matcher.toMatchResult();
        return this.snapshot.hasMatch();
      case 'snapshotOffsets':
        return offsets(this.snapshot);
      case 'snapshot':
        return invoke(this.snapshot, first as string, args.slice(1));
      case 'results':
        return this.results(first as number, false);
      case 'resultsWhileResetting':
        return this.results(2, true);
      case 'replaceAllBy':
      case 'replaceFirstBy':
        return invoke(matcher, name.slice(0, -2), [
          (match: MatchResult) => (first === null ? null : `${match.start()}${first}`),
        ]);
      case 'replaceAllWhileFinding':
        return matcher.replaceAll(() => String(matcher.find()));
      case 'appendReplacement':
        return matcher.appendReplacement(this.appended, first as string) === matcher;
      case 'appendTail':
        return matcher.appendTail(this.appended).toString();
      case 'split':
      case 'splitWithDelimiters':
        return invoke(pattern, name, [input, ...args]);
      case 'splitAsStream':
        return [...pattern.splitAsStream(input)];
      case 'predicates':
        return [pattern.asPredicate()(input), pattern.asMatchPredicate()(input)];
      case 'staticMatches':
        return Pattern.matches(pattern.pattern(), input);
      case 'pattern':
        return [pattern.pattern(), pattern.toString(), matcher.pattern().pattern()];
      case 'quote':
        return [Pattern.quote(first as string), Matcher.quoteReplacement(first as string)];
      default:
        return invoke(matcher, name, args);
    }
  }

  /** requireEnd has no meaning after a failure. */
  private ends(): unknown[] {
    return [this.matcher.hitEnd(), this.matcher.hasMatch() ? this.matcher.requireEnd() : null];
  }

  private finds(most: number, withEnds: boolean): unknown[] {
    const outcomes: unknown[] = [];
    for (let i = 0, found = true; found && i < most; i++) {
      found = this.matcher.find();
      outcomes.push(found && offsets(this.matcher));
      if (withEnds) outcomes.push(this.ends());
    }
    return outcomes;
  }

  private results(most: number, resetting: boolean): unknown[] {
    const results: MatchResult[] = [];
    const stream = this.matcher.results();
    while (results.length < most) {
      const next = stream.next();
      if (next.done) break;
      results.push(next.value);
      if (resetting) this.matcher.reset();
    }
    return results.map(offsets);
  }
}

function invoke(target: object, method: string, args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, method), target, args);
}

function offsets(match: MatchResult): number[] {
  const offsets: number[] = [];
  for (let group = 0; group <= match.groupCount(); group++) offsets.push(match.start(group), match.end(group));
  return offsets;
}

function names(groups: ReadonlyMap<string, number>): unknown[] {
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}
