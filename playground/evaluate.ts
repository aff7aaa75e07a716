/** Turns the page's state into plain data to show. It touches no DOM, and what it returns is bounded in size. */
import { type Matcher, Pattern, PatternSyntaxException } from '../index.js';
import { explainPattern, Grok, GrokError } from '../logs/portable.js';
import type { State } from './link.js';

const FLAGS: Record<string, number> = {
  i: Pattern.CASE_INSENSITIVE,
  m: Pattern.MULTILINE,
  s: Pattern.DOTALL,
  x: Pattern.COMMENTS,
  u: Pattern.UNICODE_CASE,
  U: Pattern.UNICODE_CHARACTER_CLASS,
  d: Pattern.UNIX_LINES,
  l: Pattern.LITERAL,
  c: Pattern.CANON_EQ,
};

const MOST_LINES_SHOWN = 500;
const MOST_MATCHES_SHOWN = 500;

export interface Span {
  start: number;
  end: number;
}

export interface Match extends Span {
  /** One for each column; null for a group that took no part. */
  groups: (Span | null)[];
}

/** A text with one part of it singled out. */
export interface Excerpt extends Span {
  source: string;
}

export interface Failure {
  /** The text that the attempt which got furthest had matched. */
  reached: Span;
  expected: string;
  /** The part of the pattern that failed, then the same within each grok definition that it refers to. */
  trail: (Excerpt & { definition: string | null })[];
}

/** A line, or the whole text. */
export interface Subject {
  text: string;
  matches: Match[];
  failure: Failure | null;
}

export interface Problem {
  message: string;
  at?: Excerpt;
}

export interface Result {
  columns: string[];
  subjects: Subject[];
  matchCount: number;
  subjectCount: number;
  failedCount: number;
  /** Whether some lines or matches are counted but not shown. */
  cut: boolean;
  replaced: string | Problem;
  notes: string[];
}

export type Outcome = { result: Result } | { problem: Problem };

interface Column {
  name: string;
  /** The first of these groups that took part gives the value. */
  groups: readonly number[];
}

function columnsOf(compiled: Pattern | Grok): readonly Column[] {
  if (compiled instanceof Grok) return compiled.fields;
  const names = new Map([...compiled.namedGroups()].map(([name, group]) => [group, name]));
  return Array.from({ length: compiled.matcher('').groupCount() }, (_, index) => ({
    name: `${index + 1} ${names.get(index + 1) ?? ''}`.trimEnd(),
    groups: [index + 1],
  }));
}

function matchOf(matcher: Matcher, columns: readonly Column[]): Match {
  const spanOf = (group: number): Span => ({ start: matcher.start(group), end: matcher.end(group) });
  return {
    ...spanOf(0),
    groups: columns.map(({ groups }) => groups.map(spanOf).find(({ start }) => start >= 0) ?? null),
  };
}

function failureOf(compiled: Pattern | Grok, text: string): Failure | null {
  const { outcome } = explainPattern(compiled, text);
  if (outcome === null || outcome.matched) return null;
  return {
    reached: { start: outcome.start, end: outcome.reached },
    expected: outcome.expected,
    trail: [...outcome.trail],
  };
}

/** A grok error that has a position ends with a line of the source and a caret under it. */
function grokProblem({ message }: GrokError): Problem {
  const caret = /\n(.*)\n( *)\^$/.exec(message);
  if (caret === null) return { message };
  const [, source, { length: start }] = caret;
  return { message: message.slice(0, caret.index), at: characterAt(source, start) };
}

function characterAt(source: string, start: number): Excerpt {
  const [character = ''] = source.slice(start);
  return { source, start, end: start + character.length };
}

export function problemOf(error: unknown): Problem {
  if (error instanceof GrokError) return grokProblem(error);
  if (!(error instanceof PatternSyntaxException)) return { message: (error as Error).message };
  const [source, index] = [error.getPattern(), error.getIndex()];
  if (index < 0) return { message: error.getDescription() };
  // Java's index counts code points.
  const at = characterAt(source, [...source].slice(0, index).join('').length);
  return { message: `${error.getDescription()} near index ${index}`, at };
}

function replaceIn(texts: string[], pattern: Pattern, replacement: string): string | Problem {
  try {
    return texts.map((text) => pattern.matcher(text).replaceAll(replacement)).join('\n');
  } catch (error) {
    return problemOf(error);
  }
}

/** Throws what compiling or searching throws. */
export function evaluate(state: State): Result {
  const flags = [...state.flags].reduce((bits, letter) => bits | FLAGS[letter], 0);
  const { definitions, wordBoundary } = state;
  const compiled =
    state.syntax === 'grok'
      ? Grok.compile(state.pattern, { flags, definitions, wordBoundary })
      : Pattern.compile(state.pattern, flags, { wordBoundary });
  const pattern = compiled instanceof Grok ? compiled.pattern : compiled;
  const columns = columnsOf(compiled);
  const texts = state.scope === 'lines' ? state.text.replace(/\n$/, '').split('\n') : [state.text];

  const subjects: Subject[] = [];
  let [matchCount, failedCount] = [0, 0];
  for (const text of texts) {
    const shown = subjects.length < MOST_LINES_SHOWN && matchCount < MOST_MATCHES_SHOWN;
    const countBefore = matchCount;
    const matches: Match[] = [];
    for (const matcher = pattern.matcher(text); matcher.find(); matchCount++) {
      if (matchCount < MOST_MATCHES_SHOWN) matches.push(matchOf(matcher, columns));
    }
    const failed = matchCount === countBefore;
    if (failed) failedCount++;
    if (shown) subjects.push({ text, matches, failure: failed ? failureOf(compiled, text) : null });
  }

  return {
    columns: columns.map(({ name }) => name),
    subjects,
    matchCount,
    subjectCount: texts.length,
    failedCount,
    cut: subjects.length < texts.length || matchCount > MOST_MATCHES_SHOWN,
    replaced: state.syntax === 'regex' ? replaceIn(texts, pattern, state.replacement) : '',
    notes: [...explainPattern(compiled).notes],
  };
}
