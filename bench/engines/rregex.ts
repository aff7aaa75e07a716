/** rregex, Rust's regex crate as WebAssembly. It copies the text at every call, so it gets all matches in one call. */
import type { Captures, RRegex } from 'rregex';
import {
  type Engine,
  eachString,
  type Job,
  linesOf,
  neverSeen,
  type Run,
  separateStringsOf,
  sink,
  takePieces,
  takeReplaced,
  yesOrNoModels,
} from './job.js';
import { confirming, type Rule, type RuleSet, ruleModels } from './rule-models.js';

/** Rust's classes are Unicode by default. These mean what Java's do, and are faster. */
const ASCII_ESCAPES: Record<string, string> = {
  '\\d': '[[:digit:]]',
  '\\w': '[[:word:]]',
  '\\s': '[[:space:]]',
  '\\S': '[[:^space:]]',
  '\\D': '[[:^digit:]]',
  '\\W': '[[:^word:]]',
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
  const { RRegex, RRegexSet } = await import('rregex');
  const model =
    <Input>(prepare: (text: string) => Input, search: (regex: RRegex, input: Input) => number) =>
    ({ pattern, flags, text }: Job): Run => {
      const regex = new RRegex(translate(pattern, flags));
      const input = prepare(text);
      return () => search(regex, input);
    };
  const contains = model(separateStringsOf, (regex, lines) => lines.filter((line) => regex.isMatch(line)).length);
  const validate = (job: Job): Run => contains({ ...job, pattern: `^(?:${job.pattern})$` });

  function compileRule(source: string): Rule {
    const regex = new RRegex(source);
    return {
      test: (text) => regex.isMatch(text),
      first: (text) => regex.find(text)?.value ?? null,
      takeAll(text, index) {
        const matches = regex.findAll(text);
        for (const { value } of matches) sink.hit(index, value);
        return matches.length;
      },
    };
  }

  function compileSet(rules: string[]): RuleSet {
    const sources = rules.map((rule) => translate(rule, ''));
    const set = new RRegexSet(sources);
    return confirming((text) => set.matches(text), sources.map(compileRule));
  }

  return {
    ...ruleModels(compileSet),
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
    ...yesOrNoModels(validate, contains),
    parse: eachString(({ pattern, flags }) => {
      const regex = new RRegex(translate(`^(?:${pattern})$`, flags));
      return (text) => {
        const match = regex.captures(text);
        if (match !== undefined) takeFields(match);
        return match !== undefined;
      };
    }),
    replace: eachString(({ pattern, flags, replacement }) => {
      const regex = new RRegex(translate(pattern, flags));
      // Rust would read `$1_` as a group's name.
      const braced = replacement.replace(/\$(\d)/g, (_, group) => `\${${group}}`);
      return (text) => takeReplaced(regex.replaceAll(text, braced));
    }),
    split: eachString(({ pattern, flags }) => {
      const regex = new RRegex(translate(pattern, flags));
      return (text) => takePieces(regex.split(text));
    }),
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
