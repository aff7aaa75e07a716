/** The models for an engine with Java's Pattern and Matcher: ours and re2js. Making the matcher is always timed. */
import {
  type Engine,
  eachString,
  type Job,
  linesOf,
  neverSeen,
  type Run,
  sink,
  takePieces,
  takeReplaced,
} from './job.js';

interface Matcher {
  find(): boolean;
  matches(): boolean;
  start(group: number): number;
  end(group: number): number;
  group(group: number): string | null;
  groupCount(): number;
  replaceAll(replacement: string): string;
}

export interface Pattern {
  matcher(text: string): Matcher;
  split(text: string): string[];
}

export function countMatches(matcher: Matcher): number {
  let count = 0;
  while (matcher.find()) count++;
  return count;
}

export function countSpans(matcher: Matcher): number {
  let count = 0;
  while (matcher.find()) count += matcher.end(0) - matcher.start(0);
  return count;
}

export function countCaptures(matcher: Matcher): number {
  const groups = matcher.groupCount();
  let count = 0;
  while (matcher.find()) {
    for (let group = 0; group <= groups; group++) if (matcher.start(group) >= 0) count++;
  }
  return count;
}

function takeFields(matcher: Matcher): void {
  const groups = matcher.groupCount();
  for (let group = 1; group <= groups; group++) sink.string(matcher.group(group));
}

/** `beforeSearch` is called, and timed, before each search of a whole text. */
export function matcherModels(
  compile: (pattern: string, flags: string) => Pattern,
  beforeSearch?: (text: string) => void,
): Engine {
  const wholeText =
    (search: (matcher: Matcher) => number) =>
    ({ pattern, flags, text }: Job): Run => {
      const compiled = compile(pattern, flags);
      return () => {
        beforeSearch?.(text);
        return search(compiled.matcher(text));
      };
    };
  const byLine =
    (search: (pattern: Pattern, lines: string[]) => number) =>
    ({ pattern, flags, text }: Job): Run => {
      const compiled = compile(pattern, flags);
      const lines = linesOf(text);
      return () => search(compiled, lines);
    };

  return {
    count: wholeText(countMatches),
    'count-spans': wholeText(countSpans),
    'count-captures': wholeText(countCaptures),
    strings: wholeText((matcher) => {
      let count = 0;
      for (; matcher.find(); count++) sink.string(matcher.group(0));
      return count;
    }),
    fields: wholeText((matcher) => {
      let count = 0;
      for (; matcher.find(); count++) takeFields(matcher);
      return count;
    }),
    'grep-captures': byLine((pattern, lines) => {
      let count = 0;
      for (const line of lines) count += countCaptures(pattern.matcher(line));
      return count;
    }),
    'fields-by-line': byLine((pattern, lines) => {
      let count = 0;
      for (const line of lines) {
        const matcher = pattern.matcher(line);
        if (!matcher.find()) continue;
        takeFields(matcher);
        count++;
      }
      return count;
    }),
    exists: wholeText((matcher) => Number(matcher.find())),
    validate: eachString(({ pattern, flags }) => {
      const compiled = compile(pattern, flags);
      return (text) => compiled.matcher(text).matches();
    }),
    contains: eachString(({ pattern, flags }) => {
      const compiled = compile(pattern, flags);
      return (text) => compiled.matcher(text).find();
    }),
    parse: eachString(({ pattern, flags }) => {
      const compiled = compile(pattern, flags);
      return (text) => {
        const matcher = compiled.matcher(text);
        if (!matcher.matches()) return false;
        takeFields(matcher);
        return true;
      };
    }),
    replace: eachString(({ pattern, flags, replacement }) => {
      const compiled = compile(pattern, flags);
      return (text) => takeReplaced(compiled.matcher(text).replaceAll(replacement));
    }),
    split: eachString(({ pattern, flags }) => {
      const compiled = compile(pattern, flags);
      return (text) => takePieces(compiled.split(text));
    }),
    compile:
      ({ pattern, flags, text }) =>
      () =>
        Number(compile(neverSeen(pattern), flags).matcher(text).find()),
  };
}
