/** The models for a list of rules, on an engine's own set or on a loop over its patterns. */
import { type Engine, eachString, linesOf, rulesOf, sink } from './job.js';
import type { Pattern } from './matcher-models.js';

/** Each method puts its hits in the sink and counts them. */
export interface RuleSet {
  first(text: string): number;
  matching(text: string): number;
  findAll(text: string): number;
}

export interface Rule {
  test(text: string): boolean;
  first(text: string): string | null;
  /** Puts every match in the sink under that index, and counts them. */
  takeAll(text: string, index: number): number;
}

export const matcherRule = (pattern: Pattern): Rule => ({
  test: (text) => pattern.matcher(text).find(),
  first(text) {
    const matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(0) : null;
  },
  takeAll(text, index) {
    let count = 0;
    for (const matcher = pattern.matcher(text); matcher.find(); count++) sink.hit(index, matcher.group(0));
    return count;
  },
});

/** A loop is spared the sorting of its matches by position, which a set's `findAll` has to do. */
export const loopOver =
  (compile: (rule: string) => Rule) =>
  (sources: string[]): RuleSet => {
    const rules = sources.map(compile);
    return {
      first(text) {
        for (let index = 0; index < rules.length; index++) {
          const match = rules[index].first(text);
          if (match === null) continue;
          sink.hit(index, match);
          return 1;
        }
        return 0;
      },
      matching(text) {
        let count = 0;
        for (let index = 0; index < rules.length; index++) {
          if (!rules[index].test(text)) continue;
          sink.hit(index, null);
          count++;
        }
        return count;
      },
      findAll(text) {
        let count = 0;
        for (let index = 0; index < rules.length; index++) count += rules[index].takeAll(text, index);
        return count;
      },
    };
  };

/** For a set that only says which rules match. Those rules then say where. */
export const confirming = (indicesIn: (text: string) => number[], rules: Rule[]): RuleSet => ({
  first(text) {
    const indices = indicesIn(text);
    if (indices.length === 0) return 0;
    const index = Math.min(...indices);
    sink.hit(index, rules[index].first(text));
    return 1;
  },
  matching(text) {
    const indices = indicesIn(text);
    for (const index of indices) sink.hit(index, null);
    return indices.length;
  },
  findAll: (text) => indicesIn(text).reduce((count, index) => count + rules[index].takeAll(text, index), 0),
});

/** `beforeSearch` is called, and timed, before each search of a whole text. */
export function ruleModels(compile: (rules: string[]) => RuleSet, beforeSearch?: (text: string) => void): Engine {
  return {
    'rules-first': eachString((job) => compile(rulesOf(job)).first),
    'rules-matching': eachString((job) => compile(rulesOf(job)).matching),
    'rules-all': eachString((job) => compile(rulesOf(job)).findAll),
    'rules-scan'(job) {
      const set = compile(rulesOf(job));
      return () => {
        beforeSearch?.(job.text);
        return set.findAll(job.text);
      };
    },
    'rules-cold'(job) {
      const [rules, lines] = [rulesOf(job), linesOf(job.text)];
      return () => {
        const set = compile(rules);
        return lines.reduce((count, line) => count + set.first(line), 0);
      };
    },
  };
}

export function lukewarmModel(compile: (rule: string) => Rule): Engine {
  return {
    lukewarm(job) {
      const [sources, lines] = [rulesOf(job), linesOf(job.text)];
      return () => {
        const rules = sources.map(compile);
        let count = 0;
        for (const line of lines) {
          for (let index = 0; index < rules.length; index++) {
            const match = rules[index].first(line);
            if (match === null) continue;
            sink.hit(index, match);
            count++;
          }
        }
        return count;
      };
    },
  };
}
