/** The host's RegExp, by the cheapest call that gives each answer. Its loops take it that no match is empty. */
import {
  type Engine,
  eachString,
  type Job,
  linesOf,
  neverSeen,
  sink,
  takePieces,
  takeReplaced,
  yesOrNoModels,
} from './job.js';
import { loopOver, lukewarmModel, type Rule, ruleModels } from './rule-models.js';

/** Groups are read by number, and names would make `exec` build a `groups` object for each match. */
const withoutNames = (pattern: string): string => pattern.replace(/\(\?<[A-Za-z]\w*>/g, '(');

function countCaptures(regExp: RegExp, text: string): number {
  let count = 0;
  for (let match = regExp.exec(text); match !== null; match = regExp.exec(text)) {
    for (let group = 0; group < match.length; group++) if (match[group] !== undefined) count++;
  }
  return count;
}

function takeFields(match: RegExpExecArray): void {
  for (let group = 1; group < match.length; group++) sink.string(match[group]);
}

function compileGlobal({ pattern, flags }: Job): RegExp {
  if (flags.includes('u') && /\\[wb]/.test(pattern)) throw new Error('RegExp has no Unicode \\w or \\b');
  return new RegExp(pattern, `${flags}g`);
}

const compileAnchored = ({ pattern, flags }: Job): RegExp => new RegExp(`^(?:${withoutNames(pattern)})$`, flags);

const validate = eachString((job) => {
  const anchored = compileAnchored(job);
  return (text) => anchored.test(text);
});

const contains = eachString(({ pattern, flags }) => {
  const compiled = new RegExp(pattern, flags);
  return (text) => compiled.test(text);
});

function compileRule(rule: string): Rule {
  const [source, flags] = rule.startsWith('(?i)') ? [rule.slice('(?i)'.length), 'i'] : [rule, ''];
  const once = new RegExp(source, flags);
  let global: RegExp | undefined;
  return {
    test: (text) => once.test(text),
    first: (text) => once.exec(text)?.[0] ?? null,
    takeAll(text, index) {
      global ??= new RegExp(source, `${flags}g`);
      const matches = text.match(global);
      if (matches === null) return 0;
      for (const match of matches) sink.hit(index, match);
      return matches.length;
    },
  };
}

function fieldModels(rewrite: (pattern: string) => string): Engine {
  return {
    fields({ pattern, flags, text }) {
      const regExp = new RegExp(rewrite(pattern), `${flags}g`);
      return () => {
        let count = 0;
        for (let match = regExp.exec(text); match !== null; match = regExp.exec(text), count++) takeFields(match);
        return count;
      };
    },
    'fields-by-line'({ pattern, flags, text }) {
      const regExp = new RegExp(rewrite(pattern), flags);
      const lines = linesOf(text);
      return () => {
        let count = 0;
        for (const line of lines) {
          const match = regExp.exec(line);
          if (match === null) continue;
          takeFields(match);
          count++;
        }
        return count;
      };
    },
  };
}

/** RegExp on a pattern with named groups just as it is written. */
export const regExpWithNames: Engine = fieldModels((pattern) => {
  if (withoutNames(pattern) === pattern) throw new Error('The pattern has no named group');
  return pattern;
});

export const regExp: Engine = {
  ...fieldModels(withoutNames),
  count(job) {
    const compiled = compileGlobal(job);
    return () => {
      let count = 0;
      while (compiled.test(job.text)) count++;
      return count;
    };
  },
  'count-spans'(job) {
    const compiled = compileGlobal(job);
    return () => {
      let count = 0;
      for (const match of job.text.match(compiled) ?? []) count += match.length;
      return count;
    };
  },
  'count-captures'(job) {
    const compiled = compileGlobal(job);
    return () => countCaptures(compiled, job.text);
  },
  'grep-captures'(job) {
    const compiled = compileGlobal(job);
    const lines = linesOf(job.text);
    return () => {
      let count = 0;
      for (const line of lines) count += countCaptures(compiled, line);
      return count;
    };
  },
  strings(job) {
    const compiled = compileGlobal(job);
    return () => {
      const matches = job.text.match(compiled) ?? [];
      for (const match of matches) sink.string(match);
      return matches.length;
    };
  },
  exists({ pattern, flags, text }) {
    const compiled = new RegExp(pattern, flags);
    return () => Number(compiled.test(text));
  },
  ...yesOrNoModels(validate, contains),
  parse: eachString((job) => {
    const anchored = compileAnchored(job);
    return (text) => {
      const match = anchored.exec(text);
      if (match !== null) takeFields(match);
      return match !== null;
    };
  }),
  replace: eachString((job) => {
    const compiled = compileGlobal(job);
    return (text) => takeReplaced(text.replace(compiled, job.replacement));
  }),
  split: eachString(({ pattern, flags }) => {
    const compiled = new RegExp(pattern, flags);
    return (text) => takePieces(text.split(compiled));
  }),
  ...ruleModels(loopOver(compileRule)),
  ...lukewarmModel(compileRule),
  compile:
    ({ pattern, flags, text }) =>
    () =>
      Number(new RegExp(neverSeen(pattern), flags).test(text)),
};
