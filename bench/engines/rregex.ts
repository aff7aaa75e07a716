/** rregex, Rust's regex crate as WebAssembly. It copies the text at every call, so it gets all matches in one call. */
import type { Captures, RRegex } from 'rregex';
import { type Engine, type Job, linesOf, neverSeen, type Run, separateStringsOf, sink } from './job.js';

/** Rust's classes are Unicode by default. These mean what Java's do, and are faster. */
const ASCII_ESCAPES: Record<string, string> = {
  '\\d': '[[:digit:]]',
  '\\w': '[[:word:]]',
  '\\s': '[[:space:]]',
  '\\S': '[[:^space:]]',
  '\\b': '(?-u:\\b)',
};

function translate(pattern: string, flags: string): string {
  const body = flags.includes('u') ? pattern : pattern.replace(/\\./g, (each) => ASCII_ESCAPES[each] ?? each);
  // R makes CR LF end a line, as in Java.
  return `(?R${flags})${body}`;
}

function takeFields({ get }: Captures): void {
  for (let group = 1; group < get.length; group++) sink.string(get[group].value);
}

/** Groups that took no part are left out of `get`. */
const countCaptures = (all: Captures[]): number => all.reduce((count, { get }) => count + get.length, 0);

export async function rregex(): Promise<Engine> {
  const { RRegex } = await import('rregex');
  const model =
    <Input>(prepare: (text: string) => Input, search: (regex: RRegex, input: Input) => number) =>
    ({ pattern, flags, text }: Job): Run => {
      const regex = new RRegex(translate(pattern, flags));
      const input = prepare(text);
      return () => search(regex, input);
    };
  const contains = model(separateStringsOf, (regex, lines) => lines.filter((line) => regex.isMatch(line)).length);
  const validate = (job: Job): Run => contains({ ...job, pattern: `^(?:${job.pattern})$` });

  return {
    count: model(String, (regex, text) => regex.findAll(text).length),
    'count-spans': model(String, (regex, text) => regex.findAll(text).reduce((n, { value }) => n + value.length, 0)),
    'count-captures': model(String, (regex, text) => countCaptures(regex.capturesAll(text))),
    'grep-captures': model(linesOf, (regex, lines) =>
      lines.reduce((count, line) => count + countCaptures(regex.capturesAll(line)), 0),
    ),
    strings: model(String, (regex, text) => {
      const matches = regex.findAll(text);
      for (const { value } of matches) sink.string(value);
      return matches.length;
    }),
    fields: model(String, (regex, text) => {
      const matches = regex.capturesAll(text);
      matches.forEach(takeFields);
      return matches.length;
    }),
    'fields-by-line': model(linesOf, (regex, lines) => {
      let count = 0;
      for (const line of lines) {
        const match = regex.captures(line);
        if (match === undefined) continue;
        takeFields(match);
        count++;
      }
      return count;
    }),
    exists: model(String, (regex, text) => Number(regex.isMatch(text))),
    validate,
    'validate-static': validate,
    'validate-predicate': validate,
    contains,
    'contains-predicate': contains,
    compile({ pattern, flags, text }) {
      const translated = translate(pattern, flags);
      return () => {
        const regex = new RRegex(neverSeen(translated));
        const found = regex.isMatch(text);
        regex.free();
        return Number(found);
      };
    },
  };
}
