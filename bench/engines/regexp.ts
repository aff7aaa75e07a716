/** The host's RegExp, by the cheapest call that gives each answer. No workload matches the empty string. */
import { type Engine, type Job, linesOf, neverSeen, separateStringsOf, sink } from './job.js';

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
  validate({ pattern, flags, text }) {
    const anchored = new RegExp(`^(?:${pattern})$`, flags);
    const lines = separateStringsOf(text);
    return () => {
      let count = 0;
      for (const line of lines) if (anchored.test(line)) count++;
      return count;
    };
  },
  compile:
    ({ pattern, flags, text }) =>
    () =>
      Number(new RegExp(neverSeen(pattern), flags).test(text)),
};
